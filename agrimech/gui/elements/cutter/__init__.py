"""The commands of cutters."""

from agrimech.gui.command import Command, selected_is

_ACTIONS = f"{__name__}.actions"


def _has_cutter() -> bool:
    return selected_is("Cutter")


# fmt: off
COMMANDS = {
    "AgriMech_Cutter": Command(
        "add", "Cutter", "cutter",
        "Add a knife on its drum, with the shearbar and the crop", group="elements",
        arguments=("cutter",)),
    "AgriMech_AnalyseFull": Command(
        "analyse_full", "Analyse in CalculiX", "analyse",
        "Solve the selected cutter by the method \"full\": the reference, far slower",
        _has_cutter, toolbar=False, group="analysis"),
    "AgriMech_Service": Command(
        "analyse_service", "Service interval", "service",
        "Solve blunter states of the selected cutter, for its life against the service interval",
        _has_cutter, _ACTIONS, group="analysis"),
}
# fmt: on
