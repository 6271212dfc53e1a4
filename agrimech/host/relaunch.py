"""The ``agrimech`` command in a Python that cannot import FreeCAD: it runs in FreeCAD's own."""

from __future__ import annotations

import os
import shutil
import subprocess
import sys
from pathlib import Path
from typing import Sequence

from agrimech.base.files import PACKAGE, RESOURCES, scratch_folder

ORIGIN = "AGRIMECH_ORIGIN"
"""The variable that tells a temporary copy of the package where the installed one is."""

# Where installers put the program, below a folder that the variable names.
_PLACES = (
    ("ProgramFiles", "FreeCAD*/bin/freecadcmd.exe"),
    ("LOCALAPPDATA", "Programs/FreeCAD*/bin/freecadcmd.exe"),
    ("", "Applications/FreeCAD*.app/Contents/Resources/bin/[fF]ree[cC][aA][dD][cC]md"),
)

# freecadcmd ends with 0 after an exception, and would then run the script again.
_SCRIPT = """
import os, sys, traceback
status = 1
try:
    sys.path.insert(0, {folder!a})
    os.dup2(os.open({output!a}, os.O_WRONLY | os.O_CREAT), 1)
    import runpy
    sys.argv[1:] = {arguments!a}
    runpy.run_module("agrimech", run_name="__main__")
except SystemExit as stop:
    status = int(stop.code or 0)
except BaseException:
    traceback.print_exc()
finally:
    sys.stdout.flush()
    os._exit(status)
"""


def can_import_freecad() -> bool:
    """Return whether this Python can. Another process tries, since a mismatch may crash it."""
    trial = f"import sys; sys.path.append({str(PACKAGE.parent)!a}); "
    trial += "from agrimech.host.launch import load_freecad; load_freecad()"
    run = subprocess.run([sys.executable, "-c", trial], capture_output=True, check=False)
    return run.returncode == 0


def find_freecadcmd() -> str | None:
    """Return FreeCAD's console program: the one in FREECADCMD, on PATH, or the latest installed."""
    names = (os.environ.get("FREECADCMD", ""), "freecadcmd", "FreeCADCmd", "freecad.cmd")
    installed = (
        str(path)
        for variable, pattern in _PLACES
        for path in sorted(Path(os.environ.get(variable, "/")).glob(pattern), reverse=True)
    )
    return next(filter(None, map(shutil.which, names)), None) or next(installed, None)


def run_in_freecad(program: str, arguments: Sequence[str]) -> int:
    """Run the command line in freecadcmd, print its output, and return its status."""
    with scratch_folder() as name:
        # A copy, so that FreeCAD's Python sees none of this Python's other packages.
        package, output, script = (Path(name, each) for each in ("agrimech", "out.txt", "start.py"))
        shutil.copytree(PACKAGE, package)
        shutil.copytree(RESOURCES, package / "resources", dirs_exist_ok=True)
        text = _SCRIPT.format(folder=str(name), output=str(output), arguments=list(arguments))
        script.write_text(text, encoding="ascii")
        own = {k: v for k, v in os.environ.items() if k not in ("PYTHONPATH", "PYTHONHOME")}
        own[ORIGIN] = str(PACKAGE / "__init__.py")
        run = subprocess.run([program, str(script)], stdout=sys.stderr, env=own, check=False)
        if output.exists():
            sys.stdout.buffer.write(output.read_bytes())
    return run.returncode
