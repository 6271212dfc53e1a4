"""Running the ccx program: progress, cancellation, and the causes of a failure."""

from __future__ import annotations

import os
import re
from pathlib import Path
from typing import Callable

from agrimech.base.errors import SolverError
from agrimech.base.files import scratch_folder
from agrimech.base.progress import Progress
from agrimech.fea.frd import FrdFile, read_frd
from agrimech.fea.process import run_program

JOB = "job"
"""The name of the deck and of its result files."""

_DIVERGED = ("too many cutbacks", "smaller than minimum", "diverge", "max. # of increments")


class Diverged(SolverError):
    """CalculiX found no equilibrium in some increment."""


def run_ccx(
    program: str,
    deck: str,
    folder: Path,
    progress: Progress,
    watch: Callable[[int, float], None] = lambda step, time: None,
    threads: int = 0,
) -> None:
    """Solve `deck` in `folder`, and leave the result files there.

    `watch` is given the step and the time in it of the last finished increment. `threads` is
    the number of cores to use, or 0 for all.
    """
    command, inputs = [program, "-i", JOB], {f"{JOB}.inp": deck}
    status, log = run_program(
        command, folder, inputs, progress, lambda: watch(*_position(folder)), threads
    )
    _raise_on_failure(log, status, *_position(folder))
    if not _is_whole(folder / f"{JOB}.frd"):  # CalculiX does not notice a write that fails
        raise SolverError(
            "CalculiX could not write its whole result to {}. Free some disk space.", folder.parent
        )


def solve_deck(
    program: str,
    deck: str,
    progress: Progress,
    watch: Callable[[int, float], None] = lambda step, time: None,
    threads: int = 0,
) -> FrdFile:
    """Solve `deck` as `run_ccx` does, in a folder that is then removed, and return its results."""
    with scratch_folder() as folder:
        run_ccx(program, deck, folder, progress, watch, threads)
        return read_frd(folder / f"{JOB}.frd")


def _is_whole(result: Path) -> bool:
    try:
        with result.open("rb") as file:
            file.seek(max(file.seek(0, os.SEEK_END) - 20, 0))
            return b"9999" in file.read()
    except FileNotFoundError:  # none was asked for
        return True


def _position(folder: Path) -> tuple[int, float]:
    """Return the step and the step time on the last whole line of the status file."""
    try:
        words = (folder / f"{JOB}.sta").read_text(errors="replace").split("\n")[-2].split()
        return int(words[0]), float(words[5])
    except (OSError, IndexError, ValueError):
        return 1, 0.0


def _raise_on_failure(log: str, status: int, step: int, time: float) -> None:
    error = re.search(r"\*ERROR.*(?:\n {4,}\S.*){0,3}", log)
    if error:
        said = " ".join(error[0].split())
        if "jacobian" in said.lower():
            raise SolverError(
                "CalculiX found an element with a negative Jacobian ({}). Choose another "
                "MeshQuality, or less extreme proportions.",
                said,
            )
        if any(sign in said.lower() for sign in _DIVERGED):
            raise Diverged(
                "The CalculiX run diverged after time {:g} of step {} ({}). Usually a joint has "
                "come loose: raise the preload, or lower the speed or the load.",
                time,
                step,
                said,
            )
        raise SolverError("CalculiX stopped: {}", said)
    if status or "Job finished" not in log:
        last = " ".join(log.split()[-25:])
        raise SolverError(
            "CalculiX ended early with status {}. It may have been killed, or run out of memory "
            "or disk; a coarser mesh needs less of both. Its last words: {!r}",
            status,
            last,
        )
