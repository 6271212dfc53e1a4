"""Numbers with units, converted once at the edge of the program.

Inside, AgriMech works in mm, N, MPa, tonne and s. Parameters keep a few units that designers
type (degrees, rpm, hours, kg/m³); the first unit of each kind below is that of a plain number.
"""

from __future__ import annotations

import math
import numbers
import re

from agrimech.base.errors import InputError
from agrimech.base.text import Text
from agrimech.base.text import rounded as rounded

_INCH = 25.4  # mm, by definition
_KGF = 9.80665  # N, by definition
_POUND = 0.45359237  # kg, by definition
_LBF = _POUND * _KGF
_PSI = _LBF / _INCH**2

# fmt: off
UNITS: dict[str, dict[str, float]] = {
    "length": {"mm": 1, "um": 1e-3, "cm": 10, "dm": 100, "m": 1e3, "in": _INCH, '"': _INCH,
               "ft": 12 * _INCH, "thou": _INCH / 1e3, "mil": _INCH / 1e3},
    "angle": {"deg": 1, "°": 1, "rad": 180 / math.pi},
    "force": {"N": 1, "mN": 1e-3, "kN": 1e3, "MN": 1e6, "kgf": _KGF, "lbf": _LBF},
    "stress": {"MPa": 1, "Pa": 1e-6, "kPa": 1e-3, "GPa": 1e3, "N/mm^2": 1, "N/m^2": 1e-6,
               "kgf/mm^2": _KGF, "kgf/mm2": _KGF, "N/mm2": 1,
               "psi": _PSI, "ksi": 1e3 * _PSI, "kg/(mm*s^2)": 1e-3},
    "speed": {"rpm": 1, "1/min": 1, "rad/s": 30 / math.pi, "Hz": 60, "1/s": 60},
    "line force": {"N/mm": 1, "N/cm": 0.1, "N/m": 1e-3, "kN/m": 1, "lbf/in": _LBF / _INCH},
    "density": {"kg/m^3": 1, "g/cm^3": 1e3, "kg/dm^3": 1e3, "t/m^3": 1e3, "kg/mm^3": 1e9,
                "t/mm^3": 1e12, "lb/in^3": _POUND / (_INCH / 1e3) ** 3,
                "lb/ft^3": _POUND / (12 * _INCH / 1e3) ** 3},
    "duration": {"h": 1, "min": 1 / 60, "s": 1 / 3600},
    "torque": {"N·m": 1, "Nm": 1, "N*m": 1, "N·mm": 1e-3, "Nmm": 1e-3, "N*mm": 1e-3, "kN·m": 1e3,
               "kNm": 1e3, "kN*m": 1e3, "lbf*ft": _LBF * 0.012 * _INCH,
               "lbf*in": _LBF * _INCH / 1e3},
    "volume": {"mm^3": 1, "cm^3": 1e3, "in^3": _INCH**3},
    "area": {"mm^2": 1, "cm^2": 100, "m^2": 1e6, "in^2": _INCH**2},
    "power": {"kW": 1, "W": 1e-3, "hp": 550 * _LBF * 12e-6 * _INCH, "PS": 75e-3 * _KGF},
    "throughput": {"t/h": 1, "kg/h": 1e-3, "kg/min": 0.06, "kg/s": 3.6, "lb/h": _POUND / 1e3},
    "roughness": {"µm": 1, "um": 1, "mm": 1e3, "uin": _INCH / 1e3},
    "temperature": {"°C": 1, "C": 1, "degC": 1, "K": 1, "°F": 5 / 9, "F": 5 / 9},
    "expansion": {"1/K": 1, "m/m/K": 1, "mm/mm/K": 1, "um/m/K": 1e-6, "mm/m/K": 1e-3},
    "number": {"": 1},
}
# fmt: on

_ZEROS = {"K": 273.15, "°F": 32.0, "F": 32.0}  # 0 °C on the other scales

KG_PER_M3 = 1e-12
"""One kg/m³ in tonne/mm³."""

_QUANTITY = re.compile(r"([-+]?(?:\d+[.,]?\d*|[.,]\d+)(?:[eE][-+]?\d+)?)\s*(.*)", re.ASCII)
_THOUSANDS = re.compile(r"[-+]?[1-9]\d{0,2},\d{3}")
_SPELLINGS = str.maketrans(
    {"µ": "u", "μ": "u", "²": "^2", "³": "^3", "\u2212": "-", "\xa0": " ", "\u202f": " "}
)


def unit_of(kind: str) -> str:
    """Return the unit of a plain number of this kind."""
    return next(iter(UNITS[kind]))


def to_number(value: object, kind: str, name: str) -> float:
    """Return `value`, a number or a text with a unit, in the plain unit of `kind`.

    `name` is what the value is called in an error message.

    >>> to_number("1.25 in", "length", "Clearance"), to_number("0,4 mm", "length", "Clearance")
    (31.75, 0.4)
    """
    if isinstance(value, str):
        number = _parse(value, kind, name)
    elif isinstance(value, numbers.Real) and not isinstance(value, bool):
        number = float(value)
    else:
        raise InputError("{} is {!r}; give a number{}.", name, value, _hint(kind))
    if not math.isfinite(number):
        raise InputError("{} is {!r}; give a finite number{}.", name, value, _hint(kind))
    return number


def _parse(text: str, kind: str, name: str) -> float:
    plain = re.sub(r"(?<=\d) (?=\d{3}(?!\d))", "", text.translate(_SPELLINGS).strip())
    match = _QUANTITY.fullmatch(plain)
    if not match:
        raise InputError("{} is {!r}; give a number{}.", name, text, _hint(kind))
    digits, unit = match[1], match[2].replace(" ", "")
    if _THOUSANDS.fullmatch(digits):
        raise InputError(
            "{} is {!r}, where the comma may mark decimals or thousands; write {} or {}.",
            name,
            text,
            digits.replace(",", "."),
            digits.replace(",", ""),
        )
    factors = UNITS[kind]
    # Letter case is forgiven only where it cannot turn milli into mega.
    spellings = [unit] if unit in factors else [u for u in factors if u.lower() == unit.lower()]
    if unit and len(spellings) != 1:
        raise InputError(
            "{} is {!r}, in an unknown unit; give a number{}.", name, text, _hint(kind)
        )
    number = float(digits.replace(",", "."))
    return (number - _ZEROS.get(spellings[0], 0)) * factors[spellings[0]] if unit else number


def _hint(kind: str) -> str:
    return "" if kind == "number" else Text(" in one of {}", ", ".join(UNITS[kind]))
