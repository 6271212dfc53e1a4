"""The plot in a study's window, with the choice of its columns."""

from __future__ import annotations

from dataclasses import replace
from typing import Any, Callable

from agrimech.base.language import shown
from agrimech.gui.plot_widget import PlotWidget
from agrimech.gui.qt import Choice, QtWidgets
from agrimech.report.drawing import plots_figure
from agrimech.study.feature import StudyDesign
from agrimech.study.table import Table, larger_is_better

_HEIGHT = 3.3  # inches
_GOALS = ("Maximise", "Minimise")


class Chart(QtWidgets.QWidget):
    """Plots a table as `design` says. `changed` is called when the user has changed that."""

    def __init__(self, design: StudyDesign, changed: Callable[[], None]) -> None:
        super().__init__()
        self.design, self._changed = design, changed
        self._table: Table | None = None
        self.columns = {"x": QtWidgets.QComboBox(), "y": QtWidgets.QComboBox()}
        self.goals = {"x": Choice(), "y": Choice()}
        self.pareto = QtWidgets.QCheckBox("Pareto front")
        self.pareto.setToolTip("Mark the variants that no other beats in both columns")
        self.pareto.setChecked(design.pareto)
        self.pareto.toggled.connect(lambda on: self._set(pareto=on))
        self.passing = QtWidgets.QCheckBox("Of those that pass all checks")
        self.passing.setChecked(design.passing)
        self.passing.toggled.connect(lambda on: self._set(passing=on))
        switches = QtWidgets.QHBoxLayout()
        switches.addWidget(self.pareto)
        switches.addWidget(self.passing, 1)
        self.plot = PlotWidget(self._figure)
        grid = QtWidgets.QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        for line, (axis, text) in enumerate((("y", "Plot"), ("x", "against"))):
            column, goal = self.columns[axis], self.goals[axis]
            column.setSizePolicy(QtWidgets.QSizePolicy.Ignored, QtWidgets.QSizePolicy.Fixed)
            column.setMaxVisibleItems(25)
            column.activated.connect(lambda _, axis=axis: self._column_chosen(axis))
            goal.addItems(["Larger is better", "Smaller is better"])
            goal.activated.connect(lambda n, axis=axis: self._set(**{f"goal_{axis}": _GOALS[n]}))
            for place, widget in enumerate((QtWidgets.QLabel(text), column, goal)):
                grid.addWidget(widget, line, place)
        grid.addLayout(switches, 2, 1, 1, 2)
        grid.addWidget(self.plot, 3, 0, 1, 3)
        grid.setColumnStretch(1, 1)
        grid.setRowStretch(4, 1)
        self.setMinimumWidth(400)

    def _column_chosen(self, axis: str) -> None:
        self._set(**{f"plot_{axis}": self.columns[axis].currentData(), f"goal_{axis}": "Usual"})

    def _set(self, **values: Any) -> None:
        self.design = replace(self.design, **values)
        self._changed()

    def show_table(self, table: Table | None) -> None:
        """Plot these rows."""
        self._table = table
        axes = self.design.axes(table) if table else None
        self.setEnabled(axes is not None)
        for axis, key in zip("xy", axes or ()):
            assert table is not None
            column, goal = self.columns[axis], getattr(self.design, f"goal_{axis}")
            inputs = [name for name in table.inputs if axis == "x" or table.numeric(name)]
            keys = [*inputs, *table.main_figures()]
            if keys != [column.itemData(n) for n in range(column.count())]:
                column.clear()
                for each in keys:
                    column.addItem(shown(table.heading(each)), each)
            column.setCurrentIndex(column.findData(key))
            larger = larger_is_better(key) if goal == "Usual" else goal == _GOALS[0]
            self.goals[axis].setCurrentIndex(int(not larger))
        for widget in (*self.goals.values(), self.passing):
            widget.setVisible(self.design.pareto)
        self.plot.setVisible(axes is not None)
        self.plot.schedule()

    def _figure(self, size: tuple[float, float]) -> Any:
        plots = self.design.plots(self._table) if self._table else []
        return plots_figure(plots, (size[0], _HEIGHT))
