"""The commands of parts, and of stresses from elsewhere."""

from agrimech.gui.command import Command, selected_solid

_ACTIONS = f"{__name__}.actions"

# fmt: off
COMMANDS = {
    "AgriMech_Part": Command(
        "create_part_analysis", "Part analysis", "part",
        "Select a body or a solid, then say where it is held and how it is loaded",
        lambda: selected_solid() is not None, _ACTIONS, group="elements"),
    "AgriMech_UseResult": Command(
        "use_result", "Use a FEM result", "existing",
        "Dangerous volume and life of the selected FEM analysis or result, or else of a .frd file",
        module=_ACTIONS, group="elements"),
}
# fmt: on
