"""Source code and console output, in which the numbers have names."""

import re
from collections.abc import Iterator
from fractions import Fraction
from functools import reduce

from filterlab.core.messages import FilterError
from filterlab.formats.coefficients import arrays, shapes, singles, unnamed
from filterlab.formats.coefficients.arrays import Matrix, flat
from filterlab.formats.coefficients.reading import ONE, Entry, Reading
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
_CHANGE = (
    r"(?:\bdel NAME\b|(?<![\w.])NAME(?:(?:\([^=\n]*\)|\[[^=\n]*\])? ?[-+*/]=|\([^=\n]*\) ?=(?!=)"
    r"|\.(?:append|extend|insert|reverse|sort|pop|remove|fill|resize|push|unshift)\())[^;\n]*"
)
_GAIN = re.compile(r"[gk]|(?!.*db).*(?:gain|scale).*")


def read(code: str, whole_text: str) -> list[Reading]:
    """``whole_text`` still has the comments, which may tell what an array is for."""
    code = arrays.plain_code(code)
    values = list(_assignments(code))
    if found := singles.read(values, code):
        return _with_gain(found, values)
    named = _by_role(values, code)
    if "pole" in named or re.search(r"[0-9.]j\b.*\]\s*\)?, ", code):
        raise FilterError("import.roots")
    if named.keys() - {"gain", "shift", "other"}:
        _refuse_leftovers(named, values, code)
        found = shapes.from_roles(_unshifted(named, code), whole_text)
        return found if named.keys() >= {"sos", "gain"} else _with_gain(found, values)
    if re.search(r"(?:[\[{]|(?:\A|=)\s*\(+(?=[^)]*,))\s*[-+.0-9]", code):
        return _with_gain(unnamed.read(code, whole_text), values)
    return shapes.from_rows(named["other"]) if "other" in named else []


def _with_gain(found: list[Reading], values: list[tuple[str, str]]) -> list[Reading]:
    """A gain beside the coefficients may be a factor of the filter, or already in them."""
    gains = {name: flat(_matrix(value)) for name, value in values if _GAIN.fullmatch(name)}
    gain = reduce(Entry.times, flat([*gains.values()]), ONE)
    if gain.value in (0, 1):
        return found
    if len(found) > 1:
        raise FilterError("import.open_gain", name=next(iter(gains)))
    return [*found, found[0].scaled(gain, "scaled")]


def _by_role(values: list[tuple[str, str]], code: str) -> dict[str, Matrix]:
    named: dict[str, Matrix] = {}
    taken: set[str] = set()
    for name, value in values:
        name = name.partition("[")[0].strip()
        role = role_of(name, bool(re.match(r"[-+*/.0-9eE\s(]*[\[{]|[ \t]*\n", value)))
        if role == "feedback" and "feedforward" in code:  # Web Audio's is a denominator
            role = "a"
        matrix = _matrix(value) if role else []
        if role in named and matrix:
            raise FilterError("import.twice", name=name)
        if (name in taken or role in named) and value.strip():
            raise _computed(f"{name} ={value}")
        if role and matrix:
            if changed := re.search(_CHANGE.replace("NAME", re.escape(name)), code, re.I):
                raise _computed(changed[0])
            named[role] = matrix
            taken.add(name)
    return named


def _computed(statement: str) -> FilterError:
    return FilterError("import.computed", text=excerpt(re.split("[;\n]", statement)[0]))


def _refuse_leftovers(named: dict[str, Matrix], values: list[tuple[str, str]], code: str) -> None:
    """An array without a role may be the denominator, and a call may change what it is given."""
    call = re.search(r"\b(?:lfilter|filter)\((?! ?\w+ ?, ?(?:\w+|1\.0?) ?,|sos)[^\n]*", code)
    if call:
        raise _computed(call[0])
    wanted = {"a", "b", "feedback"} if "sos" not in named else set()
    for name, value in values:
        is_computed = re.match(r" ?[-(]*[A-Za-z][\w.]*[(\[]", value)
        if is_computed and role_of(name) in wanted - named.keys():
            raise _computed(f"{name} ={value}")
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
        unnamed.refuse_integers(code)
        return named
    if shift[0].value not in range(64):
        raise FilterError("import.integers")
    step = Entry(Fraction(1, 2 ** int(shift[0].value)))
    return {
        role: [tuple(c.times(step) for c in row) for row in rows] for role, rows in named.items()
    }
