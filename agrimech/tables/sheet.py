"""A user's table whose columns are known by their headings."""

from __future__ import annotations

import csv
import re
from dataclasses import dataclass
from functools import cached_property
from itertools import product
from typing import Callable, Collection, Iterator, Mapping

from agrimech.base.errors import InputError
from agrimech.base.text import Text
from agrimech.base.units import UNITS, to_number
from agrimech.tables.spreadsheets import Row, decimal_mark, parse_number

MAX_ROWS = 5000

_SEPARATORS = ("\t;|,", " ")  # a title's words must not pass for headings, so blanks come last
_SUMS = ("total", "sum", "average", "mean", "итого", "среднее", "summe")
_HEADER_WITHIN = 50  # lines
_LONGEST = 100  # characters of a heading or a number
_MOST_COLUMNS = 200  # that are searched for headings
_HEADING = re.compile(r"([^,(\[]*)[,(\[]?([^)\]]*)[)\]]?")
_HEADING_UNIT = r"(?: ?(?P<percent>%)| (?P<word>mm|cm|in|kn|n|kgf|lbf|h|pcf|\S+/\S+))?"
_CELL = re.compile(r"(.*?\d[.,]?)\s*([^\d\s.,][^\d]*(?:(?<=[mмtn])\^?[23])?)?")
# fmt: off
_UNITS = {
    "мм": "mm", "см": "cm", "inch": "in", "inches": "in", "кн": "kN", "н": "N", "кгс": "kgf",
    "ч": "h", "час": "h", "hr": "h", "hrs": "h", "hours": "h", "%": "", "kg/m": "", "кг/м": "",
    "мм^2": "mm^2", "pcs": "", "шт": "", "-": "", "кг/м^3": "kg/m^3", "т/м^3": "t/m^3",
    "г/см^3": "g/cm^3", "pcf": "lb/ft^3",
}
# fmt: on


@dataclass(frozen=True)
class Column:
    """What a column may be called, and what it holds."""

    headings: str  # a pattern, in lower case
    kind: str = "number"  # of its units
    unit: str = ""  # where neither its heading nor a cell names one
    small: bool = True  # whether its numbers are too small for a thousands separator
    percent: float = 1.0  # what 1 % is in it


@dataclass(frozen=True)
class Sheet:
    """The rows under a header."""

    name: str
    columns: Mapping[str, Column]
    places: dict[str, tuple[int, str]]  # of each column that is there, with its heading's unit
    rows: list[Row]

    def text(self, row: Row, key: str) -> str:
        """Return a cell, which is empty if the table has no such column."""
        return row.cell(self.places[key][0]) if key in self.places else ""

    @cached_property
    def _mark(self) -> str:
        keys = [key for key in self.places if self.columns[key].kind != "text"]
        cells = (self.text(row, key) for row in self.rows for key in keys)
        return decimal_mark([_quantity(cell)[0] for cell in cells])

    def number(self, row: Row, key: str) -> float | None:
        """Return a cell's number in the plain unit of its kind, or None if it is empty."""
        text, column = self.text(row, key), self.columns[key]
        if not text:
            return None
        where = Text("{}, line {}: {}", self.name, row.line, key)
        digits, unit = _quantity(text)
        mark = self._mark or (("," if "," in digits else ".") if column.small else "")
        try:
            number = parse_number(digits, mark)
        except ValueError as error:
            raise InputError("{} {!r} {:t}.", where, text[:_LONGEST], error) from None
        unit = (unit or self.places[key][1] or column.unit).strip()
        scale = column.percent if unit == "%" else 1
        return scale * to_number(f"{number!r} {_spelled(unit)}", column.kind, where)


def _quantity(text: str) -> tuple[str, str]:
    """Return a cell's number and its unit.

    >>> _quantity("780,5 kg/m3"), _quantity("1.5e3")
    (('780,5', 'kg/m3'), ('1.5e3', ''))
    """
    cell = _CELL.fullmatch(text) if len(text) <= _LONGEST else None
    return (cell[1], cell[2] or "") if cell else (text, "")


def _spelled(unit: str) -> str:
    """Return a unit as `to_number` knows it."""
    unit = re.sub(r"(?<=[^\W\d])([23²³])$", lambda m: "^2" if m[1] in "2²" else "^3", unit)
    return _UNITS.get(unit.lower().replace(" ", ""), unit)


def read_sheet(
    text: str,
    name: str,
    columns: Mapping[str, Column],
    enough: Callable[[Collection[str]], bool],
    advice: str,
) -> Sheet:
    """Return the table under the first line whose headings are `enough`.

    That line also shows the separator. `advice` says which headings are needed.
    """
    lines = [line for line in enumerate(text.splitlines(), start=1) if line[1].strip()]
    for separators in _SEPARATORS:
        for (start, (_, line)), separator in product(enumerate(lines[:_HEADER_WITHIN]), separators):
            header = _cells(line.lstrip("#\ufeff"), separator, name)
            found = list(_headings(header, columns))
            places = dict(found)
            if not enough(places):
                continue
            for key, place in found:
                if places[key] != place:
                    raise InputError("{} has two columns for {}; remove or rename one.", name, key)
            rows = _rows(lines[start + 1 :], separator, header, name)
            if rows and _holds_units(rows[0], places, columns):
                units = rows.pop(0)
                places = {key: (n, own or _unit_in(units, n)) for key, (n, own) in places.items()}
            return Sheet(name, columns, places, rows)
    raise InputError("{} has no header that names its columns. {:t}", name, advice)


def _rows(lines: list[tuple[int, str]], separator: str, header: list[str], name: str) -> list[Row]:
    if len(lines) > MAX_ROWS:
        raise InputError("{} has more than {} rows, which is the limit.", name, MAX_ROWS)
    rows = [
        Row(number, _cells(line, separator, name))
        for number, line in lines
        if not re.match(r"\s*#(\s|$)", line)
    ]
    for row in rows:
        if any(row.cells[len(header) :]):
            raise InputError(
                "{}, line {} has more cells than the header. If it has decimal commas, separate "
                "the columns with semicolons.",
                name,
                row.line,
            )
    rows = [row for row in rows if any(row.cells) and row.cells != header]
    return [row for row in rows if row.cell(0).lower().rstrip(":") not in _SUMS]


def _unit_in(row: Row, place: int) -> str:
    return row.cell(place).strip("()[] -")


def _holds_units(
    row: Row, places: Mapping[str, tuple[int, str]], columns: Mapping[str, Column]
) -> bool:
    """Return whether a row has, in each known column, nothing or one of that column's units."""
    for key, (place, _) in places.items():
        known = {"", *(unit.lower() for unit in UNITS.get(columns[key].kind, ()))}
        if _spelled(_unit_in(row, place)).lower() not in known:
            return False
    return True


def _cells(line: str, separator: str, name: str) -> list[str]:
    line = line.strip() if separator == " " else line
    try:
        cells = next(csv.reader([line], delimiter=separator, skipinitialspace=True), [])
    except csv.Error as error:
        raise InputError("{} cannot be read: {}.", name, error) from error
    return [cell.strip().lstrip("'") for cell in cells]


def _headings(
    header: list[str], columns: Mapping[str, Column]
) -> Iterator[tuple[str, tuple[int, str]]]:
    """Yield the key of each known heading, with its place and its unit."""
    for place, heading in enumerate(header[:_MOST_COLUMNS]):
        match = _HEADING.fullmatch(heading) if len(heading) <= _LONGEST else None
        words, unit = (match[1], match[2].strip()) if match else ("", "")
        words = re.sub(" ?/ ?", "/", " ".join(words.replace("_", " ").lower().split()))
        for key, column in columns.items():
            found = re.fullmatch(f"(?:{column.headings}){_HEADING_UNIT}", words)
            if found:
                yield key, (place, unit or found["percent"] or found["word"] or "")
                break
