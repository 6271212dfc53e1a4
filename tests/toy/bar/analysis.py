"""The bar's parameters, figures and solve. Nothing here needs FreeCAD."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from agrimech.base.materials import Material
from agrimech.base.parameters import declare
from agrimech.base.text import Doubt, Text
from agrimech.core.assessment import Assessment, Calculation, volume_above
from agrimech.core.display import Display
from agrimech.core.figures import DANGEROUS_VOLUME, FATIGUE_SAFETY, LESS, Figure
from agrimech.core.findings import Check
from agrimech.core.jobs import DesignJob
from agrimech.core.solution import Solution
from agrimech.damage.life import StressCycle, fatigue_life
from agrimech.fea.deck import write_deck
from agrimech.fea.extrusion import block
from agrimech.fea.full import solve_full
from agrimech.fea.model import Body, Model, Step, Z
from agrimech.fea.patch import Patch

ROOT_STRESS = Figure("root_stress_MPa", "Root stress", "MPa", LESS).main(
    "RootStress", "The bending stress at the root, by beam theory."
)
TIP_SAG = Figure("tip_sag_mm", "Sag at the tip", "mm", LESS).main("TipSag", "Under the force.")


@dataclass(frozen=True)
class BarDesign:
    length: float = declare("length", 200, "Bar", "From the root to the tip.", 10, 1000)
    width: float = declare("length", 10, "Bar", "Across the force.", 5, 100)
    height: float = declare("length", 20, "Bar", "Along the force.", 5, 100)
    force: float = declare("force", 400, "Bar", "At the tip.", 1, 1e6)
    material: Material = declare("metal", "Steel", "Bar", "Its metal.")
    survival: float = declare("number", 0.9, "Bar", "Of the life.", 0.5, 0.999, solved=False)


class BarCalculation(Calculation):
    figures = (ROOT_STRESS,)

    def values(self):
        bar = self.design
        return {ROOT_STRESS.key: 6 * bar.force * bar.length / (bar.width * bar.height**2)}

    def checks(self):
        stress, strength = self.summary()[ROOT_STRESS.key], self.design.material.yield_stress
        return [Check("Root stress", "6 F L / (b h²)", stress, strength, "MPa", at_least=False)]

    def warnings(self):
        least = 5 * self.design.height
        doubt = Doubt("Beam theory needs a length of {:g mm}.", least)
        return [doubt] if self.design.length < least else []


class BarSolution(Solution):
    design_class = BarDesign


class BarJob(DesignJob):
    def model(self, title):
        bar = self.design
        mesh = block((bar.length, bar.width, bar.height), bar.height / 4)
        tip = Patch.on(mesh, mesh.nodes_at(0, bar.length))
        body = Body("BAR", mesh.regions["block"], bar.material)
        step = Step(forces=tip.spread(-bar.force * Z))
        return Model(title, mesh, [body], fixed=mesh.nodes_at(0, 0), steps=[step])

    def deck(self, title):
        return write_deck(self.model(title))

    def solve(self, progress):
        solved = solve_full(self.model("Bar"), self.ccx, progress, self.threads)
        return BarSolution(self.design, self.method, solved.results, {"moves": solved.moves[0]})


class BarAssessment(Assessment):
    calculation_class = BarCalculation
    figures = (FATIGUE_SAFETY, DANGEROUS_VOLUME, TIP_SAG)

    @cached_property
    def life(self):
        mesh, (stress,) = self.solution.results.mesh, self.solution.results.stress
        cycle = StressCycle.from_ratio(0 * stress, stress, -1)
        return fatigue_life(mesh, cycle, self.rule("material"), mesh.regions["block"])

    @property
    def limit(self):
        return self.rule("material").limit(-1)

    def values(self):
        results = self.solution.results
        volumes, _ = volume_above(results, self.limit, results.mesh.regions["block"])
        return {
            FATIGUE_SAFETY.key: self.life.safety,
            DANGEROUS_VOLUME.key: float(volumes[0]),
            TIP_SAG.key: float(np.abs(self.solution.arrays["moves"][:, 2]).max()),
        }

    def checks(self):
        return [Check("Safety against fatigue", "endurance limit / stress", self.life.safety, 1)]

    def display(self):
        return Display(
            self.solution.results,
            limit=self.limit,
            cycles=self.life.cycles,
            survival=self.design.survival,
            parts={"block": "block"},
            headline=Text("Safety {:~} against fatigue", self.life.safety),
        )
