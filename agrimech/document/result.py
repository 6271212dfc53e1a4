"""The base of result objects: stress frames inside the document, and their link to the element."""

from __future__ import annotations

import json
import uuid
from pathlib import Path
from typing import TYPE_CHECKING, Any, ClassVar

from agrimech.base import parameters
from agrimech.base.errors import InputError
from agrimech.base.text import Text
from agrimech.damage.calibration import Calibration
from agrimech.document import formats, host, properties
from agrimech.document.element import Element
from agrimech.document.feature import Feature
from agrimech.document.properties import KEPT as KEPT
from agrimech.document.properties import READ_ONLY
from agrimech.document.properties import SHOWN as SHOWN

if TYPE_CHECKING:
    import numpy as np

    from agrimech.core.display import Display
    from agrimech.damage.wear import EdgeWear


class Result(Feature):
    """The result of analysing the element in `Source`."""

    freecad_type = "App::FeaturePython"
    view_provider = "agrimech.gui.result_view.ResultView"
    solution_class: ClassVar[Any]  # with `method`, `results`, `save` and `load`
    follows_placement: ClassVar[bool] = True  # else its mesh is in global coordinates
    figures: ClassVar[dict[str, tuple[str, str]]] = {}  # property: key of the summary, tooltip
    _loaded: tuple[str, Any] | None = None
    _assessed: tuple[object, Any] | None = None

    def ensure_properties(self, obj: Any) -> None:
        super().ensure_properties(obj)
        for kind, name, tooltip, flags in (
            ("Link", "Source", "The element that was analysed.", READ_ONLY),
            ("Bool", "OutOfDate", "Whether an input has changed since the analysis.", SHOWN),
            ("String", "Status", "Which inputs have changed since the analysis.", SHOWN),
            ("String", "Method", "How the stresses were computed.", SHOWN),
            ("Placement", "SourcePlacement", "Where the element stands.", KEPT),
            ("String", "Inputs", "The values that the stresses depend on, as JSON.", KEPT),
            ("FileIncluded", "Frames", "The mesh and the stress frames.", KEPT),
            ("String", "FramesId", "Changes whenever the frames do.", KEPT),
            ("String", "Findings", "What was derived from the frames, as JSON.", KEPT),
        ):
            properties.ensure(obj, kind, name, "Analysis", tooltip, flags)
        properties.ensure(obj, "String", "CalibratedOn", "Life", "What the wear rests on.", SHOWN)
        for name, (_, tooltip) in self.figures.items():
            properties.ensure(obj, "Float", name, "Life", tooltip, SHOWN)

    @classmethod
    def attach(cls, element: Any, inputs: dict[str, Any], solution: Any) -> Any:
        """Put a solution into the element's result object, which is made if there is none."""
        document, obj = element.Document, element.Proxy.result(element)
        new = obj is None
        formats.require_known(obj)
        with host.transaction(document, "Analyse"):
            if new:
                obj = cls.add_to(document, f"{element.Name}Result")
                obj.Label, obj.Source = Text("{} result", element.Label), element
            try:
                obj.Proxy.store(obj, inputs, solution)
                obj.Proxy.execute(obj)
            except BaseException:
                if new:
                    document.removeObject(obj.Name)
                raise
            document.recompute()
            obj.Visibility, element.Visibility = True, False
        return obj

    def store(self, obj: Any, inputs: dict[str, Any], solution: Any) -> None:
        """Put a solution's archive into the document."""
        identity = uuid.uuid4().hex
        # FreeCAD takes over a file in its transient folder, and keeps the old one for undo.
        path = Path(obj.Document.TransientDir, f"{identity}.tmp")
        try:
            solution.save(path)
            obj.Frames = (str(path), f"{identity}.npz")
        finally:
            path.unlink(missing_ok=True)
        obj.FramesId, obj.Method, obj.Inputs = identity, solution.method, json.dumps(inputs)
        self._loaded = identity, solution

    def solution(self, obj: Any) -> Any:
        """Return the stored solution."""
        formats.require_known(obj)
        if self._loaded is None or self._loaded[0] != obj.FramesId:
            self._loaded = obj.FramesId, self.solution_class.load(Path(obj.Frames))
        return self._loaded[1]

    def current_design(self, obj: Any) -> Any:
        """Return the design that the element has now, or None if it is gone or invalid."""
        proxy = getattr(obj.Source, "Proxy", None)
        try:
            return proxy.design(obj.Source) if isinstance(proxy, Element) else None
        except InputError:
            return None

    def staleness(self, obj: Any) -> str:
        """Return why the stresses are no longer the element's, or an empty text if they are."""
        if obj.Source is None:
            return "its element has been deleted"
        design = self.current_design(obj)
        if design is None:
            return Text("{} has an invalid value", obj.Source.Label)
        try:
            now = {**parameters.solved_values(design), **obj.Source.Proxy.sources(obj.Source)}
        except InputError as error:
            return str(error)
        # A parameter that a later release has added is absent here, and was at its default.
        then = {**parameters.solved_values(type(design)()), **json.loads(obj.Inputs or "{}")}
        changed = [name for name in now if now[name] != then.get(name)]
        return Text("{} changed", ", ".join(changed)) if changed else ""

    def mark(self, obj: Any) -> None:
        """Bring `OutOfDate` and `Status` up to date."""
        if formats.is_newer(obj):
            return
        reason = self.staleness(obj)
        update(
            obj,
            Status=Text("Out of date: {}", reason) if reason else "Up to date",
            OutOfDate=bool(reason),
        )

    def execute(self, obj: Any) -> None:
        """Follow the element. This never solves."""
        self.mark(obj)
        if obj.Source is not None and self.follows_placement:
            update(obj, SourcePlacement=obj.Source.getGlobalPlacement())

    def display(self, obj: Any) -> Display:
        """Return what the 3D view shows."""
        raise NotImplementedError

    def history(self, obj: Any) -> dict[str, np.ndarray]:
        """Return the curves that its plots show."""
        raise NotImplementedError

    def worst_frame(self, obj: Any) -> int:
        """Return the frame of its display that has the largest dangerous volume."""
        raise NotImplementedError

    def worn(self, obj: Any) -> tuple[EdgeWear, float, str]:
        """Return the wear that a calibration is fitted to, its limit stress and its material."""
        raise NotImplementedError

    def calibrated(
        self, obj: Any, lost: float, hours: float, worst: bool
    ) -> tuple[float, float, str]:
        """Return the coefficient that gives this wear, its limit stress and its material."""
        wear, limit, material = self.worn(obj)
        return wear.fit(lost, hours, worst), limit, material

    def calibration_for(self, obj: Any, lost: float, hours: float, worst: bool) -> Calibration:
        """Return the calibration with which this design loses `lost` mm in `hours`."""
        reason = self.staleness(obj)
        if reason:
            raise InputError("{!r} is out of date: {}. Analyse it again first.", obj.Label, reason)
        coefficient, limit, material = self.calibrated(obj, lost, hours, worst)
        where = "at the worst spot" if worst else "on average"
        basis = Text("a field measurement of {:g mm} {} in {:g h}", lost, where, hours)
        return Calibration(coefficient, basis, limit, material)


def update(obj: Any, **values: Any) -> None:
    """Set those properties whose value differs, so that the view redraws only when it must."""
    for name, value in values.items():
        if getattr(obj, name) != value:
            setattr(obj, name, value)
