"""One verdict in the summary, the properties, a study, the report and the command line."""

import html
import json
import subprocess
import sys

import pytest
from models import ROOT
from samples import SAMPLES, cantilever

import agrimech
from agrimech.base.text import Doubt
from agrimech.core.findings import Check
from agrimech.core.verdict import Verdict

GOOD, BAD = Check("Sag", "", 2, 1), Check("Slip", "", 1, 2)
SOUND = {"ForceZ": -300, "SupportMargin": 20}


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
