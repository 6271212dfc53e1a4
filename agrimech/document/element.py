"""The base of the objects that can be analysed."""

from __future__ import annotations

import numbers
from typing import Any, ClassVar, Mapping

import FreeCAD

from agrimech.base.errors import InputError
from agrimech.base.language import shown
from agrimech.damage.calibration import Calibration
from agrimech.document import properties
from agrimech.document.curve import curves_for
from agrimech.document.feature import Parametric
from agrimech.document.formats import is_newer


class Element(Parametric):
    """A design that gives a job, and has at most one result."""

    freecad_type = "Part::FeaturePython"
    result_role: ClassVar[str]
    wears: ClassVar[bool] = False  # whether it has a wear coefficient

    def ensure_properties(self, obj: Any) -> None:
        super().ensure_properties(obj)
        if self.wears:
            tooltip = "The wear coefficient and its basis, if the user has calibrated it."
            properties.ensure(obj, "Map", "Calibration", "Wear", tooltip, properties.HIDDEN)

    @classmethod
    def _own_values(cls, values: dict[str, Any], obj: Any) -> dict[str, Any]:
        own = super()._own_values(values, obj)
        if cls.wears and "Calibration" in values:
            given = values.pop("Calibration")
            given = {"Coefficient": given} if isinstance(given, numbers.Real) else given or {}
            if not isinstance(given, Mapping):
                raise InputError(
                    "Calibration is {!r}; give a wear coefficient, another element's Calibration, "
                    "or None.",
                    given,
                )
            own["Calibration"] = Calibration.from_map(given).to_map() if given else {}
        return own

    @classmethod
    def check(cls, document: Any, design: Any) -> None:
        if hasattr(design, "survival"):
            for curve in curves_for(document, design).values():
                curve.slope(design.survival)

    def warn(self, obj: Any, warnings: list[str]) -> None:
        """Put warnings on the object, and print those that are new."""
        for warning in warnings:
            if warning not in obj.Warnings:
                FreeCAD.Console.PrintWarning(f"{obj.Label}: {shown(warning)}\n")
        obj.Warnings = warnings

    def sources(self, obj: Any) -> dict[str, str]:
        """Return the name and a fingerprint of each input that is not a parameter."""
        return {}

    def job(self, obj: Any, method: str | None) -> Any:
        """Return the plain data that an analysis needs, having checked it."""
        raise NotImplementedError

    def deck(self, obj: Any) -> str:
        """Return the CalculiX deck."""
        raise InputError("{!r} was solved elsewhere, and has no deck of its own.", obj.Label)

    def result(self, obj: Any) -> Any:
        """Return the element's result object, or None."""
        for other in obj.InList:
            if hasattr(getattr(other, "Proxy", None), "mark") and other.Source == obj:
                return other
        return None

    def onChanged(self, obj: Any, name: str) -> None:
        """Mark the result at once, also when the new value is one that does not recompute."""
        document = obj.Document
        if document.Restoring or document.Transacting or is_newer(obj):
            return
        if name in self.declared() or name.endswith("Card"):
            result = self.result(obj)
            if result is not None:
                result.Proxy.mark(result)
