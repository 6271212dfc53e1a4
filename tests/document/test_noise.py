"""Another machine rounds otherwise. That must move no figure of any result."""

import io
import itertools
import math
import shutil

import FreeCAD
import numpy as np
import pytest
from meshes import axial_stress, bar
from models import FIXTURES, near, rewrite

import agrimech
from agrimech.damage.fatigue import default_curve
from agrimech.damage.wear import EdgeWear
from agrimech.elements.part.assessment import assess_part
from agrimech.elements.part.design import ExistingDesign, PartDesign
from agrimech.elements.part.solution import READ, SOLVED, PartSolution
from agrimech.fea.criteria import CRITERIA
from agrimech.fea.mesh import Results

NOISES, BOUND = (1e-7, 1e-6), 2e-4
ANGLES = 2 * math.pi * np.arange(8) / 8
FIELDS = {
    "reversed bending": ("rectangle", [lambda x, y, z, f=f: f * y for f in (0, 30, 0, -30)]),
    "rotating bending": (
        "circle",
        [lambda x, y, z, a=a: 30 * (x * math.cos(a) + y * math.sin(a)) for a in ANGLES],
    ),
    "even tension": ("rectangle", [lambda x, y, z, f=f: f + 0 * y for f in (250, 400, 400)]),
    "steady bending": ("rectangle", 3 * [lambda x, y, z: 30 * y]),
}


def shaken(values, noise, random):
    if values.dtype.kind != "f":
        return values
    return (values * random.normal(1, noise, values.shape)).astype(values.dtype)


def stored_figures(name, noise, folder):
    """Return the summaries of a fixture's results, with noise on all that was solved."""
    random = np.random.default_rng(round(noise * 1e7))

    def shake(member, data):
        if not member.endswith(".npz"):
            return data
        arrays, packed = dict(np.load(io.BytesIO(data))), io.BytesIO()
        for key in sorted(arrays.keys() - {"points", "times"}):
            arrays[key] = shaken(arrays[key], noise, random)
        np.savez(packed, **arrays)
        return packed.getvalue()

    path = shutil.copy(FIXTURES / name, str(folder / f"{noise}.FCStd"))
    rewrite(path, shake)
    document = FreeCAD.openDocument(path)
    if hasattr(document, "Cutter"):  # the volumes at its own limit are stored, and not measured
        agrimech.edit(document.Cutter, LimitStress=30)
    return {obj.Name: agrimech.summary(obj) for obj in document.Objects if hasattr(obj, "Frames")}


@pytest.mark.parametrize(
    "name", ["", "-chain", "-part", "-press-fit", "-screw", "-freecad-1.0"], ids="format-1{}".format
)
def test_a_stored_result(doc, name, tmp_path):
    exact = stored_figures(f"format-1{name}.FCStd", 0, tmp_path)
    assert exact
    for noise in NOISES:
        for result, figures in stored_figures(f"format-1{name}.FCStd", noise, tmp_path).items():
            gap = "largest_formula_gap_percent"  # a small difference, so its bound is absolute
            wanted = near(exact[result], BOUND)
            if gap in wanted:
                wanted[gap] = pytest.approx(exact[result][gap], abs=100 * BOUND)
            assert figures == wanted, result


def assert_steady(design, method, results, arrays):
    """Check a part's figures, and the frame and the nodes that its labels point to."""
    random, found = np.random.default_rng(1), []
    for noise in (0, *NOISES):
        frames = Results(results.mesh, results.times, shaken(results.stress, noise, random))
        own = {key: shaken(values, noise, random) for key, values in arrays.items()}
        solution = PartSolution(design, method, frames, own)
        judged = assess_part(solution, design, {"material": default_curve(design.material)}, None)
        places = judged.worst_frame, judged.life.node, [each.node for each in judged.regions]
        found.append({**judged.summary(), "places": places})
    assert found[1:] == 2 * [near(found[0], BOUND)]
    return found[0]


def part(name, section, fields):
    mesh = bar(name, section)
    mesh = type(mesh)(mesh.points, mesh.cells, {"part": np.arange(mesh.element_count)})
    results = axial_stress(mesh, *fields)
    results.stress = results.stress.astype(np.float32)
    return results, {"held": np.flatnonzero(mesh.points[:, 2] == 0)}


@pytest.mark.parametrize(
    ("field", "measure", "criterion"),
    list(itertools.product(FIELDS, ["Stress", "Amplitude"], CRITERIA)),
)
def test_an_existing_result_full_of_ties(field, measure, criterion):
    design = ExistingDesign(cycle="Frames", measure=measure, criterion=criterion, limit_stress=170)
    found = assert_steady(design, READ, *part("hexahedron20", *FIELDS[field]))
    if measure == "Amplitude":
        assert found["region_count"] == {"reversed bending": 2, "rotating bending": 1}.get(field, 0)


@pytest.mark.parametrize("cycle", ["Pulsating", "Reversed"])
def test_a_part_that_wears_evenly_on_a_regular_mesh(cycle):
    results, arrays = part("hexahedron20", "rectangle", [lambda x, y, z: 0, lambda x, y, z: 30 * y])
    points = results.points
    arrays["along"] = np.where(points[:, 1] > 9, points[:, 2], np.nan)
    arrays["band"] = np.array([100.0, 10.0])
    arrays["earlier points"] = points
    arrays["earlier stress"] = results.stress * (0.8 + points[:, 2:] / 500)
    assert_steady(PartDesign(cycle=cycle, limit_stress=250), SOLVED, results, arrays)


def test_of_cells_that_wear_alike_the_first_is_the_worst():
    for seed in range(10):
        amounts = shaken(np.array([1.0, 5, 2, 5, 5]), 1e-5, np.random.default_rng(seed))
        assert EdgeWear(np.arange(6.0), amounts, 1, 1, 1, 1).worst_position == 1.5
