"""When a free-standing coil buckles: in compression, in twist, and under both.

The coil is taken as a rod along its axis, which bends, shears and shortens. With the torque M,
the compression P and the compliances c, its slope obeys ``φ'' + s² φ = 0`` over a length of 1::

    s² = (M c_bending / 2)² + P c_bending (H - P (c_axial - c_shear))

The ends fix the s² at which it buckles. The paper is Gorshkov's "Stability of spiral screws".
"""

from __future__ import annotations

import math

import numpy as np

from agrimech.elements.screw.spiral.coil import Coil
from agrimech.host.programs import require

END_FACTORS = {
    "Pinned-Pinned": math.pi**2,
    "Fixed-Free": math.pi**2 / 4,
    "Fixed-Pinned": 4.493409458**2,  # the root of tan s = s
    "Fixed-Fixed": 4 * math.pi**2,
}
"""Euler's η, which the paper prints as 9.87, 2.47, 20.2 and 39.5."""

_NO_LOAD = 1e-9  # N or N·mm
_TERMS = np.arange(60)
_MANY_WAVES = 150  # M c_bending, above which the side force at the ends adds under 1 %


def first_root(square: float, linear: float, target: float) -> float | None:
    """Return the least x above zero with ``square x² + linear x = target``."""
    discriminant = linear**2 + 4 * square * target
    if discriminant < 0 or (linear <= 0 and square <= 0):
        return None
    if linear > 0:
        return 2 * target / (linear + math.sqrt(discriminant))
    return (math.sqrt(discriminant) - linear) / (2 * square)


def critical_slenderness(coil: Coil, ends: str) -> float:
    """Return the H / D below which compression cannot buckle the coil, after the paper."""
    own = coil.compliance(flat=True)
    return 2 * math.sqrt(END_FACTORS[ends] * (own.axial - own.shear) / own.bending) / coil.diameter


def critical_force(coil: Coil, ends: str, flat: bool = True) -> float | None:
    """Return the compression in N that buckles the coil, or None if there is none.

    `flat` gives the paper's formula, which leaves the helix angle out.
    """
    own = coil.compliance(flat)
    square = -own.bending * (own.axial - own.shear)
    return first_root(square, own.bending * coil.length, END_FACTORS[ends])


def critical_deflection(coil: Coil, ends: str) -> float | None:
    """Return the paper's shortening in mm at which the coil buckles, or None."""
    force = critical_force(coil, ends)
    return None if force is None else force * coil.compliance(flat=True).axial


def critical_torque(coil: Coil, flat: bool = True) -> float:
    """Return the torque in N·mm, of either sense, that buckles a coil whose length is free.

    It is Greenhill's ``2 π EI / H``. `flat` gives the paper's ``4 B / ((2 + ν) D n)``.
    """
    return 2 * math.pi / coil.compliance(flat).bending


def rod_held_torque(coil: Coil, winding: bool) -> float | None:
    """Return the size in N·mm of the torque that buckles the rod while its length is held.

    Winding a coil up would lengthen it, so the ends compress it; unwinding stretches it. That
    force enters s² = π². It is None if the coil would lose or gain half its turns first.
    """
    own, sense = coil.compliance(), 1 if winding else -1
    lever = own.coupling / own.axial  # N of compression per N·mm
    square = own.bending * (
        own.bending / 4 + lever * coil.length / coil.held_twist - lever**2 * (own.axial - own.shear)
    )
    torque = first_root(square, sense * lever * own.bending * coil.length, math.pi**2)
    return torque if torque and torque < coil.held_twist / 2 else None


def _held_waves(coil: Coil, added: float) -> float:
    """Return s² of the wire itself, once a share of turns is added while the length is held.

    Kirchhoff's equations, linearised about that helix in the wire's own axes, have constant
    coefficients. They allow two waves along the wire, which part by the phase 2 s over its length.
    """

    def cross(vector: np.ndarray) -> np.ndarray:
        return np.cross(np.eye(3), vector)

    curl, across, torsion = coil.wire.stiffness
    stiffness = np.array([across, curl, torsion])  # about the normal, the binormal, the tangent
    axis = np.array([0, math.cos(coil.angle), math.sin(coil.angle)])
    strain = axis * 2 * math.pi * coil.turns / coil.wire_length
    turning, moment = cross(strain * (1 + added)), cross(stiffness * strain * added)
    force = cross(axis * coil.held_force(added * coil.held_twist))
    rates = np.block(
        [[-turning, force / stiffness], [-cross(np.eye(3)[2]), moment / stiffness - turning]]
    )
    # Its eigenvalues are 0, 0, ±i q1 and ±i q2.
    square = rates @ rates
    squares, fourths = -np.trace(square) / 2, np.trace(square @ square) / 2
    product = math.sqrt(max(squares**2 - fourths, 0) / 2)
    return float(squares - 2 * product) * coil.wire_length**2 / 4


def held_torque(coil: Coil, winding: bool) -> float | None:
    """Return `rod_held_torque` without the rod's simplifications, which overrate wide flat wire."""
    sense = (1 if winding else -1) / coil.held_twist

    def excess(torque: float) -> float:
        return _held_waves(coil, sense * torque) - math.pi**2

    low, high = 0.0, (rod_held_torque(coil, winding) or critical_torque(coil)) / 2
    while low < coil.held_twist / 2:
        high = min(high, coil.held_twist / 2)
        if excess(high) > 0:
            return float(require("scipy.optimize").brentq(excess, low, high, rtol=1e-7))
        low, high = high, 1.5 * high
    return None


def load_factor(coil: Coil, ends: str, force: float, torque: float) -> float | None:
    """Return the factor on a tension and a torque at which the coil buckles, or None.

    At an end that can tilt, the torque acts as through a constant-velocity joint. Where both ends
    are held sideways, the slopes must add up to nothing; in the series of the modes without that
    condition, this is a secular equation whose root lies between the first two of them.
    """
    force, torque = (load if abs(load) > _NO_LOAD else 0.0 for load in (force, torque))
    own = coil.compliance()
    twist = abs(torque) * own.bending
    square = twist**2 / 4 - force**2 * own.bending * (own.axial - own.shear)
    linear = -force * own.bending * coil.length
    if ends == "Fixed-Free" or not torque:
        return first_root(square, linear, END_FACTORS[ends])

    waves = math.pi * (_TERMS + {"Pinned-Pinned": 0, "Fixed-Pinned": 0.5, "Fixed-Fixed": 1}[ends])
    low = first_root(square, linear, waves[0] ** 2 + 1e-12)
    if low is None or low * twist > _MANY_WAVES:
        return low
    high = first_root(square, linear, waves[1] ** 2)
    top = high or -linear / (2 * square)  # where s² is largest, if it never gets that far

    def secular(factor: float) -> float:
        ahead, behind = (
            np.exp(0.5j * k) * np.sinc(k / (2 * math.pi))
            for k in (factor * twist / 2 + waves, factor * twist / 2 - waves)
        )
        shares = np.abs(ahead + behind if ends == "Pinned-Pinned" else ahead - behind) ** 2
        shares[waves == 0] /= 2
        return float(np.sum(shares / (waves**2 - square * factor**2 - linear * factor)))

    start, end = low * (1 + 1e-9), top * (1 - 1e-9)
    if start >= end or secular(start) >= 0:
        return low
    if secular(end) <= 0:
        return high
    return float(require("scipy.optimize").brentq(secular, start, end, rtol=1e-8))
