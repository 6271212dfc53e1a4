"""A study's rows as Qt's table shows and sorts them."""

from __future__ import annotations

import html
from typing import Any, Sequence

from agrimech.base.language import shown
from agrimech.base.text import joined
from agrimech.core.verdict import FAILS, WORDS
from agrimech.gui.badges import COLOURS
from agrimech.gui.qt import Qt, QtCore, QtGui
from agrimech.study.table import Table, is_figure, notes_of, status_of, text_of

_STATUS = ""  # the key of the column after the inputs
_COLOURS = {"Error": COLOURS[FAILS], **{WORDS[each]: colour for each, colour in COLOURS.items()}}


class RowModel(QtCore.QAbstractTableModel):
    """The rows that have finished. Their headers are the variants' numbers, from 1."""

    def __init__(self) -> None:
        super().__init__()
        self.table: Table | None = None
        self.keys: list[str] = []
        self.order: list[int] = []  # places in the table, as they are shown
        self._numbers: Sequence[int] = ()
        self._front: set[int] = set()
        self._sorted: tuple[str | None, bool] = None, False

    def show(self, table: Table | None, numbers: Sequence[int], front: Sequence[int]) -> None:
        """Replace the rows; `numbers` are their variants'."""
        self.beginResetModel()
        self.table, self._numbers, self._front = table, numbers, set(front)
        self.keys = []
        if table is not None:
            figures = sorted(
                table.figures, key=lambda k: (not table.varies(k), not table.numeric(k))
            )
            self.keys = [*table.inputs, _STATUS, *figures]
        self._arrange()
        self.endResetModel()

    def number(self, line: int) -> int:
        """Return the number, from 0, of the variant on a line."""
        return self._numbers[self.order[line]]

    def row(self, line: int) -> Any:
        """Return the row on a line."""
        assert self.table is not None
        return self.table.rows[self.order[line]]

    def _arrange(self) -> None:
        rows, (key, descending) = self.table.rows if self.table else [], self._sorted
        self.order = list(range(len(rows)))
        if key in self.keys:
            values = [status_of(row) if key == _STATUS else row.get(key) for row in rows]
            ranks = [(0, v, "") if is_figure(v) else (1, 0, text_of(v)) for v in values]
            self.order.sort(key=ranks.__getitem__, reverse=descending)
            self.order.sort(key=lambda place: values[place] is None)

    def sort(self, column: int, order: Any = Qt.AscendingOrder) -> None:
        """Sort by a column's values, with the empty cells last."""
        self.beginResetModel()
        key = self.keys[column] if 0 <= column < len(self.keys) else None
        self._sorted = key, order == Qt.DescendingOrder
        self._arrange()
        self.endResetModel()

    def rowCount(self, parent: Any = None) -> int:
        """Return the number of rows."""
        return len(self.order)

    def columnCount(self, parent: Any = None) -> int:
        """Return the number of columns."""
        return len(self.keys)

    def headerData(self, section: int, orientation: Any, role: Any = Qt.DisplayRole) -> Any:
        """Return a column's name over its unit, or a variant's number."""
        across = orientation == Qt.Horizontal
        if role != Qt.DisplayRole or section >= len(self.keys if across else self.order):
            return None
        if not across:
            return str(self.number(section) + 1) + " ★" * (self.order[section] in self._front)
        assert self.table is not None
        return shown(self.table.heading(self.keys[section]) or "Status").replace(", ", "\n")

    def data(self, index: Any, role: Any = Qt.DisplayRole) -> Any:
        """Return a cell's text, colour or tooltip."""
        assert self.table is not None
        row, key = self.row(index.row()), self.keys[index.column()]
        if role == Qt.DisplayRole:
            return self.table.shown(row, key) if key else shown(status_of(row))
        if role == Qt.ToolTipRole and notes_of(row):
            return f"<p>{html.escape(shown(joined(' ', notes_of(row))))}</p>"
        if role == Qt.BackgroundRole and key == _STATUS:
            return QtGui.QColor(_COLOURS[status_of(row)])
        if role == Qt.ForegroundRole and key == _STATUS:
            return QtGui.QColor("#202020")
        if role == Qt.TextAlignmentRole and is_figure(row.get(key)):
            return 0x82  # right, and centred in height; the flags' types differ between bindings
        return None
