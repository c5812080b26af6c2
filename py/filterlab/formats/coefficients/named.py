"""Source code and console output, in which the numbers have names."""

import re
from collections.abc import Iterator
from fractions import Fraction

from filterlab.core.messages import FilterError
from filterlab.formats.coefficients import arrays, shapes
from filterlab.formats.coefficients.arrays import Matrix, flat
from filterlab.formats.coefficients.reading import (
    ONE,
    ZERO,
    Entries,
    Entry,
    Reading,
    Sign,
    Written,
    entry,
)
from filterlab.formats.coefficients.roles import role_of

_ASSIGNMENT = re.compile(
    r"""(?:\#define[ \t]+(\w+)[ \t]|"""
    r"""(?<![\w.])["']?((?:SOS Matrix|Scale Values|[^\W\d]\w{0,60})["']?"""
    r"""(?:[ \t]?\[[^\[\]\n]{0,60}\]){0,2})[ \t]*(?:=(?!=)|:))""",
    re.I,
)
_SINGLE = re.compile(r"([ab])_?\[?([0-9]{1,2})\]?")
_NUMERIC_LINE = re.compile(r"[ \t]*(?:[-+]?\.?[0-9][^\n]*|Columns? [0-9][^\n]*|)(?:\n|$)")
_CALL = re.compile(r"\b(?:lfilter|filter|filtfilt|freqz|impz)\((?=\s*[\[(])")


def read(code: str, whole_text: str) -> list[Reading]:
    """``whole_text`` still has the comments, which may tell what an array is for."""
    code = arrays.plain_code(code)
    values = list(_assignments(code))
    singles = [
        (found[1], int(found[2]), value)
        for name, value in values
        if (found := _SINGLE.fullmatch(name)) and not re.match(r"\s*[\[{]", value)
    ]
    if singles:
        return _from_singles(singles, bool(re.search(r"biquad ?[0-9]+ ?,", code, re.I)))
    named: dict[str, Matrix] = {}
    for name, value in values:
        role = role_of(
            name.partition("[")[0].strip(), bool(re.match(r"[\s(]*[\[{]|[ \t]*\n", value))
        )
        if role and (matrix := _matrix(value)):
            if role in named:
                raise FilterError("import.twice", name=name)
            named[role] = matrix
    if "pole" in named:
        raise FilterError("import.roots")
    if named.keys() - {"gain", "shift", "other"}:
        return shapes.from_roles(_unshifted(named, code), whole_text)
    if re.search(r"(?:[\[{]|(?:\A|=)\s*\(+(?=[^)]*,))\s*[-+.0-9]", code):
        return _from_brackets(code, whole_text)
    return shapes.from_rows(named["other"]) if "other" in named else []


def _assignments(code: str) -> Iterator[tuple[str, str]]:
    found = list(_ASSIGNMENT.finditer(code))
    for this, following in zip(found, [*found[1:], None], strict=False):
        name = re.sub("[\"']", "", this[1] or this[2]).lower()
        yield name, code[this.end() : following.start() if following else None]


def _matrix(value: str) -> Matrix:
    first_line = value.lstrip().partition("\n")[0].partition(";")[0]
    if re.match(r"[-+*/.0-9eE( \t]*[\[{]", first_line):
        return arrays.bracketed(value)[0]
    if not re.match(r"[-+(]?\.?[0-9]|Column", first_line):
        return []
    if value.partition("\n")[0].strip():
        return arrays.printed(first_line.rstrip(", }"))
    end = 0
    while (line := _NUMERIC_LINE.match(value, end)) and line.end() > end:
        end = line.end()
    return arrays.printed(value[:end])


def _unshifted(named: dict[str, Matrix], code: str) -> dict[str, Matrix]:
    """The arrays of fixed-point C are integers, which say nothing without their scale."""
    shift = flat(named.pop("shift", []))
    if not shift:
        _refuse_integers(code)
        return named
    if shift[0].value not in range(64):
        raise FilterError("import.integers")
    step = Entry(Fraction(1, 2 ** int(shift[0].value)))
    return {
        role: [tuple(c.times(step) for c in row) for row in rows] for role, rows in named.items()
    }


def _refuse_integers(code: str) -> None:
    if re.search(r"\b(?:q7|q15|q31|u?int[0-9]+)_t\s+(?:const\s+)?\w+\s*\[[^=;]*=", code, re.I):
        raise FilterError("import.integers")


def _from_brackets(code: str, whole_text: str) -> list[Reading]:
    """Arrays that have no telling name: a printed tuple, a call's arguments, a C array."""
    _refuse_integers(code)
    if call := _CALL.search(code):
        code = code[call.end() :].partition("\n")[0]
    code = re.sub(r"\w[ \t]?(?:\[[^\[\]\n]*\])+(?=[ \t]*[=;])", "", code)
    if not re.search(r"[\[{]", code):
        code = code.replace("(", "[").replace(")", "]")
    in_c = bool(re.search(r"\{\s*[-+.0-9{]", code))
    is_nested = bool(re.search(r"\[\s*\[", code))
    matrices: list[Matrix] = []
    while (start := re.search(r"[\[{]", code)) and len(matrices) < 3:
        before = re.split(r"[=:,;(\n]", code[: start.start()])[-1]
        matrix, code = arrays.bracketed(before + code[start.start() :])
        matrices += [matrix] * bool(matrix)
    if call and len(matrices) >= 2:
        return [Reading.of("scipy", "subtract", [Written.ratio(*map(flat, matrices[:2]))])]
    if call or not 1 <= len(matrices) <= 2:
        raise FilterError("import.unknown")
    if len(matrices) == 2:
        return shapes.from_pair(flat(matrices[0]), flat(matrices[1]), "rows")
    if in_c:
        return shapes.from_c_array(matrices[0], whole_text)
    return shapes.from_rows(matrices[0])[: 1 if is_nested and len(matrices[0]) == 1 else None]


def _from_singles(singles: list[tuple[str, int, str]], is_minidsp: bool) -> list[Reading]:
    """a0 = …, b1 = …: a name that comes again begins the next section."""
    groups: list[dict[tuple[str, int], Entry]] = [{}]
    for letter, index, value in singles:
        if (letter, index) in groups[-1]:
            groups.append({})
        text = re.split(r";|\n|,(?![0-9])|\s[^\W\d]\w*\s*$", value.strip())[0]
        groups[-1][letter, index] = entry(text.strip(" }"))

    def path(group: dict[tuple[str, int], Entry], letter: str, first: int) -> Entries:
        last = max((index for each, index in group if each == letter), default=-1)
        return tuple(group.get((letter, index), ZERO) for index in range(first, last + 1))

    def reading(form: str, top: str, bottom: str, sign: Sign | None) -> Reading:
        sections = (
            Written(path(g, top, 0), path(g, bottom, 1), g.get((bottom, 0), ONE)) for g in groups
        )
        return Reading.of(form, sign, sections)

    a0, b0 = groups[0].get(("a", 0)), groups[0].get(("b", 0))
    if b0 is None:
        return [reading("a_forward", "a", "b", None)]
    if a0 is None:
        return [
            reading("minidsp", "b", "a", "add")
            if is_minidsp
            else reading("b_forward", "b", "a", None)
        ]
    found = [reading("b_forward", "b", "a", "subtract")]
    return found + [reading("a_forward", "a", "b", None)] * (b0.value == 1 != a0.value)
