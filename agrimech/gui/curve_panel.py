"""The task panel of a fatigue curve: its parameters, its tests and its plot."""

from __future__ import annotations

from typing import Any

from agrimech.api.exports import figure_of
from agrimech.base.errors import AgriMechError
from agrimech.base.language import shown
from agrimech.base.text import Text
from agrimech.damage.fatigue import LIBRARY, values_of_tests
from agrimech.gui.element_panel import ElementPanel
from agrimech.gui.fields import TABLE_FILES
from agrimech.gui.plot_widget import PlotWidget
from agrimech.gui.qt import QtWidgets, show_notice


class CurvePanel(ElementPanel):
    """Adds the reading of tests, and the plot."""

    def __init__(self, view: Any) -> None:
        self.plot = PlotWidget(lambda size: figure_of(view.Object, size))
        super().__init__(view)
        row = QtWidgets.QHBoxLayout()
        self.read = QtWidgets.QPushButton("Read tests...")
        self.read.setToolTip("A CSV table with a column of stress and one of cycles")
        self.read.clicked.connect(lambda: self._ask())
        row.addWidget(self.read)
        for name in LIBRARY:
            button = QtWidgets.QPushButton(Text("Gear tests, {}", name))
            button.clicked.connect(lambda _=False, name=name: self.take(name))
            row.addWidget(button)
        self.form.layout().insertLayout(0, row)
        self.form.layout().insertWidget(2, self.plot)

    def _ask(self) -> None:
        path, _ = QtWidgets.QFileDialog.getOpenFileName(
            self.form, shown("Fatigue tests"), "", TABLE_FILES
        )
        if path:
            self.take(path)

    def take(self, tests: str) -> None:
        """Fill the fields from a table."""
        try:
            values = values_of_tests(tests)
        except AgriMechError as error:
            show_notice(self.notice, str(error), error=True)
            return
        for name, value in values.items():
            self.fields[name].show(value)
            self._change(name, value)

    def _describe(self) -> None:
        super()._describe()
        self.plot.schedule()

    def closed(self) -> None:
        self.plot.stop()
        super().closed()
