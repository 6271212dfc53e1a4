"""The cutter's parameters, and the checks that they fit together."""

from __future__ import annotations

import math
from dataclasses import dataclass

from agrimech.base.errors import InputError
from agrimech.base.materials import Material
from agrimech.base.parameters import declare
from agrimech.base.text import Text

MAX_STEMS = 1000
HEX_CORNERS = 2 / math.sqrt(3)
"""A hexagon's width across the corners over its width across the flats."""

_MARGIN = 2.0  # mm of metal that must remain around a bolt's head, and between steps of the section


@dataclass(frozen=True)
class CutterDesign:
    """One knife on its drum, the shearbar and the crop. Creating one checks it."""

    # fmt: off
    knife_length: float = declare(
        "length", 200, "Knife", "Length of the cutting edge.", 20, 1000, origin="paper")
    knife_width: float = declare(
        "length", 90, "Knife", "Width from the edge to the back.", 20, 400)
    knife_thickness: float = declare(
        "length", 7.07, "Knife", "Thickness behind the bevel.", 1, 40, origin="restored")
    bevel_angle: float = declare(
        "angle", 33, "Knife", "Angle between the bevel and the inner face.", 10, 70)
    edge_radius: float = declare(
        "length", 0.1, "Knife", "Radius of the edge; it grows as the knife blunts.", 0.005, 3)
    knife_material: Material = declare(
        "metal", "Steel", "Knife", "Material of the knife.", origin="paper")

    drum_diameter: float = declare(
        "length", 630, "Drum", "Diameter of the circle that the edge runs on.", 200, 3000)
    drum_speed: float = declare(
        "speed", 1200, "Drum", "Speed of the drum in rpm; the knife cuts once a turn.", 10, 6000,
        origin="paper")
    shear_angle: float = declare(
        "angle", 15, "Drum", "Angle τ between the knife's edge and the shearbar's.", 0, 40,
        origin="paper")
    setting_angle: float = declare(
        "angle", 38, "Drum", "Angle β between the knife's inner face and its motion.",
        15, 80, origin="paper")
    clearance: float = declare(
        "length", 0.4, "Drum", "Gap between the knife's edge and the shearbar.", 0, 10,
        origin="paper")
    show_drum: bool = declare(
        "flag", True, "Drum", "Draw a piece of the drum under the base.", origin="", solved=False)

    bolt_count: int = declare(
        "count", 3, "Bolts", "Number of bolts, evenly spaced.", 1, 16)
    bolt_preload: float = declare(
        "force", 60000, "Bolts", "Preload of each bolt.", 100, 1e6, origin="paper")
    bolt_diameter: float = declare(
        "length", 16, "Bolts", "Diameter of the shank.", 4, 48)
    bolt_head_width: float = declare(
        "length", 24, "Bolts", "Width of the head across its flats.", 6, 80)
    bolt_head_height: float = declare(
        "length", 10, "Bolts", "Height of the head.", 2, 40)
    bolt_offset: float = declare(
        "length", 64, "Bolts", "Distance from the edge to the line of bolts.", 10, 380)
    hole_play: float = declare(
        "length", 1, "Bolts", "How much wider than the shank the holes are drawn.", 0, 6,
        solved=False)

    clamp_setback: float = declare(
        "length", 38, "Clamp and base", "Distance from the edge to the clamp's front.", 5, 350)
    clamp_thickness: float = declare(
        "length", 12, "Clamp and base", "Thickness of the clamp.", 2, 60)
    overhang: float = declare(
        "length", 30, "Clamp and base", "Distance from the edge to the base's front.", 5, 350)
    base_thickness: float = declare(
        "length", 20, "Clamp and base", "Thickness of the base, whose underside is held.", 4, 100)
    holder_material: Material = declare(
        "metal", "Steel", "Clamp and base", "Material of the clamp, the base and the bolts.")

    shearbar_width: float = declare(
        "length", 60, "Shearbar", "Width from its edge to its back, which is held.", 10, 300)
    shearbar_thickness: float = declare(
        "length", 25, "Shearbar", "Thickness of the shearbar.", 8, 150)
    shearbar_material: Material = declare(
        "metal", "Steel", "Shearbar", "Material of the shearbar.", origin="paper")

    crop_material: Material = declare(
        "crop", "Green forage", "Crop", "The crop. Its shear strength is an assumption unless "
        "the crop's source says otherwise.", origin="")
    layer_height: float = declare(
        "length", 6, "Crop", "Height of the compacted layer on the shearbar.", 0.5, 100)
    stem_width: float = declare(
        "length", 5, "Crop", "Width of one stem along the shearbar.", 0.5, 50)
    feed_distance: float = declare(
        "length", 30, "Crop", "Distance from the shearbar's edge to where the feed rolls hold "
        "the stems.", 5, 500)
    measured_force: float = declare(
        "line force", 0, "Crop", "Measured peak cutting force in N per mm of edge, in place of "
        "the computed one; 0 computes it.", 0, 5000, origin="", auto=True)

    limit_stress: float = declare(
        "stress", 25.975, "Wear", "Material above this von Mises stress is dangerous volume.",
        0.5, 5000, origin="paper", solved=False)
    wear_allowance: float = declare(
        "length", 20, "Wear", "Width that the knife may lose before it is scrapped.", 0.1, 200,
        origin="paper", solved=False)
    wear_zone_width: float = declare(
        "length", 20, "Wear", "Dangerous volume this close to the knife's edge causes wear.",
        2, 200)
    shearbar_zone_width: float = declare(
        "length", 5, "Wear", "Dangerous volume this close to the shearbar's edge causes wear.",
        1, 50)
    shearbar_allowance: float = declare(
        "length", 2, "Wear", "Width that the shearbar may lose before it is scrapped.", 0.05, 50,
        solved=False)
    service_interval: float = declare(
        "duration", 5, "Wear", "Hours between two services, each of which sharpens the knife and "
        "sets the clearance anew. Only the command Service interval uses it.", 0.01, 10000,
        solved=False)

    survival: float = declare(
        "number", 0.9, "Analysis", "The share of parts that outlives the computed fatigue life.",
        0.01, 0.9999, origin="", solved=False)
    mesh_quality: str = declare(
        "choice", "Normal", "Analysis", "Coarse for a first look, Fine to check a final design.",
        choices=("Coarse", "Normal", "Fine"), origin="")
    frame_count: int = declare(
        "count", 21, "Analysis", "Number of stress frames kept over the cut.", 5, 201,
        origin="paper")
    time_refinement: int = declare(
        "count", 1, "Analysis", "Divides the time step; 2 halves it.", 1, 8, origin="")
    # fmt: on

    def __post_init__(self) -> None:
        self._check_section()
        self._check_bolts()
        self._check_shearbar()
        self._check_cutting_circle()

    @property
    def nose_setback(self) -> float:
        """The distance in mm from where a sharp edge would be to the front of the rounded one."""
        return self.edge_radius * (1 / math.tan(math.radians(self.bevel_angle) / 2) - 1)

    @property
    def bevel_width(self) -> float:
        """The distance in mm from the edge to where the bevel ends."""
        return self.knife_thickness / math.tan(math.radians(self.bevel_angle)) - self.nose_setback

    @property
    def bolt_positions(self) -> list[float]:
        """The bolts' distances in mm from the knife's leading end."""
        return [(n + 0.5) * self.knife_length / self.bolt_count for n in range(self.bolt_count)]

    @property
    def shearbar_length(self) -> float:
        """The length in mm of shearbar that the knife sweeps."""
        return self.knife_length * math.cos(math.radians(self.shear_angle))

    @property
    def stem_count(self) -> int:
        """The number of stems that fill the shearbar's length."""
        return max(1, round(self.shearbar_length / self.stem_width))

    @property
    def angular_speed(self) -> float:
        """The drum's speed in rad/s."""
        return self.drum_speed * math.pi / 30

    @property
    def edge_speed(self) -> float:
        """The edge's speed in mm/s."""
        return self.angular_speed * self.drum_diameter / 2

    @property
    def sweep(self) -> float:
        """The distance in mm by which the edge's trailing end follows its leading end."""
        return self.knife_length * math.sin(math.radians(self.shear_angle))

    @property
    def cut_duration(self) -> float:
        """The time in s from the first touch of the crop until the last stem is cut."""
        return (self.sweep + self.layer_height) / self.edge_speed

    def _check_section(self) -> None:
        if self.bevel_angle > self.setting_angle:
            raise InputError(
                "BevelAngle is {:g}°, more than SettingAngle ({:g}°), so the bevel would strike "
                "the shearbar. Grind a finer bevel or set the knife steeper.",
                self.bevel_angle,
                self.setting_angle,
            )
        if self.edge_radius > self.knife_thickness / 4:
            raise InputError(
                "EdgeRadius is {:g mm}; on this knife it can be at most {:g mm}, a quarter of "
                "KnifeThickness.",
                self.edge_radius,
                self.knife_thickness / 4,
            )
        front = min(self.overhang, self.clamp_setback)
        name = "Overhang" if front == self.overhang else "ClampSetback"
        widths = {"the bevel": self.bevel_width, "WearZoneWidth": self.wear_zone_width}
        for what, width in widths.items():
            if front < width + _MARGIN:
                raise InputError(
                    "{} is {:g mm}, but {:t} takes {:.3g mm} from the edge. Raise {} to "
                    "{:d mm} or more.",
                    name,
                    front,
                    what,
                    width,
                    name,
                    math.ceil(width + _MARGIN),
                )
        if self.wear_allowance > front:
            raise InputError(
                "WearAllowance is {:g mm}, but only {:g mm} of the knife stand free ({}). Lower "
                "the one or raise the other.",
                self.wear_allowance,
                front,
                name,
            )

    def _check_bolts(self) -> None:
        hole = self.bolt_diameter + self.hole_play
        if self.bolt_head_width < hole + 1:
            raise InputError(
                "BoltHeadWidth is {:g mm}, too small for a hole of {:g mm} (BoltDiameter and "
                "HolePlay). A usual head is {:g mm} wide.",
                self.bolt_head_width,
                hole,
                1.5 * self.bolt_diameter,
            )
        room = self.bolt_head_width * HEX_CORNERS + _MARGIN
        if self.bolt_count * room > self.knife_length:
            raise InputError(
                "BoltCount is {}, but the bolts do not fit: each needs {:.3g mm} and KnifeLength "
                "is {:g mm}. Use fewer or smaller bolts.",
                self.bolt_count,
                room,
                self.knife_length,
            )
        reach = self.bolt_head_width / 2 + _MARGIN
        first = max(self.overhang, self.clamp_setback) + reach
        last = self.knife_width - reach
        if not first <= self.bolt_offset <= last:
            advice = (
                Text("It must be between {:g (mm)} and {:g mm}.", first, last)
                if first <= last
                else Text("KnifeWidth must be at least {:g mm} for them.", first + reach)
            )
            raise InputError(
                "BoltOffset is {:g mm}, where the bolts do not fit on the clamp and the base. {}",
                self.bolt_offset,
                advice,
            )

    def _check_shearbar(self) -> None:
        least = min(self.shearbar_width, self.shearbar_thickness)
        if self.shearbar_zone_width > least - _MARGIN:
            raise InputError(
                "ShearbarZoneWidth is {:g mm}; on this shearbar it can be at most {:g mm}.",
                self.shearbar_zone_width,
                least - _MARGIN,
            )
        if self.stem_count > MAX_STEMS:
            raise InputError(
                "StemWidth is {:g mm}, which makes {} stems; the limit is {}. Use wider stems.",
                self.stem_width,
                self.stem_count,
                MAX_STEMS,
            )

    def _check_cutting_circle(self) -> None:
        beta, radius = math.radians(self.setting_angle), self.drum_diameter / 2
        clamp_top = self.knife_thickness + self.clamp_thickness
        head_front = self.bolt_offset - self.bolt_head_width / 2
        for what, cure, back, up in (
            ("The clamp", "ClampSetback", self.clamp_setback, clamp_top),
            ("Each bolt's head", "BoltOffset", head_front, clamp_top + self.bolt_head_height),
        ):
            inward = back * math.sin(beta) - up * math.cos(beta)
            behind = back * math.cos(beta) + up * math.sin(beta)
            proud = math.hypot(radius - inward, behind) - radius - self.clearance
            if proud > 0:
                raise InputError(
                    "{:t} would strike the shearbar by {:.2g mm} as the drum turns. Raise {} or "
                    "SettingAngle, or make the clamp thinner.",
                    what,
                    proud,
                    cure,
                )
