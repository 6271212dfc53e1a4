"""The flight's geometry: its sections along the shaft, and the flat blanks that it is made of.

The axis is x, and an angle turns from y towards z.
"""

from __future__ import annotations

import math
import re
from dataclasses import dataclass
from typing import Any, Sequence

import numpy as np

from agrimech.base.errors import InputError
from agrimech.base.text import Text
from agrimech.base.units import to_number

HANDS = {"Right": 1, "Left": -1}
MAX_SECTIONS = 20

_FORM = 'Write sections as in "1800 x 560 right; 900 bare; 1800 x 560 left".'
_WORD = re.compile(r"(?<![a-z])(right|left|bare)(?![a-z])")
_SAME = 1e-3  # mm


@dataclass(frozen=True)
class Section:
    """A stretch of shaft with one pitch and hand."""

    start: float  # mm
    end: float  # mm
    pitch: float  # mm that one flight advances in a turn
    hand: int  # 1 right, -1 left, 0 bare
    phase: float  # rad, of the first flight at the start

    @property
    def length(self) -> float:
        """In mm."""
        return self.end - self.start

    @property
    def turns(self) -> float:
        """Of one flight."""
        return abs(self.hand) * self.length / self.pitch

    def angle(self, x: Any) -> Any:
        """Return the angle in rad of the first flight's middle surface at `x`."""
        return self.phase + self.hand * 2 * math.pi * (x - self.start) / self.pitch

    def stretch(self, radius: Any) -> Any:
        """Return the flight's thickness along the axis, over the sheet's."""
        return np.hypot(1, self.pitch / (2 * math.pi * radius))


def parse_sections(text: str, length: float, pitch: float, hand: str) -> tuple[Section, ...]:
    """Return the sections that `text` lists. What it leaves open has this pitch and hand.

    >>> [(s.end, s.pitch, s.hand) for s in parse_sections("0.5 m x 90; 40 bare", 900, 200, "Left")]
    [(500.0, 90.0, -1), (540.0, 200, 0), (900, 200, -1)]
    """
    items = [item.strip() for item in re.split(r"[;\n]", text) if item.strip()]
    if len(items) > MAX_SECTIONS:
        raise InputError("Sections lists {} sections; the limit is {}.", len(items), MAX_SECTIONS)
    sections: list[Section] = []

    def add(end: float, own_pitch: float, own_hand: int) -> None:
        start = sections[-1].end if sections else 0.0
        phase = sections[-1].angle(start) % (2 * math.pi) if sections else 0.0
        end = length if abs(end - length) < _SAME else end
        sections.append(Section(start, end, own_pitch, own_hand, phase))

    reached = 0.0
    for item in items:
        words = _WORD.findall(item.lower())
        sizes = re.split(r"[x×*х]", _WORD.sub("", item.lower()).strip(" ,"))
        try:
            numbers = [to_number(size, "length", Text("A size")) for size in sizes]
        except InputError as error:
            raise InputError("Sections has {!r}. {:t} {:t}", item, error, _FORM) from error
        if len(words) > 1 or len(numbers) > 2 or min(numbers) < 1:
            raise InputError("Sections has {!r}, which is no section. {:t}", item, _FORM)
        reached += numbers[0]
        sense = HANDS.get((words[0] if words else hand).capitalize(), 0)
        add(reached, numbers[1] if numbers[1:] else pitch, sense)
    if reached > length + _SAME:
        raise InputError(
            "The Sections add up to {:g mm}, but Length is {:g mm}. Lengthen the auger, or "
            "shorten a section.",
            reached,
            length,
        )
    if reached < length - _SAME:
        add(length, pitch, HANDS[hand])
    return tuple(sections)


@dataclass(frozen=True)
class Blank:
    """The flat ring that is pulled into one turn of flight, with both edges at their true length.

    >>> blank = Blank.of(200, 60, 200)
    >>> round(blank.inner_diameter, 2), round(blank.outer_diameter, 2), round(blank.cut_out, 2)
    (100.05, 240.05, 45.24)
    """

    pitch: float
    inner_diameter: float
    outer_diameter: float
    cut_out: float  # degrees
    turns: float  # of flight to be made

    @classmethod
    def of(cls, diameter: float, shaft: float, pitch: float, turns: float = 1) -> Blank:
        """Return the blank of a flight with these diameters and this pitch, in mm."""
        outer, inner = math.hypot(math.pi * diameter, pitch), math.hypot(math.pi * shaft, pitch)
        bore = (diameter - shaft) * inner / (outer - inner)
        return cls(pitch, bore, bore + diameter - shaft, 360 * (1 - inner / math.pi / bore), turns)

    @property
    def count(self) -> int:
        """How many blanks of one turn are needed."""
        return math.ceil(self.turns - 1e-6)

    def outline(self, x: float = 0.0) -> list[tuple[float, float, float]]:
        """Return its corners and their bulges, as a DXF polyline has them, about a centre at x."""
        gap = math.radians(self.cut_out) / 2
        bulge, inner, outer = (
            1 / math.tan(gap / 2),
            self.inner_diameter / 2,
            self.outer_diameter / 2,
        )
        corners = ((outer, gap, bulge), (outer, -gap, 0), (inner, -gap, -bulge), (inner, gap, 0))
        return [(x + r * math.cos(a), r * math.sin(a), b) for r, a, b in corners]


def blank_centres(blanks: Sequence[Blank]) -> list[float]:
    """Return the x of blanks that lie side by side."""
    step = 1.1 * max(blank.outer_diameter for blank in blanks)
    return [step * number for number in range(len(blanks))]


def blank_outlines(blanks: Sequence[Blank]) -> list[list[tuple[float, float, float]]]:
    """Return the outlines of blanks that lie side by side."""
    return [blank.outline(x) for blank, x in zip(blanks, blank_centres(blanks))]
