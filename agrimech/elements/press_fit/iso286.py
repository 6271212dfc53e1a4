"""Limits and fits after ISO 286, up to 500 mm. Deviations are in µm."""

from __future__ import annotations

import re
from functools import lru_cache
from typing import NamedTuple

from agrimech.base.errors import InputError
from agrimech.base.files import read_table

LARGEST = 500.0  # mm
GRADES = range(5, 12)
TIGHT_LETTERS = ("p", "r", "s", "t", "u", "v", "x", "y", "z", "za", "zb", "zc")

_LOOSE_LETTERS = ("c", "d", "e", "f", "g", "h")  # the table has their upper deviation
_UNTABLED = ("a", "b", "cd", "ef", "fg", "j")
_FIT = re.compile(r"([a-z]{1,2})(\d{1,2})[/\\:-]?([a-z]{1,2})(\d{1,2})", re.ASCII)
_LOOKALIKES = str.maketrans("нрхкмтесу", "hpxkmtecy")  # Cyrillic letters on a drawing


class Fit(NamedTuple):
    """A fit at one size: its name, and the lower and upper deviation of each part."""

    name: str
    hole: tuple[float, float]
    shaft: tuple[float, float]

    @property
    def interference(self) -> tuple[float, float]:
        """The least and the largest interference. A clearance is negative."""
        return self.shaft[0] - self.hole[1], self.shaft[1] - self.hole[0]


@lru_cache(maxsize=None)
def _rows() -> list[dict[str, int]]:
    return [{key: int(v) for key, v in row.items() if v} for row in read_table("iso286.csv")]


def _row(size: float) -> dict[str, int]:
    if not 0 < size <= LARGEST + 1e-6:
        raise InputError(
            "Diameter is {:g mm}; the standard fits end at {:g mm}. Give an Interference in place "
            "of the Fit.",
            size,
            LARGEST,
        )
    return next(row for row in _rows() if size <= row["up_to"] + 1e-6)


def _fundamental(size: float, letter: str) -> int:
    if letter not in _row(size):
        raise InputError(
            "ISO 286 has no class {} at {:g mm}. Choose the next letter.", letter, size
        )
    return _row(size)[letter]


def shaft_limits(size: float, letter: str, grade: int) -> tuple[float, float]:
    """Return a shaft's lower and upper deviation.

    >>> shaft_limits(50, "s", 6)
    (43, 59)
    """
    tolerance = _row(size)[f"IT{grade}"]
    if letter == "js":
        return -tolerance / 2, tolerance / 2
    deviation = 0 if letter == "k" and grade > 7 else _fundamental(size, letter)
    if letter in _LOOSE_LETTERS:
        return deviation - tolerance, deviation
    return deviation, deviation + tolerance


def hole_limits(size: float, letter: str, grade: int) -> tuple[float, float]:
    """Return a hole's lower and upper deviation. `letter` is in lower case.

    A hole mirrors the shaft of its letter. A fine one from K on is moved by the step from the next
    finer grade, so that S7/h6 is as tight as H7/s6.

    >>> hole_limits(50, "h", 7), hole_limits(50, "s", 7)
    ((0, 25), (-59, -34))
    """
    if letter in (*_LOOSE_LETTERS, "js"):
        lower, upper = shaft_limits(size, letter, grade)
        return -upper, -lower
    tolerance, upper = _row(size)[f"IT{grade}"], -_fundamental(size, letter)
    if size > 3 + 1e-6:
        if grade <= (7 if letter in TIGHT_LETTERS else 8):
            upper += tolerance - _row(size)[f"IT{grade - 1}"]
        elif letter in ("k", "n"):
            upper = 0
    if (letter, grade) == ("m", 6) and 250 < size <= 315:  # the standard's own exception
        upper = -9
    return upper - tolerance, upper


@lru_cache(maxsize=4096)
def fit_of(name: str, size: float) -> Fit:
    """Return the fit of this name, the hole's class first, in any letter case.

    >>> fit_of("h7 / s6", 50).name, fit_of("H7/s6", 50).interference
    ('H7/s6', (18, 59))
    """
    match = _FIT.fullmatch("".join(name.lower().translate(_LOOKALIKES).split()))
    letters = (*_LOOSE_LETTERS, "js", "k", "m", "n", *TIGHT_LETTERS)
    if match and (match[1] in _UNTABLED or match[3] in _UNTABLED):
        raise InputError(
            "Fit is {!r}, which can have clearance. A press fit needs a class from p on, such as "
            '"H7/s6".',
            name,
        )
    if not match or match[1] not in letters or match[3] not in letters:
        raise InputError(
            "Fit is {!r}, which is not a fit of ISO 286. Write the hole's class and then the "
            'shaft\'s, as in "H7/s6", or "Auto".',
            name,
        )
    if re.match(r"\s*h\d+\W*[A-GI-Z]", name):
        raise InputError(
            "Fit is {!r}, which seems to name the shaft first. Write the hole's class first.", name
        )
    hole, shaft = (match[1], int(match[2])), (match[3], int(match[4]))
    if hole[1] not in GRADES or shaft[1] not in GRADES:
        raise InputError(
            "Fit is {!r}; its grades must be from {} to {}.", name, GRADES[0], GRADES[-1]
        )
    return Fit(
        f"{hole[0].upper()}{hole[1]}/{shaft[0]}{shaft[1]}",
        hole_limits(size, *hole),
        shaft_limits(size, *shaft),
    )


@lru_cache(maxsize=256)
def interference_fits(size: float, basis: str) -> tuple[Fit, ...]:
    """Return the usual pairs of grades, on the basis "Hole" or "Shaft", that cannot be loose."""
    pattern = "H{0}/{2}{1}" if basis == "Hole" else "{2}{0}/h{1}"
    fits = (
        fit_of(pattern.format(*grades, letter), size)
        for grades in ((8, 8), (8, 7), (7, 6), (6, 5))
        for letter in ("n", *TIGHT_LETTERS)
        if letter in _row(size)
    )
    return tuple(fit for fit in fits if fit.interference[0] >= 0)
