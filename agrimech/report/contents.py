"""What a report says about an element, a result or a fatigue curve."""

from __future__ import annotations

import contextlib
from typing import Any, Callable

from agrimech.base.language import shown
from agrimech.base.text import Text
from agrimech.document.element import Element
from agrimech.document.feature import Feature
from agrimech.document.lookup import proxy_of
from agrimech.document.result import Result
from agrimech.report import picture
from agrimech.report.page import Page
from agrimech.report.sections import (
    WHOLE,
    add_assumptions,
    add_calibration,
    add_checks,
    add_figures,
    add_inputs,
    add_model,
    add_plots,
    add_versions,
    start_page,
    values_of,
)
from agrimech.report.study_contents import study_report
from agrimech.study.feature import is_study

_TOLD_ELSEWHERE = ("out_of_date", "calibration", "method", "nodes", "mesh_quality")

Plotter = Callable[[Any, "tuple[float, float]"], Any]
"""Returns the figure of an object's plots, for the size of one."""


def report_of(obj: Any, plotter: Plotter) -> Page:
    """Return the report of one of AgriMech's objects, or of a study's rows."""
    if isinstance(obj, (list, tuple)) or is_study(obj):
        return study_report(obj)
    proxy = proxy_of(obj, Feature, "an AgriMech object")
    if isinstance(proxy, Result):
        stale = proxy.staleness(obj)
        page = start_page(obj.Source or obj, "Analysis")
        if stale:
            page.paragraph(
                Text("Out of date: {}. The figures are those of the inputs on this page.", stale),
                "bad",
            )
        return _design(page, None if stale else obj.Source, obj, plotter)
    result = proxy.result(obj) if isinstance(proxy, Element) else None
    stale = result.Proxy.staleness(result) if result else ""
    page = start_page(obj, "Analysis" if result and not stale else "Calculation")
    if stale:
        page.paragraph(
            Text("Its analysis is left out, since it is out of date: {}.", stale), "warning"
        )
    return _design(page, obj, None if stale else result, plotter)


def _design(page: Page, element: Any, result: Any, plotter: Plotter) -> Page:
    """Write the sections of an element, of a result, or of both."""
    proxy: Any = element.Proxy if element else None
    calculation = proxy.calculation(element) if hasattr(proxy, "calculation") else None
    assessment = result.Proxy.assessment(result) if result else None
    findings = [each for each in (calculation, assessment) if each is not None]
    checks = [check for each in findings for check in each.checks()]
    closed = element.Proxy.summary(element) if element else {}
    solved = result.Proxy.summary(result) if result else {}

    if result:
        display = result.Proxy.display(result)
        page.paragraph(display.headline, "lead")
        page.bullets(display.details)
    elif calculation is not None:
        with contextlib.suppress(NotImplementedError):
            first, *rest = calculation.details()
            page.paragraph(first, "lead")
            page.bullets(rest)
    failed = ", ".join(check.name for check in checks if not check.passed)
    if checks:
        verdict = Text("Checks that fail: {}.", failed) if failed else "All checks pass."
        page.paragraph(verdict, "bad" if failed else "good")
    stored = [warning for obj in (element, result) if obj for warning in obj.Warnings]
    for warning in dict.fromkeys([*(w for each in findings for w in each.warnings()), *stored]):
        page.paragraph(warning, "warning")
    add_model(page, element)
    if result:
        page.figures([picture.result_figure(display)], "The result on the model", "png")

    add_checks(page, checks)
    page.heading("Figures")
    add_figures(page, closed, "Closed form" if result else "")
    add_figures(page, {k: v for k, v in solved.items() if k not in _TOLD_ELSEWHERE}, "Analysis")
    plots = [plot for each in findings for plot in each.plots()]
    # A curve, a cutter's result and a part's have a figure of their own in place of plots.
    own_way = result if assessment is not None and not assessment.plots() else None
    if element and not isinstance(proxy, Element):
        own_way = element
    if plots or own_way:
        page.heading("Plots")
        add_plots(page, plots)
    if own_way:
        page.figures([plotter(own_way, WHOLE)], "Plots")

    values = values_of(proxy.design(element)) if element else _analysed(result, assessment)
    add_inputs(page, values, element)
    add_assumptions(page, values, findings)
    add_calibration(page, element, assessment, solved)
    if result:
        _mesh(page, result)
    add_versions(page, bool(result) and result.Method in ("CalculiX", "full"))
    return page


def _analysed(result: Any, assessment: Any) -> dict[Any, Any]:
    """Return the values that a result was solved with, and those that it is judged by."""
    solved = values_of(result.Proxy.solution(result).design)
    judged = getattr(assessment, "settings", None) or vars(assessment.design)
    return {p: value if p.solved else judged.get(p.field, value) for p, value in solved.items()}


def _mesh(page: Page, result: Any) -> None:
    solution = result.Proxy.solution(result)
    mesh = solution.results.mesh
    methods = {"fast": "fast (AgriMech's own solver)", "full": "full (CalculiX)"}
    rows = [
        ["Method", shown(methods.get(result.Method, result.Method))],
        ["Mesh quality", shown(getattr(solution.design, "mesh_quality", ""))],
        ["Stress frames", str(len(solution.results.times))],
    ]
    counts = [[Text("Elements ({})", name), str(len(cells))] for name, cells in mesh.cells.items()]
    page.heading("Mesh")
    page.lists([("", [r for r in rows if r[1]]), ("", [["Nodes", str(len(mesh.points))], *counts])])
    if hasattr(result.Proxy, "assessment_class"):
        page.paragraph(
            "An axisymmetric model, or one of beams, is counted as it is drawn.", "small"
        )
