"""The auger's panel, with its buttons."""

from __future__ import annotations

from typing import Callable

from agrimech.gui.element_panel import ElementPanel
from agrimech.gui.elements.screw.actions import export_blanks
from agrimech.gui.elements.screw.sizing_dialog import SizingDialog


class AugerPanel(ElementPanel):
    """Sizes the auger, and exports its blanks."""

    def tools(self) -> list[tuple[str, str, Callable[[], None]]]:
        return [
            ("Size auger...", "Propose sizes for a required capacity", self._size),
            ("Export blanks...", "Write the flight's flat blanks as DXF", self._export),
        ]

    def _size(self) -> None:
        SizingDialog(self.obj, lambda values: self.put(**values)).open()

    def _export(self) -> None:
        export_blanks(self.obj)
