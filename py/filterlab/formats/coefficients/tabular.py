"""Coefficients in the rows or columns of a table, with or without titles and headers."""

import re
from itertools import groupby

from filterlab.core.messages import FilterError, Message
from filterlab.formats import tables
from filterlab.formats.coefficients import arrays, shapes
from filterlab.formats.coefficients.arrays import Matrix, flat
from filterlab.formats.coefficients.reading import MOST_FORWARD, Entries, Reading, Written, entry
from filterlab.formats.coefficients.roles import role_of
from filterlab.formats.tables import NO_VALUE, Dialect, Row

_NUMBER = re.compile(r"[-+]?(?:\.?[0-9][-+*/^().0-9eE]*|(?:[0-9.]*\*?)(?:√|sqrt|cos|sin)\S+)")
_STAGE_COLUMNS = ["b0", "b1", "b2", "a0", "a1", "a2"]


def read(code: str) -> list[Reading]:
    if re.search(r"^ *Columns? [0-9]|e[-+][0-9]+ +\* *$", code, re.M):
        return shapes.from_rows(arrays.printed(code))
    lines, found, errors = code.split("\n"), [], []
    filled = [line.strip() for line in lines if re.search("[0-9]", line)]
    # A comma at the end of each line but the last says that one list goes on.
    if len(filled) > 1 and all(line.endswith(",") for line in filled[:-1]) and "." in code:
        is_denominator = len(filled) == 2 and re.match(r"1(\.0*)? ?,", filled[1])
        has_header = any("," in line and not re.search("[0-9]", line) for line in lines)
        if not (is_denominator or has_header) and all(line.count(",") > 1 for line in filled[:-1]):
            lines = [" ".join(filled).rpartition(":")[2]]
    for dialect in tables.dialects(lines):
        try:
            found += _read(lines, dialect)
        except FilterError as error:
            errors.append(error)
    if not found:
        raise errors[0]
    return found


def _read(lines: list[str], dialect: Dialect) -> list[Reading]:
    rows = [
        Row(line, [*map(dialect.plain, cells)])
        for line, cells in tables.rows(lines, dialect)
        if cells
    ]
    if sum(len(row.cells) for row in rows) > 5 * MOST_FORWARD:
        raise FilterError("number.too_many", limit=MOST_FORWARD)
    while rows and not any(row.cells[0] for row in rows):
        rows = [Row(line, cells[1:]) for line, cells in rows]
    start = next((index for index in range(len(rows)) if _begins_data(rows, index)), None)
    if start is None:
        raise FilterError("import.no_numbers")
    header = [cell.lower() for cell in rows[start - 1].cells] if start else []
    body = rows[start:]
    labels = body[0].cells[not body[0].cells[0] :]
    # pandas numbers the columns, and the rows too if the corner is empty.
    if (
        len(body) > 1
        and labels == [*map(str, range(len(labels)))]
        and (len(labels) > 4 or not body[0].cells[0])
    ):
        body = [Row(line, cells[not body[0].cells[0] :] or [""]) for line, cells in body[1:]]
    if all(role_of(row.cells[0]) for row in body) and len(body) == len(
        {row.cells[0] for row in body}
    ):
        named = {str(role_of(row.cells[0])): [_entries(row.cells[1:], row.line)] for row in body}
        return shapes.from_roles(named, "")
    if {"delay", "forward"} <= set(header):
        return [_own(header, body)]
    width = max(len(row.cells) for row in body)
    if len(header) == width and set(_STAGE_COLUMNS) - {"a0"} <= set(header):
        return [_stages(header, body)]
    roles = [role_of(name) for name in header] if len(header) == width else []
    if {"a", "b", "taps", "forward"} & set(roles):
        columns = {
            role: [_column(body, index, role == "feedback")]
            for index, role in enumerate(roles)
            if role
        }
        # A column that has no role must be the index, or it may be the denominator.
        explained = len(columns) in (2, width) or (width == 2 and _counts(_column(body, 0)))
        if explained and all(matrix[0] for matrix in columns.values()):
            return shapes.from_roles(columns, "")
    if width == 2 and len(body) > 2 and any(not row.cells[0] for row in body):
        return shapes.from_pair(_column(body, 0), _column(body, 1), "columns")
    matrix: Matrix = [_entries(row.cells, row.line) for row in body]
    gaps = [index for index in range(1, len(body)) if body[index].line > body[index - 1].line + 1]
    if width == 1 and len(gaps) == 1 and len(body) > 2:
        return shapes.from_two_blocks(flat(matrix[: gaps[0]]), flat(matrix[gaps[0] :]))
    if width == 3 and len(body) > 2 and _counts(tuple(row[0] for row in matrix)):
        matrix = [row[1:] for row in matrix]
    return shapes.from_rows(matrix)


def _begins_data(rows: list[Row], index: int) -> bool:
    """A row with a bad cell is still data, to be refused by its line and not passed over."""
    row, above = rows[index], rows[index - 1].cells if index else []
    if _has_numbers(row):
        return True
    if not any(_NUMBER.fullmatch(cell) or NO_VALUE.fullmatch(cell) for cell in row.cells):
        return False
    below = rows[index + 1 : index + 2]
    is_alike = any(len(each.cells) == len(row.cells) and _has_numbers(each) for each in below)
    return is_alike or sum(bool(role_of(cell)) for cell in above) >= 2


def _has_numbers(row: Row) -> bool:
    """Whether the row is data: numbers, perhaps behind a label that says what they are."""
    cells = row.cells[1:] if role_of(row.cells[0]) and len(row.cells) > 1 else row.cells
    return all(_NUMBER.fullmatch(cell) for cell in cells if cell)


def _counts(values: Entries) -> bool:
    return all(each.value == values[0].value + index for index, each in enumerate(values))


def _entries(cells: list[str], line: int) -> Entries:
    try:
        if bracketed := [cell for cell in cells if re.fullmatch(r"\([0-9.]+\)", cell)]:
            raise FilterError("import.bracketed", text=bracketed[0][:24])
        return tuple(map(entry, cells))
    except FilterError as error:
        cause = error.message if all(cells) else Message("import.empty_cell")
        raise FilterError("file.at_line", line=line, cause=cause) from None


def _column(body: list[Row], index: int, may_start_late: bool = False) -> Entries:
    """A column may end before the others do, but has no gaps."""
    cells = [(row.line, "".join(row.cells[index : index + 1])) for row in body]
    while cells and not cells[-1][1]:
        cells.pop()
    if may_start_late and cells and not cells[0][1]:
        cells.pop(0)
    return tuple(each for line, cell in cells for each in _entries([cell], line))


def _own(header: list[str], body: list[Row]) -> Reading:
    """The columns section, delay, forward and feedback."""
    place = {name: index for index, name in enumerate(header)}
    sections = []
    for _, rows in groupby(
        body, lambda row: row.cells[place["section"] :][:1] if "section" in place else 0
    ):
        own = list(rows)
        if [each.value for each in _column(own, place["delay"])] != [*range(len(own))]:
            raise FilterError("file.at_line", line=own[0].line, cause=Message("import.delays"))
        feedback = _column(own[1:], place["feedback"]) if "feedback" in place else ()
        sections.append(Written(_column(own, place["forward"]), feedback))
    return Reading.of("course", "add", sections)


def _stages(header: list[str], body: list[Row]) -> Reading:
    columns = [_column(body, header.index(name)) for name in _STAGE_COLUMNS if name in header]
    if {len(column) for column in columns} != {len(body)}:
        raise FilterError("import.ragged")
    rows = list(zip(*columns, strict=True))
    if "a0" in header:
        return Reading.of("sos", "subtract", (Written.ratio(row[:3], row[3:]) for row in rows))
    return Reading.of("biquads", None, (Written(row[:3], row[3:]) for row in rows))
