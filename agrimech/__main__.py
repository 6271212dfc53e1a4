"""The ``agrimech`` command, and ``python3 -m agrimech``."""

import sys

from agrimech.cli import main
from agrimech.host import relaunch

_WITH_FREECAD = ("clear-cache", "demo", "doctor", "register", "report", "run", "study")


def start() -> int:
    """Run the command line here, or in FreeCAD's Python if this one cannot import FreeCAD."""
    arguments = sys.argv[1:]
    if arguments and arguments[0] in _WITH_FREECAD and not {"-h", "--help"} & set(arguments):
        program = relaunch.find_freecadcmd()
        if program and "FreeCAD" not in sys.modules and not relaunch.can_import_freecad():
            return relaunch.run_in_freecad(program, arguments)
    return main()


if __name__ == "__main__":
    sys.exit(start())
