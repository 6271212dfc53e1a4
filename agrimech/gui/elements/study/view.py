"""How a study looks in the tree. This module's and its class's names are in users' files."""

from __future__ import annotations

from typing import Any

from pivy import coin

from agrimech.base.errors import AgriMechError
from agrimech.base.files import icon
from agrimech.gui.qt import message_box
from agrimech.gui.view import View


class StudyView(View):
    """A double click opens the study's window."""

    role = "Study"

    def attach(self, view: Any) -> None:
        """It draws nothing, but without a display mode the tree would grey it out."""
        view.addDisplayMode(coin.SoGroup(), "Study")

    def getDisplayModes(self, view: Any) -> list[str]:
        """Return the one mode."""
        return ["Study"]

    def getDefaultDisplayMode(self) -> str:
        """Return the one mode."""
        return "Study"

    def getIcon(self) -> str:
        """Return the tree's icon."""
        return icon("study")

    def doubleClicked(self, view: Any) -> bool:
        from agrimech.gui.elements.study.window import StudyWindow

        try:
            StudyWindow.show_for(view.Object)
        except AgriMechError as error:
            message_box(str(error)).open()
        return True

    def setEdit(self, view: Any, mode: int = 0) -> bool | None:
        """Open the window, which needs no edit mode."""
        self.doubleClicked(view)
        return False
