"""Dangerous volume against exact solutions, and against counting points."""

import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from meshes import BAR, RADIUS, axial_stress, bar
from scipy.stats import qmc

import agrimech
from agrimech.damage.lattice import clip_tetrahedra
from agrimech.damage.surface import Skin, dangerous_body
from agrimech.fea.cells import CELL_TYPES
from agrimech.fea.mesh import Mesh, Results, von_mises
from agrimech.fea.revolution import Revolution

K = np.array([0.05, 0.2, 0.5, 0.8])  # limit over peak stress
VOLUME = math.prod(BAR)
QUADRATIC = ["tetra10", "wedge15", "hexahedron20"]


def bending(x, y, z):
    return 10 * y


@pytest.mark.parametrize("name", CELL_TYPES)
def test_rectangular_bar_in_pure_bending(name):
    zone = agrimech.dangerous_volume(axial_stress(bar(name), bending), 100 * K)
    assert zone.volume[:, 0] == pytest.approx(VOLUME * (1 - K), rel=1e-3)
    assert zone.damage[:, 0] == pytest.approx(VOLUME * (1 - K**2) / (2 * K), rel=1e-3)


@pytest.mark.parametrize("name", CELL_TYPES)
def test_cantilever(name):
    # A linear tetrahedron cannot hold this bilinear field, so its mesh needs more layers.
    mesh = bar(name, layers=16 if name == "tetra" else 4)
    zone = agrimech.dangerous_volume(axial_stress(mesh, lambda x, y, z: y * z / 10), 100 * K)
    assert zone.volume[:, 0] == pytest.approx(VOLUME * (1 - K + K * np.log(K)), rel=0.01)


@pytest.mark.parametrize("name", QUADRATIC)
def test_round_bar_in_bending_on_curved_elements(name):
    share = 2 / math.pi * (np.arccos(K) - K * np.sqrt(1 - K**2))
    zone = agrimech.dangerous_volume(axial_stress(bar(name, "round"), bending), 100 * K)
    assert zone.volume[:, 0] == pytest.approx(math.pi * RADIUS**2 * BAR[0] * share, rel=0.01)


@pytest.mark.parametrize("name", QUADRATIC)
def test_round_bar_in_torsion(name):
    mesh = bar(name, "round")
    stress = np.zeros((1, len(mesh.points), 6))
    stress[0, :, 4:] = mesh.points[:, :2] * [1, -1] * 10 / math.sqrt(3)
    zone = agrimech.dangerous_volume(Results(mesh, np.zeros(1), stress), 100 * K)
    assert zone.volume[:, 0] == pytest.approx(math.pi * RADIUS**2 * BAR[0] * (1 - K**2), rel=0.01)


@given(st.sampled_from(list(CELL_TYPES)), st.integers(0, 10**6))
def test_a_random_field_on_a_warped_element_against_sampling(name, seed):
    kind, random = CELL_TYPES[name], np.random.default_rng(seed)
    points = kind.nodes + random.uniform(-0.05, 0.05, kind.nodes.shape)
    stress = random.normal(0, 20, 6) + kind.nodes @ random.normal(0, 40, (3, 6))
    stress += random.normal(0, 4, stress.shape)
    cube = qmc.Sobol(3, seed=seed).random(2**15)
    at = kind.from_cube(cube)
    weights = (
        kind.determinants(points[None], at)[0] * np.prod((1 - cube) ** kind.collapse, 1) / 2**15
    )
    sampled = von_mises(kind.shape(at) @ stress)
    limit = np.median(sampled)
    mesh = Mesh(points, {name: np.arange(len(points))[None]})
    zone = agrimech.dangerous_volume(Results(mesh, np.zeros(1), stress[None]), limit)
    assert zone.volume[0] == pytest.approx(weights[sampled >= limit].sum(), rel=0.01)
    assert zone.damage[0] == pytest.approx(
        (weights * sampled)[sampled >= limit].sum() / limit, rel=0.01
    )


@given(st.lists(st.integers(-3, 3), min_size=4, max_size=4).filter(any))
def test_the_two_sides_of_a_clipped_tetrahedron_make_the_whole(corners):
    values = np.array(corners, dtype=float)[:, None]
    (above, plus), (below, minus) = clip_tetrahedra(values), clip_tetrahedra(-values)
    assert above + below == pytest.approx(1)
    assert plus - minus == pytest.approx(values.mean())


def test_a_uniform_field_is_all_or_nothing():
    results = axial_stress(bar("hexahedron"), lambda x, y, z: 50 + 0 * x, lambda x, y, z: 0 * x)
    zone = agrimech.dangerous_volume(results, [60, "25 MPa", 50])
    assert zone.volume / VOLUME == pytest.approx(np.array([[0, 0], [1, 0], [1, 0]]))
    assert zone.damage[:, 0] / VOLUME == pytest.approx([0, 2, 1])


def test_mixed_types_regions_and_nodes_without_a_result():
    hexahedra, tetrahedra = bar("hexahedron"), bar("tetra10")
    count = len(hexahedra.points)
    cells = {**hexahedra.cells, "tetra10": tetrahedra.cells["tetra10"] + count}
    mesh = Mesh(np.vstack([hexahedra.points, tetrahedra.points]), cells)
    mesh.regions["second"] = np.arange(hexahedra.element_count, mesh.element_count)
    results = axial_stress(mesh, bending, bending)
    results.stress[1, :count] = np.nan
    assert agrimech.dangerous_volume(results, 50).volume == pytest.approx(
        [VOLUME, VOLUME / 2], rel=1e-3
    )
    assert agrimech.dangerous_volume(results, 50, "second").volume == pytest.approx(
        VOLUME / 2, rel=1e-3
    )


@pytest.mark.parametrize("limit", [0, -5, float("nan"), "5 mm", []])
def test_a_bad_limit_is_refused(limit):
    with pytest.raises(agrimech.InputError, match="limit"):
        agrimech.dangerous_volume(axial_stress(bar("hexahedron"), bending), limit)


@pytest.mark.parametrize("name", CELL_TYPES)
def test_the_drawn_body_is_closed_and_has_that_volume(name):
    mesh = bar(name)
    elements = np.arange(mesh.element_count)
    stress = axial_stress(mesh, lambda x, y, z: 10 * y + x).stress[0]
    triangles, values = dangerous_body(mesh, elements, Skin(mesh, elements), stress, 60.0)
    enclosed = np.linalg.det(triangles + np.array([31, 17, 5])).sum() / 6
    assert enclosed == pytest.approx(0.4 * VOLUME, rel=1e-3)
    assert values.min() == pytest.approx(60)


@pytest.mark.parametrize("sectors", [8, 12])
def test_the_skin_of_a_solid_shaft_has_no_hole_at_its_axis(sectors):
    points = np.array([(0, 0), (5, 0), (5, 9), (0, 9), (2.5, 0), (5, 4.5), (2.5, 9), (0, 4.5)])
    mesh = Revolution(points, np.arange(8)[None], sectors).mesh
    skin = Skin(mesh, np.arange(sectors), level=8)
    a, b, c = skin.points[skin.triangles].transpose(1, 0, 2)
    area = np.linalg.norm(np.cross(b - a, c - a), axis=1).sum() / 2
    assert area == pytest.approx(2 * np.pi * 5 * (5 + 9), rel=2e-3)
