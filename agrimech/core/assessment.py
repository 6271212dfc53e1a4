"""What a machine element computes, without FreeCAD: before a solve, in it, and after it."""

from __future__ import annotations

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Callable, ClassVar, Mapping

import numpy as np

from agrimech.base.errors import InputError
from agrimech.base.parameters import build, plain_values
from agrimech.core.display import Display, Label
from agrimech.core.findings import Check, Plot
from agrimech.damage.calibration import Calibration
from agrimech.damage.fatigue import FatigueCurve
from agrimech.damage.life import LifeRule
from agrimech.damage.volume import integrate
from agrimech.fea.criteria import VON_MISES, Criterion
from agrimech.fea.mesh import Results
from agrimech.fea.storage import load_results, save_results


class Findings:
    """Figures, and what a panel or a report says about them."""

    def summary(self) -> dict[str, Any]:
        """Return the figures as plain values. Each key of a number ends in its unit."""
        raise NotImplementedError

    def warnings(self) -> list[str]:
        """Return what limits the trust in the figures."""
        return []

    def checks(self) -> list[Check]:
        """Return each value that has a limit."""
        return []

    def plots(self) -> list[Plot]:
        """Return the plots."""
        return []

    def assumptions(self) -> list[str]:
        """Return what the method assumes, beyond the parameters' defaults."""
        return []


@dataclass(eq=False)
class Calculation(Findings):
    """A design's closed-form figures. They are quick, and need no solver."""

    design: Any

    def label(self) -> Label:
        """Return the label on the model, in the element's own coordinates."""
        raise NotImplementedError

    def details(self) -> list[str]:
        """Return the few lines of figures that the panel shows."""
        return self.label().lines


@dataclass(eq=False)
class Solution:
    """Stress frames and further arrays, as they are kept in memory and in a document."""

    design_class: ClassVar[type]

    design: Any
    method: str
    results: Results
    arrays: dict[str, np.ndarray] = field(default_factory=dict)
    judged: list[Any] = field(default_factory=list, repr=False)  # the last judge and its assessment

    def save(self, path: Path) -> None:
        """Write the solution to an archive."""
        notes = {"design": plain_values(self.design), "method": self.method}
        save_results(path, self.results, notes, self.arrays)

    @classmethod
    def load(cls, path: Path) -> Any:
        """Return the solution in an archive."""
        results, notes, arrays = load_results(path)
        return cls(build(cls.design_class, notes["design"]), notes["method"], results, arrays)


@dataclass(eq=False)
class Assessment(Findings):
    """A solution, judged by a design's settings, its materials' curves and a calibration."""

    solution: Any
    design: Any
    curves: Mapping[str, FatigueCurve]  # by the design's field that holds the metal
    calibration: Calibration | None = None

    def display(self) -> Display:
        """Return what the 3D view shows."""
        raise NotImplementedError

    def history(self) -> dict[str, np.ndarray]:
        """Return the numbers behind the plots. Each key ends in its unit."""
        return {}

    @property
    def worst_frame(self) -> int:
        """The frame of the display that has the largest dangerous volume."""
        return 0

    def calibrated(self, lost: float, hours: float, worst: bool) -> tuple[float, float, str]:
        """Return the coefficient with which the worst spot, or else the mean, loses `lost` mm in
        `hours`, with the limit stress (0 if it plays no part) and the material that it is for."""
        raise InputError("This result has no wear coefficient to calibrate.")

    def rule(self, metal: str) -> LifeRule:
        """Return how the life is found of the part whose material is in this field."""
        strength = getattr(self.design, metal).tensile_strength
        return LifeRule(self.curves[metal], strength, self.design.survival)


def volume_above(
    results: Results, limit: float, elements: np.ndarray, criterion: Criterion = VON_MISES
) -> tuple[np.ndarray, np.ndarray]:
    """Return V and Ψ of some elements in mm³, for each frame."""
    groups = np.full(results.mesh.element_count, -1)
    groups[elements] = 0
    volume, damage = integrate(results, [limit], groups, criterion)
    return volume.ravel(), damage.ravel()


@dataclass(frozen=True)
class Judge:
    """All that it takes to assess a solution. It can be pickled."""

    kind: Callable[..., Any]
    design: Any
    curves: Mapping[str, FatigueCurve]
    calibration: Calibration | None = None

    def __call__(self, solution: Any) -> Any:
        """Return the assessment, which is the last one if nothing has changed."""
        key = self, plain_values(self.design)  # materials that differ in name only are equal
        if not solution.judged or solution.judged[0] != key:
            solution.judged[:] = (
                key,
                self.kind(solution, self.design, self.curves, self.calibration),
            )
        return solution.judged[1]
