"""What is known of a part, or of stresses from elsewhere, before they are analysed."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from agrimech.base.text import Text, verbatim
from agrimech.core.assessment import Calculation
from agrimech.elements.part.design import PartDesign
from agrimech.elements.part.figures import CALCULATED, SOURCE


@dataclass(eq=False)
class PartCalculation(Calculation):
    """A solid's mass, and what keeps it from being solved."""

    figures = CALCULATED

    design: PartDesign
    volume: float = 0.0  # mm³

    def values(self) -> dict[str, Any]:
        mass = self.volume * self.design.material.density * 1e-9
        return {"volume_mm3": self.volume, "mass_kg": mass}

    def warnings(self) -> list[str]:
        return self.design.missing()

    def details(self) -> list[str]:
        return ["Blue is held, orange is loaded and yellow wears.", *super().details()]


@dataclass(eq=False)
class ExistingCalculation(Calculation):
    """Where the stresses are."""

    figures = (SOURCE,)

    source: str = ""

    def values(self) -> dict[str, Any]:
        return {"source": verbatim(self.source)}

    def details(self) -> list[str]:
        return [Text("Stresses of {}", self.source)]
