"""The real helix as CalculiX beams, and the loads at which it buckles.

A coil shortens and twists a long way before it buckles, which a linear buckling step does not
see. So the beams are laid along the loaded helix, and the load is corrected until CalculiX finds
that very load to be critical. The strains are small, so this equals a nonlinear preload.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Callable, Iterator

import numpy as np

from agrimech.elements.screw.spiral.coil import Coil
from agrimech.fea.deck import write_deck
from agrimech.fea.full import read_buckling
from agrimech.fea.mesh import Mesh
from agrimech.fea.model import Body, Constraint, Model, Modes, Step

PARALLEL = "Parallel"
"""Ends that stay parallel, one free to shift sideways: Greenhill's case, with a dead load."""

# What each end's ring may not do: shift sideways, tilt.
_HOLDS = {
    "Pinned-Pinned": ((True, False), (True, False)),
    "Fixed-Free": ((True, True), (False, False)),
    "Fixed-Pinned": ((True, True), (True, False)),
    "Fixed-Fixed": ((True, True), (True, True)),
    PARALLEL: ((True, True), (False, True)),
}
_RING_BEAMS = 20  # of the stiff turn at each end; its first fifth levels out
_RING_STIFFNESS = 400  # times the wire's, over the turns; more would only add rounding errors
_APPLIED = 0.1  # of the trial load; CalculiX misses factors far below 1
_SETTLED = 0.03  # a last correction of this size is extrapolated, not run
_RUNS = 6


@dataclass(frozen=True)
class Case:
    """Loads in proportion, on some ends. With `held`, the force follows from the torque."""

    ends: str
    force: float  # N, tension
    torque: float  # N·mm, winding up
    held: bool = False


@dataclass(eq=False)
class Buckled:
    """The factor on a case's loads, and the shift (m, 3) of points evenly along the wire."""

    factor: float
    mode: np.ndarray


class BeamModel:
    """A right-handed coil along z, with a stiff, level turn at each end as its end plate."""

    def __init__(self, coil: Coil, per_turn: int) -> None:
        self.coil = coil
        self.count = max(4, math.ceil(coil.turns * per_turn))
        sweep, ring = 2 * math.pi * coil.turns, np.linspace(0, 2 * math.pi, 2 * _RING_BEAMS + 1)[1:]
        level = coil.pitch / (2 * math.pi) * ring * np.maximum(1 - ring / (0.4 * math.pi), 0) ** 2
        along = np.linspace(0, 1, 2 * self.count + 1)
        self.angles = np.concatenate([-ring[::-1], sweep * along, sweep + ring])
        heights = np.concatenate([-level[::-1], coil.length * along, coil.length + level])
        radius = coil.diameter / 2
        self.points = np.column_stack(
            [radius * np.cos(self.angles), radius * np.sin(self.angles), heights]
        )
        quarters = np.arange(4) * _RING_BEAMS // 2
        self.rings = quarters, len(self.points) - 1 - quarters

    def deck(self, case: Case, title: str = "Spiral", frequencies: int = 0) -> str:
        """Return the deck of a buckling step, or else of so many natural `frequencies`."""
        forces = np.zeros_like(self.points)
        for node in self.rings[1]:
            forces[node] = case.torque / (2 * self.coil.diameter) * self._tangent(node)
            forces[node, 2] = 0 if case.held else case.force / 4
        step = Step(procedure=Modes(frequencies), outputs=["displacement"])
        if not frequencies:
            step.forces, step.procedure = forces, Modes(2, buckling=True)
        beams = 2 * np.arange(self.count + 2 * _RING_BEAMS)[:, None] + np.arange(3)
        mesh, ends = Mesh(self.points.round(9), {"line3": beams}), list(self._ends(case))
        note = "The beams lie along the loaded helix. Each end is a stiff turn, held at 4 nodes."
        model = Model(title, mesh, list(self._wire()), steps=[step], constraints=ends, notes=[note])
        return write_deck(model)

    def _tangent(self, node: int) -> np.ndarray:
        return np.array([-math.sin(self.angles[node]), math.cos(self.angles[node]), 0])

    def _wire(self) -> Iterator[Body]:
        beams = np.arange(self.count + 2 * _RING_BEAMS)
        in_wire = (beams >= _RING_BEAMS) & (beams < _RING_BEAMS + self.count)
        wire = self.coil.wire
        # CalculiX turns a beam into one brick, whose section cannot warp fully. A square of the
        # same second moment stands exactly for round wire; for flat wire, ν restores C.
        height, width = wire.height, wire.width
        if wire.is_round:
            height = width = (12 * wire.inertia(width)) ** 0.25
        brick = (height * width) ** 3 / (3 * (height**2 + width**2))
        poisson = min((1 + wire.material.poisson_ratio) * brick / wire.torsion[0] - 1, 0.495)
        density = wire.material.density * wire.area / (height * width)
        rigid = max(2.0, _RING_STIFFNESS / self.coil.turns)
        for name, own, stiff, mass in (("WIRE", in_wire, 1.0, 1), ("ENDS", ~in_wire, rigid, 1e-4)):
            modulus = stiff * wire.material.youngs_modulus
            material = replace(
                wire.material, youngs_modulus=modulus, poisson_ratio=poisson, density=density * mass
            )
            yield Body(name, beams[own], material, section=(height, width))

    def _ends(self, case: Case) -> Iterator[Constraint]:
        """Yield conditions on the mean motion of each end's four nodes."""
        for end, (nodes, (sideways, tilt)) in enumerate(zip(self.rings, _HOLDS[case.ends])):
            x, y, z = (np.tile(axis, (4, 1)) for axis in np.eye(3))
            rules = [x, y] * sideways
            if tilt:
                rules += [z * np.array([signs]).T for signs in ([1, 0, -1, 0], [0, 1, 0, -1])]
            if end == 0 or case.held:
                rules.append(z)
            if end == 0:
                rules.append(np.array([self._tangent(node) for node in nodes]))
            yield Constraint(nodes, np.array(rules))

    def read(self, folder: Path) -> Buckled | None:
        """Return the first buckling mode of a finished run, if a factor is above zero."""
        found = read_buckling(folder)
        return Buckled(found[0], found[1][2 * _RING_BEAMS : -2 * _RING_BEAMS]) if found else None


def reached(coil: Coil, case: Case, factor: float) -> tuple[Coil, Case] | None:
    """Return the coil and its loads at a factor, or None if it closes or is pulled out first."""
    torque = factor * case.torque
    force = coil.held_force(torque) if case.held else factor * case.force
    loaded = coil.loaded(force, torque)
    if loaded is None or loaded.gap < 0 or loaded.diameter < coil.diameter / 2:
        return None
    return loaded, replace(case, force=force, torque=torque)


def trial(coil: Coil, case: Case, factor: float, per_turn: int) -> tuple[BeamModel, Case] | None:
    """Return the model and the loads of one run, or None if the coil does not reach them."""
    found = reached(coil, case, factor)
    if found is None:
        return None
    loaded, loads = found
    applied = replace(loads, force=_APPLIED * loads.force, torque=_APPLIED * loads.torque)
    return BeamModel(loaded, per_turn), applied


def buckle(
    coil: Coil, case: Case, guess: float, per_turn: int, folder: Path, run: Callable[[str], None]
) -> Buckled | None:
    """Return the critical factor on a case's loads, or None if the coil does not reach one.

    `run` solves a deck in `folder`. The search starts at `guess`.
    """
    factor, earlier = guess, None
    for _ in range(_RUNS):
        made = trial(coil, case, factor, per_turn)
        if made is None:
            return None
        run(made[0].deck(made[1]))
        found = made[0].read(folder)
        if found is None:
            return None
        miss = math.log(_APPLIED * found.factor)  # zero at the critical load
        slope = (earlier[1] - miss) / math.log(factor / earlier[0]) if earlier else 1.0
        step = miss / max(slope, 0.2)
        if abs(step) < (_SETTLED if earlier else _SETTLED / 6):
            return Buckled(factor * math.exp(step), found.mode)
        earlier, factor = (factor, miss), factor * math.exp(min(step, 0.7))
    return None
