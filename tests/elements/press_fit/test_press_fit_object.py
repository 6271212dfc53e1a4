"""The press fit in a document: from nothing, from selected faces, and saved."""

import math
import subprocess

import FreeCAD
import Part
import pytest
from FreeCAD import Vector

import agrimech
from agrimech import InputError
from agrimech.macros import job_for


def round_face(obj, diameter):
    radii = [getattr(face.Surface, "Radius", 0) for face in obj.Shape.Faces]
    return obj, f"Face{radii.index(pytest.approx(diameter / 2)) + 1}"


def tube(outer, inner, start, length):
    at, way = Vector(start, 5, 7), Vector(1, 0, 0)
    return Part.makeCylinder(outer / 2, length, at, way).cut(
        Part.makeCylinder(inner / 2, length, at, way)
    )


@pytest.fixture
def parts(doc):
    shaft, hub = doc.addObject("Part::Feature", "Shaft"), doc.addObject("Part::Feature", "Hub")
    shaft.Shape = tube(40, 16, 0, 300)
    hub.Shape = tube(120, 40, 100, 20).fuse(tube(70, 40, 120, 33)).removeSplitter()
    return shaft, hub


def test_from_nothing_it_gets_a_fit_that_holds(doc):
    joint = agrimech.make_press_fit(doc, Torque="0.8 kNm", StepLength=20, HubMaterial="C60E")
    figures, rows = agrimech.summary(joint), agrimech.suggest_fits(joint)
    assert figures["fit"] == rows[0]["fit"]
    assert figures["slip_safety"] >= 1.5
    assert joint.Warnings == []
    assert joint.Shape.isValid()
    hub = math.pi / 4 * ((100**2 - 50**2) * 40 + (75**2 - 50**2) * 20)
    assert joint.Shape.Solids[1].Volume == pytest.approx(hub)
    assert all("/h" in row["fit"] for row in agrimech.suggest_fits(joint, "shaft"))
    agrimech.edit(joint, Torque=9000)
    with pytest.raises(InputError, match="No standard fit"):
        agrimech.suggest_fits(joint)


def test_a_fit_and_an_interference_replace_each_other(doc):
    with pytest.raises(InputError, match="not both"):
        agrimech.make_press_fit(doc, Fit="H7/s6", Interference=0.03)
    assert doc.Objects == []
    joint = agrimech.make_press_fit(doc, Interference="1 thou")
    assert agrimech.summary(joint)["max_interference_um"] == pytest.approx(25.4)
    agrimech.edit(joint, Fit="H7/s6")
    assert agrimech.summary(joint)["max_interference_um"] == 59


def test_it_takes_its_sizes_and_place_from_faces(doc, parts):
    shaft, hub = parts
    joint = agrimech.make_press_fit(ShaftFace=round_face(shaft, 40), HubFace=round_face(hub, 40))
    names = ["Diameter", "ShaftBore", "Length", "HubDiameter", "StepDiameter", "StepLength"]
    assert [getattr(joint, n).Value for n in names] == pytest.approx([40, 16, 53, 120, 70, 33])
    assert tuple(joint.Placement.Base) == pytest.approx((126.5, 5, 7))
    assert tuple(joint.Placement.Rotation.multVec(Vector(0, 0, 1))) == pytest.approx((1, 0, 0))
    with pytest.raises(InputError, match="Diameter follows"):
        agrimech.edit(joint, Diameter=45)
    agrimech.edit(joint, ShaftFace=None, HubFace=None, Diameter=45)
    assert joint.Diameter.Value == 45


def test_it_follows_a_shaft_whose_faces_are_renumbered(doc, parts):
    shaft = parts[0]
    before = round_face(shaft, 40)
    joint = agrimech.make_press_fit(ShaftFace=before, Offset=10)
    shaft.Shape = tube(30, 16, -20, 20).fuse(tube(44, 16, 0, 280)).removeSplitter()
    shaft.Placement = FreeCAD.Placement(Vector(0, 0, 100), FreeCAD.Rotation())
    doc.recompute()
    assert round_face(shaft, 44) != before
    assert joint.Diameter.Value == pytest.approx(44)
    assert tuple(joint.Placement.Base) == pytest.approx((150, 5, 107))


def test_a_selection_that_does_not_suit_names_its_fault(doc, parts):
    shaft, hub = parts
    flat = next(n for n, f in enumerate(shaft.Shape.Faces, 1) if isinstance(f.Surface, Part.Plane))
    for faces, said in (
        ({"ShaftFace": (shaft, f"Face{flat}")}, "not cylindrical"),
        ({"ShaftFace": (shaft, "Vertex1")}, "not cylindrical"),
        ({"ShaftFace": (shaft, "Face99")}, "has only"),
        ({"ShaftFace": "Face1"}, "give an object"),
        ({"ShaftFace": round_face(shaft, 16)}, "which is a bore"),
        ({"ShaftFace": round_face(hub, 70), "HubFace": round_face(hub, 40)}, "nominal diameter"),
    ):
        with pytest.raises(InputError, match=said):
            agrimech.make_press_fit(doc, **faces)
    assert len(doc.Objects) == 2


def test_the_result_is_saved_and_goes_out_of_date_only_with_the_stresses(doc, tmp_path):
    joint = agrimech.make_press_fit(doc, Interference=0.05, MeshQuality="Coarse", LimitStress=120)
    result = agrimech.analyse(joint)
    agrimech.edit(joint, Torque=200)
    figures, stress = agrimech.summary(result), agrimech.stress_frames(result).stress
    assert not figures["out_of_date"]
    agrimech.export_vtu(result, tmp_path / "fit.vtu")
    agrimech.save_plots(result, tmp_path / "fit.png")
    agrimech.export_deck(joint, tmp_path / "fit.inp")
    run = subprocess.run(["ccx", "-i", "fit"], cwd=tmp_path, capture_output=True, check=True)
    assert b"Job finished" in run.stdout

    doc.saveAs(str(tmp_path / "fit.FCStd"))
    FreeCAD.closeDocument(doc.Name)
    again = FreeCAD.openDocument(str(tmp_path / "fit.FCStd"))
    assert agrimech.summary(again.PressFitResult) == figures
    assert (agrimech.stress_frames(again.PressFitResult).stress == stress).all()
    agrimech.edit(again.PressFit, HubRoughness=10)
    assert again.PressFitResult.Status == "Out of date: The interference changed"
    reasons = "Out of date: The interference changed. Analyse again."
    stale = {"out_of_date": True, "status": "doubtful", "reasons": reasons}
    assert agrimech.summary(again.PressFitResult) == {**figures, **stale}


def test_the_criterion_does_not_decide_whether_the_hub_yields(doc):
    joint = agrimech.make_press_fit(doc, Interference=0.11, Model="3D", MeshQuality="Coarse")
    job = job_for(joint)
    agrimech.edit(joint, Criterion="Largest principal", StepDiameter=80)  # there is no step
    assert job_for(joint).inputs == job.inputs
    assert job_for(joint).deck("") == job.deck("")
    assert "*PLASTIC" in job.deck("")


def test_no_useless_length_is_advised(doc):
    (advice,) = [
        w for w in agrimech.make_press_fit(doc, Diameter=20).Warnings if "No standard" in w
    ]
    assert "A Torque of up to" in advice
    assert "A Length" not in advice
