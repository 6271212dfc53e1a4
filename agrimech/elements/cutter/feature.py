"""The cutter as a document object. It needs neither scipy nor a solver."""

from __future__ import annotations

from typing import Any

import Part

from agrimech.core.assessment import Judge
from agrimech.document import host, properties
from agrimech.document.element import Element
from agrimech.document.judging import judge_for
from agrimech.elements.cutter import mechanics
from agrimech.elements.cutter.design import CutterDesign
from agrimech.elements.cutter.shape import cutter_parts


class Cutter(Element):
    """A knife on its drum, with the shearbar and the crop."""

    role = "Cutter"
    design_class = CutterDesign
    result_role = "CutterResult"
    wears = True
    view_provider = "agrimech.gui.element_view.CutterView"
    # A study varies these last: the first line leaves the knife's factorisation as it is, and the
    # second its stresses too.
    cheap_changes = (
        *("Clearance", "CropMaterial", "MeasuredForce", "LayerHeight", "StemWidth", "FeedDistance"),
        *("ShearbarMaterial", "ShearbarWidth", "ShearbarThickness", "ShearbarZoneWidth"),
    )

    def ensure_properties(self, obj: Any) -> None:
        super().ensure_properties(obj)
        tooltip = "The role of each solid of the shape."
        properties.ensure(
            obj, "StringList", "Roles", "Base", tooltip, properties.HIDDEN | properties.OUTPUT
        )

    def execute(self, obj: Any) -> None:
        """Rebuild the shape. On bad input the old shape stays, and the object shows the error."""
        design = self.design(obj)
        parts = cutter_parts(design)
        obj.Shape = Part.makeCompound([solid for solids in parts.values() for solid in solids])
        # After the shape: the view can colour only the faces that it has drawn.
        obj.Roles = [role for role, solids in parts.items() for _ in solids]
        self.warn(obj, mechanics.warnings(design))

    def calculation(self, obj: Any) -> mechanics.CutterCalculation:
        """Return the closed-form figures."""
        return mechanics.CutterCalculation(self.design(obj))

    def summary(self, obj: Any) -> dict[str, Any]:
        return self.calculation(obj).summary()

    def judge(self, obj: Any, design: Any = None) -> Judge:
        """Return what assesses a solution of the object's design, or of a variant of it."""
        from agrimech.elements.cutter.assessment import assess_cutter

        return judge_for(assess_cutter, obj.Document, design or self.design(obj), obj.Calibration)

    def job(self, obj: Any, method: str | None) -> Any:
        from agrimech.elements.cutter.analysis import CutterJob

        if obj.ExpressionEngine:
            obj.Document.recompute()
        method = method or host.default_method()
        ccx = host.find_program("ccx") if method == "full" else ""
        return CutterJob(self.design(obj), method, ccx, host.threads())

    def deck(self, obj: Any) -> str:
        from agrimech.elements.cutter.fe_model import build_model
        from agrimech.fea.deck import write_deck

        return write_deck(build_model(self.job(obj, "fast").design, obj.Label))
