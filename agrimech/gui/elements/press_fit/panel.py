"""The task panel of a press fit."""

from __future__ import annotations

from typing import Any, Callable

from agrimech.gui.element_panel import ElementPanel
from agrimech.gui.elements.press_fit.actions import choose_fit


class PressFitPanel(ElementPanel):
    """Adds Suggest fit."""

    def tools(self) -> list[tuple[str, str, Callable[[], None]]]:
        def suggest() -> None:
            choose_fit(self.obj, lambda name: self.put(Fit=name))

        return [("Suggest fit...", "List the standard fits that hold", suggest)]

    def _change(self, name: str, value: Any) -> None:
        if name == "Fit" and (self.obj.Interference.Value or self._changes.get("Interference")):
            self.fields["Interference"].show(0.0)  # it would overrule the fit
        super()._change(name, value)
