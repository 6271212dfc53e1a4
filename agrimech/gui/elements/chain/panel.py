"""The chain drive's panel."""

from __future__ import annotations

from typing import Callable

from agrimech.elements.chain.macros import calibrated_factor
from agrimech.gui.element_panel import ElementPanel
from agrimech.gui.elements.chain.chooser import ChainChooser


class ChainPanel(ElementPanel):
    """Adds the choice of a chain, and the calibration on readings."""

    def tools(self) -> list[tuple[str, str, Callable[[], None]]]:
        return [
            ("Select chain...", "List the chains that reach the required life", self._select),
            ("Calibrate", "Set the lubrication factor from the readings' trend", self._calibrate),
        ]

    def inspect(self) -> None:
        """Turn to the readings, and to their plot if there are any."""
        self.show("MeasuredLength")
        if self.obj.Readings and self.plots:
            self.pictures.setCurrentWidget(self.plots[0])
        self.fields["MeasuredLength"].widget.setFocus()

    def _select(self) -> None:
        ChainChooser(self.obj, lambda values: self.put(**values)).open()

    def _calibrate(self) -> None:
        self.put(LubricationFactor=calibrated_factor(self.obj))
