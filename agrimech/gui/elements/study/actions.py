"""What the commands of studies and reports do."""

from __future__ import annotations

from typing import Any

import FreeCADGui

from agrimech.base.language import shown
from agrimech.base.text import Text
from agrimech.gui.common_actions import ask_for_path as ask_for_path
from agrimech.gui.elements.study import chosen
from agrimech.gui.qt import QtCore, QtGui
from agrimech.gui.recording import record
from agrimech.study import settings


def study(_: Any) -> None:
    """Open the window of the selected study, or of a new one of the selected element."""
    from agrimech.gui.elements.study.window import StudyWindow

    StudyWindow.show_for(chosen())


def write_report(obj: Any, parent: Any = None) -> None:
    """Ask for a file, write an object's report to it, and show that in the browser."""
    path = ask_for_path(obj, "HTML page", "html", parent)
    if path:
        record("write_report", obj, path=path)
        show_page(path)


def show_page(path: str) -> None:
    """Open a page in the user's browser."""
    QtGui.QDesktopServices.openUrl(QtCore.QUrl.fromLocalFile(path))


def report(_: Any) -> None:
    """Write the report of the selected object."""
    write_report(chosen())


def clear_cache(_: Any) -> None:
    """Remove the finished variants, and say how much that freed."""
    cache = settings.cache()
    before = cache.size()
    record("clear_study_cache")
    freed = (before - cache.size()) / 1e6
    FreeCADGui.getMainWindow().statusBar().showMessage(
        shown(Text("{:.1f} MB freed.", freed)), 10000
    )
