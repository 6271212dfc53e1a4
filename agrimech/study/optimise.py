"""The best design within bounds and constraints, and the value that reaches a target."""

from __future__ import annotations

import contextlib
import difflib
import itertools
import math
from dataclasses import dataclass
from typing import Any, Iterable, Mapping, Sequence

import numpy as np

from agrimech.base.errors import InputError, SolverError
from agrimech.base.progress import Progress
from agrimech.base.text import Text, joined
from agrimech.base.units import to_number
from agrimech.host.programs import require
from agrimech.study.feature import subject_of
from agrimech.study.inputs import Input, Inputs
from agrimech.study.run import Run, Session, shown_progress
from agrimech.study.table import Row, is_figure, text_of
from agrimech.study.tasks import UTILISATION
from agrimech.study.variants import expand

SOLVED_BUDGET, CLOSED_FORM_BUDGET = 60, 3000
"""The variants that a search may try, for each combination of the choices."""

_MOST_COMBINATIONS = 64
_FAILED = 1e3  # the cost, and the breach of each limit, of a variant with an error


@dataclass(frozen=True)
class _Range:
    name: str
    low: float
    high: float
    whole: bool

    def at(self, share: float) -> float:
        value = self.low + min(max(float(share), 0.0), 1.0) * (self.high - self.low)
        return round(value) if self.whole else float(f"{value:.10g}")

    def share(self, value: float) -> float:
        return (value - self.low) / (self.high - self.low)


class _Spent(Exception):
    """The search has tried as many variants as it may."""


def optimise(
    obj: Any,
    bounds: Mapping[str, Any],
    minimise: str | None = None,
    maximise: str | None = None,
    target: Mapping[str, float] | None = None,
    constraints: Mapping[str, Sequence[float | None]] | None = None,
    *,
    solve: bool | None = None,
    method: str | None = None,
    executor: Any = None,
    workers: int | None = None,
    tolerance: float | None = None,
    budget: int | None = None,
    progress: Progress | None = None,
) -> Row:
    """Return the row of the best variant, or of the one that reaches a target. Nothing is changed.

    `bounds` gives each input its lowest and highest value, or a list of choices. Name one key to
    `minimise` or to `maximise`, or give a `target` such as ``{"service_life_h": 1500}`` for one
    input. `constraints` gives keys their lowest and highest value, either of which may be None.
    Variants are solved only if a key needs that, unless `solve` says otherwise. `tolerance` is a
    share of the bounds.
    """
    element = subject_of(obj)
    ranges, choices = _split(bounds, Inputs(element))
    limits = _limits(constraints or {})
    goals = [goal for goal in (minimise, maximise, target) if goal]
    if len(goals) != 1 or not isinstance(goals[0], Mapping if target else str):
        raise InputError("Give one of: a key to minimise, a key to maximise, or a target.")
    if target and (len(target) != 1 or len(ranges) != 1 or choices):
        raise InputError("A target takes one key with its value, and the bounds of one input.")
    key = next(iter(target)) if target else str(goals[0])
    if solve is None:
        calculation = element.Proxy.calculation(element)
        closed = {*calculation.summary(), *bounds, *([UTILISATION] if calculation.checks() else [])}
        solve = not closed.issuperset([key, *(name for name, _, _ in limits)])
    tolerance = to_number(tolerance or (1e-3 if solve else 1e-7), "number", "tolerance")
    most = to_number(budget or (SOLVED_BUDGET if solve else CLOSED_FORM_BUDGET), "number", "budget")
    if not (0 < tolerance < 1 and most >= 1):
        raise InputError("tolerance must be between 0 and 1, and budget at least 1.")
    require("scipy.optimize")
    progress = progress or shown_progress()
    with Session(element, bounds, solve, method, executor, workers) as session:
        search = _Search(session, ranges, key, -1 if maximise else 1, limits, progress)
        combinations = expand(choices) if choices else [{}]
        search.planned = int(most) * len(combinations)
        if target:
            best = search.reach(to_number(target[key], "number", key), tolerance)
        else:
            search.try_all(combinations if not ranges else [])
            for fixed in combinations if ranges else []:
                search.improve(fixed, tolerance, int(most))
            best = search.best(search.rows.values())
        progress.report(1.0, Text("{} variants tried", len(search.rows)))
    if best["error"]:
        raise InputError("No variant within the bounds works. One says: {:t}", best["error"])
    if search.breach(best) > 0 or not is_figure(_value(best, key)):
        keys = dict.fromkeys([*bounds, key, *(name for name, _, _ in limits)])
        nearest = ", ".join(f"{name} {text_of(best[name], True)}" for name in keys)
        raise InputError("No variant was found that meets the constraints. Nearest: {}.", nearest)
    if search.spent:
        warning = "The search used up its budget; a larger one may find a better design."
        best["warnings"] = joined(" ", [best["warnings"], warning])
    return best


def _split(bounds: Any, inputs: Inputs) -> tuple[list[_Range], dict[str, list[Any]]]:
    """Return the inputs that have a range, and those that have choices."""
    if not isinstance(bounds, Mapping) or not bounds:
        raise InputError('Give bounds such as {"Clearance": (0.2, 1.2)}.')
    ranges, choices = [], {}
    for name, given in bounds.items():
        each: Input = inputs.find(name)
        many = isinstance(given, Iterable) and not isinstance(given, (str, Mapping))
        values = list(itertools.islice(given, _MOST_COMBINATIONS + 1)) if many else [given]
        if each.numeric and len(values) == 2 and not isinstance(given, (set, frozenset)):
            low, high = map(each.number, values)
            if not low < high:
                raise InputError(
                    "The bounds of {} are {:g} and {:g}; put the lower first.", name, low, high
                )
            ranges.append(_Range(name, low, high, each.kind == "count"))
        else:
            choices[name] = values
    if math.prod(map(len, choices.values())) > _MOST_COMBINATIONS:
        raise InputError(
            "The choices have over {} combinations. Compare them in a study.", _MOST_COMBINATIONS
        )
    return ranges, choices


def _limits(constraints: Any) -> list[tuple[str, float, int]]:
    """Return each limit's key, its value, and 1 if it is a lowest value or else -1."""
    if not isinstance(constraints, Mapping) or not all(
        isinstance(pair, (tuple, list)) and len(pair) == 2 for pair in constraints.values()
    ):
        raise InputError('Give constraints such as {"service_life_h": (1500, None)}.')
    return [
        (key, to_number(limit, "number", Text("The limit of {}", key)), side)
        for key, pair in constraints.items()
        for limit, side in zip(pair, (1, -1))
        if limit is not None and limit != -side * math.inf
    ]


def _value(row: Row, key: str) -> Any:
    return (row.plain or {}).get(key, row.get(key))


def _tamed(value: float, scale: float) -> float:
    """Return a figure on a scale that suits a search: lives span decades, and may be infinite."""
    return math.asinh(min(max(value / (abs(scale) or 1.0), -1e12), 1e12))


class _Search:
    """The variants tried so far, and scipy's methods on them."""

    def __init__(
        self,
        session: Session,
        ranges: list[_Range],
        key: str,
        sign: int,
        limits: list[tuple[str, float, int]],
        progress: Progress,
    ) -> None:
        self._session, self._ranges, self._progress = session, ranges, progress
        self._key, self._sign, self._limits = key, sign, limits
        self.rows: dict[str, Row] = {}
        self.planned, self.spent = 1, False

    def try_all(self, variants: list[dict[str, Any]]) -> list[Row]:
        """Return the rows of variants, running together those that are new."""
        new = {repr(each): each for each in variants if repr(each) not in self.rows}
        if new:
            share = min(len(self.rows) / self.planned, 0.99)
            self._progress.report(share, Text("{} variants tried", len(self.rows)))
            quiet = Progress(lambda *_: self._progress.check())
            self.rows.update(zip(new, Run(self._session, list(new.values())).to_end(quiet)))
        rows = [self.rows[repr(each)] for each in variants]
        for row in [row for row in rows if not row["error"]][:1]:
            for key in [
                key for key in (self._key, *(n for n, _, _ in self._limits)) if key not in row
            ]:
                close = difflib.get_close_matches(key, list(row), n=1, cutoff=0)[0]
                raise InputError("There is no figure {}. Did you mean {}?", key, close)
        return rows

    def _at(self, fixed: Mapping[str, Any], shares: Any) -> dict[str, Any]:
        return {**fixed, **{each.name: each.at(s) for each, s in zip(self._ranges, shares)}}

    def _margins(self, row: Row) -> list[float]:
        """Return how far a row is inside each limit, and whether it has a goal at all."""
        values: list[Any] = [
            None if row["error"] else _value(row, key) for key, _, _ in self._limits
        ]
        return [
            side * (_tamed(value, limit) - _tamed(limit, limit)) if is_figure(value) else -_FAILED
            for value, (_, limit, side) in zip(values, self._limits)
        ]

    def _goal(self, row: Row) -> float | None:
        value: Any = None if row["error"] else _value(row, self._key)
        return self._sign * float(value) if is_figure(value) else None

    def breach(self, row: Row) -> float:
        """Return how far a row is outside the limits."""
        missing = _FAILED * ((self._goal(row) is None) + bool(row["error"]))
        return missing + sum(max(-margin, 0) for margin in self._margins(row))

    def best(self, rows: Iterable[Row]) -> Row:
        """Return the best row within the limits, or else the one nearest to them."""
        return min(rows, key=lambda row: (self.breach(row), self._goal(row) or 0.0))

    def improve(self, fixed: Mapping[str, Any], tolerance: float, budget: int) -> None:
        """Search the ranges: a sample of all of them first, and then COBYLA from its best."""
        scipy, count, first = require("scipy.optimize"), len(self._ranges), len(self.rows)
        seen: dict[int, Row] = {}

        def row_at(shares: Any) -> Row:
            variant = self._at(fixed, shares)
            if len(self.rows) - first >= budget and repr(variant) not in self.rows:
                self.spent = True
                raise _Spent
            (row,) = self.try_all([variant])
            seen[id(row)] = row
            return row

        def shares_of(row: Row) -> np.ndarray:
            return np.array([each.share(row[each.name]) for each in self._ranges])

        sample = require("scipy.stats.qmc").Halton(count, scramble=False).random(4 * count)
        points = [np.full(count, 0.5), np.ones(count), *sample][:budget]
        rows = self.try_all([self._at(fixed, point) for point in points])
        seen.update({id(row): row for row in rows})
        goals = [abs(goal) for goal in map(self._goal, rows) if goal and math.isfinite(goal)]
        scale = float(np.median(goals)) if goals else 1.0

        def cost(shares: Any) -> float:
            goal = self._goal(row_at(shares))
            return _FAILED if goal is None else _tamed(goal, scale)

        def penalised(shares: Any) -> float:
            breach = self.breach(row_at(shares))
            return 100 + breach if breach else cost(shares)

        def descend(start: np.ndarray, free: list[int]) -> None:
            def whole(part: Any) -> np.ndarray:
                point = start.copy()
                point[free] = part
                return point

            def inside(part: Any) -> list[float]:
                return [*self._margins(row_at(whole(part))), *part, *(1 - part)]

            found = scipy.minimize(
                lambda part: cost(whole(part)),
                start[free],
                method="COBYLA",
                constraints={"type": "ineq", "fun": inside},
                options={"rhobeg": 0.15, "tol": tolerance, "maxiter": budget},
            )
            # It ends on a limit, and as often just outside as inside.
            good, end = self.best(seen.values()), whole(found.x).clip(0, 1)
            for share in tolerance * 4.0 ** np.arange(6) if not self.breach(good) else ():
                way = shares_of(good) - end
                if np.abs(way).max() <= share or not self.breach(row_at(end)):
                    break
                if not self.breach(row_at(end + way * share / np.abs(way).max())):
                    break

        with contextlib.suppress(_Spent):
            if not self._session.solve and budget >= 100 * count:
                rounds = budget // (2 * 15 * count) - 1
                box = [(0, 1)] * count
                scipy.differential_evolution(penalised, box, maxiter=rounds, seed=0, polish=False)
            smooth = [n for n, each in enumerate(self._ranges) if not each.whole]
            best, settled = self.best(seen.values()), set()
            while id(best) not in settled:
                settled.add(id(best))
                starts = [shares_of(best)]
                for n, each in [(n, each) for n, each in enumerate(self._ranges) if each.whole]:
                    step = np.eye(count)[n] / (each.high - each.low)
                    starts += [starts[0] + step, starts[0] - step]
                for start in [s for s in starts if ((s > -1e-9) & (s < 1 + 1e-9)).all()]:
                    descend(start, smooth) if smooth else row_at(start)
                before, best = best, self.best(seen.values())
                if all(best[each.name] == before[each.name] for each in self._ranges if each.whole):
                    break

    def reach(self, wanted: float, tolerance: float) -> Row:
        """Return the row whose figure is at the target, and not below it, by Brent's method."""
        (each,), key = self._ranges, self._key

        def miss(share: float) -> float:
            (row,) = self.try_all([self._at({}, [share])])
            if self._goal(row) is None:
                raise SolverError(
                    "At {} {:g} there is no {}: {:t}", each.name, row[each.name], key, row["error"]
                )
            return _tamed(row[key], wanted) - _tamed(wanted, wanted)

        for shares in ([0.0, 1.0], np.linspace(0, 1, 9).tolist()):
            rows = self.try_all([self._at({}, [share]) for share in shares])
            known = [(s, row) for s, row in zip(shares, rows) if self._goal(row) is not None]
            for (low, _), (high, _) in zip(known, known[1:]):
                if miss(low) * miss(high) <= 0:
                    step = min(tolerance, 0.25 / (each.high - each.low) if each.whole else 1)
                    root = require("scipy.optimize").brentq(miss, low, high, xtol=step)
                    reached = [
                        row
                        for row in self.rows.values()
                        if self._goal(row) is not None and row[key] >= wanted
                    ]
                    return min(reached, key=lambda row: abs(each.share(row[each.name]) - root))
        if not known:
            return self.best(rows)
        values = [float(row[key]) for _, row in known]
        raise InputError(
            "Within the bounds of {}, {} runs from {} to {}, and does not pass {:g}. Widen the "
            "bounds.",
            each.name,
            key,
            text_of(min(values)),
            text_of(max(values)),
            wanted,
        )
