"""Choices among equal values that rounding does not decide."""

from __future__ import annotations

import numpy as np

EQUAL = 1e-3
"""Stresses or volumes within this share of the largest count as equal to it."""


def first_peak(values: np.ndarray) -> int:
    """Return the index of the first value that equals the largest. None may be negative.

    >>> first_peak(np.array([1.0, 5.0, 5.000001]))
    1
    """
    return int(np.argmax(values >= (1 - EQUAL) * values.max()))


def worst_frame(volume: np.ndarray, damage: np.ndarray) -> int:
    """Return the frame with the largest dangerous volume; of equal ones, that with most damage."""
    return first_peak(np.where(volume >= (1 - EQUAL) * volume.max(), damage, 0))
