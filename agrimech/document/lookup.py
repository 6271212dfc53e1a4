"""From what a macro was given to the object that it means."""

from __future__ import annotations

from typing import Any, TypeVar

import FreeCAD

from agrimech.base.errors import InputError
from agrimech.base.units import to_number
from agrimech.document import formats, hooks, host
from agrimech.document.element import Element
from agrimech.document.feature import KINDS, Feature
from agrimech.document.properties import plain_number
from agrimech.document.result import Result

_Kind = TypeVar("_Kind", bound=Feature)


def features() -> dict[str, type[Feature]]:
    """Return the class of every kind of object by its role."""
    hooks.load_kinds()
    return KINDS


def is_a(obj: Any, kind: type[Feature]) -> bool:
    """Return whether an object is of a kind, also if it has lost its proxy."""
    role = getattr(obj, "AgriMechType", "")
    return bool(role) and issubclass(features().get(role, Feature), kind)


def proxy_of(obj: Any, kind: type[_Kind], what: str) -> _Kind:
    """Return an object's proxy if it is of this kind; `what` names the kind in the error."""
    try:
        label = getattr(obj, "Label", obj)
    except ReferenceError:
        raise InputError("The object has been deleted.") from None
    if is_a(obj, Feature) and (formats.is_newer(obj) or obj.AgriMechType not in KINDS):
        raise formats.refusal(obj)
    if is_a(obj, Feature) and not isinstance(obj.Proxy, Feature):
        repair(obj.Document)
    if not isinstance(getattr(obj, "Proxy", None), kind):
        raise InputError("{!r} is not {:t}.", label, what)
    return obj.Proxy


def element_of(obj: Any) -> Any:
    """Return an element, or the element of a result."""
    if isinstance(proxy_of(obj, Feature, "an AgriMech object"), Result):
        if obj.Source is None:
            raise InputError("The element of {!r} has been deleted.", obj.Label)
        obj = obj.Source
    proxy_of(obj, Element, "an AgriMech element")
    return obj


def result_of(obj: Any) -> Any:
    """Return a result, or the result of an element."""
    proxy = proxy_of(obj, Feature, "an AgriMech object")
    result = proxy.result(obj) if isinstance(proxy, Element) else obj
    if result is None:
        raise InputError("{!r} has no result yet. Analyse it first.", obj.Label)
    proxy_of(result, Result, "a result")
    return result


def positive(value: Any, kind: str, name: str) -> float:
    """Return a macro's argument as a number above zero."""
    number = to_number(plain_number(value, kind, name), kind, name)
    if number <= 0:
        raise InputError("{} is {!r}; it must be above zero.", name, value)
    return number


def lifeless(doc: Any) -> list[Any]:
    """Return the objects that lost their proxy when the file was saved without AgriMech."""
    return [
        obj
        for obj in doc.Objects
        if is_a(obj, Feature)
        and obj.AgriMechType in KINDS
        and obj.TypeId == KINDS[obj.AgriMechType].freecad_type
        and not isinstance(obj.Proxy, Feature)
    ]


def repair(doc: Any = None) -> list[Any]:
    """Bring the objects of a file that was saved without AgriMech back to life; return them."""
    doc = doc or FreeCAD.ActiveDocument
    if doc is None:
        raise InputError("No document is open.")
    objects = lifeless(doc)
    with host.transaction(doc, "Repair"):
        for obj in objects:
            KINDS[obj.AgriMechType].revive(obj)
        doc.recompute()
    return objects


def result_type(element: Element) -> type[Result]:
    """Return the class of an element's result."""
    kind = features()[element.result_role]
    assert issubclass(kind, Result)
    return kind
