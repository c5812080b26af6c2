"""Source code and console output, in which the numbers have names."""

import re
from collections.abc import Iterator
from fractions import Fraction

from filterlab.core.messages import FilterError
from filterlab.formats.coefficients import arrays, shapes, singles
from filterlab.formats.coefficients.arrays import Matrix, flat
from filterlab.formats.coefficients.reading import (
    Entry,
    Reading,
    Written,
)
from filterlab.formats.coefficients.roles import role_of
from filterlab.formats.expressions import excerpt

_ASSIGNMENT = re.compile(
    r"""(?:\#define[ \t]+(\w+)[ \t]|"""
    r"""(?<![\w.])["']?((?:SOS Matrix|Scale Values|[^\W\d]\w{0,60})["']?"""
    r"""(?:[ \t]?\[[^\[\]\n]{0,60}\]){0,2})[ \t]*(?:=(?!=)|:))""",
    re.I,
)
_SIGNAL = re.compile(r"^[xytn][0-9]?$|signal|input|data|state|buf|sample|impulse")
_NUMERIC_LINE = re.compile(r"[ \t]*(?:[-+]?\.?[0-9][^\n]*|Columns? [0-9][^\n]*|)(?:\n|$)")
_CALL = re.compile(r"\b(?:lfilter|filter|filtfilt|freqz|impz)\((?=\s*[\[(])")


def read(code: str, whole_text: str) -> list[Reading]:
    """``whole_text`` still has the comments, which may tell what an array is for."""
    code = arrays.plain_code(code)
    values = list(_assignments(code))
    if found := singles.read(values, code):
        return found
    named = _by_role(values, code)
    if "pole" in named or re.search(r"[0-9.]j\b.*\]\s*\)?, ", code):
        raise FilterError("import.roots")
    if named.keys() - {"gain", "shift", "other"}:
        _refuse_leftovers(named, values, code)
        return shapes.from_roles(_unshifted(named, code), whole_text)
    if re.search(r"(?:[\[{]|(?:\A|=)\s*\(+(?=[^)]*,))\s*[-+.0-9]", code):
        return _from_brackets(code, whole_text)
    return shapes.from_rows(named["other"]) if "other" in named else []


def _by_role(values: list[tuple[str, str]], code: str) -> dict[str, Matrix]:
    named: dict[str, Matrix] = {}
    for name, value in values:
        name = name.partition("[")[0].strip()
        role = role_of(name, bool(re.match(r"[\s(]*[\[{]|[ \t]*\n", value)))
        if role == "feedback" and "feedforward" in code:  # Web Audio's is a denominator
            role = "a"
        if role is None:
            continue
        matrix = _matrix(value)
        if role in named and matrix:
            raise FilterError("import.twice", name=name)
        change = rf"(?<![\w.]){re.escape(name)}(?:\([^=\n]*\) ?| ?[-+*/])=(?!=)[^;\n]*"
        if (changed := matrix and re.search(change, code, re.I)) or (
            role in named and value.strip()
        ):
            text = changed[0] if changed else f"{name} ={value}"
            raise FilterError("import.computed", text=excerpt(text.partition("\n")[0]))
        named |= {role: matrix} if matrix else {}
    return named


def _refuse_leftovers(named: dict[str, Matrix], values: list[tuple[str, str]], code: str) -> None:
    """An array without a role may be the denominator, and a call may change what it is given."""
    call = re.search(r"\b(?:lfilter|filter)\((?! ?\w+ ?, ?(?:\w+|1\.0?) ?,|sos)[^\n]*", code)
    if call:
        raise FilterError("import.computed", text=excerpt(call[0]))
    if named.keys() & {"a", "sos", "forward"}:
        return
    for name, value in values:
        name = name.partition("[")[0].strip()
        if (
            not role_of(name)
            and not _SIGNAL.search(name)
            and re.match(r"[\s(]*[\[{]\s*[-+.0-9]", value)
        ):
            raise FilterError("import.no_role", name=name)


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
        continued = re.sub(r", *\n\s*(?=[-+.0-9])", ", ", value.lstrip())
        return arrays.printed(re.split("[;\n]", continued)[0].rstrip(", }"))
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
    if re.search(r"(?m)^ *\[[0-9]+,[0-9]+\] =", code):  # Octave's cell array
        cells = re.split(r"\[[0-9]+,[0-9]+\] =", code.rpartition("}")[0])[1:]
        return shapes.from_rows([row for cell in cells for row in arrays.printed(cell)])
    if call := _CALL.search(code):
        code = code[call.end() :].partition("\n")[0]
    code = re.sub(r"\w[ \t]?(?:\[[^\[\]\n]*\])+(?=[ \t]*[=;])", "", code)
    if not re.search(r"[\[{]", code):
        code = code.replace("(", "[").replace(")", "]")
    in_c = bool(re.search(r"\{\s*[-+.0-9{]", code))
    is_nested = bool(re.search(r"\[\s*\[", code))
    matrices: list[Matrix] = []
    while (start := re.search(r"[\[{]", code)) and len(matrices) < 3:
        if re.search(r"(?m)^ *[-+]?\.?[0-9][^*\n]*$", code[: start.start()].rpartition("\n")[0]):
            raise FilterError("import.unknown")  # numbers that are in no bracket
        before = re.split(r"[=:,;(\n]", code[: start.start()])[-1]
        matrix, code = arrays.bracketed(before + code[start.start() :])
        matrices += [matrix] * bool(matrix)
    if not call and re.search(r"(?m)^ *[-+]?\.?[0-9]", code):
        raise FilterError("import.unknown")
    if call and len(matrices) >= 2:
        return [Reading.of("scipy", "subtract", [Written.ratio(*map(flat, matrices[:2]))])]
    if call or not 1 <= len(matrices) <= 2:
        raise FilterError("import.unknown")
    if len(matrices) == 2:
        return shapes.from_pair(flat(matrices[0]), flat(matrices[1]), "rows")
    if in_c:
        return shapes.from_c_array(matrices[0], whole_text)
    return shapes.from_rows(matrices[0])[: 1 if is_nested and len(matrices[0]) == 1 else None]
