"""Making FreeCAD load an AgriMech that pip has put where FreeCAD does not look."""

from __future__ import annotations

import os
from pathlib import Path

from agrimech.base.errors import FileFormatError
from agrimech.base.files import PACKAGE
from agrimech.host.relaunch import ORIGIN

_MARK = "# Written by `agrimech register`. Delete this folder to undo that.\n"
_INIT = """
import importlib.util, sys

# Only this package is loaded from there: the others may be built for another Python.
if "agrimech" not in sys.modules:
    spec = importlib.util.spec_from_file_location("agrimech", {package!a})
    sys.modules["agrimech"] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(sys.modules["agrimech"])
"""
_INIT_GUI = """
from agrimech.gui.workbench import register

register()
"""


def register_in(mod: Path) -> Path:
    """Write a loader of this installation into FreeCAD's Mod folder, and return its folder."""
    folder = mod / "AgriMech"
    start = folder / "Init.py"
    try:
        if folder.exists() and not (start.exists() and _MARK in start.read_text(errors="replace")):
            raise FileFormatError(f"{folder} holds another installation. Remove that first.")
        folder.mkdir(parents=True, exist_ok=True)
        package = os.environ.get(ORIGIN) or str(PACKAGE / "__init__.py")
        start.write_text(_MARK + _INIT.format(package=package), encoding="ascii")
        (folder / "InitGui.py").write_text(_MARK + _INIT_GUI, encoding="ascii")
    except OSError as error:
        raise FileFormatError(f"{folder} cannot be written: {error.strerror}.") from error
    return folder
