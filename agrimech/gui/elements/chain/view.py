"""How a chain drive looks."""

from __future__ import annotations

from typing import Any, ClassVar

from agrimech.gui.parametric_view import ElementView


class ChainView(ElementView):
    """The driver is red, and the tensioner yellow."""

    role = "ChainDrive"
    picture = "chain"
    colours: ClassVar[dict[str, tuple[float, float, float]]] = {
        "driver": (0.78, 0.28, 0.2),
        "driven": (0.72, 0.77, 0.83),
        "idler": (0.45, 0.68, 0.35),
        "tensioner": (0.92, 0.76, 0.25),
        "inner links": (0.36, 0.4, 0.46),
        "outer links": (0.66, 0.7, 0.75),
        "outline": (0.45, 0.5, 0.56),
    }

    def make_panel(self, view: Any) -> Any:
        from agrimech.gui.elements.chain.panel import ChainPanel

        return ChainPanel(view)
