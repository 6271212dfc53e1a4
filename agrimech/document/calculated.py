"""The bases of elements whose design alone gives their shape, their figures and their job."""

from __future__ import annotations

import importlib
import json
import math
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, Callable, ClassVar, Mapping

import Part

from agrimech.base.errors import InputError
from agrimech.base.parameters import build, plain_values, solved_values
from agrimech.core.assessment import Judge
from agrimech.document import host, picks, properties
from agrimech.document.cylinders import as_pick
from agrimech.document.element import Element
from agrimech.document.judging import judge_for
from agrimech.document.properties import KEPT
from agrimech.document.result import Result, update

if TYPE_CHECKING:
    import numpy as np

    from agrimech.core.display import Display

METHOD = "CalculiX"


@dataclass
class Followed:
    """What an element takes from the faces that it is linked to."""

    values: dict[str, Any] = field(default_factory=dict)  # of properties, always
    placement: Any = None  # in global coordinates
    defaults: dict[str, Any] = field(default_factory=dict)  # for a new element, unless given


class CalculatedElement(Element):
    """An element with closed-form figures, which may follow shafts in the model."""

    calculation_class: ClassVar[Any]
    assessment_class: ClassVar[Callable[..., Any]]
    job_class: ClassVar[str]  # module and class of a `DesignJob`; named, since it needs scipy
    needs_gmsh: ClassVar[bool] = False
    links: ClassVar[dict[str, str]] = {}  # property that holds a face or an edge: its tooltip

    def pieces(self, design: Any) -> Mapping[str, list[Any]]:
        """Return the shapes by role, in the element's own coordinates."""
        raise NotImplementedError

    def drawn(self, obj: Any, design: Any) -> Mapping[str, list[Any]]:
        """Return the pieces that the object shows."""
        return self.pieces(design)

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
        properties.ensure(obj, "StringList", "Roles", "Base", "The role of each piece.", KEPT)

    @classmethod
    def linked(cls, obj: Any) -> dict[str, tuple[Any, str]]:
        """Return the links that are set."""
        held = {name: getattr(obj, name, None) for name in cls.links}
        return {name: as_pick(value, name) for name, value in held.items() if value}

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
        known = json.loads(obj.Picks or "{}")
        obj.Picks = json.dumps({name: pick for name, pick in known.items() if name not in own})
        super()._assign(obj, accepted, own)

    def _find_links_again(self, obj: Any) -> None:
        """Keep each link on the face that it was put on, when a change renumbers the faces."""
        known, now = json.loads(obj.Picks or "{}"), {}
        for name, (source, part) in self.linked(obj).items():
            shape, before = picks.global_shape(source), known.get(name, {})
            key, same = picks.shape_key(shape), before.get("pick") == [source.Name, part]
            if same and before["shape"] == key:
                now[name] = before
                continue
            marks = picks.marks(shape, part[:4])
            if same:
                number = picks.find_again(before["mark"], marks)
                if number is None:
                    raise InputError(
                        "{!r} has changed, and {} of {} is no longer on it. Pick it again.",
                        source.Label,
                        part,
                        name,
                    )
                if number != int(part[4:]):
                    part = f"{part[:4]}{number}"
                    setattr(obj, name, (source, [part]))
            picks.element(shape, part, name)
            now[name] = {
                "pick": [source.Name, part],
                "shape": key,
                "mark": marks[int(part[4:]) - 1],
            }
        update(obj, Picks=json.dumps(now))

    def _follow_links(self, obj: Any) -> None:
        self._find_links_again(obj)
        found = self.followed(obj)
        for name, value in found.values.items():
            parameter = self.declared()[name]
            if not _same(properties.read(obj, parameter), value):
                properties.write(obj, parameter, parameter.convert(value))
        if found.placement is not None:
            parent = obj.getGlobalPlacement().multiply(obj.Placement.inverse())
            obj.Placement = parent.inverse().multiply(found.placement)

    def execute(self, obj: Any) -> None:
        """Rebuild the shape. On bad input the old shape stays, and the object shows the error."""
        self._follow_links(obj)
        calculation = self.calculation(obj)
        warnings, pieces = calculation.warnings(), self.drawn(obj, calculation.design)
        shape = Part.makeCompound([piece for own in pieces.values() for piece in own])
        shape.Placement = obj.Placement
        obj.Shape = shape
        # After the shape: the view can colour only the faces that it has drawn.
        obj.Roles = [role for role, own in pieces.items() for _ in own]
        self.warn(obj, warnings)

    @classmethod
    def check(cls, document: Any, design: Any) -> None:
        super().check(document, design)
        cls.calculation_class(design).summary()

    def calculation(self, obj: Any) -> Any:
        """Return the closed-form figures."""
        return type(self).calculation_class(self.design(obj))

    def summary(self, obj: Any) -> dict[str, Any]:
        return dict(self.calculation(obj).summary())

    def judge(self, obj: Any, design: Any = None) -> Judge:
        """Return what assesses a solution of the object's design, or of a variant of it."""
        design, calibration = design or self.design(obj), getattr(obj, "Calibration", None)
        return judge_for(type(self).assessment_class, obj.Document, design, calibration)

    def sources(self, obj: Any) -> dict[str, str]:
        return self._sources_of(self.design(obj))

    @classmethod
    def _sources_of(cls, design: Any) -> dict[str, str]:
        """A design's `unused` properties count as at their defaults, so they outdate no result."""
        defaults = solved_values(type(design)())
        unused = {name: defaults[name] for name in getattr(design, "unused", ())}
        return {**unused, **cls.design_sources(design)}

    @classmethod
    def design_sources(cls, design: Any) -> dict[str, str]:
        """Return what the stresses depend on beyond the design's solved values."""
        return {}

    @classmethod
    def job_of(cls, design: Any) -> Any:
        """Return the job of a design."""
        module, name = cls.job_class.rsplit(".", 1)
        gmsh = host.find_program("gmsh") if cls.needs_gmsh else ""
        sources = tuple(cls._sources_of(design).items())
        kind = getattr(importlib.import_module(module), name)
        return kind(design, METHOD, host.find_program("ccx"), host.threads(), sources, gmsh)

    def job(self, obj: Any, method: str | None) -> Any:
        if obj.ExpressionEngine or self.linked(obj):
            obj.Document.recompute()
            self._find_links_again(obj)  # these raise where the recompute only marks the object
            self.followed(obj)
        return self.job_of(self.design(obj))

    def deck(self, obj: Any) -> str:
        return str(self.job(obj, None).deck(obj.Label))


def _same(first: Any, second: Any) -> bool:
    if isinstance(first, float) or isinstance(second, float):
        return math.isclose(first, second, rel_tol=1e-9, abs_tol=1e-9)
    return bool(first == second)


class AssessedResult(Result):
    """The result of a `CalculatedElement`.

    While it is up to date, the element says how it is judged. After that it is judged as it last
    was.
    """

    assessment_class: ClassVar[Callable[..., Any]]

    def assessment(self, obj: Any) -> Any:
        """Return the judged solution."""
        solution, found = self.solution(obj), json.loads(obj.Findings or "{}")
        if not self.staleness(obj):
            return obj.Source.Proxy.judge(obj.Source)(solution)
        design = solution.design
        if found.get("frames") == obj.FramesId:
            design = build(type(design), found["design"])
        calibration = getattr(obj.Source, "Calibration", found.get("calibration"))
        return judge_for(type(self).assessment_class, obj.Document, design, calibration)(solution)

    def execute(self, obj: Any) -> None:
        super().execute(obj)
        assessment = self.assessment(obj)
        figures, calibration = assessment.summary(), assessment.calibration
        found = {
            "frames": obj.FramesId,
            "design": plain_values(assessment.design),
            "calibration": calibration.to_map() if calibration else {},
            "figures": figures,
        }
        shown = {name: figures.get(key) for name, (key, _) in self.figures.items()}
        update(
            obj,
            **{name: math.inf if value is None else value for name, value in shown.items()},
            CalibratedOn=calibration.basis if calibration else "",
            Warnings=assessment.warnings(),
            Findings=json.dumps(found),
        )

    def summary(self, obj: Any) -> dict[str, Any]:
        return {**self.assessment(obj).summary(), "out_of_date": bool(self.staleness(obj))}

    def history(self, obj: Any) -> dict[str, np.ndarray]:
        return dict(self.assessment(obj).history())

    def worst_frame(self, obj: Any) -> int:
        return int(self.assessment(obj).worst_frame)

    def display(self, obj: Any) -> Display:
        return self.assessment(obj).display()

    def calibrated(
        self, obj: Any, lost: float, hours: float, worst: bool
    ) -> tuple[float, float, str]:
        return self.assessment(obj).calibrated(lost, hours, worst)
