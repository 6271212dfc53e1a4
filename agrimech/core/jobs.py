"""The base of jobs: plain data that gives a solution, in any thread or process."""

from __future__ import annotations

import json
import threading
from dataclasses import dataclass, replace
from typing import Any

from agrimech.base.errors import SolverError
from agrimech.base.parameters import solved_values
from agrimech.base.progress import Progress
from agrimech.core.solution import Solution
from agrimech.host.programs import PROGRAMS, find_program

CACHED_SOLUTIONS = 4
"""How many solutions are kept, so that going back to a recent design does not solve again."""

_solutions: dict[str, Solution] = {}
_lock = threading.Lock()


def forget_solutions() -> None:
    """Free the solutions that are kept."""
    with _lock:
        _solutions.clear()


@dataclass(frozen=True)
class Job:
    """Everything that one analysis needs. It can be pickled."""

    design: Any
    method: str = "fast"
    ccx: str = "ccx"  # the program
    threads: int = 0  # that it may use; 0 for all cores
    sources: tuple[tuple[str, str], ...] = ()  # name and fingerprint of inputs outside the design

    @property
    def inputs(self) -> dict[str, Any]:
        """The values that the stresses depend on."""
        return {**solved_values(self.design), **dict(self.sources)}

    def _key(self) -> str:
        return json.dumps([type(self).__name__, self.method, self.inputs])

    def content(self) -> str:
        """Return a text that is equal for jobs with the same solution, in any process."""
        return self._key()

    def portable(self) -> Job:
        """Return the job with all that it would read from this machine's disk."""
        return self

    def for_worker(self) -> Job:
        """Return the job for one core, with the programs of the machine that it is on now."""
        paths: dict[str, Any] = {
            name: find_program(name, getattr(self, name))
            for name in PROGRAMS
            if getattr(self, name, "")
        }
        return replace(self, threads=1, **paths)

    def is_recent(self) -> bool:
        """Return whether `run` has the solution at hand."""
        return self._key() in _solutions

    def run(self, progress: Progress | None = None) -> Solution:
        """Return the solution, solving unless it is a recent one."""
        key = self._key()
        with _lock:
            solution = _solutions.pop(key, None)
        try:
            solution = solution or self.solve(progress or Progress())
        except MemoryError as error:
            raise SolverError(
                "The analysis ran out of memory. Choose a coarser MeshQuality."
            ) from error
        except OSError as error:
            raise SolverError(
                "The analysis cannot use its temporary folder ({}). Free some disk space.", error
            ) from error
        with _lock:
            _solutions[key] = solution
            if len(_solutions) > CACHED_SOLUTIONS:
                del _solutions[next(iter(_solutions))]
        return replace(solution, design=self.design)

    def solve(self, progress: Progress) -> Solution:
        """Return a new solution."""
        raise NotImplementedError

    def prepare(self, solution: Solution) -> None:
        """Do nothing. To work ahead outside the GUI thread, assess the solution there."""


@dataclass(frozen=True)
class DesignJob(Job):
    """A job whose design alone gives its mesh and its CalculiX deck."""

    gmsh: str = ""  # the program, if the element asks for it

    def deck(self, title: str) -> str:
        """Return a deck that plain ``ccx`` solves."""
        raise NotImplementedError
