"""The base of AgriMech's document objects.

A proxy stores nothing: all that a document keeps is in the object's properties. The module and
class name of each proxy are in users' files, and never change.
"""

from __future__ import annotations

import functools
import importlib
import re
from typing import Any, Callable, ClassVar, Mapping

import FreeCAD

from agrimech.base import parameters
from agrimech.base.errors import InputError
from agrimech.base.language import shown
from agrimech.base.text import Text
from agrimech.document import formats, host, properties
from agrimech.document.formats import FORMAT_VERSION as FORMAT_VERSION
from agrimech.document.properties import HIDDEN, OUTPUT, READ_ONLY


class Stateless:
    """A proxy that is saved without state. FreeCAD 0.20 calls one pair, and 1.0 the other."""

    def dumps(self) -> None:
        """Return the state to save."""

    def loads(self, state: object) -> None:
        """Restore a saved state."""

    __getstate__, __setstate__ = dumps, loads


def _guarded(execute: Callable[[Any, Any], None]) -> Callable[[Any, Any], None]:
    @functools.wraps(execute)
    def guarded(proxy: Any, obj: Any) -> None:
        formats.require_known(obj)
        execute(proxy, obj)

    return guarded


class Feature(Stateless):
    """An object of AgriMech's."""

    role: ClassVar[str]  # stored in the object, so that it can be revived without its proxy
    freecad_type: ClassVar[str]
    view_provider: ClassVar[str]  # module and class; named, because this layer imports no GUI

    def __init_subclass__(cls) -> None:
        """Keep every kind from recomputing an object of a newer format."""
        if "execute" in vars(cls):
            cls.execute = _guarded(cls.execute)  # type: ignore[attr-defined]

    @classmethod
    def add_to(cls, document: Any, name: str) -> Any:
        """Return a new object of this kind, with default values."""
        obj = document.addObject(cls.freecad_type, name)
        cls.revive(obj)
        return obj

    @classmethod
    def revive(cls, obj: Any) -> None:
        """Give an object its missing properties, its proxy and its view provider."""
        proxy = cls()
        proxy._complete(obj)
        obj.Proxy = proxy
        proxy.ensure_view(obj)

    def ensure_properties(self, obj: Any) -> None:
        """Add the properties that the object lacks. This serves creation and restoring alike."""
        if properties.ensure(obj, "String", "AgriMechType", "Base", "Kind of object.", HIDDEN):
            obj.AgriMechType = self.role
        if properties.ensure(
            obj, "Integer", "FormatVersion", "Base", "Version of its format.", HIDDEN
        ):
            obj.FormatVersion = FORMAT_VERSION
        tooltip = "What limits the trust in its figures."
        properties.ensure(obj, "StringList", "Warnings", "Base", tooltip, READ_ONLY | OUTPUT)

    def ensure_view(self, obj: Any) -> None:
        """Attach the view provider, which a document saved without a window lacks."""
        if FreeCAD.GuiUp and obj.ViewObject is not None:
            module, name = self.view_provider.rsplit(".", 1)
            getattr(importlib.import_module(module), name).ensure(obj.ViewObject)

    def onDocumentRestored(self, obj: Any) -> None:
        """Complete an object that has been read from a file."""
        self._complete(obj)
        self.ensure_view(obj)

    def _complete(self, obj: Any) -> None:
        if formats.is_newer(obj):
            FreeCAD.Console.PrintWarning(shown(str(formats.refusal(obj))) + "\n")
        else:
            formats.migrate(obj)
            self.ensure_properties(obj)

    def summary(self, obj: Any) -> dict[str, Any]:
        """Return the object's figures as plain values."""
        raise NotImplementedError


class Parametric(Feature):
    """An object whose properties are the parameters of a design."""

    design_class: ClassVar[type]

    @classmethod
    def declared(cls) -> dict[str, parameters.Parameter]:
        """Return the parameters by property name."""
        return parameters.parameters_of(cls.design_class)

    @classmethod
    def accept(cls, values: Mapping[str, Any]) -> dict[str, Any]:
        """Return a macro's values converted, each checked by itself."""
        return {
            name: properties.accept(parameters.find(cls.design_class, name), value)
            for name, value in values.items()
        }

    @classmethod
    def words(cls) -> str:
        """Return the role in plain words."""
        return re.sub("(?<=.)(?=[A-Z])", " ", cls.role).lower()

    @classmethod
    def check(cls, document: Any, design: Any) -> None:
        """Raise `InputError` if a design cannot be used in this document."""

    @classmethod
    def examine(
        cls, document: Any, values: Mapping[str, Any]
    ) -> tuple[Any, Any, dict[str, Any], dict[str, Any]]:
        """Check a new object's values. Return its document if that exists, its design, and the
        values of its parameters and of its other properties."""
        if document is not None and not isinstance(document, FreeCAD.Document):
            raise InputError(
                "doc is {!r}; give a FreeCAD document, and the properties by name.", document
            )
        values = dict(values)
        own = cls._own_values(values, None)
        accepted = cls.accept(values)
        held = (each[0] if isinstance(each, tuple) else each for each in own.values())
        linked = [each.Document for each in held if isinstance(each, FreeCAD.DocumentObject)]
        if document is not None and linked and linked[0] is not document:
            raise InputError("The object to analyse is in another document than doc.")
        document = document or next(iter(linked), FreeCAD.ActiveDocument)
        design = parameters.build(cls.design_class, accepted)
        cls.check(document, design)
        return document, design, accepted, own

    @classmethod
    def make(cls, document: Any, values: Mapping[str, Any]) -> Any:
        """Add a recomputed object to `document`, else to the active one, else to a new one."""
        document, _, accepted, own = cls.examine(document, values)
        document = document or FreeCAD.newDocument()
        with host.transaction(document, Text("Create {}", cls.words())):
            obj = cls.add_to(document, cls.role)
            obj.Label = cls.words().capitalize()
            obj.Proxy._assign(obj, accepted, own)
        return obj

    def edit(self, obj: Any, values: Mapping[str, Any]) -> None:
        """Set properties and recompute, or raise `InputError` and change nothing."""
        formats.require_known(obj)
        values = dict(values)
        own = self._own_values(values, obj)
        accepted = self.accept(values)
        self.check(obj.Document, self.design(obj, accepted))
        with host.transaction(obj.Document, Text("Edit {}", self.words())):
            self._assign(obj, accepted, own)

    @classmethod
    def _own_values(cls, values: dict[str, Any], obj: Any) -> dict[str, Any]:
        """Take the properties that are no parameters out of `values`, and return them checked.

        `obj` is None for an object that is yet to be made.
        """
        own = {}
        for name, kind in (("Label", str), ("Placement", FreeCAD.Placement)):
            if name in values and (name == "Label" or cls.freecad_type.startswith("Part::")):
                own[name] = values.pop(name)
                if not isinstance(own[name], kind):
                    raise InputError("{} is {!r}; give a {}.", name, own[name], kind.__name__)
        return own

    def _assign(self, obj: Any, accepted: Mapping[str, Any], own: Mapping[str, Any]) -> None:
        bound = dict(obj.ExpressionEngine)
        for name, value in accepted.items():
            if name in bound:
                obj.setExpression(name, None)  # it would overwrite the value at once
            properties.write(obj, self.declared()[name], value)
        for name, value in own.items():
            setattr(obj, name, value)
        obj.Document.recompute()

    def ensure_properties(self, obj: Any) -> None:
        super().ensure_properties(obj)
        for parameter in self.declared().values():
            properties.ensure_parameter(obj, parameter)

    def design(self, obj: Any, changes: Mapping[str, Any] | None = None) -> Any:
        """Return the design in the object's properties, with `changes`, or raise `InputError`."""
        formats.require_known(obj)
        values = {name: properties.read(obj, p) for name, p in self.declared().items()}
        return parameters.build(self.design_class, {**values, **(changes or {})})
