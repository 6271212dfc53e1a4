"""Fatigue life from a stress cycle and a curve. Every machine element takes its life from here."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Sequence

import numpy as np

from agrimech.base.text import Text
from agrimech.damage.fatigue import FatigueCurve
from agrimech.damage.volume import integrate
from agrimech.fea.criteria import PRINCIPAL, VON_MISES, Criterion
from agrimech.fea.mesh import Mesh, Results

MEAN_STRESS_RULES = ("Curve's ratio", "Goodman", "None")

SIZE_EXPONENT = 0.034
"""Assumed: the fatigue strength falls as this power of the highly stressed volume."""

OUTER_TENTH = 0.19
"""The share of a round section that is highly stressed in torsion or in rotating bending."""

_HIGHLY_STRESSED = 0.9  # of the peak
_LOW_CYCLE = 1e4  # below this life, yielding governs, and a stress-life curve does not


@dataclass(frozen=True, eq=False)
class StressCycle:
    """Nodal tensors (n, 6): the stress swings between ``steady + middle ± amplitude``.

    A level of a duty cycle scales `middle` and `amplitude`, and leaves `steady`.
    """

    steady: np.ndarray
    middle: np.ndarray
    amplitude: np.ndarray

    @classmethod
    def from_ratio(cls, steady: np.ndarray, peak: np.ndarray, ratio: float) -> StressCycle:
        """Return the cycle of a load that swings between `ratio` times its `peak` and that peak."""
        return cls(steady, peak * (1 + ratio) / 2, peak * (1 - ratio) / 2)

    @classmethod
    def from_frames(cls, frames: np.ndarray, steady: np.ndarray) -> StressCycle:
        """Return each node's one largest swing, between its two frames that lie furthest apart."""
        nodes, weights = np.arange(frames.shape[1]), np.array([1, 1, 1, 2, 2, 2], dtype=np.float32)
        first = second = frames.mean(axis=0)
        for _ in range(3):
            distances = np.stack([(frame - second) ** 2 @ weights for frame in frames])
            first, second = second, frames[np.nan_to_num(distances).argmax(axis=0), nodes]
        return cls(steady, (first + second) / 2 - steady, (first - second) / 2)

    def at(self, phases: Sequence[float] | np.ndarray) -> np.ndarray:
        """Return frames at phases from -1 to 1."""
        return np.stack([self.steady + self.middle + phase * self.amplitude for phase in phases])


@dataclass(frozen=True)
class LifeRule:
    """How a stress cycle is judged."""

    curve: FatigueCurve
    tensile_strength: float  # MPa
    survival: float = 0.9
    criterion: Criterion = VON_MISES
    mean_stress: str = MEAN_STRESS_RULES[0]
    duty: tuple[tuple[float, float], ...] = ((1.0, 1.0),)  # load factor, share of the cycles
    size_effect: bool = True

    def equivalent(self, amplitude: np.ndarray, mean: np.ndarray) -> np.ndarray:
        """Return the largest stress of the curve's own cycle that does the same damage.

        A compressive mean earns no credit.
        """
        mean, pulsating = np.maximum(mean, 0), self.curve.cycle == "Pulsating"
        if self.mean_stress == "Goodman":
            reverse = amplitude / np.maximum(1 - mean / self.tensile_strength, 1e-6)
            return 2 * reverse / (1 + reverse / self.tensile_strength) if pulsating else reverse
        sensitivity = 0.0 if self.mean_stress == "None" else 2 / self.curve.ratio - 1
        reverse = np.where(amplitude > 0, amplitude + sensitivity * mean, 0)
        return 2 * reverse / (1 + sensitivity) if pulsating else reverse

    def nominal(self, amplitude: float, mean: float, volume: float) -> tuple[float, float]:
        """Return the cycles and the safety of one spot under one level of stress in MPa.

        `volume` is the mm³ that are stressed nearly as much.
        """
        stress = self.equivalent(np.array([[amplitude]]), np.array([[mean]]))
        stress = stress / size_factor(volume, self.curve)
        limit, worst = self.curve.endurance_limit(self.survival), float(stress[0, 0])
        return float(self.cycles(stress)[0]), limit / worst if worst else math.inf

    def limit(self, ratio: float) -> float:
        """Return the largest stress in MPa that a cycle of this `ratio` may have for ever."""
        trials = np.geomspace(0.1, 1e4, 4000)
        equivalents = self.equivalent(trials * (1 - ratio) / 2, trials * (1 + ratio) / 2)
        return float(np.interp(self.curve.endurance_limit(self.survival), equivalents, trials))

    def cycles(self, stresses: np.ndarray) -> np.ndarray:
        """Return the life by Miner's rule, from the equivalent stresses (levels, n) of the duty.

        Where some level is above the endurance limit, those below it count on Haibach's flatter
        line, of slope 2 m - 1. Where none is, the life is infinite.
        """
        slope = self.curve.slope(self.survival)
        relative = np.minimum(
            np.nan_to_num(stresses) / self.curve.endurance_limit(self.survival), 1e3
        )
        with np.errstate(over="ignore", under="ignore"):
            damage = relative.astype(float) ** np.where(
                relative >= 1, slope, max(2 * slope - 1, slope)
            )
        shares = np.array([share for _, share in self.duty])
        damage = shares / shares.sum() @ damage * (relative.max(axis=0) >= 1)
        return np.divide(
            self.curve.knee, damage, out=np.full(damage.shape, math.inf), where=damage > 0
        )


@dataclass(frozen=True, eq=False)
class FatigueLife:
    """The life of each node of a part, and of the part."""

    rule: LifeRule
    cycles: np.ndarray  # (n,); infinite below the endurance limit and outside the part
    node: int  # the worst
    stress: float  # there, in MPa of the curve's cycle, at the highest level, with the size effect
    stressed_volume: float  # mm³ within 90 % of the peak amplitude
    size_factor: float  # on the fatigue strength
    peak: float  # the highest equivalent stress that the part sees, MPa

    @property
    def life(self) -> float:
        """The cycles that the share `rule.survival` of parts outlives."""
        return float(self.cycles[self.node])

    @property
    def safety(self) -> float:
        """The endurance limit over the worst stress."""
        limit = self.rule.curve.endurance_limit(self.rule.survival)
        return limit / self.stress if self.stress > 0 else math.inf

    def warnings(self) -> list[str]:
        """Return where this life lies outside the method's range."""
        found = []
        if self.peak > self.rule.tensile_strength:
            found.append(
                Text(
                    "The stress reaches {:.0f MPa}, above the tensile strength of {:g MPa}.",
                    self.peak,
                    self.rule.tensile_strength,
                )
            )
        return found + low_cycle_warnings(self.life)


def low_cycle_warnings(cycles: float) -> list[str]:
    """Return a warning if a life is too short for a stress-life curve."""
    text = "Below 10 000 cycles the part yields, and a stress-life curve no longer holds."
    return [text] if cycles < _LOW_CYCLE else []


def size_factor(volume: float, curve: FatigueCurve) -> float:
    """Return the factor on the fatigue strength of a highly stressed volume in mm³."""
    larger = volume > curve.reference_volume > 0
    return (volume / curve.reference_volume) ** -SIZE_EXPONENT if larger else 1.0


def fatigue_life(
    mesh: Mesh,
    cycle: StressCycle,
    rule: LifeRule,
    elements: np.ndarray,
    ignored: np.ndarray | None = None,
) -> FatigueLife:
    """Return the life of some elements. `ignored` marks nodes that shall not decide it."""
    counted = np.zeros(len(mesh.points), dtype=bool)
    counted[mesh.nodes_of(elements)] = True
    counted &= np.isfinite(cycle.amplitude).all(axis=1)
    if ignored is not None:
        counted &= ~ignored
    swing = rule.criterion.for_amplitude()
    amplitude = np.where(counted, swing.of(cycle.amplitude), 0)

    volume = 0.0
    if amplitude.max() > 0:
        groups = np.full(mesh.element_count, -1)
        for _, numbers, nodes in mesh.blocks(elements):
            groups[numbers[counted[nodes].any(axis=1)]] = 0
        frames = Results(mesh, np.zeros(1), cycle.amplitude[None])
        volume = float(
            integrate(frames, [_HIGHLY_STRESSED * amplitude.max()], groups, swing, rough=True)[
                0
            ].sum()
        )
    factor = size_factor(volume, rule.curve) if rule.size_effect else 1.0

    stresses, peak = [], 0.0
    for level, _ in rule.duty:
        middle = cycle.steady + level * cycle.middle
        mean = rule.criterion.of(middle)
        if rule.criterion is not PRINCIPAL:
            # Pure shear has no trace, and counts as tension.
            mean = np.where(middle[:, :3].sum(axis=1) < -0.1 * mean, -mean, mean)
        stresses.append(rule.equivalent(level * amplitude, np.where(counted, mean, 0)) / factor)
        for side in (-level, level):
            peak = max(
                peak,
                float(rule.criterion.of(middle + side * cycle.amplitude)[counted].max(initial=0)),
            )
    highest = np.max(stresses, axis=0)
    cycles = rule.cycles(np.array(stresses))
    node = int(cycles.argmin() if np.isfinite(cycles).any() else highest.argmax())
    return FatigueLife(rule, cycles, node, float(highest[node]), volume, factor, peak)
