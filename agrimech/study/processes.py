"""Worker processes on this machine.

Python's own pools do not serve here. They start `sys.executable`, which may be FreeCAD, run the
user's macro again in each process, and can neither stop a task nor outlast a dead process.
"""

from __future__ import annotations

import contextlib
import json
import os
import pickle
import shutil
import signal
import subprocess
import sys
import tempfile
import threading
from concurrent.futures import Future
from functools import lru_cache
from pathlib import Path
from typing import Any

from agrimech.base.errors import Cancelled, SolverError
from agrimech.host.programs import NO_WINDOW
from agrimech.study.worker import GRACE

ONE_THREAD = dict.fromkeys(
    ("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "MKL_NUM_THREADS", "VECLIB_MAXIMUM_THREADS"), "1"
)
# The package's folder does not go on the path: its neighbours may be built for another Python.
_START = """
import importlib.util, json, sys
sys.path[:] = json.loads(sys.argv[2])
spec = importlib.util.spec_from_file_location("agrimech", sys.argv[1])
sys.modules["agrimech"] = importlib.util.module_from_spec(spec)
spec.loader.exec_module(sys.modules["agrimech"])
from agrimech.study.worker import serve
serve()
"""


def core_count() -> int:
    """Return the number of cores that this process may use."""
    allowed = getattr(os, "sched_getaffinity", None)
    return len(allowed(0)) if allowed else os.cpu_count() or 1


@lru_cache(maxsize=None)
def find_python() -> str | None:
    """Return a Python of this one's version, which can use this one's packages."""
    version = "{}.{}".format(*sys.version_info)
    own = Path(sys.executable or "")
    folders = [own.parent, Path(sys.prefix, "bin"), Path(sys.base_prefix, "bin"), Path(sys.prefix)]
    candidates = [str(own)] if own.name.lower().startswith("python") else []
    candidates += [
        str(folder / name) for folder in folders for name in (f"python{version}", "python")
    ]
    for candidate in [*candidates, f"python{version}"]:
        path = shutil.which(candidate) or shutil.which(f"{candidate}.exe")
        with contextlib.suppress(OSError, subprocess.SubprocessError):
            if path and (path == sys.executable or _version_of(path) == version):
                return path
    return None


def _version_of(python: str) -> str:
    command = [python, "-S", "-c", "import sys; print(*sys.version_info[:2], sep='.')"]
    run = subprocess.run(
        command,
        stdin=subprocess.DEVNULL,
        capture_output=True,
        timeout=20,
        check=False,
        creationflags=NO_WINDOW,
    )
    return run.stdout.decode(errors="replace").strip()


class Worker:
    """One process, which starts with its first task and does one task at a time."""

    def __init__(self, python: str) -> None:
        self._python = python
        self._process: subprocess.Popen[bytes] | None = None
        self._log = tempfile.TemporaryFile()  # noqa: SIM115  closed in `end`
        self._lock = threading.Lock()
        self._stopped = False

    def submit(self, code: str, packed: bytes) -> Future[Any]:
        """Return the future of `perform` with these arguments."""
        future: Future[Any] = Future()
        future.set_running_or_notify_cancel()

        def run() -> None:
            try:
                future.set_result(self._ask((code, packed)))
            except Exception as error:
                future.set_exception(error)

        threading.Thread(target=run, daemon=True).start()
        return future

    def _ask(self, task: tuple[str, bytes]) -> Any:
        for _ in range(2):  # a process may have died for another reason than this task
            process = self._running()
            assert process.stdin is not None
            assert process.stdout is not None
            try:
                pickle.dump(task, process.stdin)
                process.stdin.flush()
                return pickle.load(process.stdout)
            except (EOFError, OSError, ValueError, pickle.UnpicklingError):
                _end(process)
        self._log.seek(0)
        last = " ".join(self._log.read().decode(errors="replace").split()[-25:])
        raise SolverError(
            "The worker process ended twice on this variant, with status {}. It may have run out "
            "of memory; use fewer workers or a coarser mesh. Its last words: {!r}",
            process.returncode,
            last,
        )

    def _running(self) -> subprocess.Popen[bytes]:
        with self._lock:
            if self._stopped:
                raise Cancelled("The study was cancelled.")
            if self._process is None or self._process.returncode is not None:
                package = str(Path(__file__).resolve().parents[1] / "__init__.py")
                self._process = subprocess.Popen(
                    [self._python, "-c", _START, package, json.dumps([*map(str, sys.path)])],
                    stdin=subprocess.PIPE,
                    stdout=subprocess.PIPE,
                    stderr=self._log,
                    env={**os.environ, **ONE_THREAD},
                    creationflags=NO_WINDOW,
                    start_new_session=True,  # so that its solver can be ended with it
                )
            return self._process

    def stop(self) -> None:
        """Ask the process to end."""
        with self._lock, contextlib.suppress(OSError):
            self._stopped = True
            if self._process is not None and self._process.stdin is not None:
                self._process.stdin.close()

    def end(self) -> None:
        """Wait until the process has ended."""
        self.stop()
        if self._process is not None:
            with contextlib.suppress(subprocess.TimeoutExpired):
                self._process.wait(GRACE)
            _end(self._process)
        self._log.close()


def _end(process: subprocess.Popen[bytes]) -> None:
    """End a worker with all that it has started."""
    if process.returncode is None and sys.platform != "win32":
        with contextlib.suppress(OSError):
            os.killpg(process.pid, signal.SIGKILL)
    process.kill()
    process.wait()
    for pipe in (process.stdin, process.stdout):
        with contextlib.suppress(OSError):
            if pipe is not None:
                pipe.close()
