"""Variants from lists, and from tables as people really save them.

`inputs` is always an `Inputs`, which knows the names and the units.
"""

from __future__ import annotations

import csv
import io
import itertools
import math
import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Iterable, Mapping, Sequence

from agrimech.base.errors import FileFormatError, InputError
from agrimech.base.text import Text
from agrimech.tables.spreadsheets import decimal_mark, is_number, parse_number, read_text

MAX_VARIANTS = 100_000
TAGS = (
    *("#", "no", "no.", "id", "variant", "name", "label", "description"),
    *("note", "notes", "comment", "comments", "remark", "remarks"),
    *("№", "вариант", "название", "примечание", "комментарий"),
)
"""Columns that only say which variant a row is. They are copied into its result."""

_SEPARATORS = ("\t", ";", "|", ",", " ")
_HEADER_WITHIN = 50  # rows
_COMMENT = re.compile(r"#(?![A-ZА-Я/0]+[!?]|N/A|Н/Д|#|\d+$)")  # #DIV/0! is a cell, as is #3
_NO_VARIANT = re.compile(r"```\w*|(total|sum|average|mean|итого|всего|среднее):?", re.IGNORECASE)
_RANGE = re.compile(r"(\S+)\s+to\s+(\S+)\s+step\s+(\S+)\s*(.*)")


def check_count(count: int) -> None:
    """Refuse a study of no variants, or of too many."""
    if not count:
        raise InputError("There are no variants. Give at least one value for each property.")
    if count > MAX_VARIANTS:
        raise InputError("There are {} variants; the limit is {}.", count, MAX_VARIANTS)


def as_lists(given: Mapping[str, Any]) -> dict[str, list[Any]]:
    """Return each property's values as a list. One value stands for a list of it."""
    lists = {
        name: list(itertools.islice(values, MAX_VARIANTS + 1))
        if isinstance(values, Iterable) and not isinstance(values, (str, Mapping))
        else [values]
        for name, values in given.items()
    }
    check_count(math.prod(map(len, lists.values())) if lists else 0)
    return lists


def expand(given: Any) -> list[dict[str, Any]]:
    """Return all combinations of a dict of lists, or else the dicts of a list.

    >>> expand({"Clearance": [0.4, 0.8], "Material": "Monica"})
    [{'Clearance': 0.4, 'Material': 'Monica'}, {'Clearance': 0.8, 'Material': 'Monica'}]
    """
    if isinstance(given, Mapping):
        lists = as_lists(given)
        return [dict(zip(lists, values)) for values in itertools.product(*lists.values())]
    listed: list[Any] = (
        list(itertools.islice(given, MAX_VARIANTS + 1)) if isinstance(given, Iterable) else [0]
    )
    if not all(isinstance(each, Mapping) for each in listed):
        raise InputError(
            "The variants must be a dict of lists, a list of dicts, a spreadsheet or a CSV path."
        )
    check_count(len(listed))
    return [dict(each) for each in listed]


def typed_values(text: str, numeric: bool) -> list[str]:
    """Return the values in a typed list, in which a range stands for its steps.

    >>> typed_values("0,4; 1 to 2 step 0.5 in", True), typed_values("Steel, Monica", False)
    (['0,4', '1 in', '1.5 in', '2 in'], ['Steel', 'Monica'])
    """
    separator = ";" if ";" in text else r",\s+" if numeric and "." not in text else ","
    values = []
    for item in filter(None, map(str.strip, re.split(separator, text))):
        match = _RANGE.fullmatch(item) if numeric else None
        if match is None:
            values.append(item)
            continue
        try:
            first, last, step = (parse_number(each, ".") for each in match.groups()[:3])
            steps = math.floor(abs((last - first) / step) + 1e-9)
        except (ValueError, ZeroDivisionError, OverflowError):
            raise InputError('{!r} is no range; write it as "1 to 2 step 0.25 mm".', item) from None
        check_count(len(values) + steps + 1)
        step = math.copysign(step, last - first)
        values += [f"{first + n * step:.12g} {match[4]}".strip() for n in range(steps + 1)]
    return values


@dataclass(frozen=True)
class _Column:
    name: str
    unit: str = ""  # that the heading gives
    input: Any = None  # None for a tag


def _column(heading: Any, inputs: Any) -> _Column | None:
    """Return what a heading such as "Clearance (mm)" names, if anything."""
    text = heading.strip() if isinstance(heading, str) else ""
    if not text or len(text) > 200:
        return None
    cuts = [len(text), *(match.start() for match in re.finditer(r"[\s,(\[/_]", text))]
    for cut in cuts:
        unit = text[cut:].lstrip(" ,/_").strip(" ()[]").strip()
        found = inputs.get(text[:cut].lstrip("# "))
        if found is None:
            continue
        try:
            if unit not in ("", "-"):
                found.number(f"1 {unit}")
        except InputError:
            continue
        return _Column(found.name, unit.strip("-"), found)
    return _Column(text) if text.lower() in TAGS else None


def _header(rows: Sequence[tuple[int, list[Any]]], inputs: Any) -> tuple[int, bool, int]:
    """Return the most inputs that a first row names, whether it has nothing else, and its place."""
    best = 0, False, 0
    for place, (_, cells) in enumerate(rows[:_HEADER_WITHIN]):
        columns = [_column(cell, inputs) for cell in cells[:500] if str(cell)]
        named = sum(bool(column and column.input) for column in columns)
        if named and (named, all(columns)) > best[:2]:
            best = named, all(columns), place
    return best


def read_csv(path: Path, inputs: Any) -> list[dict[str, Any]]:
    """Return the variants in a text table. Its header shows what the separator is."""
    text = read_text(path)

    def split(separator: str, most: int | None) -> list[tuple[int, list[Any]]]:
        lines: Iterable[str] = io.StringIO(text, newline=None)
        lines = (re.sub(r"^#\s+", "#", s.strip()) for s in lines) if separator == " " else lines
        reader = csv.reader(lines, delimiter=separator, skipinitialspace=True)
        rows = ((reader.line_num, [cell.strip() for cell in cells]) for cells in reader)
        try:
            return list(itertools.islice((row for row in rows if any(row[1])), most))
        except csv.Error as error:
            raise FileFormatError("{}, line {}: {}.", path, reader.line_num, error) from error

    def merit(separator: str) -> tuple[int, bool, int]:
        rows = split(separator, _HEADER_WITHIN)
        named, clean, place = _header(rows, inputs)
        if not rows or (separator == " " and not clean):  # a sentence may name inputs too
            return 0, False, 0
        return named, clean, 0 if named else len(rows[place][1])

    separator = max(_SEPARATORS, key=merit)
    return from_rows(split(separator, None), inputs, str(path), "." * (separator == ","))


def from_rows(
    rows: Sequence[tuple[int, list[Any]]], inputs: Any, name: str, mark: str = ""
) -> list[dict[str, Any]]:
    """Return the variants in numbered rows of cells. An empty cell keeps the model's value.

    `mark` is the decimal mark, if the numbers themselves leave it open.
    """
    if not rows:
        raise FileFormatError("{} is empty.", name)
    place = _header(rows, inputs)[2]
    header = rows[place][1]
    columns = _columns(header, inputs, Text("{}, row {}", name, rows[place][0]))
    body = [
        (line, cells)
        for line, cells in rows[place + 1 :]
        if cells != header
        and not (_COMMENT.match(str(cells[0])) or _NO_VARIANT.fullmatch(str(cells[0])))
    ]
    with_units = _with_units(columns, body[0][1], inputs) if body else None
    if with_units:
        columns, body = with_units, body[1:]
    check_count(len(body))
    numeric = [n for n, column in columns.items() if column.input and column.input.numeric]
    texts = [cells[n] for _, cells in body for n in numeric if n < len(cells)]
    mark = decimal_mark([text for text in texts if isinstance(text, str)]) or mark
    variants = []
    for line, cells in body:
        variant = {}
        for number, cell in enumerate(cells):
            if isinstance(cell, str) and not cell:
                continue
            if number in columns:
                where = Text("{}, row {}", name, line)
                variant[columns[number].name] = _value(cell, columns[number], mark, where)
            # Before the first heading, a column may number the rows.
            elif not any(header[number : number + 1]) and any(header[:number]):
                raise FileFormatError(
                    "{}, row {}: {!r} stands under no heading. If commas separate the columns, "
                    "write decimals with a point.",
                    name,
                    line,
                    cell,
                )
        variants.append(variant)
    return variants


def _columns(header: list[Any], inputs: Any, where: str) -> dict[int, _Column]:
    columns: dict[int, _Column] = {}
    exported = "error" in header  # the table of a study, with its results
    for number, heading in enumerate(header):
        column = _column(heading, inputs)
        if column is None and str(heading) and not exported:
            try:
                inputs.find(re.split(r"\s*[,(\[]", str(heading))[0])
            except InputError as error:
                raise FileFormatError(
                    "{}: {:t} Head a column of remarks Note.", where, error
                ) from None
            raise FileFormatError("{}: the unit in the heading {!r} is not known.", where, heading)
        if column and any(column.name == other.name for other in columns.values()):
            raise FileFormatError("{}: two columns are for {}. Keep one.", where, column.name)
        if column:
            columns[number] = column
    if not any(column.input for column in columns.values()):
        raise FileFormatError("{}: no heading names a property.", where)
    return columns


def _with_units(columns: dict[int, _Column], cells: list[Any], inputs: Any) -> Any:
    """Return the columns with the units in a row under the header, or None if it is no such row."""
    found = dict(columns)
    for number, column in columns.items():
        unit = str(cells[number]).strip("-– ") if number < len(cells) else ""
        if column.input and unit:
            own = _column(f"{column.name} {unit}", inputs)
            if own is None or not own.unit or re.match(r"\W*\d", unit.replace("1/", "")):
                return None
            if column.unit not in ("", own.unit):
                raise FileFormatError(
                    "{} is given in {} and in {}.", column.name, column.unit, own.unit
                )
            found[number] = own
    units = (str(cells[n]).strip("-– ") for n, c in columns.items() if c.input and n < len(cells))
    return found if any(units) else None


def _value(cell: Any, column: _Column, mark: str, where: str) -> Any:
    """Return a cell in its input's plain unit. What makes no sense stays, for its row's error."""
    if column.input is None:
        return cell if isinstance(cell, (str, int, float)) else str(cell)
    if column.input.numeric and isinstance(cell, str) and is_number(cell):
        try:
            cell = parse_number(cell, mark)
        except ValueError as error:
            raise FileFormatError("{}: {!r} of {} {:t}.", where, cell, column.name, error) from None
    if column.unit and isinstance(cell, (int, float)):
        cell = f"{cell!r} {column.unit}"
    return column.input.plain(cell)
