"""A part's result as the 3D view and the panel show it."""

from __future__ import annotations

import math
from functools import partial

import numpy as np

from agrimech.base.text import Text
from agrimech.core.display import NO_DAMAGE, Display, Label, WornPart
from agrimech.elements.part.assessment import PartAssessment
from agrimech.host.programs import require

_LABELLED, _LISTED = 3, 6  # regions
_SPECK = 1e-3  # of the largest region; a smaller one is only counted


def display_of(assessment: PartAssessment) -> Display:
    """Return what the 3D view and the panel need of an assessment."""
    design, results = assessment.design, assessment.results
    names = [Text("At time {:g}", time) for time in results.times]
    if design.measure == "Amplitude":
        names = ["Amplitude"]
    elif design.cycle != "Frames":
        names = ["Least load", "Largest load"]
    return Display(
        results=results,
        criterion=assessment.criterion,
        measure=design.measure.lower(),
        frame_names=names,
        period="cycle",
        limit=assessment.limit,
        cycles=assessment.life.cycles,
        survival=design.survival,
        life=assessment.wear_life,
        calibrated=assessment.calibration is not None,
        parts={"part": "part"},
        context=[],
        wear=partial(_worn, assessment) if assessment.wear else None,
        labels=partial(_labels, assessment),
        headline=_life(assessment)[0],
        details=_details(assessment),
    )


def _life(assessment: PartAssessment) -> list[str]:
    life, survival = assessment.life, Text("{:g} % survival", 100 * assessment.design.survival)
    estimate = " (estimate)" * (assessment.curve.method == "Estimate")
    if math.isinf(life.life):
        return [
            Text("No fatigue failure{}", estimate),
            Text("Safety {:~} at {}", life.safety, survival),
        ]
    return [
        Text("Fatigue life {:~ h}{}", assessment.hours, estimate),
        Text("{:~} cycles at {}", life.life, survival),
    ]


def _region_lines(assessment: PartAssessment, number: int) -> list[str]:
    region = assessment.regions[number]
    lines = [
        Text("Region {}: {:~ mm³}", number + 1, region.volume),
        Text("up to {:~ MPa}", region.peak),
    ]
    return lines + list(filter(None, [assessment.doubt(region.node)]))


def _details(assessment: PartAssessment) -> list[str]:
    regions, wear, calibration = assessment.regions, assessment.wear, assessment.calibration
    lines = [Text("{}, by {}.", _life(assessment)[1], assessment.curve.description)]
    if wear and calibration:
        lines.append(
            Text("Worn out after {:~ h}. Calibrated on {}.", wear.local_life, calibration.basis)
        )
    elif wear:
        lines.append("The wear has no hours until you calibrate it.")
    limit = Text("{:~ MPa}", assessment.limit) + " (from the curve)" * (
        not assessment.design.limit_stress
    )
    lines.append(Text("Dangerous volume above {}:", limit) if regions else f"{NO_DAMAGE}, {limit}.")
    listed = sum(region.volume >= _SPECK * regions[0].volume for region in regions[:_LISTED])
    lines += [", ".join(_region_lines(assessment, number)) for number in range(listed)]
    if len(regions) > listed:
        rest = sum(region.volume for region in regions[listed:])
        lines.append(Text("{} smaller regions: {:~ mm³}", len(regions) - listed, rest))
    return lines


def _labels(assessment: PartAssessment, hours: float) -> list[Label]:
    points = assessment.results.points
    labels = [Label(points[assessment.life.node], _life(assessment))]
    for number, region in enumerate(assessment.regions[:_LABELLED]):
        if region.volume < _SPECK * assessment.regions[0].volume:
            break
        labels.append(
            Label(
                points[region.node],
                [line.split(" (")[0] for line in _region_lines(assessment, number)],
            )
        )
    return labels


def _worn(assessment: PartAssessment, part: str, points: np.ndarray, hours: float) -> WornPart:
    """Return the depth in mm, or without a calibration in percent of the deepest."""
    wear = assessment.wear
    assert wear is not None
    nearest = require("scipy.spatial").cKDTree(assessment.results.points).query(points)[1]
    along = assessment.solution.arrays["along"][nearest]
    scale = hours if assessment.calibration else 100 / (wear.rates.max() or 1.0)
    depth = np.where(np.isfinite(along), np.interp(along, wear.centres, scale * wear.rates), np.nan)
    return WornPart(points, depth, None)
