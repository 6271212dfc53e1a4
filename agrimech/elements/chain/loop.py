"""A chain's path around any number of sprockets, counted in links.

Points are complex numbers in mm. The path runs anticlockwise around the loop: along the common
tangents of the pitch circles, and on a sprocket one link for each tooth.
"""

from __future__ import annotations

import cmath
import itertools
import math
from dataclasses import dataclass
from functools import cached_property
from typing import Sequence

from agrimech.elements.chain.tooth import pitch_diameter
from agrimech.host.programs import require

INSIDE, OUTSIDE = 1, -1
TURN = 2 * math.pi

_LEAST_SAG = 1e-5  # of the span; a smaller one is drawn straight


@dataclass(frozen=True)
class Wheel:
    """A sprocket. One without a name stands for the arc of a sagging span."""

    name: str
    centre: complex
    teeth: float
    side: int = INSIDE  # of the loop; the chain turns left around a wheel inside it


@dataclass(frozen=True)
class Span:
    """The straight chain from one wheel to the next."""

    start: complex
    direction: complex  # of length 1
    length: float

    @property
    def end(self) -> complex:
        """Where it meets the next wheel."""
        return self.start + self.length * self.direction

    def distance(self, point: complex) -> float:
        """Return how far a point is from it."""
        local = (point - self.start) / self.direction
        return abs(local - min(max(local.real, 0), self.length))

    def crosses(self, other: Span) -> bool:
        """Return whether two spans cut each other."""

        def parts(line: Span, ends: Span) -> bool:
            a, b = (((end - line.start) / line.direction).imag for end in (ends.start, ends.end))
            return a * b < -1e-9

        return parts(self, other) and parts(other, self)


@dataclass(frozen=True)
class Loop:
    """Wheels in the order of the path. Span n leaves wheel n."""

    pitch: float
    wheels: tuple[Wheel, ...]

    def radius(self, wheel: Wheel) -> float:
        """Return a wheel's pitch radius."""
        return pitch_diameter(self.pitch, wheel.teeth) / 2

    def index(self, name: str) -> int:
        """Return the place of the wheel of this name."""
        return [wheel.name for wheel in self.wheels].index(name)

    def inserted(self, span: int, wheel: Wheel) -> Loop:
        """Return the loop with one more wheel, in a span."""
        return Loop(self.pitch, (*self.wheels[: span + 1], wheel, *self.wheels[span + 1 :]))

    @cached_property
    def spans(self) -> list[Span]:
        """The common tangents."""
        spans = []
        for here, there in zip(self.wheels, self.wheels[1:] + self.wheels[:1]):
            own = here.side * self.radius(here)
            apart, offset = there.centre - here.centre, there.side * self.radius(there) - own
            length = math.sqrt(max(abs(apart) ** 2 - offset**2, 0))
            direction = cmath.rect(1, cmath.phase(apart) - math.atan2(offset, length))
            spans.append(Span(here.centre - 1j * direction * own, direction, length))
        return spans

    @cached_property
    def wraps(self) -> list[float]:
        """Each wheel's angle of wrap in rad. Nearly a whole turn means that it misses the chain."""
        return [
            (wheel.side * cmath.phase(leaving.direction / self.spans[n - 1].direction) + 1e-7)
            % TURN
            - 1e-7
            for n, (wheel, leaving) in enumerate(zip(self.wheels, self.spans))
        ]

    @cached_property
    def links(self) -> float:
        """The path's length in pitches."""
        wrapped = sum(wheel.teeth * wrap for wheel, wrap in zip(self.wheels, self.wraps))
        return wrapped / TURN + sum(span.length for span in self.spans) / self.pitch

    def is_simple(self, clearance: float = 0.0) -> bool:
        """Return whether the chain touches every wheel, and otherwise keeps this far from them."""
        turned = sum(wheel.side * wrap for wheel, wrap in zip(self.wheels, self.wraps))
        if abs(turned - TURN) > 1e-3:
            return False
        if any(a.crosses(b) for a, b in itertools.combinations(self.spans, 2)):
            return False
        count = len(self.wheels)
        return not any(
            span.distance(wheel.centre) < self.radius(wheel) + clearance
            for n, span in enumerate(self.spans)
            for m, wheel in enumerate(self.wheels)
            if wheel.name and m not in (n, (n + 1) % count)
        )

    def sagging(self, span: int, links: float, side: int) -> tuple[Loop, float]:
        """Return the loop whose span bows until it has so many links, and that sag in mm.

        The bow is the circular arc that touches both pitch circles. With `side` INSIDE it bulges
        out of the loop. It is at most as deep as a third of the span.
        """
        here, there = self.wheels[span], self.wheels[(span + 1) % len(self.wheels)]
        line, apart = self.spans[span], there.centre - here.centre
        enclosed = max(self.pitch, *(self.radius(w) for w in (here, there) if w.side == side), 0)

        def bowed(sag: float) -> Loop:
            radius = line.length**2 / (8 * sag) + sag / 2 + enclosed
            near, far = (radius - side * each.side * self.radius(each) for each in (here, there))
            along = (near**2 - far**2 + abs(apart) ** 2) / (2 * abs(apart))
            across = side * math.sqrt(max(near**2 - along**2, 0))
            centre = here.centre + apart / abs(apart) * complex(along, across)
            teeth = math.pi / math.asin(self.pitch / (2 * radius))
            return self.inserted(span, Wheel("", centre, teeth, side))

        least, most = _LEAST_SAG * line.length, line.length / 3
        if links - self.links < 1e-4 or line.length < self.pitch:
            return self, 0.0
        if bowed(most).links > links:
            solve = require("scipy.optimize").brentq
            most = solve(lambda sag: bowed(sag).links - links, least, most, xtol=1e-6)
        loop = bowed(most)
        arc = loop.wheels[span + 1]
        beside = ((arc.centre - line.start) / line.direction).imag
        return loop, loop.radius(arc) - side * beside

    def rollers(self, count: int) -> tuple[list[complex], list[float]]:
        """Return so many rollers, evenly along the path, and the angle of a gap of each wheel."""
        step, passed = self.links / count, 0.0
        points: list[complex] = []
        gaps = []
        for n, (wheel, wrap, span) in enumerate(zip(self.wheels, self.wraps, self.spans)):
            arrival, per_link = self.spans[n - 1].end - wheel.centre, TURN / wheel.teeth
            gaps.append(
                cmath.phase(arrival) + wheel.side * per_link * (len(points) * step - passed)
            )
            while len(points) < count and len(points) * step < passed + wrap / per_link:
                angle = wheel.side * per_link * (len(points) * step - passed)
                points.append(wheel.centre + arrival * cmath.rect(1, angle))
            passed += wrap / per_link
            while len(points) < count and len(points) * step < passed + span.length / self.pitch:
                along = (len(points) * step - passed) * self.pitch
                points.append(span.start + along * span.direction)
            passed += span.length / self.pitch
        return points, gaps


def thread(pitch: float, wheels: Sequence[Wheel], clearance: float) -> Loop | None:
    """Return the shortest simple loop around all wheels that starts at the first, or None."""
    loops = (Loop(pitch, (wheels[0], *rest)) for rest in itertools.permutations(wheels[1:]))
    ordered = sorted(loops, key=lambda loop: loop.links)
    return next((loop for loop in ordered if loop.is_simple(clearance)), None)
