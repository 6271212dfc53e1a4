"""What the commands of studies and reports do."""

from __future__ import annotations

from typing import Any

import FreeCADGui

from agrimech.base.language import shown
from agrimech.base.text import Text
from agrimech.gui.command import chosen
from agrimech.gui.common_actions import ask_for_path as ask_for_path
from agrimech.gui.common_actions import show_page as show_page
from agrimech.gui.common_actions import write_report as write_report
from agrimech.gui.elements.study.window import StudyWindow
from agrimech.gui.recording import record
from agrimech.study import settings


def study(_: Any) -> None:
    """Open the window of the selected study, or of a new one of the selected element."""
    StudyWindow.show_for(chosen())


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
