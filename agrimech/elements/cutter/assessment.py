"""From a cutter's stress frames to its dangerous volumes, wear and life."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Any, Mapping

import numpy as np

from agrimech.base.materials import Material
from agrimech.base.text import Text
from agrimech.core.assessment import Findings
from agrimech.core.findings import Check
from agrimech.damage.calibration import Calibration
from agrimech.damage.fatigue import FatigueCurve, default_curve
from agrimech.damage.life import FatigueLife, LifeRule, StressCycle, fatigue_life
from agrimech.damage.volume import integrate
from agrimech.damage.wear import EdgeWear, time_integral, to_cells
from agrimech.elements.cutter import mechanics
from agrimech.elements.cutter.design import CutterDesign
from agrimech.elements.cutter.placement import Frame, knife_frame, shearbar_frame
from agrimech.elements.cutter.solution import CutterSolution
from agrimech.fea.cells import HEX20
from agrimech.fea.mesh import Results, von_mises

PARTS = ("knife", "shearbar")
SETTINGS = ("limit_stress", "wear_allowance", "shearbar_allowance", "service_interval", "survival")
"""The fields of a design by which its stresses are judged. Changing one needs no new solve."""

REFERENCE_FILE = "cutter-calibration.json"
REFERENCE_LIFE = 1200.0
"""The hours that the paper takes its knife to last: its premise, not a measurement."""


@lru_cache(maxsize=None)
def reference_calibration() -> Calibration:
    """Return the calibration with which the default cutter lasts `REFERENCE_LIFE`."""
    return Calibration.shipped(REFERENCE_FILE)


def part_frame(design: CutterDesign, part: str) -> Frame:
    """Return the frame of the knife or the shearbar."""
    return knife_frame(design) if part == "knife" else shearbar_frame(design)


@dataclass(eq=False)
class PartDamage:
    """One part's dangerous volume V and integral damage Ψ in mm³, one value per frame."""

    zone_volume: np.ndarray
    zone_damage: np.ndarray
    body_volume: np.ndarray
    body_damage: np.ndarray
    bounds: np.ndarray  # of the edge's cells, mm
    cell_volume: np.ndarray  # (frames, cells): V of the wear zone, by cell

    def to_map(self) -> dict[str, Any]:
        """Return the arrays in a form that JSON holds."""
        return {name: values.tolist() for name, values in vars(self).items()}

    @classmethod
    def from_map(cls, values: dict[str, Any]) -> PartDamage:
        """Return the damage that `to_map` gave."""
        return cls(**{name: np.array(each) for name, each in values.items()})


def measure_damage(
    solution: CutterSolution, part: str, limit: float, whole: bool = True
) -> PartDamage:
    """Return a part's damage at a limit in MPa. Unless `whole`, the body is just the wear zone."""
    results, mesh = solution.results, solution.results.mesh
    zone = mesh.regions[f"{part} zone"]
    along = part_frame(solution.design, part).local(mesh.points)[mesh.cells[HEX20.name][zone], 0]
    starts, columns = np.unique(along.min(axis=1).round(5), return_inverse=True)
    lines = np.append(starts, along.max())
    groups = np.full(mesh.element_count, -1)
    groups[zone] = columns
    volume, damage = (each[0] for each in integrate(results, [limit], groups))
    cells = [to_cells(lines, frame) for frame in volume]
    sums = np.array([volume.sum(axis=1), damage.sum(axis=1)])
    rest = np.zeros_like(sums)
    if whole:
        groups[mesh.regions[part]] = 0
        groups[zone] = -1
        rest = np.array(integrate(results, [limit], groups))[:, 0, :, 0]
    body = sums + rest
    by_cell = np.array([amounts for _, amounts in cells])
    return PartDamage(sums[0], sums[1], body[0], body[1], cells[0][0], by_cell)


@dataclass(eq=False)
class Assessment(Findings):
    """A solution, judged by a limit stress, wear allowances and a calibration."""

    solution: CutterSolution
    settings: dict[str, float]  # a value for each of `SETTINGS`
    calibration: Calibration
    damage: dict[str, PartDamage]
    rules: dict[str, LifeRule]  # of fatigue, by part

    @cached_property
    def fatigue(self) -> dict[str, FatigueLife]:
        """Each part's fatigue life, with the largest swing of a cut as its one cycle."""
        mesh, stress = self.results.mesh, self.results.stress
        cycle = StressCycle.from_frames(stress, steady=stress[0])
        return {
            part: fatigue_life(mesh, cycle, rule, mesh.regions[part])
            for part, rule in self.rules.items()
        }

    @property
    def limit(self) -> float:
        """The limit stress in MPa."""
        return self.settings["limit_stress"]

    @property
    def allowances(self) -> dict[str, float]:
        """The width in mm that each part may lose."""
        return {
            "knife": self.settings["wear_allowance"],
            "shearbar": self.settings["shearbar_allowance"],
        }

    @property
    def results(self) -> Results:
        """The stress frames."""
        return self.solution.results

    @cached_property
    def wear(self) -> dict[str, EdgeWear]:
        """Each part's wear. The shearbar is cut on by this one knife, and wears with the same k."""
        design = self.solution.design
        thickness = {"knife": design.knife_thickness, "shearbar": design.shearbar_zone_width}
        return {
            part: EdgeWear(
                bounds=damage.bounds,
                volume_time=time_integral(self.results.times, damage.cell_volume),
                thickness=thickness[part],
                allowance=self.allowances[part],
                cycles_per_hour=design.drum_speed * 60,
                coefficient=self.calibration.coefficient,
            )
            for part, damage in self.damage.items()
        }

    def peak_stress(self, region: str) -> np.ndarray:
        """Return the largest nodal von Mises stress of a region in each frame, in MPa."""
        mesh = self.results.mesh
        return np.asarray(
            von_mises(self.results.stress[:, mesh.nodes_of(mesh.regions[region])]).max(axis=1)
        )

    def warnings(self) -> list[str]:
        """Return what limits the trust in these figures."""
        design = self.solution.design
        found = mechanics.warnings(design)
        found += self.calibration.doubts(self.limit, design.knife_material.name)
        knife = self.damage["knife"].zone_volume
        zone = self.results.mesh.volumes()[self.results.mesh.regions["knife zone"]].sum()
        if knife[0] > 0.01 * knife.mean() > 0:
            found.append(
                "Part of the knife's wear zone is above the limit from the preload and the spin "
                "alone, and counts as wear although no crop touches it."
            )
        if knife.max() > 0.5 * zone:
            found.append(
                "The dangerous volume fills most of the wear zone, so WearZoneWidth caps it."
            )
        if design.sweep / (design.frame_count - 1) > 2 * design.layer_height:
            found.append(
                Text(
                    "The cut moves far along the edge between two frames, so the wear profile is "
                    "ragged. Raise FrameCount to {}.",
                    math.ceil(design.sweep / design.layer_height) + 1,
                )
            )
        for part, fatigue in self.fatigue.items():
            wear = self.wear[part]
            if fatigue.life < wear.local_life * wear.cycles_per_hour:
                found.append(
                    Text(
                        "The {} breaks from fatigue after {:~ h}, before it is worn out, by {}.",
                        part,
                        fatigue.life / wear.cycles_per_hour,
                        fatigue.rule.curve.description,
                    )
                )
        return found

    def checks(self) -> list[Check]:
        names = {"knife": "Fatigue life of the knife", "shearbar": "Fatigue life of the shearbar"}
        return [
            Check(
                names[part],
                "cycles to failure / cuts an hour ≥ life by wear",
                self.fatigue[part].life / wear.cycles_per_hour,
                wear.local_life if math.isfinite(wear.local_life) else 0.0,
                "h",
            )
            for part, wear in self.wear.items()
        ]

    def assumptions(self) -> list[str]:
        return [
            "The metals are linear elastic, and the joints have Coulomb friction.",
            "In each cut, a cell of the edge loses the volume k ∫ V dt, where V is the dangerous "
            "volume of its wear zone. Hardness and soil in the crop play no part.",
            "The shearbar wears with the knife's coefficient, under this one knife.",
            "For fatigue, each point's largest swing in a cut is one cycle.",
        ]

    def summary(self) -> dict[str, Any]:
        """Return the figures as plain values. A life is infinite where there is no damage."""
        knife, bar = self.wear["knife"], self.wear["shearbar"]
        figures: dict[str, Any] = {
            "service_life_h": min(knife.mean_life, knife.local_life),
            "life_mean_wear_h": knife.mean_life,
            "life_local_wear_h": knife.local_life,
            "service_life_cuts": min(knife.mean_life, knife.local_life) * knife.cycles_per_hour,
            "life_mean_wear_cuts": knife.mean_life * knife.cycles_per_hour,
            "life_local_wear_cuts": knife.local_life * knife.cycles_per_hour,
            "worst_position_mm": float(knife.centres[knife.rates.argmax()]),
            "worst_wear_mm_h": float(knife.rates.max()),
            "mean_wear_mm_h": knife.mean_rate,
            "shearbar_life_h": bar.local_life,
            "shearbar_wear_mm_h": float(bar.rates.max()),
            "wear_coefficient_per_us": self.calibration.coefficient,
            "calibration": self.calibration.basis,
            "limit_stress_MPa": self.limit,
            "bolt_force_N": float(np.mean(self.solution.bolt_forces)),
        }
        for part, damage in self.damage.items():
            for key, values in (
                (f"{part}_volume", damage.zone_volume),
                (f"{part}_damage", damage.zone_damage),
                (f"{part}_body_volume", damage.body_volume),
                (f"{part}_body_damage", damage.body_damage),
            ):
                figures[f"{key}_time_mm3us"] = float(time_integral(self.results.times, values))
            figures[f"{part}_edge_stress_MPa"] = float(
                self.peak_stress(Text("{} zone", part)).max()
            )
        figures["max_von_mises_MPa"] = max(float(self.peak_stress(part).max()) for part in PARTS)
        figures["dangerous_volume_mm3"] = float(self.damage["knife"].zone_volume.max())
        weakest = min(self.fatigue.values(), key=lambda fatigue: (fatigue.life, fatigue.safety))
        figures["fatigue_life_cycles"] = weakest.life
        figures["fatigue_life_h"] = weakest.life / knife.cycles_per_hour
        figures["fatigue_safety"] = weakest.safety
        figures["fatigue_curve"] = weakest.rule.curve.description
        figures["method"] = self.solution.method
        figures["mesh_quality"] = self.solution.design.mesh_quality
        figures["nodes"] = len(self.results.points)
        return figures


def materials_of(design: CutterDesign) -> dict[str, Material]:
    """Return the material of each part."""
    return {"knife": design.knife_material, "shearbar": design.shearbar_material}


def assess(
    solution: CutterSolution,
    calibration: Calibration | None = None,
    curves: dict[str, FatigueCurve] | None = None,
    **settings: float,
) -> Assessment:
    """Judge a solution. The defaults are the reference calibration, and the design's own values."""
    settings = {name: settings.get(name, getattr(solution.design, name)) for name in SETTINGS}
    limit = settings["limit_stress"]
    if limit not in solution.damage:
        solution.damage[limit] = {part: measure_damage(solution, part, limit) for part in PARTS}
    rules = {
        part: LifeRule(
            curves[part] if curves else default_curve(material),
            material.tensile_strength,
            settings["survival"],
        )
        for part, material in materials_of(solution.design).items()
    }
    return Assessment(
        solution, settings, calibration or reference_calibration(), solution.damage[limit], rules
    )


def assess_cutter(
    solution: CutterSolution,
    design: CutterDesign,
    curves: Mapping[str, FatigueCurve],
    calibration: Calibration | None,
) -> Assessment:
    """Judge a solution by a design's settings, as a `Judge` asks for it."""
    settings = {name: getattr(design, name) for name in SETTINGS}
    by_part = {part: curves[f"{part}_material"] for part in PARTS}
    return assess(solution, calibration, by_part, **settings)


def fit_reference(solution: CutterSolution) -> Calibration:
    """Return the calibration with which a solution's design lasts `REFERENCE_LIFE`."""
    design = solution.design
    wear = assess(solution, Calibration(1.0, "")).wear["knife"]
    return Calibration(
        wear.fit(design.wear_allowance, REFERENCE_LIFE, worst=True),
        Text("the default steel cutter, assumed to last {:g h} (not measured)", REFERENCE_LIFE),
        design.limit_stress,
        design.knife_material.name,
    )
