"""A panel's input field for each kind of parameter."""

from __future__ import annotations

from typing import Any, Callable

import FreeCADGui

from agrimech.base.errors import AgriMechError
from agrimech.base.language import shown, shown_unit
from agrimech.base.materials import library, title
from agrimech.base.parameters import MATERIAL_KINDS, Parameter
from agrimech.base.text import verbatim
from agrimech.document import host, properties
from agrimech.document.feature import Feature
from agrimech.document.lookup import is_a
from agrimech.gui.qt import Choice, Qt, QtCore, QtWidgets, message_box
from agrimech.tables.spreadsheets import table_text

TABLE_FILES = "CSV (*.csv *.tsv *.txt *.dat);;* (*)"

_TINY_UNITS = ("mN", "Pa", "nm")
_CARD = "FreeCAD material card..."
_INTERNAL_UNITS = {"length": "mm", "angle": "deg", "force": "mN", "stress": "kPa"}


def quantity_box(unit: str) -> Any:
    """Return FreeCAD's field for a quantity, which shows it in the user's unit schema."""
    box = FreeCADGui.UiLoader().createWidget("Gui::QuantitySpinBox")
    box.setProperty("unit", unit)
    return box


class Field:
    """A widget that shows a property, and calls `changed` with each value that the user gives."""

    def __init__(self, obj: Any, parameter: Parameter, changed: Callable[[str, Any], None]) -> None:
        self._obj, self._parameter = obj, parameter
        self._changed = lambda value: changed(parameter.name, value)
        value = getattr(obj, parameter.name)
        if parameter.kind in _INTERNAL_UNITS and value.UserString.split()[-1] in _TINY_UNITS:
            # FreeCAD shows zero in its smallest unit, in which a typed number would then count.
            self.widget = self._number(properties.read(obj, parameter))
        elif parameter.kind in _INTERNAL_UNITS:
            self.widget = self._quantity(value)
        elif parameter.kind in ("choice", *MATERIAL_KINDS):
            self.widget = self._choice(value)
        elif parameter.kind == "flag":
            self.widget = QtWidgets.QCheckBox()
            self.widget.setChecked(value)
            self.widget.toggled.connect(self._changed)
        elif parameter.kind == "faces":
            self.widget = self._faces(value)
        elif parameter.kind == "materials":
            self.widget = self._materials(value)
        elif parameter.kind == "table":
            self.widget = self._table(value)
        elif parameter.suggestions is not None:
            self.widget = QtWidgets.QComboBox()
            self.widget.setEditable(True)
            self.widget.addItems(list(parameter.suggestions()))
            self.widget.setCurrentText(value)
            self.widget.editTextChanged.connect(self._changed)
        elif parameter.kind in ("numbers", "text"):
            self.widget = QtWidgets.QLineEdit()
            self.show(value)
            self.widget.textEdited.connect(self._changed)
        else:
            self.widget = self._number(value)
        self.widget.setObjectName(parameter.name)
        self.widget.setToolTip(shown(parameter.help))

    def show(self, value: Any) -> None:
        """Put a value, as the design holds it, into the widget."""
        widget, kind = self.widget, self._parameter.kind
        if isinstance(widget, QtWidgets.QComboBox):
            widget.setCurrentText(getattr(value, "name", value))
        elif isinstance(widget, (QtWidgets.QSpinBox, QtWidgets.QDoubleSpinBox)):
            _, factor, offset = shown_unit(self._parameter.unit)
            widget.setValue(value if factor == 1 else value * factor + offset)
        elif kind in _INTERNAL_UNITS:
            widget.setProperty("rawValue", value * properties.QUANTITIES[kind][1])
        elif kind == "flag":
            widget.setChecked(value)
        elif kind == "table":
            self.text.setPlainText(value)
        else:
            self.widget.setText(
                value if isinstance(value, str) else "; ".join(f"{v:.10g}" for v in value)
            )
            self.widget.setCursorPosition(0)

    def _faces(self, names: list[str]) -> Any:
        widget = QtWidgets.QWidget()
        self.text, self.button = (
            QtWidgets.QLineEdit(", ".join(names)),
            QtWidgets.QPushButton("Use selected"),
        )
        self.text.setPlaceholderText("Click in the 3D view")
        self.text.textEdited.connect(self._changed)
        self.button.setToolTip(
            "Click faces in the 3D view, with Ctrl for several, and then this button"
        )
        self.button.clicked.connect(lambda: self._take_selection())
        row = QtWidgets.QHBoxLayout(widget)
        row.setContentsMargins(0, 0, 0, 0)
        row.addWidget(self.text)
        row.addWidget(self.button)
        return widget

    def _table(self, value: str) -> Any:
        widget = QtWidgets.QWidget()
        self.text, self.button = QtWidgets.QPlainTextEdit(), QtWidgets.QPushButton("Read CSV...")
        self.text.setPlainText(value)
        self.text.setFixedHeight(70)
        self.text.setLineWrapMode(QtWidgets.QPlainTextEdit.NoWrap)
        self.text.textChanged.connect(
            lambda: self._changed(self.text.toPlainText().rstrip() + "\n")
        )
        self.button.clicked.connect(lambda: self._read_table())
        column = QtWidgets.QVBoxLayout(widget)
        column.setContentsMargins(0, 0, 0, 0)
        column.addWidget(self.text)
        column.addWidget(self.button)
        return widget

    def _read_table(self) -> None:
        path, _ = QtWidgets.QFileDialog.getOpenFileName(
            self.widget, shown("Table"), "", TABLE_FILES
        )
        try:
            if path:
                self.show(table_text(path, self._parameter.name))
        except AgriMechError as error:
            message_box(str(error)).open()

    def _take_selection(self) -> None:
        part = self._obj.Part
        owners = [self._obj, part, getattr(part, "Tip", None)]
        selection = FreeCADGui.Selection.getSelectionEx()
        names = [
            name for each in selection if each.Object in owners for name in each.SubElementNames
        ]
        FreeCADGui.Selection.clearSelection()
        self.text.setText(", ".join(names))
        self._changed(names)

    def _materials(self, chosen: list[str]) -> Any:
        used = (
            getattr(obj, name)
            for obj in self._obj.Document.Objects
            for name in obj.PropertiesList
            if is_a(obj, Feature) and f"{name}Card" in obj.PropertiesList
        )
        names = [
            name for name in (*chosen, *used, *library("metal")) if name not in library("crop")
        ]
        widget, items = QtWidgets.QListWidget(), []
        for name in dict.fromkeys(names):
            items.append(QtWidgets.QListWidgetItem(name, widget))
            items[-1].setCheckState(Qt.Checked if name in chosen else Qt.Unchecked)
        widget.setFixedHeight(70)
        widget.itemChanged.connect(
            lambda _: self._changed([i.text() for i in items if i.checkState() == Qt.Checked])
        )
        return widget

    def _quantity(self, value: Any) -> Any:
        kind = self._parameter.kind
        box, scale = quantity_box(_INTERNAL_UNITS[kind]), properties.QUANTITIES[kind][1]
        box.setProperty("value", value)
        box.setProperty("singleStep", 0.1 if 0 < value.Value < 2 else 1.0)
        self._binding = FreeCADGui.ExpressionBinding(box)
        self._binding.bind(self._obj, self._parameter.name)
        box.valueChanged.connect(lambda _: self._changed(box.property("rawValue") / scale))
        return box

    def _number(self, value: float) -> Any:
        parameter = self._parameter
        box = QtWidgets.QSpinBox() if parameter.kind == "count" else QtWidgets.QDoubleSpinBox()
        if parameter.kind != "count":
            small = parameter.limits[1] <= 1 or parameter.kind == "length"
            box.setDecimals(4 if small else 0 if parameter.limits[0] > 100 else 2)
            box.setSingleStep(0.05 if parameter.limits[1] <= 2 else 1)
        unit, factor, offset = shown_unit(parameter.unit)
        if factor != 1:
            box.setDecimals(4)
        box.setRange(*(type(value)(limit * factor + offset) for limit in parameter.limits))
        box.setSuffix(f" {unit}".rstrip())
        box.setValue(type(value)(value * factor + offset))
        box.setEnabled(parameter.name not in dict(self._obj.ExpressionEngine))
        box.valueChanged.connect(
            lambda typed: self._changed(typed if factor == 1 else (typed - offset) / factor)
        )
        return box

    def _choice(self, value: str) -> Any:
        box = Choice()
        names = self._obj.getEnumerationsOfProperty(self._parameter.name)
        if self._parameter.kind not in MATERIAL_KINDS:
            box.addItems(names)
        else:
            box.addItems([*map(title, names), _CARD])
            card = getattr(self._obj, f"{self._parameter.name}Card")
            if card:
                box.setItemData(box.findText(card["Name"]), dict(card))
        box.setCurrentText(value)
        self._chosen = box.currentIndex()
        box.currentIndexChanged.connect(self._choose)
        return box

    def _choose(self, index: int) -> None:
        box = self.widget
        if box.itemText(index) != _CARD:
            self._chosen = index
            self._changed(box.itemData(index) or box.itemText(index))
            return
        start = str(next(iter(host.card_folders()), ""))
        path, _ = QtWidgets.QFileDialog.getOpenFileName(
            box, shown("Material card"), start, "FCMat (*.FCMat)"
        )
        if path:
            box.blockSignals(True)
            box.insertItem(index, verbatim(QtCore.QFileInfo(path).completeBaseName()), path)
            box.blockSignals(False)
        box.setCurrentIndex(index if path else self._chosen)
