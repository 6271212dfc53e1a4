"""Finding the programs and Python packages that AgriMech needs."""

from __future__ import annotations

import importlib
import os
import re
import shutil
import subprocess
from pathlib import Path
from typing import Any, Iterable

from agrimech.base.errors import InstallationError
from agrimech.base.text import Text

# Program: Debian's package, the option that prints its version, its page in FEM's preferences.
PROGRAMS = {"ccx": ("calculix-ccx", "-v", "CalculiX"), "gmsh": ("gmsh", "-version", "Gmsh")}
NO_WINDOW = getattr(subprocess, "CREATE_NO_WINDOW", 0)
"""Keeps Windows from opening a console for a child process."""


def find_program(name: str, preferred: str = "", folders: Iterable[Path] = ()) -> str:
    """Return the path of ccx or gmsh: `preferred` if it runs, else from `folders`, else PATH."""
    for candidate in (preferred, *(str(folder / name) for folder in folders), name):
        for suffix in ("", ".exe") if candidate else ():
            found = shutil.which(candidate + suffix)
            if found:
                return os.path.abspath(found)
    package, _, page = PROGRAMS[name]
    places = Text("at {}, in FreeCAD's folder", preferred) if preferred else "in FreeCAD's folder"
    raise InstallationError(
        "The program {} was not found {:t} or on PATH. Install it (on Debian: apt install {}), "
        "or set its path under Preferences > FEM > {}.",
        name,
        places,
        package,
        page,
    )


def program_version(name: str, path: str) -> str:
    """Run a program and return the version that it prints."""
    try:
        run = subprocess.run(
            [path, PROGRAMS[name][1]],
            stdin=subprocess.DEVNULL,
            capture_output=True,
            timeout=20,
            check=False,
            creationflags=NO_WINDOW,
        )
    except (OSError, subprocess.TimeoutExpired) as error:
        raise InstallationError("{} does not run: {}", path, error) from error
    output = (run.stdout + run.stderr).decode(errors="replace").strip()
    match = re.search(r"(?:^|Version\s+)(\d+(?:\.\d+)+)", output, re.MULTILINE)
    if not match:
        raise InstallationError("{} does not answer as {} does: {!r}", path, name, output[:200])
    return match[1]


def require(module: str) -> Any:
    """Import and return a module, or say how to install its package."""
    try:
        return importlib.import_module(module)
    except ImportError as error:
        package = module.split(".")[0]
        raise InstallationError(
            "The Python package {} is missing ({}). Install it for FreeCAD's Python (on Debian: "
            "apt install python3-{}; elsewhere: pip install {}).",
            package,
            error,
            package,
            package,
        ) from error
