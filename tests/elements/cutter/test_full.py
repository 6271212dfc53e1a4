"""The reference run in CalculiX, and the fast method against it."""

import tempfile

import pytest
from models import SMALL, processes_in

import agrimech
from agrimech.document import host


@pytest.mark.once
@pytest.mark.reference
def test_fast_against_full_with_slipping_joints_in_a_cyrillic_folder(doc, tmp_path, monkeypatch):
    folder = tmp_path / "Мои расчёты 2"
    folder.mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(folder))
    host.preferences().SetInt("Threads", 1)
    cutter = agrimech.make_cutter(**SMALL, BoltPreload="8 kN")
    reports = []
    result = agrimech.analyse(
        cutter, "full", agrimech.Progress(lambda done, _: reports.append(done))
    )
    full, full_stress = agrimech.summary(result), agrimech.stress_frames(result).stress
    fast = agrimech.summary(agrimech.analyse(cutter, "fast"))

    assert (full["method"], fast["method"]) == ("full", "fast")
    assert full_stress.shape[0] == 21
    assert reports == sorted(reports)
    assert len(reports) > 20
    assert full["bolt_force_N"] == pytest.approx(8000, rel=0.002)
    # The preloaded, spinning state, node by node.
    frames = agrimech.stress_frames(result)
    knife = frames.mesh.nodes_of(frames.mesh.regions["knife"])
    at_rest = full_stress[0, knife]
    assert frames.stress[0, knife] == pytest.approx(at_rest, abs=0.05 * abs(at_rest).max())
    for key in full:
        if key.endswith(("_mm3us", "_h", "_MPa")):
            print(f"{key}: {100 * (fast[key] / full[key] - 1):+.1f} %")
            assert fast[key] == pytest.approx(full[key], rel=0.05), key
    assert list(folder.iterdir()) == []
    assert processes_in(folder) == []
