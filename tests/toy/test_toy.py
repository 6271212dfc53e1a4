"""A new element needs one folder, and no change to any other file."""

import shutil

from models import ROOT
from window import run_in_window


def test_a_plain_bar(tmp_path):
    addon, here = tmp_path / "addon", ROOT / "tests" / "toy"
    for name in ("agrimech", "resources"):
        shutil.copytree(ROOT / name, addon / name)
    for name in ("Init.py", "InitGui.py", "package.xml"):
        shutil.copy(ROOT / name, addon)
    shutil.copytree(here / "bar", addon / "agrimech" / "elements" / "bar")
    paths = f"pythonpath='{ROOT / 'tests' / 'gui' / 'scenarios'}'"
    options = ["-o", paths, "--noconftest", here / "scenario.py"]
    status, output = run_in_window(tmp_path / "home", *options, addon=addon)
    assert status == 0, output
    assert "1 passed" in output
