"""What the label, the panel and the warnings say about a chain drive."""

from __future__ import annotations

import math
from typing import Iterable

from agrimech.base.text import Doubt, Text
from agrimech.core.findings import Check
from agrimech.elements.chain.drive import Drive
from agrimech.elements.chain.layout import DRIVEN, DRIVER
from agrimech.elements.chain.mechanics import speed_variation

ASSUMPTIONS = (
    "The roots in the wear formula, its constant, and the factors for lubrication and dust are "
    "assumed. Calibrate the lubrication factor on readings from the machine.",
    "The ANSI ratings are applied to other series by their pitch, and lowered in proportion where "
    "a chain's breaking load is below the ANSI one's.",
    "Two and three strands carry 1.7 and 2.5 times what one does, also in the hinges.",
    "The drive's y axis is up, and the slack span hangs as a parabola.",
)

_NEARLY_WORN = 80.0  # percent of the life
_PITCHES = 12.7, 50.8  # mm, of the table of hinge pressures
_FAILURES = {
    "Hinge wear": "The chain wears out in {:~ h}, before the required {:~ h}.",
    "Hinge pressure": "The hinge pressure is {:~ MPa} with its service factor, above the allowed "
    "{:~ MPa}.",
    "Static safety": "The static safety is {:~}, below the required {:~}.",
    "Plate fatigue rating": "{:~ kW} is above the plates' rating of {:~ kW}: they may break before "
    "the chain wears out.",
    "Roller impact rating": "{:~ kW} is above the rollers' rating of {:~ kW}: they may break "
    "before the chain wears out.",
    "Speed": "The small sprocket's speed of {:~ rpm} is beyond the table of hinge pressures, which "
    "ends at {:~ rpm} for this pitch. Its last value is used, and is too high. Take a smaller "
    "pitch with more strands.",
    "Wrap": "The chain wraps the small sprocket by {:~}°, less than {:~}°, and may jump. Move the "
    "shafts apart, or add an idler outside the loop.",
    "Elongation": "Replace the chain: it is {:~} % longer than new, and the limit is {:~} %.",
}


def label(drive: Drive) -> list[str]:
    """Return the lines of the label on the model."""
    limit, use = drive.governing
    return [
        Text("{}, {} links", drive.chain.name, drive.layout.links),
        Text("Wear life {:~ h}", drive.life),
        Text("{:t} governs ({:.0f} %)", limit, use),
        *_verdict(drive),
    ]


def _verdict(drive: Drive) -> list[str]:
    now, left = drive.elongation, drive.inspection["remaining_life_h"]
    if now is None:
        return []
    if left:
        return [Text("Keep: {:.2f} % longer, {:~ h} left", now, left)]
    return [Text("Replace: {:.2f} % longer", now)]


def details(drive: Drive) -> list[str]:
    """Return the panel's lines of figures."""
    layout, found = drive.layout, drive.inspection
    loads, wraps = map(drive.shaft_load, (DRIVER, DRIVEN)), map(drive.wrap, (DRIVER, DRIVEN))
    lines = _verdict(drive)
    if drive.elongation is not None:
        lines.append(Text("{:.0f} % of the life is used", found["life_used_percent"]))
    if found["calibrated_lubrication_factor"]:
        lines.append(Text("Trend {:~} % in 1000 h", found["wear_rate_percent_per_1000h"]))
    lines += [
        Text(
            "Scrap at {:.2f mm} over {} links ({:g} %)",
            drive.scrap_length,
            drive.design.measured_links,
            drive.allowed_elongation,
        ),
        *label(drive)[1:3],
        Text("{} links at {:.2f mm}, sag {:.0f mm}", layout.links, layout.distance, drive.sag),
        Text("Speed {:~ m/s}, varying by {:.1f} %", drive.speed, speed_variation(drive.teeth[0])),
        Text(
            "Pull {:.0f N}, centrifugal {:.0f N}, sag {:.0f N}",
            drive.working_tension,
            drive.centrifugal_tension,
            drive.sag_tension,
        ),
        Text("Shafts {:~ (N)} and {:~ N}, wrap {:.0f}° and {:.0f}°", *loads, *wraps),
        Text(
            "Lubrication {:.3g}, dust {:.3g}, shock {:.3g}, service {:.3g}",
            drive.lubrication,
            drive.dust,
            drive.shock,
            drive.service,
        ),
    ]
    if layout.travel:
        lines.append(
            Text(
                "Tensioner travel {:.0f mm}, for {:.1f} % wear",
                layout.travel.needed,
                layout.travel.reach,
            )
        )
    return lines


def warnings(drive: Drive) -> list[str]:
    """Return the failed checks, and where the drive lies outside the methods' range."""
    return [*failures(drive.checks()), *_geometry(drive), *_range(drive), *_readings(drive)]


def failures(checks: Iterable[Check]) -> list[str]:
    """Return a sentence for each of these checks of a drive that fails."""
    return [Text(_FAILURES[c.name], c.value, c.limit) for c in checks if not c.passed]


def _geometry(drive: Drive) -> list[str]:
    layout, found = drive.layout, []
    if layout.sag > 2 * drive.design.sag / 100 * drive.slack_length:
        found.append(
            Text(
                "The chain is {:.2f} links too long for these shafts, and sags by {:.0f mm}. Add "
                "a Tensioner, or change the teeth.",
                layout.links - layout.loop.links,
                layout.sag,
            )
        )
        if layout.exact_distance:
            found.append(
                Text("Its links fit shafts that are {:.2f mm} apart.", layout.exact_distance)
            )
    if layout.travel and not layout.travel.enough:
        found.append(
            Text(
                "The tensioner runs out of room after {:.1f} % of wear. Take two links out then, "
                "or move it to the other side of the chain.",
                layout.travel.reach,
            )
        )
    for wheel, wrap in zip(layout.loop.wheels, layout.loop.wraps):
        engaged = wheel.teeth * wrap / (2 * math.pi)
        pulls = wheel.name == DRIVER or drive.planner.powers.get(wheel.name)
        if engaged < (3 if pulls else 0.5) and wheel.name != drive.small:
            found.append(
                Text(
                    "The chain engages only {:.1f} teeth of {:t}, and may jump.",
                    engaged,
                    wheel.name,
                )
            )
    return found


def _range(drive: Drive) -> list[str]:
    chain, found = drive.chain, []
    if drive.runs_roughly:
        found.append(
            Text(
                "With only {} teeth the chain's speed varies by {:.1f} %. Above {:g m/s}, take "
                "at least 17.",
                drive.teeth[0],
                speed_variation(drive.teeth[0]),
                2,
            )
        )
    if chain.long_pitch:
        found.append(
            Doubt(
                "{} has a long pitch. The ratings, the wear formula and the tooth form are those "
                "of short-pitch chains: check them with its maker.",
                chain.name,
            )
        )
    elif not _PITCHES[0] <= chain.pitch <= _PITCHES[1]:
        found.append(
            Doubt(
                "The pitch of {:g mm} is outside the table of hinge pressures, which covers "
                "{:g (mm)} to {:g mm}. The nearest column is used.",
                chain.pitch,
                *_PITCHES,
            )
        )
    shares = drive.layout.shares
    if sum(share > 0 for share in shares) > 1:
        found.append(
            Doubt(
                "The wear formula is for two sprockets. This chain bends under load at more, and "
                "wears faster than it says."
            )
        )
    for n, wheel in enumerate(drive.layout.loop.wheels):
        if wheel.teeth < drive.teeth[0] and (shares[n - 1] or shares[n]):
            found.append(
                Doubt(
                    "{:t} is under load with only {:g} teeth. The ratings are for {} teeth, and "
                    "are too high for it.",
                    wheel.name,
                    wheel.teeth,
                    drive.teeth[0],
                )
            )
    if drive.allowed_elongation > 200 / drive.most_teeth:
        found.append(
            Doubt(
                "On {} teeth a chain is assumed to climb off at {:.1f} % of wear (200 / z). Lower "
                "AllowedElongation to that.",
                drive.most_teeth,
                200 / drive.most_teeth,
            )
        )
    return found


def _readings(drive: Drive) -> list[str]:
    design, trend, found = drive.design, drive.trend, []
    if design.measured_length and design.measured_links < 7:
        found.append(Doubt("A reading over fewer than 7 links is coarse. Measure over 7 to 12."))
    if _NEARLY_WORN <= (drive.inspection["life_used_percent"] or 0) < 100:
        found.append("The chain is nearly worn out. Have a new one ready.")
    if design.readings.strip() and not trend:
        found.append("Readings has a header, but no rows.")
    if trend and not trend.rate:
        found.append("The readings show no wear yet, so the hours left come from the formula.")
    fitted = drive.inspection["calibrated_lubrication_factor"]
    if fitted and not 0.8 < fitted / drive.lubrication < 1.25:
        found.append(
            Doubt(
                "The readings give a lubrication factor of {:~}, not {:.3g}. Calibrate to make "
                "the wear life follow them.",
                fitted,
                drive.lubrication,
            )
        )
    if trend and trend.from_dates:
        found.append(
            Text(
                "The readings have no Hours, so the chain is taken to run {:g h} on every day "
                "between their dates.",
                8 * design.shifts,
            )
        )
    if trend and max(trend.elongations) - trend.elongations[-1] > 0.3:
        found.append(
            Doubt(
                "The last reading is well below an earlier one. If the chain was replaced, remove "
                "the old chain's readings."
            )
        )
    return found
