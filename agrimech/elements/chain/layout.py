"""Where a design's sprockets stand, and how many links go around them."""

from __future__ import annotations

import cmath
import itertools
import math
from dataclasses import dataclass, replace

from agrimech.base.errors import InputError
from agrimech.base.text import Text
from agrimech.elements.chain.catalogue import Chain
from agrimech.elements.chain.design import MAX_LINKS, ChainDesign
from agrimech.elements.chain.loop import INSIDE, OUTSIDE, TURN, Loop, Wheel, thread
from agrimech.elements.chain.tooth import Gap, tooth_gap
from agrimech.host.programs import require

DRIVER, DRIVEN, TENSIONER = "Driver", "Driven", "Tensioner"

_SHORT = 0.005  # links by which a chain may be short; a rounded centre distance does that


@dataclass(frozen=True)
class Travel:
    """How far a tensioner moves from where it holds a new chain, in mm."""

    needed: float  # for the allowed wear, or as far as it gets
    reach: float  # percent of wear that this takes up
    enough: bool  # whether that is the allowed wear


@dataclass(frozen=True)
class Layout:
    """A drive in its own coordinates."""

    loop: Loop  # taut
    path: Loop  # with its spare length hanging in the slack span
    links: int
    distance: float  # between the driver and the driven sprocket, mm
    exact_distance: float | None  # at which the links fit; None with a tensioner, or if none does
    shares: list[float]  # of the working tension, in each span of `loop`
    slack: int  # the longest span without working tension
    sag: float  # mm of that span, from the spare length alone
    travel: Travel | None


class Planner:
    """Finds the layout of a design, or raises `InputError` with what is in the way."""

    def __init__(self, design: ChainDesign, chain: Chain) -> None:
        self.design, self.chain = design, chain
        self.axis = cmath.rect(1, math.radians(design.incline))
        self.clearance = chain.plate_height / 2
        sides = design.idler_outside or [0] * len(design.idler_teeth)
        places = zip(design.idler_teeth, design.idler_x, design.idler_y, sides)
        self.idlers = [
            Wheel(
                Text("Idler{}", n),
                complex(x, y) * self.axis,
                int(teeth),
                OUTSIDE if out else INSIDE,
            )
            for n, (teeth, x, y, out) in enumerate(places, start=1)
        ]
        self.powers = {wheel.name: kw for wheel, kw in zip(self.idlers, design.idler_power)}
        self.powers[DRIVEN] = design.power - sum(design.idler_power)

    def gap(self, teeth: float) -> Gap:
        """Return the tooth gap of a sprocket."""
        return tooth_gap(self.chain.pitch, self.chain.roller, int(teeth), self.design.tooth_form)

    def plan(self, elongation: float) -> Layout:
        """Return the layout. A tensioner is to take up `elongation` percent of wear."""
        design, exact, travel = self.design, None, None
        free = not design.fixed_centers and design.tensioner == "None"
        distance = design.center_distance
        if free and design.links and not self.idlers:  # then the links alone give the distance
            distance = max(design.links, design.driver_teeth + design.driven_teeth)
            distance *= self.chain.pitch
        loop = self._threaded(distance)
        links = design.links or _even(loop.links)
        if links > MAX_LINKS:
            raise InputError(
                "This drive needs {} links; the limit is {}. Check CenterDistance.",
                links,
                MAX_LINKS,
            )
        if not free and links < loop.links - _SHORT:
            raise InputError(
                "Links is {}, but the chain needs {} to reach around the sprockets. Give at least "
                "that, or 0.",
                links,
                _even(loop.links),
            )
        if design.tensioner != "None":
            loop, links, travel = self._tensioned(loop, elongation, not design.fixed_centers)
            distance = round(abs(loop.wheels[loop.index(DRIVEN)].centre), 9)
        else:
            moved = self._fitted(loop, links)
            if moved is not None:
                exact = abs(moved.wheels[moved.index(DRIVEN)].centre)
            if free:
                if moved is None or exact is None:
                    raise InputError(
                        "With {} links the sprockets would overlap, or one would lose the chain. "
                        "Change Links, or set FixedCenters.",
                        links,
                    )
                loop, distance = moved, exact
        shares = self.shares(loop)
        slack = _longest_slack(loop, shares)
        side = INSIDE if loop.spans[slack].direction.real > 0 else OUTSIDE
        path, sag = loop.sagging(slack, links, side)
        if sag and (links - path.links > _SHORT or not path.is_simple()):
            raise InputError(
                "With {} links the chain is {:.1f} links too long, more than its slack span can "
                "hang. Take fewer links or other teeth, move a shaft, or add a Tensioner.",
                links,
                links - loop.links,
            )
        return Layout(loop, path, links, distance, exact, shares, slack, sag, travel)

    def shares(self, loop: Loop) -> list[float]:
        """Return each span's share of the working tension, which grows at each driven sprocket."""
        taken = [self.powers.get(wheel.name, 0) / self.design.power for wheel in loop.wheels]
        if self.design.direction == "Anticlockwise":
            return list(itertools.accumulate(taken))
        return list(itertools.accumulate([0.0, *taken[:0:-1]]))[::-1]

    def _overlap(self, wheels: tuple[Wheel, ...] | list[Wheel]) -> str:
        """Return what is wrong if the teeth of two sprockets meet."""
        for one, other in itertools.combinations(wheels, 2):
            least = (self.gap(one.teeth).tip_diameter + self.gap(other.teeth).tip_diameter) / 2
            apart = abs(one.centre - other.centre)
            if apart <= least:
                setting = "CenterDistance" if other.name == DRIVEN else Text("IdlerX or IdlerY")
                return Text(
                    "The sprockets {:t} and {:t} overlap: their shafts are {:.1f mm} apart, and "
                    "their teeth need more than {:.1f mm}. Change {}, or take fewer teeth or "
                    "a smaller chain.",
                    one.name,
                    other.name,
                    apart,
                    least,
                    setting,
                )
        return ""

    def _fits(self, loop: Loop) -> bool:
        return not self._overlap(loop.wheels) and loop.is_simple(self.clearance)

    def _threaded(self, distance: float) -> Loop:
        main = [
            Wheel(DRIVER, 0j, self.design.driver_teeth),
            Wheel(DRIVEN, distance * self.axis, self.design.driven_teeth),
        ]
        problem = self._overlap(main + self.idlers)
        if problem:
            raise InputError(problem)
        loop = thread(self.chain.pitch, main + self.idlers, self.clearance)
        if loop is not None:
            return loop

        def works_without(idler: Wheel) -> bool:
            others = [other for other in self.idlers if other is not idler]
            return thread(self.chain.pitch, main + others, self.clearance) is not None

        idler = next(filter(works_without, reversed(self.idlers)), self.idlers[0])
        place = idler.centre / self.axis
        advice = (
            "It is inside the loop, so it must push a span outward"
            if idler.side == INSIDE
            else "It is outside the loop, so it must push a span inward"
        )
        raise InputError(
            "{} at ({:.0f (mm)}, {:.0f (mm)}) {:u} misses the chain, or pushes it off or into "
            "another part. {:t}: change IdlerX, IdlerY or IdlerOutside.",
            idler.name,
            place.real,
            place.imag,
            "mm",
            advice,
        )

    def _fitted(self, loop: Loop, links: float) -> Loop | None:
        """Return the loop whose driven shaft has moved until the links fit, by Newton's method."""
        n = loop.index(DRIVEN)
        for _ in range(40):
            if abs(loop.links - links) < 1e-9:
                return loop if self._fits(loop) else None
            pull = loop.spans[n - 1].direction - loop.spans[n].direction
            slope = (pull / self.axis).real / loop.pitch
            if slope < 1e-6:
                break
            wheels = list(loop.wheels)
            distance = abs(wheels[n].centre) + (links - loop.links) / slope
            if distance <= 0:
                break
            wheels[n] = replace(wheels[n], centre=distance * self.axis)
            loop = Loop(loop.pitch, tuple(wheels))
        return None

    def _tensioned(self, loop: Loop, elongation: float, movable: bool) -> tuple[Loop, int, Travel]:
        """Return the loop with its tensioner, its links, and the tensioner's travel.

        A `movable` driven shaft takes up the spare length if the tensioner has no room for it.
        """
        design, slack = self.design, _longest_slack(loop, self.shares(loop))
        span, side = loop.spans[slack], INSIDE if design.tensioner == "Inside" else OUTSIDE
        share = design.tensioner_position
        share = share if design.direction == "Anticlockwise" else 1 - share
        foot = span.start + share * span.length * span.direction
        radius = self.gap(design.tensioner_teeth).pitch_diameter / 2

        def pressed(depth: float) -> Loop:
            centre = foot + 1j * side * span.direction * (radius - depth)
            return loop.inserted(slack, Wheel(TENSIONER, centre, design.tensioner_teeth, side))

        # A new chain is to wrap one tooth of it, where there is room for that.
        seated = share * (1 - share) * span.length * TURN / design.tensioner_teeth
        start = next((d for d in (seated, seated / 4, 2 * seated) if self._fits(pressed(d))), None)
        no_room = InputError(
            "The tensioner has no room to take up the slack. Change TensionerPosition, "
            "TensionerTeeth or Links, or put it on the other side of the chain."
        )
        if start is None:
            raise no_room
        deepest, blocked = start, start + span.length
        for _ in range(14):
            middle = (deepest + blocked) / 2
            deepest, blocked = (
                (middle, blocked) if self._fits(pressed(middle)) else (deepest, middle)
            )
        most = pressed(deepest).links

        def depth_for(links: float) -> float:
            if links <= loop.links + 1e-6:
                return 0.0
            solve = require("scipy.optimize").brentq
            return float(solve(lambda d: pressed(d).links - links, 0, deepest, xtol=1e-7))

        links = design.links or _even(pressed(start).links)
        if not design.links and links > most and links - 2 > loop.links:
            links -= 2
        if movable and not design.links and links > most:
            moved = self._fitted(loop, links - 0.9 * (pressed(start).links - loop.links))
            if moved is not None:
                return self._tensioned(moved, elongation, False)
        if not loop.links - _SHORT <= links <= most or not self._fits(pressed(depth_for(links))):
            raise no_room
        new, worn = depth_for(links), links * (1 + elongation / 100)
        last = min(worn, most)
        travel = Travel(depth_for(last) - new, 100 * (last / links - 1), worn <= most)
        return pressed(new), links, travel


def _even(links: float) -> int:
    return 2 * math.ceil((links - _SHORT) / 2)


def _longest_slack(loop: Loop, shares: list[float]) -> int:
    slack = (n for n, share in enumerate(shares) if not share)
    return max(slack, key=lambda n: loop.spans[n].length)
