"""A signal in a column of a CSV or text file."""

import math
import re
from array import array
from dataclasses import dataclass
from itertools import dropwhile, islice

import numpy as np

from filterlab.core.messages import FilterError, Message
from filterlab.core.recursion import Samples
from filterlab.formats import tables
from filterlab.formats.expressions import excerpt
from filterlab.formats.tables import NO_VALUE, NUMBER, Dialect, Row
from filterlab.formats.text import tidy

MOST_COLUMNS = 1000
_LOOK_AHEAD = 1000
# As a program prints or spells it.
_LIST = re.compile(r"\s*(?:\w+ ?= ?)?(?:(?:np\.)?array\()?\[([^\[\]]*)\]\)?;?\s*")
_AXIS_NAMES = {"n", "k", "i", "ν", "nr", "index", "sample", "t", "time", "zeit", "timestamp"}


@dataclass(frozen=True)
class SignalTable:
    lines: list[str]
    dialect: Dialect
    first_line: int
    # By the place of each column that holds numbers.
    names: dict[int, str]
    # Those of them that are no index or time, and so may be the signal.
    candidates: list[int]

    def column(self, place: int) -> tuple[Samples, tuple[Message, ...]]:
        """An empty cell counts as 0, and is reported."""
        values = array("d")
        empty: list[int] = []
        blank: list[int] = []
        gap: list[int] = []
        units: set[str] = set()
        for line, cells in tables.rows(self.lines, self.dialect):
            if line < self.first_line:
                continue
            if not cells:
                gap.append(line)
                continue
            blank += gap
            gap.clear()
            self._check_neighbours(cells, place, line, units)
            cell = cells[place] if place < len(cells) else ""
            if not cell:
                empty.append(line)
            values.append(self._number(cell, line) if cell else 0.0)
        found = (("file.empty_cells", empty), ("file.blank_rows", blank))
        warnings = (Message(key, {"count": len(at), "line": at[0]}) for key, at in found if at)
        return np.array(values, dtype=np.float64), tuple(warnings)

    def _check_neighbours(self, cells: list[str], place: int, line: int, units: set[str]) -> None:
        """A word in the index column marks a footer. A unit behind the value must not change."""
        if place and 0 in self.names and 0 not in self.candidates and cells[0]:
            self._number(cells[0], line)
        if self.dialect.separator == " " and place + 1 not in self.names:
            units.update(cells[place + 1 : place + 2])
            if len(units) > 1:
                text = " ".join(cells[place : place + 2])
                raise FilterError("file.not_a_number", line=line, text=excerpt(text))

    def _number(self, cell: str, line: int) -> float:
        plain = self.dialect.plain(cell)
        mixed = self.dialect.decimal_mark == "," and "." in cell and plain == cell
        if not mixed and NUMBER.fullmatch(plain) and math.isfinite(value := float(plain)):
            return value
        raise FilterError("file.not_a_number", line=line, text=excerpt(cell))


def signal_tables(text: str, decimal_mark: str | None = None) -> list[SignalTable]:
    """One, or two if the commas may be either decimal marks or separators."""
    text = tidy(text)
    if (listed := _LIST.fullmatch(text)) and ";" not in listed[1]:
        return [_table(listed[1].replace(",", " ").split(), Dialect(" ", "."))]
    lines = text.split("\n")
    if decimal_mark:
        return [_table(lines, tables.dialect_with(decimal_mark, lines))]
    found = [_table(lines, dialect) for dialect in tables.dialects(lines)]
    is_split = len({table.dialect.separator for table in found}) == 2
    if is_split and len(found[1].candidates) < len(found[1].names):
        first = lines[found[1].first_line - 1]
        if first.lstrip().startswith(("0,", "1,")):  # what stands before the commas counts the rows
            return found[1:]
    return found


def _table(lines: list[str], dialect: Dialect) -> SignalTable:
    def numeric(row: Row) -> list[int]:
        return [i for i, cell in enumerate(row.cells) if NUMBER.fullmatch(dialect.plain(cell))]

    rows = list(islice((row for row in tables.rows(lines, dialect) if row.cells), _LOOK_AHEAD))
    if not rows or not any(map(numeric, rows)):
        raise FilterError("file.no_samples")
    if max(len(row.cells) for row in rows) > MOST_COLUMNS or (
        len(rows) == 1 and len(numeric(rows[0])) > 2
    ):
        return _table([dialect.plain(cell) for cell in _lone_row(rows)], Dialect(" ", "."))
    # The data is what the later rows look like. A title such as "Rate, 100" above it is not.
    later = [row for row in rows[len(rows) // 2 :] if numeric(row)] or [
        row for row in rows if numeric(row)
    ]
    places = sorted({place for row in later for place in numeric(row)})

    def is_title(row: Row) -> bool:
        words = any(row.cells[i] and i not in numeric(row) for i in places if i < len(row.cells))
        return words or not set(places) & set(numeric(row))

    def is_spoilt(row: Row) -> bool:
        return places[0] in numeric(row) or any(map(NO_VALUE.fullmatch, row.cells))

    body = list(dropwhile(is_title, rows))
    if not body:
        raise FilterError("file.no_samples")
    titles = rows[: len(rows) - len(body)]
    # A first row with a bad cell is still data, to be refused by its line and not passed over.
    while titles and len(titles[-1].cells) == len(body[0].cells) and is_spoilt(titles[-1]):
        body.insert(0, titles.pop())
    header = titles[-1].cells if titles else []
    if len(header) > max(len(row.cells) for row in body):
        header = [" ".join(header)] if len(places) == 1 and places[0] == 0 else []
    names = {i: "".join(header[i : i + 1]) or str(i + 1) for i in places}
    candidates = [i for i in places if i != places[0] or not _is_axis(names[i], body, i, dialect)]
    return SignalTable(lines, dialect, body[0].line, names, candidates or places)


def _lone_row(rows: list[Row]) -> list[str]:
    """A signal that was written across."""
    if len(rows) > 1:
        raise FilterError("file.too_many_columns", limit=MOST_COLUMNS)
    return rows[0].cells


def _is_axis(name: str, body: list[Row], place: int, dialect: Dialect) -> bool:
    if re.split(r"[\W_]", name.lower())[0] in _AXIS_NAMES:
        return True
    cells = [dialect.plain("".join(row.cells[place : place + 1])) for row in body]
    if len(cells) < 3 or not all(map(NUMBER.fullmatch, cells)):
        return False
    with np.errstate(all="ignore"):
        steps = np.diff([float(cell) for cell in cells])
        return bool(steps[0] > 0 and (np.abs(steps - steps[0]) < 0.01 * steps[0]).all())
