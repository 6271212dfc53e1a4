"""Reading a table of fatigue tests: stress, cycles, and which specimens did not break."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass
from pathlib import Path

from agrimech.base.errors import FileFormatError
from agrimech.base.text import Text
from agrimech.base.units import UNITS, to_number
from agrimech.tables.spreadsheets import Row, decimal_mark, is_number, parse_number, read_rows

_STRESS = r"stress|amplitude|sigma|σ|напряж|spannung|mpa|мпа|ksi|kgf|кгс|^s[a_]?\b"
_CYCLES = r"cycl|life|цикл|долговеч|zykl|lastwechsel|schwingspiel|^nf?\b"
_RUN_OUT = r"run.?out|censor|surviv|suspend|unbroken|durchl|не ?разруш|без разруш|не ?слом|снят"
_BROKEN = r"fail|fractur|brok|bruch|разруш|слом"
_STATUS = r"status|outcome|result|результат"
_SUMMARY = r"(totals?|sum|summe|mean|average|mittelwert|итого|всего|сумма|среднее)\b"
NO_UNIT = "{} names no unit for its stresses, so they are taken as MPa."
_LARGEST = 1e30  # of a number, so that it stays finite in any unit
_YES = {"1", "yes", "y", "true", "x", "ja", "wahr", "да", "истина"}
_NO = {"", "0", "no", "n", "false", "-", "nein", "falsch", "нет", "ложь"}
_UNITS = (
    (r"k(gf?|p) ?/ ?mm|кгс? ?/ ?мм", "kgf/mm^2"),
    (r"ksi", "ksi"),
    (r"psi", "psi"),
    (r"gpa|гпа", "GPa"),
    (r"kpa|кпа", "kPa"),
    (r"mpa|мпа|n ?/ ?mm|н ?/ ?мм", "MPa"),
    (r"\b(pa|па)\b", "Pa"),
)
_MULTIPLES = (
    (r"million|млн|mio|10\^6|10⁶|1e6", 1e6),
    (r"10\^5|10⁵|1e5", 1e5),
    (r"10\^4|10⁴|1e4", 1e4),
    (r"thousand|тыс|kilo|kcyc|10\^3|10³|1e3", 1e3),
)


@dataclass(frozen=True)
class FatigueTests:
    """Fatigue tests, one value of each tuple for a specimen."""

    stresses: tuple[float, ...]  # MPa
    cycles: tuple[float, ...]
    run_outs: tuple[float, ...]  # 1 if the specimen did not break, else 0
    note: str  # what had to be assumed, if anything


def read_tests(path: Path, unit: str | None = None) -> FatigueTests:
    """Return the tests in a text table. `unit` is that of the stress if the header names none."""
    rows = read_rows(path)
    first = next((n for n, row in enumerate(rows) if _is_data(row)), None)
    if first is None:
        raise FileFormatError("{} has no rows with a stress and a number of cycles.", path)
    # A first test with one bad cell must not pass for a header.
    while first and len(rows[first - 1].cells) > 1 and any(map(is_number, rows[first - 1].cells)):
        first -= 1
    above, rows = rows[:first], rows[first:]
    titles = _titles(above, max(len(row.cells) for row in rows))
    stress, cycles, outcome = _columns(path, titles, rows)

    factor, note = _stress_factor(path, titles[stress], above, unit)
    multiple = next((size for words, size in _MULTIPLES if re.search(words, titles[cycles])), 1.0)
    mark = decimal_mark(
        [row.cell(column).strip(">+") for row in rows for column in (stress, cycles)]
    )
    tests = []
    for row in rows:
        if not (row.cell(stress) or row.cell(cycles)) or row.cells == (
            above[-1].cells if above else []
        ):
            continue
        alone = sum(map(bool, row.cells)) == 1 or row.cells[0].startswith("#")
        if alone and not any(map(is_number, row.cells)):
            continue  # a remark
        if any(re.match(_SUMMARY, cell.lower()) for cell in row.cells):
            continue
        if (
            len(row.cells) > len(above[-1].cells if above else row.cells)
            and row.cells[-1].isdigit()
        ):
            raise FileFormatError(
                "{}, line {} has more cells than the header. If its numbers contain commas, "
                "separate the columns by semicolons.",
                path,
                row.line,
            )
        count = row.cell(cycles)
        unbroken = count != count.strip(">+") and not count.startswith("+")
        if outcome is not None:
            unbroken = _is_run_out(path, row, outcome, titles[outcome]) or unbroken
        tests.append(
            (
                factor * _positive(path, row, row.cell(stress), "stress", mark, False),
                multiple
                * _positive(path, row, count.strip(">+"), "number of cycles", mark, multiple == 1),
                float(unbroken),
            )
        )
    if not tests:
        raise FileFormatError("{} has no rows with a stress and a number of cycles.", path)
    stresses, lives, run_outs = zip(*tests)
    return FatigueTests(stresses, lives, run_outs, note)


def _is_data(row: Row) -> bool:
    return sum(is_number(cell.strip(">+")) for cell in row.cells) >= 2


def _titles(above: list[Row], width: int) -> list[str]:
    """Return each column's title in lower case: the header, and a row of units under it."""
    for start in range(len(above) - 1, -1, -1):
        cells = [cell.lower() for cell in above[start].cells if cell]
        if len(cells) > 1 and any(re.search(_CYCLES, cell) for cell in cells):
            joined = (" ".join(row.cell(n) for row in above[start:]) for n in range(width))
            return [title.strip().lower() for title in joined]
    return [
        above[-1].cell(n).lower() if above and len(above[-1].cells) > 1 else ""
        for n in range(width)
    ]


def _columns(path: Path, titles: list[str], rows: list[Row]) -> tuple[int, int, int | None]:
    """Return the columns of the stress, the cycles and the outcome."""

    def named(pattern: str, *taken: int | None) -> list[int]:
        return [n for n, title in enumerate(titles) if n not in taken and re.search(pattern, title)]

    stresses = named(_STRESS)
    lives = named(_CYCLES, *stresses)
    filled = [n for n in range(len(titles)) if any(row.cell(n) for row in rows)]
    if len(filled) == 2 and not (stresses and lives):
        stresses = stresses or [n for n in filled if n not in lives][:1]
        lives = [n for n in filled if n not in stresses]
    if len(stresses) != 1 or len(lives) != 1:
        raise FileFormatError(
            "{}: it is not clear which columns hold the stress and the cycles. Give it a header "
            'with one of each, such as "stress [MPa]", "cycles" and, if needed, "run-out".',
            path,
        )
    outcomes = named(f"{_RUN_OUT}|{_BROKEN}|{_STATUS}", *stresses, *lives)
    return stresses[0], lives[0], outcomes[0] if outcomes else None


def _stress_factor(path: Path, title: str, above: list[Row], unit: str | None) -> tuple[float, str]:
    """Return the MPa in one unit of the stress column, and a note if that is an assumption."""
    texts = (title, " ".join(cell for row in above for cell in row.cells).lower())
    named = next((u for text in texts for words, u in _UNITS if re.search(words, text)), None)
    given = to_number(f"1 {unit}", "stress", "unit") if unit else None
    if named and given and not math.isclose(UNITS["stress"][named], given):
        raise FileFormatError(
            "{} gives its stresses in {}, but the unit {} was asked for.", path, named, unit
        )
    if named or given:
        return given or UNITS["stress"][str(named)], ""
    if re.search(r"/|bar\b|\bk?n\b", title):
        raise FileFormatError("{}: the unit in {!r} is not MPa, kgf/mm² or ksi.", path, title)
    return 1.0, Text(NO_UNIT, path.name)


def _positive(path: Path, row: Row, text: str, what: str, mark: str, whole: bool) -> float:
    try:
        number = parse_number(text, mark, whole)
        if number <= 0:
            raise ValueError("must be above zero")
        if number > _LARGEST:
            raise ValueError("is far too large")
    except ValueError as error:
        raise FileFormatError(
            "{}, line {}: the {:t} {!r} {:t}.", path, row.line, what, text[:100], error
        ) from None
    return number


def _is_run_out(path: Path, row: Row, column: int, title: str) -> bool:
    text = re.sub(r"[.,]0+$", "", row.cell(column).lower())
    if re.search(f"{_RUN_OUT}|{_BROKEN}", text):
        return bool(re.search(f"{_RUN_OUT}|^not? ", text))
    if text in _YES | _NO and re.search(f"{_RUN_OUT}|{_BROKEN}", title):
        return (text in _YES) == bool(re.search(_RUN_OUT, title))
    if not text:
        return False
    raise FileFormatError(
        '{}, line {}: {!r} does not say whether the specimen broke. Write "run-out" or "failure".',
        path,
        row.line,
        row.cell(column),
    )
