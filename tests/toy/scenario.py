"""Runs in the window, on a copy of AgriMech whose only change is the folder ``elements/bar``."""

import math

import FreeCAD
import FreeCADGui
import pytest
from driver import (
    click,
    console,
    finish_solving,
    open_workbench,
    panel,
    press,
    screenshot,
    type_into,
)

import agrimech


def test_the_folder_gives_a_whole_element(tmp_path):
    open_workbench()
    click("ExamplePlainBar")
    document = FreeCAD.ActiveDocument
    bar = document.Bar
    FreeCADGui.ActiveDocument.setEdit(bar.Name)
    type_into(panel(bar).fields["Force"].widget, "1000 N")
    assert panel(bar).figures.text() == "Root stress: 300 MPa"
    screenshot("bar-panel")
    press("Ok")
    assert "Force='1000 N'" in console()

    click("Analyse")
    finish_solving()
    result = document.BarResult
    assert "Sag at the tip" in panel(result).figures.text()
    assert panel(result).verdict.text() == "Fails. Checks that fail: Safety against fatigue."
    screenshot("bar-result")
    press("Close")
    figures, steel = agrimech.summary(result), bar.Proxy.design(bar).material
    sag = 1000 * 200**3 / (3 * steel.youngs_modulus * 10 * 20**3 / 12)
    assert figures["tip_sag_mm"] == result.TipSag.Value == pytest.approx(sag, rel=0.01)
    share = result.Proxy.assessment(result).limit / 300
    exact = 200 * 10 * 20 * (1 - share + share * math.log(share))
    assert figures["dangerous_volume_mm3"] == pytest.approx(exact, rel=0.05)

    rows = agrimech.run_study(bar, {"Length": [200, 90], "Force": [400]}, workers=2)
    assert [row["root_stress_MPa"] for row in rows] == [120, 54]
    assert rows[0]["tip_sag_mm"] == pytest.approx(0.4 * figures["tip_sag_mm"], rel=1e-4)
    assert [row["status"] for row in rows] == ["passes", "doubtful"]
    for subject in (rows, bar):
        agrimech.write_report(subject, tmp_path / "report.html")
        assert "Sag at the tip" in (tmp_path / "report.html").read_text(encoding="utf-8")

    assert agrimech.make_bar(FreeCAD.newDocument(), Height="1 in").Shape.Volume == pytest.approx(
        200 * 10 * 25.4
    )
    document.saveAs(str(tmp_path / "bar.FCStd"))
    FreeCAD.closeDocument(document.Name)
    assert agrimech.summary(FreeCAD.openDocument(str(tmp_path / "bar.FCStd")).BarResult) == figures
