"""A list of checks with their verdicts."""

from __future__ import annotations

import html
from typing import Sequence

from agrimech.base.language import shown
from agrimech.core.findings import Check
from agrimech.gui.qt import Qt, QtWidgets

_VERDICTS = {True: ("#c8ecc8", "passes"), False: ("#ffd6d2", "FAILS")}


class ChecksWidget(QtWidgets.QLabel):
    """One line for each check; the formulas are in the tooltip."""

    def __init__(self) -> None:
        super().__init__()
        self.setTextFormat(Qt.RichText)
        self.setWordWrap(True)
        self.setAlignment(Qt.AlignTop)
        self.setSizePolicy(QtWidgets.QSizePolicy.Ignored, QtWidgets.QSizePolicy.Preferred)

    def show_checks(self, checks: Sequence[Check]) -> None:
        """Replace the list."""
        rows = []
        for check in checks:
            colour, verdict = _VERDICTS[check.passed]
            name, comparison = (html.escape(shown(each)) for each in (check.name, check.comparison))
            rows.append(
                f'<tr><td bgcolor="{colour}"><font color="#202020">{shown(verdict)}</font></td>'
                f"<td>{name}</td><td nowrap>{comparison}</td></tr>"
            )
        self.setText(f'<table cellspacing="2" cellpadding="1">{"".join(rows)}</table>')
        formulas = (html.escape(f"{shown(check.name)}: {shown(check.formula)}") for check in checks)
        self.setToolTip(f"<nobr>{'</nobr><br><nobr>'.join(formulas)}</nobr>")
