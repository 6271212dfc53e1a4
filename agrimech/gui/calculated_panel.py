"""The panel of an element with closed-form figures, which it shows as they change."""

from __future__ import annotations

from typing import Any, Callable

from agrimech.base.errors import AgriMechError
from agrimech.base.language import shown
from agrimech.base.text import Text
from agrimech.core.findings import Plot
from agrimech.gui.checks_widget import ChecksWidget
from agrimech.gui.element_panel import ElementPanel
from agrimech.gui.pages import scrolling
from agrimech.gui.plot_widget import PlotWidget
from agrimech.gui.qt import QtWidgets, show_notice
from agrimech.report.plots import plots_figure


class CalculatedPanel(ElementPanel):
    """Adds tabs with the checks and the plots, and the element's own buttons."""

    def tools(self) -> list[tuple[str, str, Callable[[], None]]]:
        """Return the text, the tooltip and the action of each button. An action may raise."""
        return []

    def _complete(self) -> None:
        self.checks = ChecksWidget()
        self._checks_page = scrolling(self.checks)
        self.pictures.addTab(self._checks_page, "Checks")
        self._plots: list[Plot] = []
        self.plots: list[PlotWidget] = []
        self.buttons, row = {}, QtWidgets.QHBoxLayout()
        for text, tooltip, action in self.tools():
            self.buttons[text] = button = QtWidgets.QPushButton(text)
            button.setToolTip(tooltip)
            button.clicked.connect(lambda _=False, action=action: self._run(action))
            row.addWidget(button)
        self.form.layout().insertLayout(self.form.layout().indexOf(self.pages) + 1, row)
        self.pictures.currentChanged.connect(lambda _: self._draw_plot())
        try:
            followed = list(self.obj.Proxy.followed(self.obj).values)
        except AgriMechError:  # the notice says why
            followed = []
        for name in followed:
            self.fields[name].widget.setEnabled(False)
            self.fields[name].widget.setToolTip("This follows the selected faces.")

    def _run(self, action: Callable[[], None]) -> None:
        try:
            if self.preview():
                action()
        except AgriMechError as error:
            show_notice(self.notice, str(error), error=True)

    def _show_figures(self, figures: dict[str, Any]) -> None:
        calculation = self.obj.Proxy.calculation(self.obj)
        checks, self._plots = calculation.checks(), calculation.plots()
        self.figures.setText("\n".join(calculation.details()))
        self.checks.show_checks(checks)
        failed, tab = (
            sum(not check.passed for check in checks),
            self.pictures.indexOf(self._checks_page),
        )
        self.pictures.setTabText(
            tab, shown(Text("Checks: {} fail", failed) if failed else "Checks")
        )
        for number in range(len(self.plots), len(self._plots)):
            self.plots.append(
                PlotWidget(lambda size, n=number: plots_figure(self._plots[n : n + 1], size))  # type: ignore[misc]
            )
            self.pictures.addTab(self.plots[-1], shown(Text("Plot {}", number + 1)))
        for number, widget in enumerate(self.plots):
            tab, there = self.pictures.indexOf(widget), number < len(self._plots)
            self.pictures.setTabEnabled(tab, there)
            self.pictures.setTabToolTip(tab, shown(self._plots[number].title) if there else "")
        self._draw_plot()

    def _draw_plot(self) -> None:
        if self.pictures.currentWidget() in self.plots:
            self.pictures.currentWidget().schedule()

    def closed(self) -> None:
        for widget in self.plots:
            widget.stop()
        super().closed()
