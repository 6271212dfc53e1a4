"""How a part and stresses from elsewhere look."""

from __future__ import annotations

from typing import Any, ClassVar

from agrimech.gui.parametric_view import ElementView, ParametricView


class ExistingView(ParametricView):
    """Stresses that were solved elsewhere."""

    role = "ExistingResult"
    picture = "existing"


class PartView(ElementView):
    """A solid with its supports and loads."""

    role = "PartAnalysis"
    picture = "part"
    pieces = "Faces"
    first = ("Supports and force", "Other loads")
    colours: ClassVar[dict[str, tuple[float, float, float]]] = {
        "plain": (0.82, 0.84, 0.87),
        "held": (0.15, 0.5, 0.95),
        "load": (0.95, 0.35, 0.1),
        "wear": (0.95, 0.85, 0.15),
    }

    def onDelete(self, view: Any, _: Any) -> bool:
        """Show the part again."""
        if view.Object.Part is not None:
            view.Object.Part.Visibility = True
        return True
