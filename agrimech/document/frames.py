"""The file of a result's frames, which FreeCAD keeps in the document's transient folder.

FreeCAD lets a pasted copy share its original's file, and after Save As it no longer finds the
files that it has put aside for undo. But it leaves them all in that folder, under names that
start as ours do: with the result's `FramesId`. So a lost file is found there again.
"""

from __future__ import annotations

import contextlib
import shutil
import uuid
from pathlib import Path
from typing import Any, Callable


def path_of(obj: Any) -> Path:
    """Return a file with the result's frames, if there is one."""
    own = Path(obj.Frames)
    if own.is_file() or not obj.FramesId.isalnum():
        return own
    return next(Path(obj.Document.TransientDir).glob(f"{obj.FramesId}*"), own)


def put(obj: Any, identity: str, write: Callable[[Path], object]) -> None:
    """Give a result a new file, which FreeCAD takes over. It keeps the old one for undo."""
    draft = Path(obj.Document.TransientDir, f"new-{uuid.uuid4().hex}")
    try:
        write(draft)
        obj.Frames = (str(draft), f"{identity}-{uuid.uuid4().hex[:8]}.npz")
    finally:
        with contextlib.suppress(OSError):
            draft.unlink()


def recover(obj: Any) -> None:
    """Give a result its file back, if FreeCAD has lost it."""
    found = path_of(obj)
    if found != Path(obj.Frames):
        put(obj, obj.FramesId, lambda draft: shutil.copyfile(found, draft))


def unshare(obj: Any) -> None:
    """Give a pasted result a file of its own. FreeCAD deletes the one that it had."""
    shared = Path(obj.Frames)
    if shared.is_file():
        put(obj, obj.FramesId, lambda draft: shutil.copyfile(shared, draft))
        shutil.copyfile(obj.Frames, shared)
