"""The commands of studies and reports."""

from agrimech.gui.command import Command
from agrimech.gui.command import chosen as chosen

_ACTIONS = f"{__name__}.actions"


# fmt: off
COMMANDS = {
    "AgriMech_Study": Command(
        "study", "Study...", "study",
        "Compare variants of the selected element, or open the selected study",
        lambda: chosen() is not None, _ACTIONS, group="compare"),
    "AgriMech_Report": Command(
        "report", "Report...", "report",
        "Write a page about the selected element, result, curve or study, to print or to send",
        lambda: chosen() is not None, _ACTIONS, group="compare"),
    "AgriMech_ClearCache": Command(
        "clear_cache", "Clear study cache", "clear-cache",
        "Remove the finished variants that studies keep on disk", module=_ACTIONS, toolbar=False,
        group="upkeep"),
}
# fmt: on
