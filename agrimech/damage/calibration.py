"""The wear coefficient k, with the record of what it was fitted to."""

from __future__ import annotations

import json
import math
from dataclasses import dataclass
from typing import Mapping

from agrimech.base.errors import InputError
from agrimech.base.files import RESOURCES
from agrimech.base.materials import title
from agrimech.base.text import Doubt, Text, restored, stored
from agrimech.base.units import to_number


@dataclass(frozen=True)
class Calibration:
    """A wear coefficient, and what it was fitted to."""

    coefficient: float  # k, per µs
    basis: str  # in words
    limit_stress: float = 0.0  # MPa, at which it was fitted; 0 if not known
    material: str = ""  # of the part that it was fitted on

    def to_map(self) -> dict[str, str]:
        """Return the calibration as text, without loss of digits."""
        return {
            "Coefficient": repr(self.coefficient),
            **stored("Basis", self.basis),
            "LimitStress": repr(self.limit_stress),
            **stored("Material", self.material),
        }

    @classmethod
    def from_map(cls, values: Mapping[str, object]) -> Calibration:
        """Return the calibration that `to_map` gave. Only "Coefficient" is required."""
        coefficient = to_number(
            values.get("Coefficient"), "number", Text("Coefficient of Calibration")
        )
        if coefficient <= 0:
            raise InputError(
                "Coefficient of Calibration is {:g}; it must be above zero.", coefficient
            )
        return cls(
            coefficient,
            restored(values, "Basis", "a coefficient given by the user"),
            to_number(values.get("LimitStress", 0), "stress", Text("LimitStress of Calibration")),
            restored(values, "Material"),
        )

    @classmethod
    def shipped(cls, name: str) -> Calibration:
        """Return a calibration from AgriMech's data files."""
        return cls.from_map(json.loads((RESOURCES / "data" / name).read_text(encoding="utf-8")))

    def doubts(self, limit_stress: float, material: str) -> list[str]:
        """Return the reasons why this calibration may not hold for a design."""
        found = []
        if self.limit_stress and not math.isclose(limit_stress, self.limit_stress, rel_tol=1e-6):
            found.append(
                Doubt(
                    "The wear coefficient was fitted at a limit stress of {:g MPa}. At {:g MPa} "
                    "the hours hold only if the material's limit really differs by that much.",
                    self.limit_stress,
                    limit_stress,
                )
            )
        if self.material and material != self.material:
            found.append(
                Doubt(
                    "The wear coefficient was fitted on {}. For {} the hours reflect stiffness, "
                    "density and friction, but not hardness.",
                    title(self.material),
                    title(material),
                )
            )
        return found
