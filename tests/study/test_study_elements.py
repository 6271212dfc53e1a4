"""Every element with closed-form figures can be studied."""

import pickle
import subprocess
import sys

import pytest
from driven import state_of
from models import ROOT

import agrimech
from agrimech.macros import FEATURES
from agrimech.study.run import Session
from agrimech.study.table import name_and_unit

KINDS = [FEATURES[role] for role in ("Auger", "ChainDrive", "Cutter", "PressFit", "Spiral")]


def test_each_gives_its_own_figures_and_a_task_that_needs_no_freecad(doc):
    tasks = []
    for kind in KINDS:
        obj = kind.make(doc, {})
        name = next(n for n, p in kind.declared().items() if p.kind == "length" and p.default)
        size = 1.02 * kind.declared()[name].default
        (row,) = agrimech.run_study(obj, {name: [size]}, solve=False)
        with Session(obj, []) as session:
            tasks.append(session.task())
        agrimech.apply_variant(obj, row)
        figures = agrimech.summary(obj)
        assert {key: row[key] for key in figures} == pytest.approx(figures)
        assert [key for key in figures if name_and_unit(key)[0] == key] == [], "not declared"
    code = "import pickle, sys; pickle.load(sys.stdin.buffer); assert 'FreeCAD' not in sys.modules"
    subprocess.run([sys.executable, "-c", code], input=pickle.dumps(tasks), cwd=ROOT, check=True)


def test_a_fit_follows_its_shaft_and_one_variant_leaves_nothing_to_the_next(doc):
    shaft = doc.addObject("Part::Cylinder", "Shaft")
    shaft.Radius, shaft.Height = 20, 100
    doc.recompute()
    fit = agrimech.make_press_fit(ShaftFace=(shaft, "Face1"), Interference=0.05, HubDiameter=90)
    before = state_of(doc)
    variants = [{"Fit": "H7/s6"}, {"Shaft.Radius": 25}, {"Diameter": 45}, {}]
    by_fit, thicker, wrong, same = agrimech.run_study(fit, variants, solve=False)
    assert state_of(doc) == before
    assert [row["max_interference_um"] for row in (by_fit, thicker, same)] == pytest.approx(
        [59, 50, 50]
    )
    assert (thicker["Diameter"], same["Diameter"]) == (50, 40)
    assert "follows the selected faces" in wrong["error"]
    agrimech.apply_variant(fit, thicker)
    assert agrimech.summary(fit)["max_pressure_MPa"] == pytest.approx(thicker["max_pressure_MPa"])
