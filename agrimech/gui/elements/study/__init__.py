"""The commands of studies and reports."""

from __future__ import annotations

from typing import Any

import FreeCADGui

from agrimech.document.feature import Feature
from agrimech.document.lookup import is_a
from agrimech.gui.command import Command, selected

_ACTIONS = "agrimech.gui.elements.study.actions"


def chosen() -> Any:
    """Return the selected object of AgriMech's, or else the document's only element."""
    ours = [obj for obj in FreeCADGui.Selection.getSelection() if is_a(obj, Feature)]
    return ours[0] if len(ours) == 1 else selected()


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
