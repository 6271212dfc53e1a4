"""A sprocket's tooth gap to ISO 606 or GOST 591, as exact arcs.

Points are complex numbers. The gap lies on the positive real axis, and its upper half is described
from the root outward. The formulas were read in public sprocket generators, not in the standards.
"""

from __future__ import annotations

import cmath
import math
from dataclasses import dataclass, replace
from functools import lru_cache

from agrimech.base.errors import InputError
from agrimech.host.programs import require

FORMS = ("ISO 606", "GOST 591")
LONG_PITCH = 2.0
"""Pitch over roller diameter, above which neither standard applies."""

_LEAST_LAND = 0.05  # of the pitch; assumed. A tooth that would be more pointed is cut lower.
_TYPICAL_PITCH = 1.6  # roller diameters; assumed for the height of a long-pitch chain's teeth
# GOST 591: the least pitch over roller diameter, and the factor K of the tip's diameter.
_GOST_TIPS = ((1.8, 0.565), (1.7, 0.575), (1.6, 0.555), (1.5, 0.532), (0.0, 0.48))


@dataclass(frozen=True)
class Arc:
    """A piece of constant curvature, which is positive where it turns left."""

    start: complex
    heading: float  # rad
    curvature: float  # 1/mm
    length: float  # mm

    def at(self, distance: float) -> complex:
        """Return the point so far along it."""
        half = self.curvature * distance / 2
        chord = distance * (math.sin(half) / half if half else 1)
        return self.start + cmath.rect(chord, self.heading + half)

    @property
    def end(self) -> complex:
        """Its last point."""
        return self.at(self.length)

    @property
    def turn(self) -> float:
        """The angle that it turns through."""
        return self.curvature * self.length

    def then(self, curvature: float, length: float) -> Arc:
        """Return the arc that continues it without a kink."""
        return Arc(self.end, self.heading + self.turn, curvature, length)


@dataclass(frozen=True)
class Gap:
    """Half a tooth gap: the roller's seat first, and the tooth's convex head last."""

    teeth: int
    pitch_diameter: float
    arcs: tuple[Arc, ...]

    @property
    def root_diameter(self) -> float:
        """In mm."""
        return 2 * self.arcs[0].start.real

    @property
    def tip_diameter(self) -> float:
        """In mm."""
        return 2 * abs(self.arcs[-1].end)

    @property
    def length(self) -> float:
        """The way from the root to the tip, in mm."""
        return sum(arc.length for arc in self.arcs)

    @property
    def contact(self) -> float:
        """The way from the root to where the flank becomes steepest, and takes a roller's load."""
        return sum(arc.length for arc in self.arcs if arc.curvature < 0)

    @property
    def pressure_angle(self) -> float:
        """The angle in rad between the flank's normal there and the link that leaves the roller."""
        return self.arcs[-1].heading - math.pi / self.teeth

    def at(self, distance: float) -> complex:
        """Return the point so far from the root."""
        for arc in self.arcs[:-1]:
            if distance <= arc.length:
                return arc.at(distance)
            distance -= arc.length
        return self.arcs[-1].at(distance)

    def outline(self) -> list[tuple[complex, float]]:
        """Return the whole sprocket anticlockwise: each arc's start, and the angle it turns."""
        seat, *flank = self.arcs
        land = 2 * (math.pi / self.teeth - cmath.phase(flank[-1].end))
        one = [(arc.end.conjugate(), arc.turn) for arc in reversed(flank)]
        one += [(seat.end.conjugate(), 2 * seat.turn), *((arc.start, arc.turn) for arc in flank)]
        one.append((flank[-1].end, land))
        turns = (cmath.rect(1, 2 * math.pi * n / self.teeth) for n in range(self.teeth))
        return [(point * turn, angle) for turn in turns for point, angle in one]


def pitch_diameter(pitch: float, teeth: float) -> float:
    """Return the diameter through the rollers' centres, ``p / sin(180° / z)``, in mm.

    >>> round(pitch_diameter(15.875, 17), 3)
    86.395
    """
    return pitch / math.sin(math.pi / teeth)


@lru_cache(maxsize=1024)
def tooth_gap(pitch: float, roller: float, teeth: int, form: str = FORMS[0]) -> Gap:
    """Return the gap for a chain's pitch and roller diameter in mm."""
    diameter = pitch_diameter(pitch, teeth)
    arcs, tip = (_iso if form == FORMS[0] else _gost)(pitch, roller, teeth, diameter)
    head = arcs[-1]

    def overshoot(distance: float) -> float:
        point = head.at(distance)
        past_middle = (point * cmath.rect(1, -math.pi / teeth)).imag
        return max(abs(point) - tip / 2, past_middle + _LEAST_LAND * pitch / 2)

    # The head could run on until it is parallel to the pitch circle.
    longest = min((math.pi / 2 - head.heading) / head.curvature, 2 * pitch)
    if not overshoot(0) < 0 < overshoot(longest):
        raise InputError(
            "A pitch of {:g mm} with rollers of {:g mm} leaves no tooth of the form {} on a "
            "sprocket of {} teeth. Check the chain's sizes.",
            pitch,
            roller,
            form,
            teeth,
        )
    length = require("scipy.optimize").brentq(overshoot, 0, longest)
    return Gap(teeth, diameter, (*arcs[:-1], replace(head, length=length)))


def _iso(pitch: float, roller: float, teeth: int, diameter: float) -> tuple[list[Arc], float]:
    """Return the arcs and the tip's diameter midway between the smallest and the largest gap."""
    seat_radius = 0.505 * roller + 0.069 * roller ** (1 / 3) / 2
    seat_angle = math.radians(130 - 90 / teeth)
    flank_radius = roller * (0.12 * (teeth + 2) + 0.008 * (teeth**2 + 180)) / 2
    if pitch > LONG_PITCH * roller:
        pitch = _TYPICAL_PITCH * roller
    tip = diameter - roller + pitch * (1 - 1.6 / teeth + 1.25) / 2
    seat = Arc((diameter - roller) / 2 + 0j, math.pi / 2, -1 / seat_radius, 0)
    seat = replace(seat, length=seat_radius * seat_angle / 2)
    return [seat, seat.then(1 / flank_radius, 0)], tip


def _gost(pitch: float, roller: float, teeth: int, diameter: float) -> tuple[list[Arc], float]:
    """Return the arcs and the tip's diameter of the profile whose seat has one centre."""
    if not 1.4 <= pitch / roller <= LONG_PITCH:
        raise InputError(
            "ToothForm is GOST 591, which is for pitches of 1.4 to 2 roller diameters; this chain "
            "has {:.2f}. Choose ISO 606.",
            pitch / roller,
        )
    alpha, beta, phi = (math.radians(a - b / teeth) for a, b in ((55, 60), (18, 56), (17, 64)))
    seat_radius = 0.5025 * roller + 0.05
    joint_radius = 0.8 * roller + seat_radius
    head_radius = roller * (1.24 * math.cos(phi) + 0.8 * math.cos(beta) - 1.3025) - 0.05
    seat = Arc(diameter / 2 - seat_radius + 0j, math.pi / 2, -1 / seat_radius, seat_radius * alpha)
    joint = seat.then(-1 / joint_radius, joint_radius * beta)
    straight = joint.then(0, roller * (1.24 * math.sin(phi) - 0.8 * math.sin(beta)))
    factor = next(factor for least, factor in _GOST_TIPS if pitch / roller >= least)
    tip = pitch * (factor + 1 / math.tan(math.pi / teeth))
    return [seat, joint, straight, straight.then(1 / head_radius, 0)], tip
