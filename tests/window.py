"""Runs Python inside the real FreeCAD window, with AgriMech installed as an addon."""

import subprocess
import sys
import tempfile
from pathlib import Path

from models import ROOT

from agrimech.launch import load_freecad, throwaway_home, window_command

_SCRIPT = """
import os, sys, traceback
from PySide import QtCore
def run():
    status = 1
    sys.stdout = sys.stderr = open({log!r}, "w", buffering=1, encoding="utf-8")
    try:
        sys.modules_at_start = set(sys.modules)
        sys.path += {path!r}
        import pytest
        status = int(pytest.main({arguments!r}))
    except BaseException:
        traceback.print_exc()
    finally:
        os._exit(status)
QtCore.QTimer.singleShot(300, run)
"""


def run_in_window(home, *arguments, addon=ROOT):
    """Run pytest with these arguments inside FreeCAD; return its status and its output."""
    (home / "Mod").mkdir(parents=True)
    (home / "Mod" / "AgriMech").symlink_to(addon)
    log, script = home / "log.txt", home / "drive.py"
    options = [
        "-q",
        "--capture=sys",
        "-o",
        "addopts=",
        "-p",
        "no:cacheprovider",
        "-p",
        "no:faulthandler",
    ]
    path = [folder for folder in sys.path if folder.endswith("-packages")]
    script.write_text(
        _SCRIPT.format(log=str(log), path=path, arguments=[*options, *map(str, arguments)])
    )
    run = subprocess.run(
        window_command(script),
        env=throwaway_home(home),
        capture_output=True,
        timeout=900,
        check=False,
    )
    said = log.read_text(encoding="utf-8") if log.exists() else ""
    return run.returncode, said + (run.stdout + run.stderr).decode(errors="replace")[-3000:]


if __name__ == "__main__":
    load_freecad()
    with tempfile.TemporaryDirectory() as folder:
        status, output = run_in_window(Path(folder), *sys.argv[1:])
    print(output)
    sys.exit(status)
