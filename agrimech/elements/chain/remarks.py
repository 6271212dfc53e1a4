"""What the label, the panel and the warnings say about a chain drive."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING, Iterable

from agrimech.elements.chain.layout import DRIVEN, DRIVER
from agrimech.elements.chain.mechanics import speed_variation
from agrimech.core.findings import Check
from agrimech.base.units import rounded

if TYPE_CHECKING:
    from agrimech.elements.chain.calculation import ChainCalculation

ASSUMPTIONS = (
    "The roots in the wear formula, its constant, and the factors for lubrication and dust are "
    "assumed. Calibrate the lubrication factor on readings from the machine.",
    "The ANSI ratings are applied to other series by their pitch, and lowered in proportion where "
    "a chain's breaking load is below the ANSI one's.",
    "Two and three strands carry 1.7 and 2.5 times what one does, also in the hinges.",
    "The drive's y axis is up, and the slack span hangs as a parabola.",
)

_NEARLY_WORN = 80.0  # percent of the life


def label(drive: ChainCalculation) -> list[str]:
    """Return the lines of the label on the model."""
    limit, use = drive.governing
    return [
        f"{drive.chain.name}, {drive.layout.links} links",
        f"Wear life {rounded(drive.life)} h",
        f"{limit} governs ({use:.0f} %)",
        *_verdict(drive),
    ]


def _verdict(drive: ChainCalculation) -> list[str]:
    now, left = drive.elongation, drive.inspection["remaining_life_h"]
    if now is None:
        return []
    if left:
        return [f"Keep: {now:.2f} % longer, {rounded(left)} h left"]
    return [f"Replace: {now:.2f} % longer"]


def details(drive: ChainCalculation) -> list[str]:
    """Return the panel's lines of figures."""
    layout, found = drive.layout, drive.inspection
    loads = [rounded(drive.shaft_load(name)) for name in (DRIVER, DRIVEN)]
    lines = _verdict(drive)
    if drive.elongation is not None:
        lines.append(f"{found['life_used_percent']:.0f} % of the life is used")
    if found["calibrated_lubrication_factor"]:
        lines.append(f"Trend {rounded(found['wear_rate_percent_per_1000h'])} % in 1000 h")
    lines += [
        f"Scrap at {drive.scrap_length:.2f} mm over {drive.design.measured_links} links "
        f"({drive.allowed_elongation:g} %)",
        *label(drive)[1:3],
        f"{layout.links} links at {layout.distance:.2f} mm, sag {drive.sag:.0f} mm",
        f"Speed {rounded(drive.speed)} m/s, varying by {speed_variation(drive.teeth[0]):.1f} %",
        f"Pull {drive.working_tension:.0f} N, centrifugal {drive.centrifugal_tension:.0f} N, "
        f"sag {drive.sag_tension:.0f} N",
        f"Shafts {loads[0]} and {loads[1]} N, wrap {drive.wrap(DRIVER):.0f}° and "
        f"{drive.wrap(DRIVEN):.0f}°",
        f"Lubrication {drive.lubrication:.3g}, dust {drive.dust:.3g}, "
        f"shock {drive.shock:.3g}, service {drive.service:.3g}",
    ]
    if layout.travel:
        lines.append(
            f"Tensioner travel {layout.travel.needed:.0f} mm, for {layout.travel.reach:.1f} % wear"
        )
    return lines


def warnings(drive: ChainCalculation) -> list[str]:
    """Return the failed checks, and where the drive lies outside the methods' range."""
    return [*failures(drive.checks()), *_geometry(drive), *_range(drive), *_readings(drive)]


def failures(checks: Iterable[Check]) -> list[str]:
    """Return a sentence for each of these checks of a drive that fails."""
    found = []
    for check in (check for check in checks if not check.passed):
        value, limit = rounded(check.value), rounded(check.limit)
        texts = {
            "Hinge wear": f"The chain wears out in {value} h, before the required {limit} h.",
            "Hinge pressure": f"The hinge pressure is {value} MPa with its service factor, above "
            f"the allowed {limit} MPa.",
            "Static safety": f"The static safety is {value}, below the required {limit}.",
            "Plate fatigue rating": f"{value} kW is above the plates' rating of {limit} kW: "
            "they may break before the chain wears out.",
            "Roller impact rating": f"{value} kW is above the rollers' rating of {limit} kW: "
            "they may break before the chain wears out.",
            "Speed": f"The small sprocket's speed of {value} rpm is beyond the table of hinge "
            f"pressures, which ends at {limit} rpm for this pitch. Its last value is used, and is "
            "too high. Take a smaller pitch with more strands.",
            "Wrap": f"The chain wraps the small sprocket by {value}°, less than {limit}°, and may "
            "jump. Move the shafts apart, or add an idler outside the loop.",
            "Elongation": f"Replace the chain: it is {value} % longer than new, and the limit is "
            f"{limit} %.",
        }
        found.append(texts[check.name])
    return found


def _geometry(drive: ChainCalculation) -> list[str]:
    layout, found = drive.layout, []
    if layout.sag > 2 * drive.design.sag / 100 * drive.slack_length:
        found.append(
            f"The chain is {layout.links - layout.loop.links:.2f} links too long for these "
            f"shafts, and sags by {layout.sag:.0f} mm. Add a Tensioner, or change the teeth."
        )
        if layout.exact_distance:
            found.append(f"Its links fit shafts that are {layout.exact_distance:.2f} mm apart.")
    if layout.travel and not layout.travel.enough:
        found.append(
            f"The tensioner runs out of room after {layout.travel.reach:.1f} % of wear. Take two "
            "links out then, or move it to the other side of the chain."
        )
    for wheel, wrap in zip(layout.loop.wheels, layout.loop.wraps):
        engaged = wheel.teeth * wrap / (2 * math.pi)
        pulls = wheel.name == DRIVER or drive.planner.powers.get(wheel.name)
        if engaged < (3 if pulls else 0.5) and wheel.name != drive.small:
            found.append(
                f"The chain engages only {engaged:.1f} teeth of {wheel.name}, and may jump."
            )
    return found


def _range(drive: ChainCalculation) -> list[str]:
    chain, found = drive.chain, []
    if drive.runs_roughly:
        found.append(
            f"With only {drive.teeth[0]} teeth the chain's speed varies by "
            f"{speed_variation(drive.teeth[0]):.1f} %. Above 2 m/s, take at least 17."
        )
    if chain.long_pitch:
        found.append(
            f"{chain.name} has a long pitch. The ratings, the wear formula and the tooth form are "
            "those of short-pitch chains: check them with its maker."
        )
    elif not 12.7 <= chain.pitch <= 50.8:
        found.append(
            f"The pitch of {chain.pitch:g} mm is outside the table of hinge pressures, which "
            "covers 12.7 to 50.8 mm. The nearest column is used."
        )
    shares = drive.layout.shares
    if sum(share > 0 for share in shares) > 1:
        found.append(
            "The wear formula is for two sprockets. This chain bends under load at more, and "
            "wears faster than it says."
        )
    for n, wheel in enumerate(drive.layout.loop.wheels):
        if wheel.teeth < drive.teeth[0] and (shares[n - 1] or shares[n]):
            found.append(
                f"{wheel.name} is under load with only {wheel.teeth:g} teeth. The ratings are for "
                f"{drive.teeth[0]} teeth, and are too high for it."
            )
    if drive.allowed_elongation > 200 / drive.most_teeth:
        found.append(
            f"On {drive.most_teeth} teeth a chain is assumed to climb off at "
            f"{200 / drive.most_teeth:.1f} % of wear (200 / z). Lower AllowedElongation to that."
        )
    return found


def _readings(drive: ChainCalculation) -> list[str]:
    design, trend, found = drive.design, drive.trend, []
    if design.measured_length and design.measured_links < 7:
        found.append("A reading over fewer than 7 links is coarse. Measure over 7 to 12.")
    if _NEARLY_WORN <= (drive.inspection["life_used_percent"] or 0) < 100:
        found.append("The chain is nearly worn out. Have a new one ready.")
    if design.readings.strip() and not trend:
        found.append("Readings has a header, but no rows.")
    if trend and not trend.rate:
        found.append("The readings show no wear yet, so the hours left come from the formula.")
    fitted = drive.inspection["calibrated_lubrication_factor"]
    if fitted and not 0.8 < fitted / drive.lubrication < 1.25:
        found.append(
            f"The readings give a lubrication factor of {rounded(fitted)}, not "
            f"{drive.lubrication:.3g}. Calibrate to make the wear life follow them."
        )
    if trend and trend.from_dates:
        found.append(
            f"The readings have no Hours, so the chain is taken to run {8 * design.shifts} h on "
            "every day between their dates."
        )
    if trend and max(trend.elongations) - trend.elongations[-1] > 0.3:
        found.append(
            "The last reading is well below an earlier one. If the chain was replaced, remove the "
            "old chain's readings."
        )
    return found
