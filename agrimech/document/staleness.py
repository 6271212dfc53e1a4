"""The one rule for what was computed earlier: it holds while its inputs are those of today."""

from __future__ import annotations

from typing import Any, Callable, Mapping

from agrimech.base.errors import AgriMechError
from agrimech.base.text import Text, joined
from agrimech.document.properties import update

_NAMED = 6  # inputs in a message


def staleness(then: Mapping[str, Any], today: Callable[[], Mapping[str, Any]]) -> str:
    """Return why the inputs of `today` are not those of `then`, or an empty text if they are.

    An input that only one of them has does not count: a later release has added it, or it is a
    file that has been moved away.
    """
    try:
        now = today()
    except AgriMechError as error:
        return str(error)
    changed = [name for name in now if name in then and now[name] != then[name]]
    if len(changed) > _NAMED:
        changed[_NAMED:] = ["…"]
    return Text("{} changed", joined(", ", changed)) if changed else ""


def mark(obj: Any, reason: str, otherwise: str = "Up to date") -> None:
    """Bring an object's `OutOfDate` and `Status` up to date."""
    status = Text("Out of date: {:t}", reason) if reason else otherwise
    update(obj, Status=status, OutOfDate=bool(reason))
