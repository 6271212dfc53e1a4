"""The log-normal fatigue line ``lg N = c - m lg σ + s ε`` by maximum likelihood, with run-outs."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from agrimech.base.errors import InputError
from agrimech.host.programs import require


@dataclass(frozen=True, eq=False)
class LogNormalFit:
    """The line, and what its confidence bounds need."""

    constant: float
    slope: float
    scatter: float  # s, in decades of life
    freedom: int  # failures less two
    leverage: np.ndarray  # (2, 2): the covariance of c and -m, over s²

    def bound(self, log_stress: Any, survival: float, confidence: float) -> Any:
        """Return lg of the life that the share `survival` outlives, with this confidence.

        This is the tolerance bound of a regression: exact without run-outs, approximate with them.
        """
        stats = require("scipy.stats")
        (a, b), (_, c) = self.leverage
        spread = np.sqrt(a + 2 * b * log_stress + c * log_stress**2)
        factor = spread * stats.nct.ppf(confidence, self.freedom, stats.norm.ppf(survival) / spread)
        return self.constant - self.slope * log_stress - factor * self.scatter


def fit_log_normal(
    log_stress: np.ndarray, log_life: np.ndarray, unbroken: np.ndarray
) -> LogNormalFit:
    """Return the likeliest line. Its scatter is raised for the two fitted coefficients."""
    failures = int(np.sum(~unbroken))
    if failures < 3:
        raise InputError(
            "There are {} broken specimens; the scatter needs at least three.", failures
        )
    middle = log_stress.mean()
    basis = np.column_stack([np.ones_like(log_stress), log_stress - middle])
    line = np.linalg.lstsq(basis[~unbroken], log_life[~unbroken], rcond=None)[0]
    deviation = float(np.sqrt(np.mean((log_life - basis @ line)[~unbroken] ** 2)))
    weights = np.ones(len(log_life))
    if unbroken.any():
        line, deviation, weights = _with_run_outs(basis, log_life, unbroken, line, deviation)
    shift = np.array([[1, -middle], [0, 1]])
    constant, gradient = shift @ line
    leverage = shift @ np.linalg.inv(basis.T @ (weights[:, None] * basis)) @ shift.T
    scatter = deviation * (failures / (failures - 2)) ** 0.5
    return LogNormalFit(float(constant), float(-gradient), scatter, failures - 2, leverage)


def _with_run_outs(
    basis: np.ndarray,
    log_life: np.ndarray,
    unbroken: np.ndarray,
    line: np.ndarray,
    deviation: float,
) -> tuple[np.ndarray, float, np.ndarray]:
    """Return the line, the deviation, and how much each specimen tells about the line."""
    normal = require("scipy.stats").norm

    def scores(values: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        z = (log_life - basis @ values[:2]) / np.exp(values[2])
        return z, np.where(unbroken, np.exp(normal.logpdf(z) - normal.logsf(z)), z)

    def misfit(values: np.ndarray) -> tuple[float, np.ndarray]:
        z, pull = scores(values)
        value = np.sum(np.where(unbroken, -normal.logsf(z), z**2 / 2 + values[2]))
        return value, np.append(-basis.T @ pull / np.exp(values[2]), np.sum(~unbroken) - pull @ z)

    start = np.append(line, np.log(max(deviation, 0.05)))
    limits = [(None, None), (None, None), (np.log(1e-4), np.log(10))]
    found = require("scipy.optimize").minimize(
        misfit, start, jac=True, method="L-BFGS-B", bounds=limits, options={"ftol": 1e-13}
    )
    if not np.isfinite(found.fun) or found.nit >= 15000:
        raise InputError("No line fits these tests. Check the table and its run-outs.")
    z, pull = scores(found.x)
    return found.x[:2], float(np.exp(found.x[2])), np.where(unbroken, pull * (pull - z), 1.0)
