"""How an element with closed-form figures looks: coloured pieces, and a label."""

from __future__ import annotations

from typing import Any

import FreeCAD
from pivy import coin

from agrimech.base.errors import AgriMechError
from agrimech.document import properties
from agrimech.gui import overlay
from agrimech.gui.element_view import ElementView

# From 1.1 on, the task panel lies over the right side of the 3D view.
_PANEL_OVER_VIEW = tuple(map(int, FreeCAD.Version()[:2])) >= (1, 1)


class CalculatedView(ElementView):
    """Each piece of the shape has a role, and the label is red while a check fails."""

    pieces = "SubShapes"
    label_texts: tuple[str, ...] = ()
    _label: Any = None

    @classmethod
    def ensure(cls, view: Any) -> None:
        if properties.ensure(view, "Bool", "Labels", "Display Options", "Show its main figures."):
            view.Labels = True
        super().ensure(view)
        view.Proxy.draw_label(view)

    def make_panel(self, view: Any) -> Any:
        from agrimech.gui.calculated_panel import CalculatedPanel

        return CalculatedPanel(view)

    def updateData(self, obj: Any, name: str) -> None:
        super().updateData(obj, name)
        if name == "Warnings" and not obj.Document.Restoring:
            self.draw_label(obj.ViewObject)

    def onChanged(self, view: Any, name: str) -> None:
        """The label comes and goes with the shape."""
        if name in ("Visibility", "Labels") and self._label is not None:
            self.draw_label(view)

    def draw_label(self, view: Any) -> None:
        """Draw the label anew."""
        if self._label is None:
            self._label = coin.SoSeparator()
            view.RootNode.addChild(self._label)
        self._label.removeAllChildren()
        obj, self.label_texts = view.Object, ()
        if not (view.Visibility and view.Labels and hasattr(obj.Proxy, "calculation")):
            return
        try:
            calculation = obj.Proxy.calculation(obj)
            label, failed = calculation.label(), not all(c.passed for c in calculation.checks())
        except AgriMechError:  # the object shows that error
            return
        self.label_texts = tuple(label.lines)
        self._label.addChild(
            overlay.label(label.point, label.lines, 0, label.left or _PANEL_OVER_VIEW, failed)
        )
