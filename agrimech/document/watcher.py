"""What FreeCAD's own commands do to AgriMech's objects, though no proxy is told of it."""

from __future__ import annotations

from typing import Any

import FreeCAD

from agrimech.document import frames
from agrimech.document.curve import Curve
from agrimech.document.feature import proxy_as
from agrimech.document.judging import Judged, Outcome


class Watcher:
    """An observer of all documents. FreeCAD calls its methods by their names."""

    def slotStartSaveDocument(self, document: Any, *_: str) -> None:
        """See that each result has its file."""
        for obj in document.Objects:
            if proxy_as(obj, Outcome):
                frames.recover(obj)

    slotUndoDocument = slotRedoDocument = slotStartSaveDocument

    def slotDeletedObject(self, obj: Any) -> None:
        """Have the next recompute judge what a curve or a result has counted for."""
        if obj.Document.Transacting:
            return
        if proxy_as(obj, Outcome) and obj.Source is not None:
            obj.Source.touch()
        for other in obj.Document.Objects if proxy_as(obj, Curve) else ():
            if proxy_as(other, Judged):
                other.touch()


def watch() -> None:
    """Start observing."""
    FreeCAD.addDocumentObserver(Watcher())
