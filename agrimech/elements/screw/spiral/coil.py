"""A helical wire under an axial force and a torque: its stiffness, shape and stress.

A force is positive in tension. A torque, in N·mm, is positive when it winds the coil up, so
nothing here depends on the hand.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from agrimech.base.materials import Material
from agrimech.base.units import KG_PER_M3
from agrimech.host.programs import require

_ODD = range(1, 20, 2)  # the terms of Saint-Venant's series


@dataclass(frozen=True)
class Wire:
    """A wire's section. `width` lies along the coil's radius, and `height` across it."""

    width: float  # mm
    height: float  # mm
    is_round: bool
    material: Material

    @property
    def area(self) -> float:
        """In mm²."""
        return self.width * self.height * (math.pi / 4 if self.is_round else 1)

    @property
    def line_mass(self) -> float:
        """In tonne per mm of wire."""
        return self.area * self.material.density * KG_PER_M3

    def inertia(self, depth: float) -> float:
        """Return the second moment in mm⁴ for bending across the `width` or the `height`."""
        return self.area * depth**2 / (16 if self.is_round else 12)

    @cached_property
    def torsion(self) -> tuple[float, float]:
        """The torsion constant in mm⁴, and the torque in mm³ per unit of the largest shear."""
        if self.is_round:
            return math.pi * self.width**4 / 32, math.pi * self.width**3 / 16
        short, long = sorted((self.width, self.height))
        turn = math.pi * long / short / 2
        loss = 96 / math.pi**4 / turn * sum(math.tanh(k * turn) / k**5 for k in _ODD)
        relief = 8 / math.pi**2 * sum(1 / k**2 / math.cosh(min(k * turn, 99)) for k in _ODD)
        constant = long * short**3 / 3 * (1 - loss)
        return constant, constant / (short * (1 - relief))

    @cached_property
    def stiffness(self) -> tuple[float, float, float]:
        """In N·mm²: B for bending that curls the wire, B for bending across that, and C."""
        modulus = self.material.youngs_modulus
        return (
            modulus * self.inertia(self.width),
            modulus * self.inertia(self.height),
            modulus / (2 + 2 * self.material.poisson_ratio) * self.torsion[0],
        )


@dataclass(frozen=True)
class Compliance:
    """What a whole coil gives way by, as a rod along its axis."""

    axial: float  # mm per N
    shear: float  # mm per N
    bending: float  # rad per N·mm
    twist: float  # rad per N·mm
    coupling: float  # mm of lengthening per N·mm of winding up


@dataclass(frozen=True)
class Coil:
    """The centre line of a wire, as a helix of this mean diameter and length in mm."""

    diameter: float
    length: float
    turns: float
    wire: Wire

    @property
    def pitch(self) -> float:
        """In mm."""
        return self.length / self.turns

    @property
    def angle(self) -> float:
        """The helix angle in rad, from a plane across the axis."""
        return math.atan2(self.pitch, math.pi * self.diameter)

    @property
    def wire_length(self) -> float:
        """In mm."""
        return self.turns * math.hypot(self.pitch, math.pi * self.diameter)

    @property
    def outer_diameter(self) -> float:
        """In mm."""
        return self.diameter + self.wire.width

    @property
    def gap(self) -> float:
        """The clear distance between neighbouring turns in mm."""
        return self.pitch * math.cos(self.angle) - self.wire.height

    @property
    def mass(self) -> float:
        """In tonne."""
        return self.wire_length * self.wire.line_mass

    def compliance(self, flat: bool = False) -> Compliance:
        """Return the compliances, from the wire's strain energy averaged over a turn.

        `flat` takes the helix angle as zero, as the paper does.
        """
        curl, cross, torsion = self.wire.stiffness
        sin, cos = (0, 1) if flat else (math.sin(self.angle), math.cos(self.angle))
        radius = self.diameter / 2
        wire = math.pi * self.diameter * self.turns / cos
        axial = wire * (cos**2 / torsion + sin**2 / curl)
        twist = wire * (cos**2 / curl + sin**2 / torsion)
        return Compliance(
            axial=axial * radius**2,
            shear=twist * radius**2 / 2,
            bending=(axial + wire / cross) / 2,
            twist=twist,
            coupling=wire * radius * sin * cos * (1 / torsion - 1 / curl),
        )

    @property
    def bending_stiffness(self) -> float:
        """EI of the equivalent rod, in N·mm²."""
        return self.length / self.compliance().bending

    def moments(self, force: Any, torque: Any) -> tuple[Any, Any]:
        """Return the moments in N·mm that twist the wire, and that curl it."""
        sin, cos, lever = math.sin(self.angle), math.cos(self.angle), force * self.diameter / 2
        return lever * cos + torque * sin, torque * cos - lever * sin

    def loaded(self, force: float, torque: float) -> Coil | None:
        """Return the helix under these end loads, by Kirchhoff's theory of large deflections.

        It is None where no helix of this hand carries them. The turns may overlap in it.
        """
        curl, _, torsion = self.wire.stiffness
        scale = 2 * math.cos(self.angle) / self.diameter  # rad per mm of wire
        start = math.cos(self.angle), math.sin(self.angle)

        def helix(curvature: float, twist: float) -> Coil:
            rate = math.hypot(curvature, twist)
            return replace(
                self,
                diameter=2 * curvature / rate**2 / scale,
                length=self.wire_length * twist / rate,
                turns=self.wire_length * rate * scale / (2 * math.pi),
            )

        def residual(guess: list[float]) -> list[float]:
            twisting, curling = helix(*guess).moments(force, torque)
            return [
                guess[0] - start[0] - curling / curl / scale,
                guess[1] - start[1] - twisting / torsion / scale,
            ]

        found = require("scipy.optimize").root(residual, start, tol=1e-12).x.tolist()
        return helix(*found) if min(found) > 0 and math.hypot(*residual(found)) < 1e-9 else None

    @property
    def held_twist(self) -> float:
        """The torque in N·mm per share of turns added, while the length is held."""
        curl, _, torsion = self.wire.stiffness
        sin, cos = math.sin(self.angle), math.cos(self.angle)
        return (torsion * sin**2 + curl * cos**2) * 2 * cos / self.diameter

    def held_force(self, torque: float) -> float:
        """Return the force that keeps the length under a torque.

        The helix angle then stays, and the radius changes inversely with the turns.
        """
        own = self.compliance()
        return -own.coupling / own.axial * torque * (1 + torque / self.held_twist)

    @property
    def curvature_factor(self) -> float:
        """Wahl's factor ``(4 c - 1) / (4 c - 4)`` on the stress inside a coil of the index c."""
        index = self.diameter / self.wire.width
        return (4 * index - 1) / (4 * index - 4)

    def stress(self, force: float, torque: float) -> float:
        """Return the wire's von Mises stress in MPa, with the largest shear and bending added."""
        wire, (twisting, curling) = self.wire, self.moments(force, torque)
        shear = abs(twisting) / wire.torsion[1] * self.curvature_factor
        shear += 1.23 * abs(force) / wire.area  # Wahl's 0.615 / c
        normal = abs(curling) * wire.width / 2 / wire.inertia(wire.width) * self.curvature_factor
        return math.hypot(normal + abs(force) * math.sin(self.angle) / wire.area, 3**0.5 * shear)

    def bending_stress(self, moment: float) -> float:
        """Return the largest von Mises stress in MPa when a moment in N·mm bends the axis."""
        wire = self.wire
        across = wire.height / 2 / wire.inertia(wire.height) * abs(moment)
        return max(across, self.stress(2 * moment / self.diameter, 0))
