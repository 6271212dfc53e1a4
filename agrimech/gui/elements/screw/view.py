"""How augers and spirals look."""

from __future__ import annotations

from typing import Any, ClassVar

from agrimech.gui.parametric_view import ElementView


class ScrewView(ElementView):
    """A screw with its casing."""

    colours: ClassVar[dict[str, tuple[float, float, float]]] = {
        "screw": (0.80, 0.84, 0.90),
        "casing": (0.45, 0.65, 0.40),
        "blank": (0.90, 0.70, 0.30),
    }

    @classmethod
    def ensure(cls, view: Any) -> None:
        new = not isinstance(view.Proxy, cls)
        super().ensure(view)
        if new:  # the seams between the turns are no edges of the real part
            view.DisplayMode = "Shaded"


class AugerView(ScrewView):
    """The auger."""

    role = "Auger"
    picture = "auger"
    wear_question = "How much thickness did the flight of a real auger of this design lose?"
    first = ("Flight", "Shaft and casing")

    def make_panel(self, view: Any) -> Any:
        from agrimech.gui.elements.screw.panel import AugerPanel

        return AugerPanel(view)


class SpiralView(ScrewView):
    """The spiral."""

    role = "Spiral"
    picture = "spiral"
    first = ("Coil", "Ends and tube")
