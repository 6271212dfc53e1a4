"""The window of a study: its variants, its rows as they finish, and the choice among them."""

from __future__ import annotations

import contextlib
import time
from typing import Any, Callable, ClassVar, Iterator

import FreeCAD
import FreeCADGui

from agrimech.base.errors import AgriMechError, InputError
from agrimech.base.language import shown
from agrimech.base.parameters import plain_values
from agrimech.base.text import Text, joined, verbatim
from agrimech.document import host
from agrimech.document.element import Element
from agrimech.gui import common_actions
from agrimech.gui.elements.study.chart import Chart
from agrimech.gui.elements.study.editor import VariantEditor
from agrimech.gui.elements.study.rows import RowModel
from agrimech.gui.qt import Dialog, Qt, QtCore, QtWidgets, notice_label, show_notice, text_label
from agrimech.gui.recording import record
from agrimech.study import macros, settings
from agrimech.study.feature import StudyDesign, is_study, subject_of
from agrimech.study.run import Run, Session
from agrimech.study.table import Table, notes_of

_POLL = 30  # ms
_REDRAW = 0.5  # s between two updates of the table, at the least


class StudyWindow(Dialog):
    """It does not block FreeCAD. The study's object is made with the first run."""

    windows: ClassVar[list[StudyWindow]] = []

    @classmethod
    def show_for(cls, obj: Any) -> None:
        """Bring up the window of a study, or of a new study of an object."""
        study, element = obj if is_study(obj) else None, subject_of(obj)
        own = [w for w in cls.windows if w.element is element and w.study is study]
        window = own[0] if own else cls(element, study)
        window.show()
        window.raise_()

    def __init__(self, element: Any, study: Any) -> None:
        super().__init__(FreeCADGui.getMainWindow())
        self._names = element.Document.Name, element.Name, study.Name if study else ""
        self._running: tuple[Session, Run, dict[str, Any]] | None = None
        self._stored, self._drawn, self._due, self._polling = "", 0, 0.0, False
        self.setWindowTitle(verbatim(study.Label) if study else Text("Study of {}", element.Label))
        self.setAttribute(Qt.WA_DeleteOnClose)
        self.resize(1150, 640)
        design = study.Proxy.design(study) if study else StudyDesign()

        self.notice, self.notes = notice_label(), text_label()
        self.editor = VariantEditor(element, study, self._fail)
        self.solve = QtWidgets.QCheckBox("Solve each variant")
        self.solve.setToolTip("Else the rows have the closed-form figures alone, at once")
        self.solve.setChecked(design.solve and isinstance(element.Proxy, Element))
        self.bar = QtWidgets.QProgressBar()
        self.model, self.view = RowModel(), QtWidgets.QTableView()
        self.view.setModel(self.model)
        self.view.setSelectionBehavior(QtWidgets.QAbstractItemView.SelectRows)
        self.view.setSelectionMode(QtWidgets.QAbstractItemView.SingleSelection)
        self.view.horizontalHeader().setSortIndicator(-1, Qt.AscendingOrder)
        self.view.horizontalHeader().setResizeContentsPrecision(20)
        self.view.setSortingEnabled(True)
        self.view.selectionModel().selectionChanged.connect(lambda *_: self._enable())
        self.model.modelReset.connect(self._enable)
        self.chart = Chart(design, self._show_rows)
        self.buttons: dict[str, Any] = {}
        self._lay_out()

        self._timer = QtCore.QTimer(self)
        self._timer.timeout.connect(self._poll)
        self._timer.start(_POLL)
        QtCore.QCoreApplication.instance().aboutToQuit.connect(self._stop)
        self.windows.append(self)
        self._show_rows()

    def _lay_out(self) -> None:
        def button(text: str, action: Callable[[], None]) -> Any:
            self.buttons[text] = made = QtWidgets.QPushButton(text)
            made.setAutoDefault(False)
            made.clicked.connect(lambda: self._guarded(action))
            return made

        running, choosing = QtWidgets.QHBoxLayout(), QtWidgets.QHBoxLayout()
        for widget in (button("Run", self._start), button("Stop", self._finish), self.solve):
            running.addWidget(widget)
        running.addWidget(self.bar, 1)
        self.buttons["Run"].setDefault(True)
        for text, action in (
            ("Apply to model", self._apply),
            ("To spreadsheet", lambda: record("to_spreadsheet", self.study)),
            ("Export CSV...", self._export),
            ("Report...", self._report),
        ):
            choosing.addWidget(button(text, action))
        choosing.addStretch()
        choosing.addWidget(button("Close", self.reject))
        middle = QtWidgets.QSplitter()
        middle.addWidget(self.view)
        middle.addWidget(self.chart)
        middle.setSizes([700, 430])
        layout = QtWidgets.QVBoxLayout(self)
        layout.addWidget(self.editor)
        layout.addLayout(running)
        layout.addWidget(self.notice)
        layout.addWidget(middle, 1)
        layout.addWidget(self.notes)
        layout.addLayout(choosing)

    def _find(self, name: str) -> Any:
        document = FreeCAD.listDocuments().get(self._names[0])
        return document.getObject(name) if document and name else None

    @property
    def element(self) -> Any:
        """The object that is varied, or None if it is gone."""
        return self._find(self._names[1])

    @property
    def study(self) -> Any:
        """The study's object, or None."""
        return self._find(self._names[2])

    @property
    def running(self) -> bool:
        """Whether variants are being run."""
        return self._running is not None

    def _fail(self, message: str) -> None:
        show_notice(self.notice, message, error=True)

    def _guarded(self, action: Callable[[], None]) -> None:
        try:
            action()
        except AgriMechError as error:
            self._fail(str(error))

    def _busy(self) -> bool:
        """Return whether a panel has an undo step open, whose Cancel would take ours with it."""
        return host.in_transaction(self.element.Document) or bool(FreeCAD.getActiveTransaction())

    @contextlib.contextmanager
    def _step(self, name: str) -> Iterator[None]:
        if self._busy():
            raise InputError("Close the open panel first.")
        with host.transaction(self.element.Document, name):
            yield

    def _keep_plot(self) -> None:
        """Put the choice of the plot into the study."""
        now, then = (
            plain_values(self.chart.design),
            plain_values(self.study.Proxy.design(self.study)),
        )
        changes = {n: v for n, v in now.items() if v != then[n] and n not in ("Solve", "Method")}
        if changes:
            record("edit", self.study, **changes)

    def _start(self) -> None:
        values = {"Variants": self.editor.variants(), "Solve": self.solve.isChecked()}
        with self._step("Set up study"):
            if self.study is None:
                document = self.element.Document
                record("make_study", Element=self.element, **values)
                self._names = (*self._names[:2], document.Objects[-1].Name)
            else:
                record("edit", self.study, **values)
        study, proxy = self.study, self.study.Proxy
        self.setWindowTitle(verbatim(study.Label))
        basis = proxy.basis(study)
        session, run = macros.start(
            study, proxy.given(study), settings.scheduler(), study.Solve, proxy.method(study)
        )
        self._running = session, run, basis
        self._fail("")
        self._show_rows()

    def _poll(self) -> None:
        # A long recompute lets timers fire, also that of a variant which this call is building.
        if self._polling or any(each.Recomputing for each in FreeCAD.listDocuments().values()):
            return
        self._polling = True
        try:
            self._follow()
        finally:
            self._polling = False

    def _follow(self) -> None:
        if self.element is None or (self.running and self.study is None):
            self._stop()
            self.reject()
        elif self._running is not None:
            self._advance(self._running[1])
        elif self._state() != self._stored:  # undone, edited, or run by a macro
            self._show_rows()

    def _state(self) -> str:
        study = self.study
        return f"{study.Status} {study.Basis}" if study else ""

    def _advance(self, run: Run) -> None:
        try:
            if not run.done:
                run.step()
        except Exception as error:
            self._stop()
            self._show_rows()
            if not isinstance(error, AgriMechError):
                raise
            self._fail(str(error))
            return
        self.bar.setValue(round(100 * run.fraction))
        self.bar.setFormat(shown(run.message))
        if run.done and not self._busy():
            self._guarded(self._finish)
        elif len(run.rows) != self._drawn and (time.monotonic() > self._due or run.done):
            start = time.monotonic()
            self._show_rows()
            self._due = time.monotonic() + max(_REDRAW, 10 * (time.monotonic() - start))
        elif run.done:
            self.bar.setFormat(shown("Done. Close the open panel to keep the rows."))

    def _stop(self) -> None:
        if self._running is not None:
            (session, run, _), self._running = self._running, None
            with session:
                run.cancel()

    def _finish(self) -> None:
        """End the run, and keep the rows that it has."""
        assert self._running is not None
        _, run, basis = self._running
        whole = run.done
        self._stop()
        try:
            if run.rows:
                with self._step("Run study"):
                    self._keep_plot()
                    with macros.handing_over(run.all_rows(), basis):
                        record("run_study", self.study)
        finally:
            self._show_rows()
        self.bar.setValue(round(100 * run.fraction))
        self.bar.setFormat(
            shown(run.message if whole else Text("Stopped after {}. Run resumes.", run.message))
        )

    def _show_rows(self) -> None:
        line, study = self._line(), self.study
        number = None if line is None else self.model.number(line)
        self._stored, found = self._state(), {}
        if self._running is not None:
            found = dict(sorted(self._running[1].rows.items()))
        elif study is not None:
            reason = study.Proxy.staleness(study) if study.OutOfDate else ""
            show_notice(self.notice, reason and Text("Out of date: {:t}. Run it again.", reason))
            try:
                found = dict(enumerate(macros.study_rows(study) if study.Rows else []))
            except AgriMechError as error:
                self._fail(str(error))
        table, keys = Table(found.values()) if found else None, self.model.keys
        self._drawn = len(found)
        self.model.show(table, list(found), self.chart.design.front(table) if table else [])
        self.chart.show_table(table)
        widest = f"{max(found, default=0) + 1} ★ 0"
        self.view.verticalHeader().setFixedWidth(self.fontMetrics().horizontalAdvance(widest) + 4)
        if keys != self.model.keys or not self.running:
            self.view.resizeColumnsToContents()
        if number in found:
            self.view.selectRow(self.model.order.index(list(found).index(number)))

    def _line(self) -> int | None:
        lines = self.view.selectionModel().selectedRows()
        return int(lines[0].row()) if lines else None

    def _enable(self) -> None:
        line, has_rows = self._line(), bool(self.model.order) and not self.running
        row = {} if line is None else self.model.row(line)
        self.notes.setText(joined(" ", notes_of(row)))
        self.notes.setVisible(bool(notes_of(row)))
        for text in ("To spreadsheet", "Export CSV...", "Report..."):
            self.buttons[text].setEnabled(has_rows)
        self.buttons["Apply to model"].setEnabled(has_rows and bool(row))
        self.buttons["Stop"].setEnabled(self.running)
        for widget in (self.buttons["Run"], self.editor, self.solve):
            widget.setEnabled(not self.running)

    def _apply(self) -> None:
        line = self._line()
        assert line is not None
        with self._step("Apply variant"):
            record("apply_variant", self.study, self.model.number(line))

    def _export(self) -> None:
        path = common_actions.ask_for_path(self.study, "CSV table", "csv", self)
        comma = {"decimal_comma": True} if QtCore.QLocale.system().decimalPoint() == "," else {}
        if path:
            record("export_table", self.study, path=path, **comma)

    def _report(self) -> None:
        with self._step("Edit study"):
            self._keep_plot()
        common_actions.write_report(self.study, self)

    def done(self, code: int) -> None:
        """Close the window. A run stops, and keeps its rows."""
        with contextlib.suppress(AgriMechError):
            if self.running:
                self._finish()
            elif self.study is not None and self.element is not None:
                with self._step("Edit study"):
                    self._keep_plot()
        if self in self.windows:
            self._timer.stop()
            self.chart.plot.stop()
            QtCore.QCoreApplication.instance().aboutToQuit.disconnect(self._stop)
            self.windows.remove(self)
        super().done(code)
