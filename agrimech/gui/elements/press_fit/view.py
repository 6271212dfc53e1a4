"""How a press fit looks."""

from __future__ import annotations

from typing import Any, ClassVar

from agrimech.gui.parametric_view import ElementView


class PressFitView(ElementView):
    """The shaft and the hub."""

    role = "PressFit"
    picture = "press-fit"
    wear_question = "How deep did fretting wear the seat of a real shaft of this design?"
    colours: ClassVar[dict[str, tuple[float, float, float]]] = {
        "shaft": (0.80, 0.83, 0.87),
        "hub": (0.72, 0.25, 0.18),
        "edge": (0.95, 0.60, 0.10),
    }

    def make_panel(self, view: Any) -> Any:
        from agrimech.gui.elements.press_fit.panel import PressFitPanel

        return PressFitPanel(view)
