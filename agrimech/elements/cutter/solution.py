"""The stresses of one cut, as they are kept in memory and in a document."""

from __future__ import annotations

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from agrimech.base.parameters import build, plain_values
from agrimech.elements.cutter.design import CutterDesign
from agrimech.fea.mesh import Results
from agrimech.fea.storage import load_results, save_results


@dataclass(eq=False)
class CutterSolution:
    """The stress frames, and what they were computed from."""

    design: CutterDesign
    method: str
    results: Results
    bolt_forces: list[float]  # N
    damage: dict[float, Any] = field(default_factory=dict)  # measured so far, by limit stress
    judged: list[Any] = field(default_factory=list, repr=False)  # the last judge and its assessment

    def save(self, path: Path) -> None:
        """Write the solution to an archive."""
        notes = {
            "design": plain_values(self.design),
            "method": self.method,
            "bolt_forces": self.bolt_forces,
        }
        save_results(path, self.results, notes)

    @classmethod
    def load(cls, path: Path) -> CutterSolution:
        """Return the solution in an archive."""
        results, notes, _ = load_results(path)
        return cls(
            build(CutterDesign, notes["design"]), notes["method"], results, notes["bolt_forces"]
        )
