"""A picture of a document's 3D view, for the command line."""

from __future__ import annotations

import os
import traceback
from typing import Any

import FreeCAD
import FreeCADGui

from agrimech.gui.qt import QtCore
from agrimech.gui.result_view import ResultView


def save_picture(document: Any, path: str, size: tuple[int, int] = (1400, 900)) -> None:
    """Fit the document's view, and write it to an image file."""
    for obj in document.Objects:
        if isinstance(getattr(obj.ViewObject, "Proxy", None), ResultView):
            obj.ViewObject.Proxy.draw_if_due()
    view = FreeCADGui.getDocument(document.Name).ActiveView
    view.setAnimationEnabled(False)
    view.viewIsometric()
    view.fitAll()
    FreeCADGui.updateGui()
    view.saveImage(path, *size, "White")


def picture_and_quit(model: str, picture: str) -> None:
    """Open a file, take its picture, save it with that view, and end FreeCAD."""

    def run() -> None:
        status = 1
        try:
            FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Document").SetBool(
                "CreateBackupFiles", False
            )
            document = FreeCAD.openDocument(model)
            save_picture(document, picture)
            document.save()
            status = 0
        except Exception:
            os.write(2, traceback.format_exc().encode())
        finally:
            os._exit(status)

    QtCore.QTimer.singleShot(0, run)
