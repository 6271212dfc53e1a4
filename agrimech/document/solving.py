"""From an element to its job, and from the job's solution to the element's result."""

from __future__ import annotations

from typing import Any, Callable

from agrimech.base.errors import FileFormatError
from agrimech.base.parameters import choose
from agrimech.base.progress import Progress
from agrimech.core.jobs import Job
from agrimech.core.solution import Solution
from agrimech.document import host
from agrimech.document.element import Element
from agrimech.document.lookup import element_of, result_type
from agrimech.host.programs import require

Work = Callable[[Progress], Callable[[], Any]]
"""Solving, which may run in any thread. It returns what puts the outcome into the document."""


def job_for(obj: Any, method: str | None = None) -> Job:
    """Return the plain data that an analysis of this element needs, having checked it."""
    obj = element_of(obj)
    proxy: Element = obj.Proxy
    method = method if method is None else choose(method, host.METHODS, "method")
    require("scipy.sparse.linalg")
    job = proxy.job(obj, method)
    proxy.check(obj.Document, job.design)
    return job


def attach(obj: Any, job: Job, solution: Solution) -> Any:
    """Put a job's solution into an element's result object, and return that."""
    return result_type(obj.Proxy).attach(obj, job.inputs, solution)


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


def analysis(obj: Any, job: Job) -> Work:
    """Return the work of analysing an element, which is none if its result is current."""
    result, judge = current_result(obj, job.method), obj.Proxy.judge(obj)

    def unchanged() -> Any:
        result.Proxy.mark(result)  # a file may have been put back
        obj.Document.recompute()
        return result

    def work(progress: Progress) -> Callable[[], Any]:
        solution = job.run(progress.part(0, 0.9))
        progress.report(0.9, "Finding the dangerous volume")
        judge(solution).summary()
        return lambda: attach(obj, job, solution)

    return work if result is None else lambda _: unchanged
