"""A finished solve is kept when its temporary folder cannot be deleted."""

import os
import tempfile

import pytest
from models import SMALL

import agrimech
from agrimech.api.macros import job_for
from agrimech.base.materials import resolve
from agrimech.base.progress import Progress
from agrimech.elements.cutter import analysis as cutter_analysis
from agrimech.fea.ccx import Diverged, solve_deck
from agrimech.fea.deck import write_deck
from agrimech.fea.extrusion import block
from agrimech.fea.model import Body, Model, Step, X

COARSE = {"MeshQuality": "Coarse"}


@pytest.fixture
def held(tmp_path, monkeypatch):
    """The folder of the solves, in which a virus scanner holds the output of ccx and of gmsh."""
    unlink = os.unlink

    def refuse(path, **where):
        if os.path.basename(path) == "output.log":
            raise PermissionError(13, "The file is in use", path)
        unlink(path, **where)

    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    monkeypatch.setattr(os, "unlink", refuse)
    return tmp_path


def cube(**how):
    mesh = block((10, 10, 10), 10)
    body = Body("CUBE", mesh.regions["block"], resolve("Steel", "metal", "Material"))
    return Model("Cube", mesh, [body], mesh.nodes_at(0, 0), **how)


def part(doc):
    box = doc.addObject("Part::Box", "Box")
    doc.recompute()
    faces = {"HeldFaces": "Face1", "ForceFaces": "Face2"}
    return agrimech.make_part_analysis(Part=box, ForceZ=100, **faces, **COARSE)


@pytest.mark.parametrize(
    "make",
    [
        part,
        lambda doc: agrimech.make_chain_drive(doc, **COARSE),
        lambda doc: agrimech.make_press_fit(doc, Interference=0.02, **COARSE),
        lambda doc: agrimech.make_auger(doc, Length=400, **COARSE),
        lambda doc: agrimech.make_spiral(doc, Length=150, Turns=6, **COARSE),
    ],
    ids=["part", "chain", "press fit", "auger", "spiral"],
)
def test_an_element_keeps_its_solution(doc, held, make):
    assert job_for(make(doc)).solve(Progress()).results.stress.any()
    assert {path.name for path in held.glob("*/*")} == {"output.log"}


def test_a_cutter_keeps_its_full_solution(doc, held, monkeypatch):
    """A spinning cube stands in for its model, which would take minutes."""
    model = cube(spin=100, time_step=1e-7, frame_times=[0, 1e-7])
    monkeypatch.setattr(cutter_analysis, "build_model", lambda design: model)
    job = job_for(agrimech.make_cutter(doc, **SMALL), "full")
    assert job.solve(Progress()).results.stress.any()
    assert list(held.glob("*/output.log"))


def test_a_plain_deck_keeps_its_results(held):
    deck = write_deck(cube(steps=[Step(gravity=X)]))
    assert solve_deck("ccx", deck, Progress(), threads=1).fields
    assert list(held.glob("*/output.log"))


@pytest.mark.parametrize(
    ("said", "kind", "words"),
    [
        ("too many cutbacks", Diverged, "slips as a whole"),
        ("no such set", agrimech.SolverError, "no such set"),
    ],
)
def test_a_failure_keeps_its_own_cause(doc, held, monkeypatch, said, kind, words):
    (held / "ccx").write_text(f"#!/bin/sh\necho ' *ERROR: {said}'\nexit 201\n")
    monkeypatch.setattr("agrimech.document.host.find_program", lambda _: str(held / "ccx"))
    (held / "ccx").chmod(0o755)
    with pytest.raises(kind, match=words):
        job_for(agrimech.make_press_fit(doc, **COARSE)).solve(Progress())
