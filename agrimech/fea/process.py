"""Running a solver or a mesher so that it can be cancelled, and never outlives its caller."""

from __future__ import annotations

import atexit
import os
import shutil
import subprocess
from functools import lru_cache
from pathlib import Path
from typing import Callable, Mapping, Sequence

from agrimech.base.errors import InstallationError, SolverError
from agrimech.base.progress import Progress
from agrimech.host.programs import NO_WINDOW

_POLL = 0.1  # s

_running: set[subprocess.Popen[bytes]] = set()


@atexit.register
def _kill_running() -> None:
    for process in list(_running):
        process.kill()


@lru_cache(maxsize=None)
def _tether() -> list[str]:
    """Return what makes Linux end a command when its parent is killed; nothing elsewhere."""
    prefix = ["setpriv", "--pdeathsig", "KILL"]
    try:
        works = subprocess.run([*prefix, "true"], capture_output=True, check=False).returncode == 0
    except OSError:
        works = False
    return [shutil.which(prefix[0]) or prefix[0], *prefix[1:]] if works else []


def run_program(
    command: Sequence[str],
    folder: Path,
    inputs: Mapping[str, str],
    progress: Progress,
    watch: Callable[[], None] = lambda: None,
    threads: int = 0,
) -> tuple[int, str]:
    """Write the `inputs` files into a folder and run a program there; return its status and output.

    The folder's name never reaches the program. `threads` is the number of cores, or 0 for all.
    """
    log = folder / "output.log"
    try:
        for name, text in inputs.items():
            (folder / name).write_bytes(text.encode("ascii"))
        output = log.open("wb")
    except OSError as error:
        raise SolverError(
            "The input cannot be written to {}: {}.", folder, error.strerror
        ) from error
    # The program's own threads and a threaded BLAS under them would fight for the cores.
    limits = {"OMP_NUM_THREADS": str(threads or os.cpu_count() or 1), "OPENBLAS_NUM_THREADS": "1"}
    with output:
        try:
            process = subprocess.Popen(
                [*(_tether() if shutil.which(command[0]) else []), *command],
                cwd=folder,
                env={**os.environ, **limits},
                stdin=subprocess.DEVNULL,
                stdout=output,
                stderr=subprocess.STDOUT,
                creationflags=NO_WINDOW,
            )
        except OSError as error:
            raise InstallationError("{} does not run: {}.", command[0], error.strerror) from error
        _running.add(process)
        try:
            while not _ends(process):
                progress.check()
                watch()
        finally:
            process.kill()
            process.wait()
            _running.discard(process)
    return process.returncode, log.read_text(errors="replace")


def _ends(process: subprocess.Popen[bytes]) -> bool:
    try:
        process.wait(_POLL)
    except subprocess.TimeoutExpired:
        return False
    return True
