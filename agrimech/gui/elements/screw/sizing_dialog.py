"""The dialog that proposes an auger's sizes for a required capacity."""

from __future__ import annotations

from typing import Any, Callable, Mapping

from agrimech.base.language import shown, shown_heading
from agrimech.base.text import heading
from agrimech.elements.screw.macros import size_auger
from agrimech.gui.chooser import Chooser
from agrimech.gui.qt import QtWidgets

_COLUMNS = {
    "diameter_mm": heading("Diameter", "mm"),
    "pitch_mm": heading("Pitch", "mm"),
    "shaft_diameter_mm": heading("Shaft", "mm"),
    "flight_thickness_mm": heading("Flight", "mm"),
    "speed_rpm": heading("Speed", "rpm"),
    "capacity_t_h": heading("Capacity", "t/h"),
    "power_kW": heading("Power", "kW"),
    "least_margin": "Least margin",
    "governing_check": "Governed by",
}


def _box(value: float, highest: float, decimals: int) -> Any:
    box = QtWidgets.QDoubleSpinBox()
    box.setRange(0, highest)
    box.setDecimals(decimals)
    box.setValue(value)
    return box


class SizingDialog(Chooser):
    """Calls `take` with the properties of the chosen size."""

    def __init__(self, auger: Any, take: Callable[[Mapping[str, Any]], None]) -> None:
        label, factor, _ = shown_heading(heading("Required capacity", "t/h"))
        capacity = _box(factor * max(auger.Proxy.summary(auger)["capacity_t_h"], 0.1), 1e4, 2)
        speed = _box(0, 5000, 0)
        speed.setSpecialValueText("The method's limit")
        super().__init__(
            "Size auger",
            "The length, incline, fill and bulk material stay. Sizes with a margin below 1 fail a "
            "check, and are listed last.",
            _COLUMNS,
            lambda: size_auger(auger, capacity.value() / factor, speed.value() or None),
            lambda row: take(row["properties"]),
        )
        self.resize(900, 480)
        self.capacity, self.speed = capacity, speed
        self.form.addRow(label, capacity)
        self.form.addRow(shown(heading("Highest speed", "rpm")), speed)
        for box in (capacity, speed):
            box.valueChanged.connect(lambda _: self.refresh())
