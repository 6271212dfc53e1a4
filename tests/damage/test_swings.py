"""A cycle of frames: its swings, its mean and its highly stressed volume."""

import itertools
import math
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from meshes import BAR, RADIUS, axial_stress, bar

from agrimech.damage.fatigue import FatigueCurve
from agrimech.damage.life import OUTER_TENTH, LifeRule, StressCycle, fatigue_life
from agrimech.damage.swings import amplitude_field
from agrimech.damage.volume import integrate
from agrimech.fea.cells import CELL_TYPES
from agrimech.fea.criteria import CRITERIA, VON_MISES
from agrimech.fea.mesh import Results

RULE = LifeRule(FatigueCurve(cycle="Reversed", tensile_strength=600), 600)
SEEDS, BY = st.integers(0, 10**6), st.sampled_from(list(CRITERIA.values()))


def life(mesh, frames, rule=RULE):
    cycle = StressCycle.from_frames(frames, 0 * frames[0], rule.criterion)
    return fatigue_life(mesh, cycle, rule, np.arange(mesh.element_count))


def figures(found):
    return found.stress, found.stressed_volume, found.peak


def turning(mesh, count):
    """Return the frames of a round bar in rotating bending, with 100 MPa in its skin."""
    angles = 2 * math.pi * np.arange(count) / count
    fields = [lambda x, y, z, a=a: 10 * (x * math.cos(a) + y * math.sin(a)) for a in angles]
    return axial_stress(mesh, *fields).stress


def tied_frames(random, nodes):
    """Return frames with many equal swings: on a regular polygon, or on a coarse grid."""
    count = random.integers(2, 9)
    if random.random() < 0.5:
        return random.integers(-1, 2, (count, nodes, 6)) * 50.0
    angles = 2 * math.pi * np.arange(count) / count
    frames = np.zeros((count, nodes, 6)) + random.normal(0, 30, (nodes, 6))
    frames[..., 3:5] += 50 * np.column_stack([np.cos(angles), np.sin(angles)])[:, None]
    return frames


@pytest.mark.parametrize("name", ["hexahedron20", "tetra10", "wedge15"])
def test_a_round_bar_in_rotating_bending(name):
    mesh = bar(name, "circle")
    found = life(mesh, turning(mesh, 72))
    share = found.stressed_volume / (math.pi * RADIUS**2 * BAR[0])
    print(f"{100 * (share / OUTER_TENTH - 1):+.1f} %")
    assert share == pytest.approx(OUTER_TENTH, rel=0.03)
    assert found.stress * found.size_factor == pytest.approx(100, rel=1e-3)


@pytest.mark.parametrize("count", [4, 6, 8])
def test_few_frames_of_a_revolution_leave_a_polygon_below_the_limit(count):
    mesh = bar("hexahedron20", "circle")
    field, amplitude = amplitude_field(turning(mesh, count), VON_MISES)
    frame, groups = Results(mesh, np.zeros(1), field[None]), np.zeros(mesh.element_count, int)
    exact = (math.pi * RADIUS**2 - count * 6**2 * math.tan(math.pi / count)) * BAR[0]
    assert integrate(frame, [60], groups, amplitude)[0].sum() == pytest.approx(exact, rel=0.005)


@pytest.mark.parametrize("name", CELL_TYPES)
@pytest.mark.parametrize("criterion", CRITERIA.values(), ids=CRITERIA)
def test_reversed_bending_whose_neutral_plane_lies_inside_the_elements(name, criterion):
    mesh = bar(name)
    fields = [lambda x, y, z, f=f: 10 * f * y for f in (0, 1, 0, -1, 0)]
    frames = axial_stress(mesh, *fields).stress
    found = life(mesh, frames, replace(RULE, criterion=criterion))
    assert found.stressed_volume == pytest.approx(0.1 * math.prod(BAR), rel=1e-3)
    field, amplitude = amplitude_field(frames, criterion)
    frame, groups = Results(mesh, np.zeros(1), field[None]), np.zeros(mesh.element_count, int)
    volume = integrate(frame, [10], groups, amplitude)[0].sum()
    assert volume == pytest.approx(0.9 * math.prod(BAR), rel=1e-3)


@given(SEEDS, BY)
def test_the_swing_is_the_widest_of_all_pairs(seed, criterion):
    random = np.random.default_rng(seed)
    frames, swing = random.normal(size=(random.integers(2, 30), 40, 6)), criterion.for_amplitude()
    exact = np.max([swing.of(a - b) / 2 for a, b in itertools.combinations(frames, 2)], axis=0)
    cycle = StressCycle.from_frames(frames, frames[0], criterion)
    assert swing.of(cycle.amplitude) == pytest.approx(exact)
    field, amplitude = amplitude_field(frames, criterion)
    assert amplitude.of(field) == pytest.approx(exact)


@given(SEEDS, BY, st.sampled_from(["Curve's ratio", "Goodman"]))
def test_no_order_repeat_or_rounding_of_the_frames_moves_a_life(seed, criterion, mean_stress):
    random, mesh = np.random.default_rng(seed), bar("hexahedron", layers=1)
    frames = 5 * tied_frames(random, len(mesh.points))
    rule = LifeRule(RULE.curve, 5000, 0.9, criterion, mean_stress, ((1, 1), (0.6, 9)))
    found = life(mesh, frames, rule)
    for other in (
        random.permutation(frames),
        np.roll(frames, 1, axis=0),
        np.concatenate([frames, frames[:1]]),
        frames * random.normal(1, 1e-7, frames.shape),
    ):
        again = life(mesh, other, rule)
        assert figures(again) == pytest.approx(figures(found), rel=1e-3)
        assert again.cycles == pytest.approx(found.cycles, rel=1e-3)
        assert again.node == found.node


@given(SEEDS, st.floats(-1, 0.9))
def test_frames_in_proportion_give_the_life_of_their_ratio(seed, ratio):
    random, mesh = np.random.default_rng(seed), bar("hexahedron", layers=1)
    peak = np.outer(random.uniform(100, 500, len(mesh.points)), [0, 0, 1, 0, 0.3, 0])
    frames = np.linspace(ratio, 1, 50)[:, None, None] * peak
    cycle = StressCycle.from_ratio(0 * peak, peak, ratio)
    exact = fatigue_life(mesh, cycle, RULE, np.arange(mesh.element_count))
    assert figures(life(mesh, frames)) == pytest.approx(figures(exact), rel=1e-3)


def test_a_notch_factor_raises_the_amplitude_and_not_the_mean():
    mesh = bar("hexahedron20")
    frames = axial_stress(mesh, *(lambda x, y, z, f=f: 40 + f * y for f in (0, 5, -5))).stress
    cycle = StressCycle.from_frames(frames, 0 * frames[0])
    cycle.amplitude[:] *= 2
    found = fatigue_life(mesh, cycle, RULE, np.arange(mesh.element_count))
    assert figures(found) == pytest.approx(
        figures(life(mesh, 2 * frames - frames.mean(axis=0))), rel=1e-4
    )


def test_a_mean_turns_from_tension_to_compression_without_a_jump():
    mesh = bar("hexahedron", layers=1)
    found = []
    for pressed in np.linspace(0, 50, 101):
        frames = np.zeros((2, len(mesh.points), 6))
        frames[..., 2], frames[..., 3], frames[..., 4] = -pressed, 100, [[-50], [50]]
        found.append(life(mesh, frames, replace(RULE, size_effect=False)).stress)
    assert found[0] == pytest.approx(RULE.equivalent(50 * 3**0.5, 100 * 3**0.5))
    assert found[-1] == pytest.approx(50 * 3**0.5)
    assert np.abs(np.diff(found)).max() < 0.05 * np.ptp(found)


def test_a_steady_stress_and_a_node_without_one_do_no_harm():
    mesh = bar("tetra10")
    frames = axial_stress(mesh, *3 * [lambda x, y, z: 300 + y]).stress
    frames *= np.random.default_rng(0).normal(1, 1e-6, frames.shape)
    assert life(mesh, frames).safety == life(mesh, frames[:1]).safety == math.inf
    frames[0] = 0
    whole = life(mesh, frames)
    frames[1, mesh.points[:, 1].argmin()] = np.nan
    assert life(mesh, frames).stress == pytest.approx(whole.stress, rel=1e-3)
