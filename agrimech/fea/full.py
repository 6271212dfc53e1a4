"""The method "full": the whole model in CalculiX."""

from __future__ import annotations

import re
import tempfile
from pathlib import Path

import numpy as np

from agrimech.base.errors import SolverError
from agrimech.base.progress import Progress
from agrimech.base.text import Text
from agrimech.fea.ccx import JOB, run_ccx
from agrimech.fea.deck import STATIC_STEPS, write_deck
from agrimech.fea.frd import read_frd
from agrimech.fea.mesh import Results
from agrimech.fea.model import Bolt, Model, Solved, shank_force

_STATIC_SHARE = 0.1  # of the progress bar
# CalculiX counts its Gauss points along ξ first, `CellType.quadrature` along ζ first.
_GAUSS_ORDER = np.arange(27).reshape(3, 3, 3).T.ravel()


def solve_full(model: Model, ccx: str, progress: Progress, threads: int = 0) -> Solved:
    """Solve a model with the program at `ccx`, in a temporary folder."""

    def watch(step: int, time: float) -> None:
        if step > STATIC_STEPS:
            done = _STATIC_SHARE + (1 - _STATIC_SHARE) * time / model.frame_times[-1]
            progress.report(done, Text("CalculiX: transient at {:.0f µs}", time * 1000000.0))
        else:
            progress.report(_STATIC_SHARE * (step - 1 + time) / STATIC_STEPS, "CalculiX: preload")

    with tempfile.TemporaryDirectory(prefix="agrimech-") as name:
        run_ccx(ccx, write_deck(model), Path(name), progress, watch, threads)
        return read_solved(model, Path(name) / JOB)


def read_solved(model: Model, job: Path) -> Solved:
    """Return the solution of a model's deck; `job` is the path of its files without a suffix."""
    frd = read_frd(job.with_suffix(".frd"))
    blocks = [block for block in frd.fields if block.name == "STRESS"]
    outputs = [block for block in blocks if block.step == STATIC_STEPS][-1:]
    outputs += [block for block in blocks if block.step > STATIC_STEPS]
    times = np.array([block.time for block in outputs]) - STATIC_STEPS
    if len(times) < 2 or times[-1] < model.frame_times[-1] - model.time_step / 10:
        raise SolverError(
            "CalculiX's results end before the transient does; the run is incomplete."
        )
    # The nodes that CalculiX adds at the pretension sections come after the model's own.
    stress = np.empty((len(model.frame_times), len(model.mesh.points), 6), dtype=np.float32)
    for frame, position in zip(stress, np.interp(model.frame_times, times, range(len(times)))):
        first = min(int(position), len(times) - 2)
        early, late = (frd.on_nodes(block)[: len(frame)] for block in outputs[first : first + 2])
        frame[:] = early + (position - first) * (late - early)
    printed = job.with_suffix(".dat").read_text(errors="replace")
    forces = [shank_force(model, bolt, _gauge_stress(printed, bolt)) for bolt in model.bolts]
    return Solved(Results(model.mesh, model.frame_times, stress), forces)


def _gauge_stress(printed: str, bolt: Bolt) -> np.ndarray:
    """Return the Gauss stresses of a bolt's gauge layer at the end of the first step."""
    table = re.search(rf"set {bolt.name}_GAUGE and time\s+0\.10*E\+0*1\s+([-+.\dE\s]+)", printed)
    values = np.array(table[1].split() if table else [], dtype=float)
    if len(values) != len(bolt.below) * 27 * 8:
        raise SolverError("CalculiX did not print the stresses in {}'s shank.", bolt.name)
    # Columns: element, point, xx, yy, zz, xy, xz, yz.
    return values.reshape(-1, 27, 8)[:, _GAUSS_ORDER][:, :, [2, 3, 4, 5, 7, 6]]
