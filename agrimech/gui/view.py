"""The base of AgriMech's view providers. Their module and class names are in users' files."""

from __future__ import annotations

from typing import Any

import FreeCADGui

from agrimech.base.errors import AgriMechError
from agrimech.document.feature import Stateless
from agrimech.document.formats import require_known
from agrimech.gui.qt import localise, message_box


class View(Stateless):
    """A view provider that opens a task panel on a double click."""

    panel: Any = None

    @classmethod
    def ensure(cls, view: Any) -> None:
        """Attach a provider to a view that has none, and show the object if it should be."""
        if not isinstance(view.Proxy, cls):
            view.Proxy = cls()
            obj = view.Object
            # A file saved without a window has lost its visibilities by now.
            if obj.Document.Restoring:
                view.Visibility = not any(getattr(o, "Source", None) == obj for o in obj.InList)

    def make_panel(self, view: Any) -> Any:
        """Return the task panel."""
        raise NotImplementedError

    def doubleClicked(self, view: Any) -> bool:
        """Open the panel. FreeCAD's own handling would start an undo step of its own."""
        if not FreeCADGui.Control.activeDialog():
            view.Document.setEdit(view.Object.Name)
        return True

    def setEdit(self, view: Any, mode: int = 0) -> bool | None:
        """Show the panel; other modes, such as Transform, are FreeCAD's."""
        if mode != 0:
            return None
        try:
            require_known(view.Object)
            self.panel = self.make_panel(view)
        except AgriMechError as error:
            message_box(str(error)).open()
            return False
        localise(self.panel.form)
        FreeCADGui.Control.showDialog(self.panel)
        return True

    def unsetEdit(self, view: Any, mode: int = 0) -> bool | None:
        """Close the panel."""
        if mode != 0:
            return None
        panel, self.panel = self.panel, None
        if panel is not None:
            panel.closed()
            FreeCADGui.Control.closeDialog()
        return True
