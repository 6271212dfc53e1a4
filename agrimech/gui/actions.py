"""What the commands do. Each takes the selected object, and acts through a macro line."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import FreeCAD
import FreeCADGui

from agrimech.api import macros
from agrimech.base.errors import InputError
from agrimech.base.language import shown
from agrimech.base.progress import Progress
from agrimech.base.text import Text
from agrimech.document import host
from agrimech.document.calculated import CalculatedElement
from agrimech.elements.cutter.assessment import assess
from agrimech.fea.frd import UNIT_SYSTEMS
from agrimech.gui import commands
from agrimech.gui.calibration_dialog import CalibrationDialog
from agrimech.gui.qt import QtWidgets
from agrimech.gui.recording import record, run_line
from agrimech.gui.runner import BackgroundTask


def _document() -> Any:
    if FreeCAD.ActiveDocument is None:
        run_line("App.newDocument()")
    return FreeCAD.ActiveDocument


def create(kind: str, **values: Any) -> None:
    """Add an object and open its panel. Both are one undo step, which Cancel takes back."""
    document = _document()
    host.begin_transaction(document, Text("Create {}", kind))
    try:
        record(f"make_{kind.replace(' ', '_')}", **values)
    except BaseException:
        host.end_transaction(document.Name, keep=False)
        raise
    FreeCADGui.Selection.clearSelection()
    FreeCADGui.ActiveDocument.setEdit(document.ActiveObject.Name)


def create_cutter(_: Any) -> None:
    """Add a cutter."""
    create("cutter")
    FreeCADGui.SendMsgToActiveView("ViewFit")


def create_part_analysis(_: Any) -> None:
    """Add the analysis of the selected solid."""
    create("part analysis", Part=commands.selected_solid())


def create_curve(_: Any) -> None:
    """Add a fatigue curve."""
    create("fatigue curve")


def use_result(_: Any) -> None:
    """Judge the selected FEM analysis or result, or else ask for a .frd file and its units."""
    chosen = [obj for obj in FreeCADGui.Selection.getSelection() if obj.TypeId.startswith("Fem::")]
    source, units, window = next(iter(chosen), None), {}, FreeCADGui.getMainWindow()
    if source is None:
        source, _ = QtWidgets.QFileDialog.getOpenFileName(
            window, shown("CalculiX result"), "", "CalculiX (*.frd)"
        )
        if not source:
            return
        question = "A .frd file does not say its units. Which did its deck use?"
        units["Units"], given = QtWidgets.QInputDialog.getItem(
            window, shown("Units"), shown(question), list(UNIT_SYSTEMS), 0, False
        )
        if not given:
            return
    document = _document()
    record("use_result", source, **units)
    result = document.ActiveObject
    # The stresses take the place of the model that they belong to.
    for obj in document.Objects if chosen else []:
        if obj.TypeId.startswith(("Fem::FemMesh", "Fem::FemPost")) or hasattr(obj, "Shape"):
            obj.ViewObject.Visibility = False
    show_result(result)
    result.ViewObject.Proxy.draw_if_due()
    FreeCADGui.SendMsgToActiveView("ViewFit")


def analyse(obj: Any, method: str | None = None, service: bool = False) -> None:
    """Solve in the background, then attach the result and open its panel."""
    element = macros.element_of(obj)
    job = macros.job_for(element, method)
    current = macros.current_result(element, job.method)
    judge = element.Proxy.judge(element) if isinstance(element.Proxy, CalculatedElement) else None
    known = current.Proxy.solution(current) if current else None
    blunt = service and not (current and current.Proxy.service_curve(current))

    def work(progress: Progress) -> Any:
        share = 0.25 if blunt else 0.9
        solution = known or job.run(progress.part(0, share))
        progress.report(share, "Finding the dangerous volume")
        job.prepare(solution)
        if judge is not None:
            judge(solution).summary()
        if blunt:
            assessment = assess(solution, limit_stress=job.design.limit_stress)
            macros.blunting_of(job, assessment, progress.part(share, 1))
        return solution

    def done(solution: Any) -> None:
        # The job's solutions are now the recent ones, so the macro line does not solve again.
        if _unchanged(element, job, method) and (known or job.is_recent()):
            chosen = {"method": job.method} if job.method in host.METHODS else {}
            record("analyse_service" if service else "analyse", element, **chosen)
        else:
            macros.attach(element, job, solution)
        if FreeCAD.ActiveDocument == element.Document and not FreeCADGui.Control.activeDialog():
            show_result(element)

    BackgroundTask.start(element, work, done, lambda: analyse(element, "full", service))


def _unchanged(element: Any, job: Any, method: str | None) -> bool:
    try:
        return macros.job_for(element, method).inputs == job.inputs
    except InputError:
        return False


def analyse_full(obj: Any) -> None:
    """Analyse by the reference method."""
    analyse(obj, "full")


def analyse_service(obj: Any) -> None:
    """Analyse, and solve the blunter states too."""
    analyse(obj, service=True)


def show_result(obj: Any) -> None:
    """Show the result in place of its element, and open its panel."""
    result = macros.result_of(obj)
    result.Proxy.display(result)  # raises if the stored frames are damaged
    result.ViewObject.Visibility = True
    if result.Source is not None:
        result.Source.ViewObject.Visibility = False
    FreeCADGui.Selection.clearSelection()
    FreeCADGui.getDocument(result.Document.Name).setEdit(result.Name)


def calibrate(obj: Any) -> None:
    """Ask for a field measurement."""
    CalibrationDialog(macros.result_of(obj)).open()


def export_deck(obj: Any) -> None:
    """Ask for a file, and write the deck to it."""
    export("export_deck", macros.element_of(obj), "CalculiX deck", "inp")


def export_vtu(obj: Any) -> None:
    """Ask for a file, and write the frame that is shown to it."""
    result = macros.result_of(obj)
    view = result.ViewObject
    frame = {} if view.AllFrames else {"frame": view.Frame}
    export("export_vtu", result, "VTK unstructured grid", "vtu", **frame)


def ask_for_path(obj: Any, kind: str, suffix: str, parent: Any = None, stem: str = "") -> str:
    """Return the file that the user wants written, or an empty text."""
    name = f"{obj.Name}{stem}.{suffix}"
    start = Path(obj.Document.FileName or Path.home() / "unsaved").with_name(name)
    path, _ = QtWidgets.QFileDialog.getSaveFileName(
        parent or FreeCADGui.getMainWindow(), shown(kind), str(start), f"{shown(kind)} (*.{suffix})"
    )
    return str(path if not path or Path(path).suffix else f"{path}.{suffix}")


def export(function: str, obj: Any, kind: str, suffix: str, stem: str = "", **more: Any) -> None:
    """Ask for a file, and call a function of the macro interface with it as ``path``."""
    path = ask_for_path(obj, kind, suffix, stem=stem)
    if path:
        record(function, obj, path=path, **more)


def open_example(_: Any, name: str) -> None:
    """Open a ready model, and bring it into view."""
    record("open_example", name)
    FreeCADGui.ActiveDocument.ActiveView.viewIsometric()
    FreeCADGui.SendMsgToActiveView("ViewFit")


def repair(_: Any) -> None:
    """Revive the active document's objects."""
    record("repair")
