"""The functions of the macro interface that work on FreeCAD documents."""

from __future__ import annotations

import importlib
import json
from dataclasses import replace
from typing import Any

import FreeCAD

from agrimech import elements
from agrimech.base.errors import FileFormatError, InputError
from agrimech.base.parameters import choose
from agrimech.base.progress import Progress
from agrimech.core.jobs import Job, forget_solutions
from agrimech.document import host
from agrimech.document.curve import Curve
from agrimech.document.feature import Feature, Parametric
from agrimech.document.lookup import element_of as element_of
from agrimech.document.lookup import lifeless as lifeless
from agrimech.document.lookup import positive as positive
from agrimech.document.lookup import proxy_of as proxy_of
from agrimech.document.lookup import repair as repair
from agrimech.document.lookup import result_of as result_of
from agrimech.elements.cutter.assessment import assess
from agrimech.elements.cutter.feature import Cutter
from agrimech.elements.cutter.result import CutterResult
from agrimech.elements.cutter.service import Blunting, solve_blunting
from agrimech.elements.part.existing import ExistingResult, job_of
from agrimech.elements.part.feature import PartAnalysis
from agrimech.elements.part.result import PartResult
from agrimech.fea.mesh import Results
from agrimech.host.programs import require
from agrimech.study.feature import Study

FEATURES: dict[str, Any] = {
    kind.role: kind
    for kind in (
        *(Cutter, CutterResult, PartAnalysis, ExistingResult, PartResult, Curve, Study),
        *(kind for name in elements.macros() for kind in importlib.import_module(name).FEATURES),
    )
}


def make_cutter(doc: Any = None, **properties: Any) -> Any:
    """Add a cutter to `doc`, else to the active document, else to a new one."""
    return Cutter.make(doc, properties)


def make_part_analysis(doc: Any = None, **properties: Any) -> Any:
    """Add the analysis of the solid given as ``Part``, with its supports and loads.

    A property that takes faces also takes a function, which is asked about each face.
    """
    return PartAnalysis.make(doc, properties)


def make_fatigue_curve(doc: Any = None, **properties: Any) -> Any:
    """Add a fatigue curve: of the table given as ``Tests``, or else an estimate."""
    return Curve.make(doc, properties)


def use_result(source: Any, doc: Any = None, **properties: Any) -> Any:
    """Judge the stresses of a FEM analysis, a FEM result or a .frd file; return the result object.

    A file needs ``Units``. The result's ``Source`` holds the properties, for `edit`.
    """
    require("scipy.sparse.linalg")
    properties["Fem" if isinstance(source, FreeCAD.DocumentObject) else "File"] = source
    doc, design, _, own = ExistingResult.examine(doc, properties)
    job = job_of(design, own["Fem"], own.get("File", ""))
    solution = job.run()
    doc = doc or FreeCAD.newDocument()
    with host.transaction(doc, "Use result"):
        element = ExistingResult.make(doc, properties)
        try:
            return attach(element, job, solution)
        except InputError:
            doc.removeObject(element.Name)
            raise


def edit(obj: Any, **properties: Any) -> None:
    """Set an object's properties as `make_*` takes them, in one undo step, and recompute."""
    proxy_of(obj, Parametric, "an AgriMech element or curve").edit(obj, properties)


def summary(obj: Any) -> dict[str, Any]:
    """Return the figures of an element or a result. Each key of a number ends in its unit."""
    return dict(proxy_of(obj, Feature, "an AgriMech object").summary(obj))


def job_for(obj: Any, method: str | None = None) -> Job:
    """Return the plain data that an analysis of this element needs, having checked it."""
    obj = element_of(obj)
    method = method if method is None else choose(method, host.METHODS, "method")
    require("scipy.sparse.linalg")
    job: Job = obj.Proxy.job(obj, method)
    obj.Proxy.check(obj.Document, job.design)
    return job


def attach(obj: Any, job: Job, solution: Any) -> Any:
    """Put a job's solution into an element's result object, and return that."""
    return FEATURES[obj.Proxy.result_role].attach(obj, job.inputs, solution)


def current_result(obj: Any, method: str) -> Any:
    """Return an element's result if that is up to date, readable and by this method, else None."""
    result = obj.Proxy.result(obj)
    if result is None or result.Method != method or result.Proxy.staleness(result):
        return None
    try:
        result.Proxy.solution(result)
    except FileFormatError:
        return None
    return result


def analyse(obj: Any, method: str | None = None, progress: Progress | None = None) -> Any:
    """Solve an element, and return its result object, which replaces an earlier result's content.

    `method` is "fast" or "full", for a cutter. An unchanged design is not solved again. On any
    error the document keeps its last result.
    """
    obj = element_of(obj)
    job = job_for(obj, method)
    result = current_result(obj, job.method)
    if result is None:
        return attach(obj, job, job.run(progress))
    obj.Document.recompute()
    return result


def blunting_of(job: Job, assessment: Any, progress: Progress) -> Blunting:
    """Solve the blunter states of a job's design. This does not touch the document."""
    return solve_blunting(
        assessment, lambda design, part: replace(job, design=design).run(part), progress
    )


def analyse_service(obj: Any, method: str | None = None, progress: Progress | None = None) -> Any:
    """Analyse a cutter, and three blunter states of it, for its life against the service interval.

    Returns the result object, whose summary then has the lives at the cutter's ServiceInterval.
    """
    obj, progress = element_of(obj), progress or Progress()
    proxy_of(obj, Cutter, "a cutter")
    job = job_for(obj, method)
    result = current_result(obj, job.method)
    if result is not None and result.Proxy.service_curve(result) is not None:
        return result
    solution = job.run(progress.part(0, 0.25)) if result is None else result.Proxy.solution(result)
    states = blunting_of(
        job, assess(solution, limit_stress=job.design.limit_stress), progress.part(0.25, 1)
    )
    with host.transaction(obj.Document, "Analyse service interval"):
        result = result or attach(obj, job, solution)
        result.Blunting = json.dumps(states.to_map())
        obj.Document.recompute()
    return result


def calibrate(obj: Any, wear: Any = None, hours: Any = None, where: str = "worst") -> float:
    """Fit the wear coefficient so that the part that wears loses `wear` (mm) in `hours`.

    `where` says what was measured: the "worst" spot or the "mean" along the edge. Without a
    measurement, the user's calibration is removed. Returns the coefficient, or 0 if none.
    """
    result, calibration = result_of(obj), None
    if wear is not None or hours is not None:
        lost, span = positive(wear, "length", "wear"), positive(hours, "duration", "hours")
        worst = choose(where, ("worst", "mean"), "where") == "worst"
        calibration = result.Proxy.calibration_for(result, lost, span, worst).to_map()
    with host.transaction(result.Document, "Calibrate"):
        edit(element_of(obj), Calibration=calibration)
    if calibration is not None:
        return float(calibration["Coefficient"])
    return float(summary(result).get("wear_coefficient_per_us", 0))


def stress_frames(obj: Any) -> Results:
    """Return a result's mesh and stress frames, as `dangerous_volume` takes them."""
    result = result_of(obj)
    frames: Results = result.Proxy.solution(result).results
    return frames


def history(obj: Any) -> dict[str, list[Any]]:
    """Return the curves that a result's plots show. Each key ends in its unit."""
    result = result_of(obj)
    return {key: values.tolist() for key, values in result.Proxy.history(result).items()}


def dangerous_regions(obj: Any) -> list[dict[str, Any]]:
    """Return the separate regions of a part's dangerous volume, the largest first."""
    result = result_of(obj)
    return list(proxy_of(result, PartResult, "the result of a part").regions(result))


def fatigue_curve(obj: Any) -> Any:
    """Return the curve in a document's curve object, as `fit_fatigue_curve` gives one."""
    return proxy_of(obj, Curve, "a fatigue curve").design(obj)


def clear_cache() -> None:
    """Free the memory of the matrices and solutions that are kept to speed up later analyses."""
    require("scipy")
    from agrimech.fea import fast

    forget_solutions()
    fast.clear_cache()
