"""From a chain drive's design to the stresses in its plates and teeth."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from agrimech.base.progress import Progress
from agrimech.core.jobs import DesignJob
from agrimech.elements.chain.assessment import ChainSolution
from agrimech.elements.chain.calculation import ChainCalculation
from agrimech.elements.chain.fe_model import StaticModel, build_model
from agrimech.elements.chain.plate import SPROCKET
from agrimech.fea import deck
from agrimech.fea.full import solve_full
from agrimech.fea.mesh import Results


@dataclass(frozen=True)
class ChainJob(DesignJob):
    """One linear static step at the largest loads, from which the slack state follows."""

    def solve(self, progress: Progress) -> ChainSolution:
        progress.report(0.0, "Meshing")
        drive = ChainCalculation(self.design)
        model = build_model(drive)
        tight = solve_static(model, self.ccx, progress.part(0.2, 1), self.threads)
        slack = tight * (drive.slack_tension / drive.peak_tension)
        slack[model.mesh.nodes_of(model.mesh.regions[SPROCKET])] = 0
        frames = Results(model.mesh, np.arange(2.0), np.stack([slack, tight]))
        return ChainSolution(self.design, self.method, frames)

    def deck(self, title: str) -> str:
        return write_deck(build_model(ChainCalculation(self.design)), title)


def write_deck(model: StaticModel, title: str) -> str:
    """Return a deck that plain ``ccx`` solves."""
    return deck.write_deck(model.model(title))


def solve_static(model: StaticModel, ccx: str, progress: Progress, threads: int = 0) -> np.ndarray:
    """Return the nodal stresses (n, 6) in MPa."""
    return solve_full(model.model("Chain drive"), ccx, progress, threads).results.stress[-1]
