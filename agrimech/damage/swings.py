"""The widest swing of a stress between two of its frames, at a node or inside an element.

Which two frames those are, and which comes first, changes from point to point, and rounding decides
it where swings are equal. So the frames are interpolated, and never the tensors of the swings.
"""

from __future__ import annotations

from typing import Iterator

import numpy as np

from agrimech.fea.criteria import Criterion

_BATCH = 1_000_000  # pairs of frames at a time


def swings(
    parts: np.ndarray, criterion: Criterion, slack: float = 0.0
) -> Iterator[tuple[np.ndarray, ...]]:
    """Yield the swings that lack at most the share `slack` of their point's widest, in batches.

    `parts` are the criterion's components (k, frames, points). A batch has each swing's point, its
    earlier and its later frame, its amplitude, and the largest amplitude at its point. A point
    whose stress is steady or unknown has no swing.
    """
    value, count = criterion.for_amplitude().value, parts.shape[1]
    size = max(1, _BATCH // count**2)
    for start in range(0, parts.shape[2], size):
        own = np.ascontiguousarray(parts[:, :, start : start + size].swapaxes(1, 2))
        points = np.arange(own.shape[1])
        # Two leaps to the furthest frame find a wide swing. A wider one has an end more than
        # half that width from this one's middle, which spares trying most pairs.
        own = own - own[:, points, value(own - own[..., :1]).argmax(axis=1), None]
        end = value(own).argmax(axis=1)
        other = own[:, points, end, None]
        width = value(other)
        outer = value(2 * own - other) > (1 + 1e-6 - slack) * width
        outer[points, end] = width[:, 0] > 0
        point, frame = np.divmod(np.flatnonzero(outer), count)
        rows = own.take(point, axis=1)
        amplitudes = value(rows - own[:, point, frame, None]) / 2
        widest = np.zeros(len(points), amplitudes.dtype)
        starts = np.flatnonzero(np.diff(point, prepend=-1))
        widest[point[starts]] = np.maximum.reduceat(amplitudes.ravel(), starts * count)
        wide = np.flatnonzero(amplitudes >= (1 - slack) * widest[point, None])
        row, end = np.divmod(wide, count)
        ends = np.minimum(frame[row], end), np.maximum(frame[row], end)
        yield (start + point[row], *ends, amplitudes[row, end], widest[point[row]])


def amplitude_field(frames: np.ndarray, criterion: Criterion) -> tuple[np.ndarray, Criterion]:
    """Return frames (k, n, 6) as one frame (n, 6 k), and the criterion of its largest amplitude.

    >>> from agrimech.fea.criteria import VON_MISES
    >>> frames = np.multiply.outer([[30.0], [-50.0], [10.0]], [1, 0, 0, 0, 0, 0])
    >>> field, amplitude = amplitude_field(frames, VON_MISES)
    >>> amplitude.of(field).tolist()
    [40.0]
    """
    count = len(frames)

    def components(field: np.ndarray) -> np.ndarray:
        parts = criterion.components(np.moveaxis(field.reshape(*field.shape[:-1], count, 6), -2, 0))
        return parts.reshape(len(parts) * count, *parts.shape[2:])

    def value(parts: np.ndarray) -> np.ndarray:
        found = 0 * parts.sum(axis=0).ravel()  # NaN where a frame is unknown
        by_frame = parts.reshape(len(parts) // count, count, len(found))
        for point, *_, widest in swings(by_frame, criterion):
            found[point] = widest
        return found.reshape(parts.shape[1:])

    return np.hstack(list(frames)), Criterion(criterion.name, components, value)
