"""The base of objects that take sizes and their place from faces in the model."""

from __future__ import annotations

import json
import math
from dataclasses import dataclass, field
from typing import Any, ClassVar, Mapping

from agrimech.base.errors import InputError
from agrimech.document import picks, properties
from agrimech.document.cylinders import as_pick
from agrimech.document.feature import Parametric
from agrimech.document.properties import KEPT, update


@dataclass
class Followed:
    """What an element takes from the faces that it is linked to."""

    values: dict[str, Any] = field(default_factory=dict)  # of properties, always
    placement: Any = None  # in global coordinates
    defaults: dict[str, Any] = field(default_factory=dict)  # for a new element, unless given


class Linked(Parametric):
    """What it follows is copied into its own properties, so its design alone gives its figures."""

    links: ClassVar[dict[str, str]] = {}  # property that holds a face or an edge: its tooltip

    @classmethod
    def follow(cls, linked: Mapping[str, tuple[Any, str]]) -> Followed:
        """Return what some of the `links` give, or raise `InputError`."""
        raise NotImplementedError

    def ensure_properties(self, obj: Any) -> None:
        super().ensure_properties(obj)
        for name, tooltip in self.links.items():
            properties.ensure(obj, "LinkSubGlobal", name, "Base", tooltip)
        properties.ensure(
            obj, "String", "Picks", "Base", "How the picked faces look, as JSON.", KEPT
        )

    @classmethod
    def linked(cls, obj: Any) -> dict[str, tuple[Any, str]]:
        """Return the links that are set."""
        held = {name: getattr(obj, name, None) for name in cls.links}
        return {name: as_pick(value, name) for name, value in held.items() if value}

    def lost_links(self, obj: Any) -> dict[str, Any]:
        """Return the record of each link whose object has been deleted, or was not copied."""
        known = json.loads(obj.Picks or "{}") if self.links else {}
        unset = {name: record for name, record in known.items() if not getattr(obj, name)}
        return {n: each for n, each in unset.items() if not obj.Document.getObject(each["owner"])}

    def followed(self, obj: Any) -> Followed:
        """Return what the object takes from its links now."""
        linked = self.linked(obj)
        return self.follow(linked) if linked else Followed()

    @classmethod
    def _own_values(cls, values: dict[str, Any], obj: Any) -> dict[str, Any]:
        own = super()._own_values(values, obj)
        for name in [name for name in cls.links if name in values]:
            given = values.pop(name)
            own[name] = None if given is None else as_pick(given, name)
        kept = {name: getattr(obj, name, None) for name in cls.links if name not in own}
        held = {name: as_pick(value, name) for name, value in kept.items() if value}
        linked = {
            name: pick for name, pick in {**held, **own}.items() if name in cls.links and pick
        }
        if len({pick[0].Document.Name for pick in [*linked.values(), (obj,)] if pick[0]}) > 1:
            raise InputError("The selected faces and the element must be in one document.")
        found = cls.follow(linked) if linked else Followed()
        for name, value in found.values.items():
            given = properties.accept(cls.declared()[name], values.get(name, value))
            if not _same(given, value):
                raise InputError(
                    "{} follows the selected faces, and is {:g}. Change the part that they are "
                    "on, or set {} to None.",
                    name,
                    value,
                    next(iter(linked)),
                )
        values.update({**(found.defaults if obj is None else {}), **values, **found.values})
        return own

    def _assign(self, obj: Any, accepted: Mapping[str, Any], own: Mapping[str, Any]) -> None:
        # What is picked now is meant as it is, and is not to be found again.
        known, anew = json.loads(obj.Picks or "{}"), {*own, *accepted, *self.lost_links(obj)}
        obj.Picks = json.dumps({name: pick for name, pick in known.items() if name not in anew})
        super()._assign(obj, accepted, own)

    def upgrade(self, obj: Any) -> None:
        known = json.loads(obj.Picks or "{}") if self.links else {}
        for record in known.values():
            record["owner"], *record["names"] = record.pop("pick")
            record["marks"] = [record.pop("mark")]
        if known:
            obj.Picks = json.dumps(known)

    def follow_links(self, obj: Any) -> None:
        """Keep each link on its face when a change renumbers them, and take what they give."""
        if not self.links:
            return
        known, now = json.loads(obj.Picks or "{}"), self.lost_links(obj)
        for name, (source, part) in self.linked(obj).items():
            shape, before = picks.global_shape(source), known.get(name, {})
            before = before if before.get("owner") == source.Name else None
            record = picks.follow(source, shape, picks.shape_key(shape), [part], before, name)
            now[name] = {**record, "owner": source.Name}
            if record["names"] != [part]:
                setattr(obj, name, (source, record["names"]))
        update(obj, Picks=json.dumps(now))
        found = self.followed(obj)
        for name, value in found.values.items():
            parameter = self.declared()[name]
            if not _same(properties.read(obj, parameter), value):
                properties.write(obj, parameter, parameter.convert(value))
        if found.placement is not None:
            parent = obj.getGlobalPlacement().multiply(obj.Placement.inverse())
            obj.Placement = parent.inverse().multiply(found.placement)


def _same(first: Any, second: Any) -> bool:
    if isinstance(first, float) or isinstance(second, float):
        return math.isclose(first, second, rel_tol=1e-9, abs_tol=1e-9)
    return bool(first == second)
