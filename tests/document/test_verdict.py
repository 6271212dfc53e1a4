"""One verdict in the summary, the properties, a study, the report and the command line."""

import html
import json
import math
import re
import subprocess
import sys

import FreeCAD
import pytest
from models import ROOT
from samples import COARSE, SAMPLES, cantilever

import agrimech
from agrimech.base.text import Doubt
from agrimech.core.findings import Check
from agrimech.core.verdict import Verdict

GOOD, BAD = Check("Sag", "", 2, 1), Check("Slip", "", 1, 2)
SOUND = {"ForceZ": -300, "SupportMargin": 20}


@pytest.fixture(autouse=True)
def _no_pictures(monkeypatch):
    """They take most of a report's time, and have tests of their own."""
    monkeypatch.setattr("agrimech.report.contents.add_model", lambda *_: None)
    monkeypatch.setattr("agrimech.report.picture.result_figure", lambda _: None)
    monkeypatch.setattr("agrimech.report.page.Page.figures", lambda *_: None)


def report(obj, folder):
    agrimech.write_report(obj, folder / "report.html")
    return html.unescape((folder / "report.html").read_text(encoding="utf-8"))


def agreed(obj, folder):
    """Return the status, having checked that the properties and the report give it too."""
    figures, page = agrimech.summary(obj), report(obj, folder)
    status = figures["status"]
    assert (obj.Verdict, " ".join(obj.Reasons)) == (status, figures["reasons"])
    assert bool(obj.Reasons) == (status != "passes")
    words = [word for word in ("passes", "fails", "doubtful") if f">{word.title()}. " in page]
    assert words == [status]
    assert status == "passes" or "All checks pass" not in page
    return status


@pytest.mark.parametrize(
    ("checks", "warnings", "status"),
    [
        ((GOOD,), (), "passes"),
        ((GOOD,), ("The friction is assumed.",), "passes"),
        ((GOOD,), (Doubt("The mesh is coarse."),), "doubtful"),
        ((GOOD, BAD), (), "fails"),
        ((BAD,), (Doubt("The mesh is coarse."),), "fails"),
        ((), (), "doubtful"),
    ],
)
def test_a_doubt_hides_no_failure_and_lets_nothing_pass(checks, warnings, status):
    verdict = Verdict(checks, warnings)
    assert verdict.status == status
    assert ("All checks pass" in verdict.headline) == (status == "passes") == (not verdict.reasons)
    assert all(each in verdict.reasons for each in warnings if isinstance(each, Doubt))


@pytest.mark.parametrize("role", SAMPLES)
def test_every_element_gives_it_everywhere_and_shows_its_declared_figures(doc, role, tmp_path):
    sample = SAMPLES[role]
    element = sample.make(doc, **{sample.solved: sample.values[0]})
    agreed(element, tmp_path)
    result = agrimech.analyse(element)
    status = agreed(result, tmp_path)
    assert element.Verdict == agrimech.summary(element)["status"] == status
    page, assessment = report(result, tmp_path), result.Proxy.assessment(result)
    for obj, findings in ((element, element.Proxy.calculation(element)), (result, assessment)):
        values = agrimech.summary(obj)
        for figure in (each for each in findings.figures if values.get(each.key) is not None):
            assert figure.name in page
            if figure.prop:
                held = getattr(obj, figure.prop)
                held = held.getValueAs(figure.unit).Value if hasattr(held, "Unit") else held
                assert held == pytest.approx(values[figure.key])
                assert "ReadOnly" in obj.getEditorMode(figure.prop) + obj.getTypeOfProperty(
                    figure.prop
                )
    agrimech.edit(element, **{sample.solved: sample.values[1]})
    assert result.Verdict == agrimech.summary(result)["status"] != "passes"
    assert f"Out of date: {sample.solved} changed" in " ".join(result.Reasons)


def test_a_bar_that_passes_fails_and_has_a_singular_peak(doc, tmp_path):
    variants = {"passes": SOUND, "fails": {**SOUND, "ForceZ": -2000}, "doubtful": {"ForceZ": -300}}
    for status, values in variants.items():
        part = cantilever(doc, Label=status, **values)
        assert agreed(agrimech.analyse(part), tmp_path) == status
    assert "at a support" in part.Reasons[0]
    rows = agrimech.run_study(part, list(variants.values()), workers=1)
    assert [row["status"] for row in rows] == list(variants)

    doc.saveAs(str(tmp_path / "bars.FCStd"))
    command = [sys.executable, "-m", "agrimech", "run", tmp_path / "bars.FCStd", "--json"]
    printed = json.loads(subprocess.run(command, cwd=ROOT, capture_output=True, check=True).stdout)
    for status in variants:
        (part,) = doc.getObjectsByLabel(status)
        assert (printed[status]["status"], printed[status]["reasons"]) == (
            status,
            " ".join(part.Reasons),
        )


def test_a_stale_result_keeps_the_material_that_it_was_judged_with(doc, tmp_path):
    part = cantilever(doc, ForceZ=-1200)
    result = agrimech.analyse(part)
    before = agrimech.summary(result)["fatigue_safety"]
    assert before < 1
    part.Material = "34CrNiMo6"
    doc.recompute()
    agrimech.make_fatigue_curve(doc, Materials=["Steel"], TensileStrength=1200)
    assert agrimech.summary(result)["fatigue_safety"] == result.FatigueSafety == before
    assert agreed(result, tmp_path) == "fails"
    page = report(result, tmp_path)
    assert "Out of date: Material changed" in page
    assert "34CrNiMo6" not in page
    assert agreed(part, tmp_path) == "doubtful"
    assert "left out, since it is out of date" in report(part, tmp_path)


def test_a_spreadsheet_and_another_object_follow_the_figures(doc):
    part = cantilever(doc, **SOUND)
    result = agrimech.analyse(part)
    sheet, gauge = doc.addObject("Spreadsheet::Sheet", "Sheet"), doc.addObject("Part::Box", "Gauge")
    sheet.set("A1", f"={result.Name}.FatigueSafety")
    sheet.set("A2", f"={result.Name}.Verdict")
    gauge.setExpression("Length", f"{result.Name}.FatigueSafety * 10 mm")
    doc.recompute()
    seen = [sheet.A1]
    for change in (
        lambda: agrimech.edit(part, Survival=0.99),
        lambda: (agrimech.edit(part, ForceZ=-2000), agrimech.analyse(part)),
        lambda: agrimech.make_fatigue_curve(doc, Materials=["Steel"], TensileStrength=1200),
        lambda: doc.removeObject("FatigueCurve"),
    ):
        change()
        doc.recompute()
        figures = agrimech.summary(result)
        assert sheet.A1 == pytest.approx(figures["fatigue_safety"]) != seen[-1]
        assert (sheet.A2, gauge.Length.Value) == (figures["status"], pytest.approx(10 * sheet.A1))
        seen.append(sheet.A1)


def test_a_copy_without_its_fatigue_curve_says_so(doc, tmp_path):
    curve = agrimech.make_fatigue_curve(doc, Materials=["Steel"], TensileStrength=100)
    part = cantilever(doc, **SOUND)
    result = agrimech.analyse(part)
    assert doc.copyObject([part, result])[1].Verdict == result.Verdict == "fails"
    other = FreeCAD.newDocument()
    other.copyObject(result, True)
    other.recompute()
    for obj in (other.PartAnalysis, other.PartAnalysisResult):
        assert agreed(obj, tmp_path) == "doubtful"
        assert "without the fatigue curve of Steel" in obj.Reasons[0]
    (row,) = agrimech.run_study(other.PartAnalysis, {"Survival": [0.5]}, workers=1)
    assert (row["status"], row["reasons"]) == ("doubtful", other.PartAnalysis.Reasons[0])
    other.copyObject(curve)
    assert other.PartAnalysisResult.Verdict == "fails"
    assert agrimech.summary(other.PartAnalysisResult) == agrimech.summary(result)
    other.removeObject(curve.Name)
    other.recompute()
    assert agreed(other.PartAnalysisResult, tmp_path) == "passes"


def shafts(doc):
    """Return a chain drive on two shafts, the second of which is in a container."""
    first, second = (doc.addObject("Part::Cylinder", name) for name in ("First", "Second"))
    first.Radius = second.Radius = 20
    second.Placement.Base.x = 700
    doc.addObject("App::Part", "Frame").addObject(second)
    doc.recompute()
    return agrimech.make_chain_drive(
        DriverShaft=(first, "Face1"), DrivenShaft=(second, "Face1"), ChainStyle="Outline", Power=2
    )


def test_a_container_that_moves_is_followed(doc, tmp_path):
    drive, part = shafts(doc), cantilever(doc, **SOUND)
    doc.Frame.addObject(part.Part)
    doc.recompute()
    result = agrimech.analyse(part)
    doc.Frame.Placement = FreeCAD.Placement(FreeCAD.Vector(200, 0, 0), FreeCAD.Rotation())
    doc.recompute()
    assert drive.ActualCenterDistance.Value == pytest.approx(900)
    assert (result.OutOfDate, agreed(result, tmp_path)) == (True, "doubtful")
    assert "The part changed" in part.Reasons[0]


def test_a_deleted_shaft_is_a_doubt_until_the_designer_has_seen_it(doc, tmp_path):
    drive = shafts(doc)
    before = drive.Reasons
    doc.removeObject("Second")
    doc.recompute()
    assert agreed(drive, tmp_path) != "passes"
    assert any("DrivenShaft was on is gone" in each for each in drive.Reasons)
    agrimech.edit(drive)
    assert drive.Reasons == before


@pytest.mark.parametrize("error", ["own value", "bound object", "expression"])
def test_an_error_turns_the_verdicts_and_their_cells_doubtful(doc, error):
    fit, box = SAMPLES["PressFit"].make(doc, Torque=200), doc.addObject("Part::Box", "Box")
    box.Length = 60
    fit.setExpression("Length", "Box.Length")
    result, sheet = agrimech.analyse(fit), doc.addObject("Spreadsheet::Sheet", "Sheet")
    sheet.set("A1", "=PressFit.Verdict")
    sheet.set("A2", "=PressFitResult.Verdict")

    def verdicts():
        doc.recompute()
        status = agrimech.summary(result)["status"]
        return {status, fit.Verdict, result.Verdict, sheet.A1, sheet.A2}

    assert verdicts() == {"passes"}
    if error == "own value":
        fit.Survival = 5
    elif error == "bound object":
        box.Width = 0
    else:
        fit.setExpression("Length", "Box.Length * Box.Width")
    assert verdicts() == {"doubtful"}
    fit.Survival, box.Width = 0.9, 10
    fit.setExpression("Length", "Box.Length")
    assert verdicts() == {"passes"}


def test_a_shaft_that_breaks_at_the_hubs_edge_fails_without_a_solve(doc):
    fit = agrimech.make_press_fit(doc, BendingMoment=1500, Model="Axisymmetric", **COARSE)
    (check,) = fit.Proxy.verdict(fit).failed
    notched = 2.7 * 0.6**0.43 * 1500e3 / (math.pi * 50**3 / 32)
    assert check.name == "Shaft's safety against fatigue"
    assert check.value < 300 / notched  # the limit of a polished specimen, without the size effect
    assert agrimech.summary(agrimech.analyse(fit))["fatigue_safety"] == check.value
    agrimech.make_fatigue_curve(doc, Materials=["Steel"], TensileStrength=1200)
    assert fit.Verdict == "passes"


def test_an_element_whose_analysis_failed_does_not_turn_green_by_an_edit(doc, tmp_path):
    cutter = SAMPLES["Cutter"].make(doc)
    assert cutter.Proxy.verdict(cutter).headline == "Passes. The closed-form checks pass."
    agrimech.make_fatigue_curve(doc, Materials=["Steel"], TensileStrength=100)
    assert agrimech.analyse(cutter).Verdict == "fails"
    agrimech.edit(cutter, Clearance=0.41)
    assert agreed(cutter, tmp_path) == "doubtful"


def test_a_strut_that_would_buckle_is_doubtful(doc):
    strut = cantilever(doc, ForceZ=0, ForceX=-16000, SupportMargin=20)
    euler = math.pi**2 * strut.Proxy.design(strut).material.youngs_modulus * 20e3 / 12 / 400**2
    (reason,) = agrimech.analyse(strut).Reasons
    assert float(re.search(r"at ([\d.]+) times", reason)[1]) == pytest.approx(euler / 16000, 0.01)
    agrimech.edit(strut, ForceX=16000)
    assert agrimech.analyse(strut).Verdict == "passes"
    agrimech.edit(strut, Cycle="Reversed")
    assert strut.Reasons == [reason]


def test_a_margin_that_hides_the_part_and_a_giant_model_are_doubts(doc):
    part = cantilever(doc, ForceZ=-1200, SupportMargin=190)
    assert "most of the part unchecked" in agrimech.analyse(part).Reasons[0]
    giant = SAMPLES["ExistingResult"].make(doc, Units="m, N, Pa", SupportMargin=10000)
    assert agrimech.analyse(giant).Reasons == ["The model is 100 m long. Check its Units."]


def test_a_pressure_is_bound_with_its_unit(doc):
    result, part = agrimech.analyse(SAMPLES["PressFit"].make(doc)), cantilever(doc)
    part.setExpression("Pressure", "PressFitResult.JointPressure")
    doc.recompute()
    pressure = agrimech.summary(result)["contact_pressure_MPa"]
    assert part.Proxy.design(part).pressure == pytest.approx(pressure) == result.ContactPressure
