"""Tables of numbers as spreadsheets really save them."""

from __future__ import annotations

import csv
import io
import os
import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Iterable

from agrimech.base.errors import FileFormatError, InputError
from agrimech.base.files import decode, read_bytes

MAX_TABLE_BYTES = 2_000_000
MAX_LINES = 50_000

_SEPARATORS = ("\t", ";", "|", ",", " ")
_FILLERS = str.maketrans({"\u2212": "-", **dict.fromkeys(" \xa0\u202f\u2009'\u2019_")})
_NUMBER = re.compile(r"([-+]?(?=[.,]?\d)[\d.,]+)(?:(?:[eEеЕ]|[x×*·]10\^)([-+]?\d{1,3}))?", re.ASCII)
# A line that starts with a spreadsheet's error, such as #DIV/0!, is no comment.
_COMMENT = re.compile(r"\s*#(?![A-ZА-Я/0]+[!?]|N/A|Н/Д|#)")
_HIGH = rb"[\xb2\xb3\xb5\xc0-\xff]"  # bytes that are part of a word in both code pages
_GROUPED = re.compile(r"[-+]?[1-9]\d{0,2}([.,])\d{3}(?:\1\d{3})*")


@dataclass(frozen=True)
class Row:
    """The trimmed cells of one line."""

    line: int  # from 1
    cells: list[str]

    def cell(self, column: int) -> str:
        """Return a cell, which is empty past the row's end."""
        return self.cells[column] if column < len(self.cells) else ""


def _split(text: str) -> re.Match[str] | None:
    return _NUMBER.fullmatch(text.translate(_FILLERS))


def is_number(text: str) -> bool:
    """Return whether a cell looks like a number, in any country's spelling."""
    return _split(text) is not None


def read_text(path: Path) -> str:
    """Return the text of a table's file."""
    data = read_bytes(path, MAX_TABLE_BYTES)
    if data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        raise FileFormatError("{} is a workbook; save its sheet as CSV.", path)
    return decode(data, fallback=_encoding(data)).replace("\0", "")


def _encoding(data: bytes) -> str:
    """Return the encoding of a text that is not valid UTF-8.

    It may be that with a stray byte. Or it is in Windows' Western code page, whose words have their
    accents among ASCII letters, or in its Cyrillic one, whose words have no ASCII letter.
    """
    text = data.decode("utf-8", errors="replace")
    if len(re.findall("[^\0-\x7f]", text)) > 3 * text.count("\ufffd"):
        return "utf-8-sig"
    mixed = len(re.findall(rb"[A-Za-z](?=%b)|%b(?=[A-Za-z])" % (_HIGH, _HIGH), data))
    return "cp1252" if mixed > len(re.findall(rb"%b(?=%b)" % (_HIGH, _HIGH), data)) else "cp1251"


def table_text(value: Any, name: str) -> str:
    """Return a table as text that a document can hold.

    `value` is a file's path, the text itself (of more than one line), rows of cells, or None.

    >>> table_text([("hours", "length"), (100, 254.5)], "Readings")
    'hours\\tlength\\n100\\t254.5\\n'
    """
    if isinstance(value, str) and ("\n" in value or not value.strip()):
        text = value
    elif isinstance(value, (str, os.PathLike)):
        text = read_text(Path(value)) + "\n"
    else:
        rows, output = [] if value is None else value, io.StringIO()
        rows = list(rows) if isinstance(rows, Iterable) else [rows]
        if any(isinstance(row, (str, dict)) or not isinstance(row, Iterable) for row in rows):
            raise InputError("{} is {!r}; give a CSV file's path, or rows of cells.", name, value)
        csv.writer(output, delimiter="\t", lineterminator="\n").writerows(rows)
        text = output.getvalue()
    if len(text) > MAX_TABLE_BYTES:
        raise InputError("{} has {} characters; the limit is {}.", name, len(text), MAX_TABLE_BYTES)
    # A document is XML, which cannot hold control characters.
    lines = (
        re.sub("[\0-\x08\x0e-\x1f\ud800-\udfff\ufffe\uffff]", "", s) for s in text.splitlines()
    )
    return "".join(f"{line}\n" for line in lines) if text.strip() else ""


def read_rows(path: Path) -> list[Row]:
    """Return the rows of a table's file, as `split_rows` does."""
    return split_rows(read_text(path), str(path))


def split_rows(text: str, name: str) -> list[Row]:
    """Return the rows of a text table that are neither empty nor commented out.

    The separator is the first of tab, semicolon, bar, comma and blank that splits most lines
    into at least two numbers. `name` is what the table is called in an error message.
    """
    lines = [line for line in enumerate(text.splitlines(), start=1) if line[1].strip()]
    if len(lines) > MAX_LINES:
        raise FileFormatError("{} has more than {} rows, which is the limit.", name, MAX_LINES)

    def split(separator: str) -> list[Row]:
        rows = []
        for number, line in lines:
            line = line.strip() if separator == " " else line
            try:
                cells = next(csv.reader([line], delimiter=separator, skipinitialspace=True), [])
            except csv.Error as error:
                raise FileFormatError("{}, line {}: {}.", name, number, error) from error
            cells = [cell.strip() for cell in cells]
            # A comment without numbers may be the header.
            if any(cells) and not (_COMMENT.match(line) and any(map(is_number, cells))):
                rows.append(Row(number, cells))
        return rows

    def score(rows: list[Row]) -> int:
        return sum(sum(is_number(cell.strip(">+")) for cell in row.cells) >= 2 for row in rows)

    candidates = [split(separator) for separator in _SEPARATORS]
    scores = [score(rows) for rows in candidates]
    return next(rows for rows, own in zip(candidates, scores) if own >= 0.5 * max(scores))


def decimal_mark(texts: list[str]) -> str:
    """Return the decimal mark that these numbers show beyond doubt, or an empty text."""
    for match in filter(None, map(_split, texts)):
        digits = match[1]
        marks = re.findall("[.,]", digits)
        grouped = _GROUPED.fullmatch(digits) and match[2] is None
        if grouped and len(marks) > 1:
            return "." if marks[0] == "," else ","
        if marks and not grouped:
            return str(marks[-1])
    return ""


def parse_number(text: str, mark: str, whole: bool = False) -> float:
    """Return a cell's number, or raise `ValueError` with the reason.

    Where the spelling leaves it open, `mark` says what the decimal mark is. In a number that is
    known to be `whole`, a mark before three digits separates thousands.

    >>> parse_number("1,2E+05", ""), parse_number("1 430 000", "")
    (120000.0, 1430000.0)
    >>> parse_number("700,000", "", whole=True)
    700000.0
    """
    match = _split(text)
    if match is None:
        raise ValueError("is not a number")
    digits, own = match[1], decimal_mark([text])
    used = re.search("[.,]", digits)
    if used and not own:
        if not (whole or mark):
            raise ValueError(
                "may have a decimal mark or a thousands separator; write it without the "
                "separator, or with another number of decimals"
            )
        own = "" if whole else mark
    front, _, decimals = digits.rpartition(own) if own and own in digits else (digits, "", "")
    if re.search("[.,]", decimals) or (re.search("[.,]", front) and not _GROUPED.fullmatch(front)):
        raise ValueError("is not a number")
    return float(f"{re.sub('[.,]', '', front)}.{decimals}e{match[2] or 0}")
