"""Commands and faults that once cost a result or a file."""

import os
import resource
import shutil
import signal
from pathlib import Path

import FreeCAD
import numpy as np
import pytest
from models import FIXTURES
from samples import SAMPLES, solved_elsewhere

import agrimech


def reopened(document):
    path = document.FileName
    FreeCAD.closeDocument(document.Name)
    return FreeCAD.openDocument(path)


@pytest.mark.parametrize("changed", [0, 1])
def test_a_duplicate_and_its_original_are_both_saved(doc, changed, tmp_path):
    fit = SAMPLES["PressFit"].make(doc)
    pairs = [(fit, agrimech.analyse(fit))]
    pairs.append(doc.copyObject(list(pairs[0])))
    agrimech.edit(pairs[changed][0], HubDiameter=90)
    agrimech.analyse(pairs[changed][0])
    before = {result.Name: agrimech.summary(result) for _, result in pairs}
    assert len({each["contact_pressure_MPa"] for each in before.values()}) == 2
    doc.saveAs(str(tmp_path / "two.FCStd"))
    again = reopened(doc)
    assert {name: agrimech.summary(again.getObject(name)) for name in before} == before


def test_undo_after_save_as_brings_the_earlier_result_back(doc, tmp_path):
    fit = SAMPLES["PressFit"].make(doc)
    before = agrimech.summary(agrimech.analyse(fit))
    agrimech.edit(fit, HubDiameter=90)
    agrimech.analyse(fit)
    doc.saveAs(str(tmp_path / "fit.FCStd"))
    doc.undo()
    doc.undo()
    assert agrimech.summary(doc.PressFitResult) == before
    doc.save()
    assert agrimech.summary(reopened(doc).PressFitResult) == before


EXPORTS = {
    "page.html": lambda doc, path: agrimech.write_report(doc.CutterResult, path),
    "deck.inp": lambda doc, path: agrimech.export_deck(doc.Cutter, path),
    "mesh.vtu": lambda doc, path: agrimech.export_vtu(doc.Cutter, path),
    "plots.png": lambda doc, path: agrimech.save_plots(doc.Cutter, path),
    "rows.csv": lambda doc, path: agrimech.export_table(
        agrimech.run_study(doc.Cutter, {"Clearance": [0.3, 0.5]}, solve=False), path
    ),
    "teeth.dxf": lambda doc, path: agrimech.export_sprocket(doc.ChainDrive, path),
    "blanks.dxf": lambda doc, path: agrimech.export_flight_blanks(doc.Auger, path),
}


@pytest.mark.parametrize("name", EXPORTS)
def test_an_export_that_fails_half_way_leaves_the_earlier_file(doc, name, tmp_path):
    document = FreeCAD.openDocument(shutil.copy(FIXTURES / "format-1.FCStd", str(tmp_path)))
    if name.endswith(".dxf"):
        SAMPLES["ChainDrive" if name == "teeth.dxf" else "Auger"].make(document)
    path = tmp_path / "out" / name
    path.parent.mkdir()
    EXPORTS[name](document, path)
    before, limits = path.read_bytes(), resource.getrlimit(resource.RLIMIT_FSIZE)
    handler = signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
    resource.setrlimit(resource.RLIMIT_FSIZE, (len(before) // 2, limits[1]))
    try:
        with pytest.raises(agrimech.FileFormatError, match="cannot be written"):
            EXPORTS[name](document, path)
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
        signal.signal(signal.SIGXFSZ, handler)
    assert (list(path.parent.iterdir()), path.read_bytes()) == ([path], before)


@pytest.mark.parametrize(
    "values",
    [
        {"HubMaterial": {"Name": "St\x0237", "YoungsModulus": "200 GPa"}},
        {"Label": "Hub\x0b"},
        {"Fit": "H7/s6\0"},
    ],
)
def test_a_control_character_is_refused(doc, values):
    fit = SAMPLES["PressFit"].make(doc)
    for attempt in (
        lambda: agrimech.edit(fit, **values),
        lambda: agrimech.make_press_fit(**values),
    ):
        with pytest.raises(agrimech.InputError, match="control character"):
            attempt()
    assert (doc.Objects, doc.UndoCount) == ([fit], 1)


def test_a_frd_that_changes_only_in_its_middle_is_read_again(doc, tmp_path):
    path = tmp_path / "bar.frd"
    data = Path(solved_elsewhere().name, "bar.frd").read_bytes()
    data = data[: data.rindex(b" 9999")] + 1000 * (b"    1U" + 66 * b" " + b"\n") + b" 9999\n"
    path.write_bytes(data)
    result = agrimech.use_result(path, Units="mm, N, MPa")
    before, times = agrimech.stress_frames(result).stress, path.stat()
    at = data.index(before.max().tobytes())
    assert 65536 < at < len(data) - 65536
    path.write_bytes(data[:at] + np.float32(999).tobytes() + data[at + 4 :])
    os.utime(path, ns=(times.st_atime_ns, times.st_mtime_ns))
    assert agrimech.summary(result)["out_of_date"]
    assert agrimech.stress_frames(agrimech.analyse(result)).stress.max() == 999
