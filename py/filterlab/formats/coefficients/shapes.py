"""Which filters a set of arrays can stand for, going by their names and shapes."""

import re
from functools import reduce

from filterlab.core.messages import FilterError
from filterlab.formats.coefficients.arrays import Matrix, flat
from filterlab.formats.coefficients.reading import ONE, Entries, Entry, Reading, Written

_FIR_WORDS = {"fir", "tap", "taps", "numtaps"}
_IIR_WORDS = {"iir", "biquad", "biquads", "sos", "stage", "stages"}


def from_roles(named: dict[str, Matrix], whole_text: str) -> list[Reading]:
    if not all(map(flat, named.values())):
        raise FilterError("import.unknown")
    if "sos" in named:
        rows, gain = named["sos"], reduce(Entry.times, flat(named.get("gain", [])), ONE)
        if len(rows[0]) != 6 and len(flat(rows)) % 5 == 0:
            found = from_c_array(rows, f"{whole_text} biquad")
        else:
            found = [_sos(_in_rows(flat(rows), 6))]
        return [each.scaled(gain, each.form) for each in found]
    if "forward" in named:
        tops, bottoms = named["forward"], named.get("feedback") or [()] * len(named["forward"])
        if len(tops) != len(bottoms) or len(tops[0]) > 3:
            tops, bottoms = [flat(tops)], [flat(bottoms)]
        return [Reading.of("course", "add", map(Written, tops, bottoms))]
    if "a" in named and "b" in named:
        return _from_b_and_a(named)
    paths = [role for role in ("b", "a", "taps") if role in named]
    if (
        len(paths) != 1
        or "feedback" in named
        or (paths == ["a"] and re.search(r"\bb\s*=|\bden", whole_text, re.I))
    ):
        raise FilterError("import.unknown")
    if paths == ["b"] and re.search(r"^\s*a\s*=", whole_text, re.M):
        raise FilterError("import.unknown")
    return [_fir(flat(named[paths[0]]), whole_text)]


def _from_b_and_a(named: dict[str, Matrix]) -> list[Reading]:
    if len(named["b"]) == len(named["a"]) > 1 and {*map(len, named["b"] + named["a"])} == {3}:
        return [Reading.of("sos", "subtract", map(Written.ratio, named["b"], named["a"]))]
    b, a = flat(named["b"]), flat(named["a"])
    found = [Reading.of("scipy", "subtract", [Written.ratio(b, a)])]
    if a[0].value != 1 and len(a) == len(b) - 1 > 1:  # the leading 1 may have been left out
        found.append(Reading.of("b_forward", None, [Written(b, a)]))
    a_comes_first = next(role for role in named if role in ("a", "b")) == "a"
    if a_comes_first and a[0].value != 1:
        as_course = Written.ratio(a, b) if b[0].value == 1 and len(b) > 1 else Written(a, b)
        found.append(Reading.of("a_forward", None, [as_course]))
    return found


def from_rows(rows: Matrix) -> list[Reading]:
    """Numbers without any name."""
    widths = {len(row) for row in rows}
    if not rows:
        raise FilterError("import.no_numbers")
    if widths == {1} or len(rows) == 1:
        return [*_in_one_list(flat(rows)), _fir(flat(rows))]
    if widths == {6} and all(row[3].value == 1 for row in rows):
        return [_sos(rows)]
    found = []
    if max(widths) == 2 and len(rows[0]) == 2:
        first, second = (tuple(row[i] for row in rows if len(row) > i) for i in (0, 1))
        found += from_pair(first, second, "columns")
        if len(rows) > 2 and [each.value - first[0].value for each in first] == [*range(len(rows))]:
            found = [_fir(second), *found[: second[0].value == 1]]
    if len(rows) == 2:
        found += from_pair(rows[0], rows[1], "rows")
        usual = [each for each in found if each.form in ("rows", "columns")]
        if normalised := [each for each in usual if each.sections[0].lead.value == 1]:
            return normalised
    if widths in ({5}, {6}):
        found.append(_sos(rows) if widths == {6} else _biquads(rows, "biquads"))
    if not found:
        raise FilterError("import.unknown")
    return found


def from_pair(first: Entries, second: Entries, form: str) -> list[Reading]:
    """The denominator comes second, unless only the first list begins with 1."""
    found = [Reading.of(form, "subtract", [Written.ratio(first, second)])]
    if second[0].value != 1 and len(second) == len(first) - 1:
        found.append(Reading.of("a_forward", None, [Written(first, second)]))
    elif second[0].value != 1 == first[0].value:
        found.append(Reading.of(f"{form}_swapped", "subtract", [Written.ratio(second, first)]))
    return found


def from_two_blocks(first: Entries, second: Entries) -> list[Reading]:
    """One column with a gap, which may or may not part a numerator from its denominator."""
    return [Reading.of("stacked", "subtract", [Written.ratio(first, second)]), _fir(first + second)]


def from_c_array(rows: Matrix, whole_text: str) -> list[Reading]:
    """The words around the array decide, unless they disagree or say nothing."""
    values = flat(rows)
    if len(rows) > 1 and all(len(row) == 6 and row[3].value == 1 for row in rows):
        return [_sos(rows)]
    words = set(re.findall(r"[a-z]+", re.sub("(?<=[a-z])(?=[A-Z])", " ", whole_text).lower()))
    says_fir = bool(words & _FIR_WORDS)
    says_iir = bool(words & _IIR_WORDS or re.search(r"\bb0\b", whole_text, re.I))
    fir, recursive = _fir(values, whole_text), _in_one_list(values)
    if not says_iir and (says_fir or values == values[::-1]):
        return [fir]
    if len(values) % 5 == 0:
        recursive.append(_biquads(_in_rows(values, 5), "cmsis"))
        says_iir |= bool("cmsis" in words or "float32_t" in whole_text)
    if says_fir or not says_iir:
        return [*recursive, fir]
    if not recursive:
        raise FilterError("import.unknown")
    return recursive


def _in_one_list(values: Entries) -> list[Reading]:
    """Recursive filters that a flat list may hold, going by the 1 that starts a denominator."""
    numbers, half = [each.value for each in values], len(values) // 2
    if len(set(numbers)) == 1:
        return []
    if len(values) % 6 == 0 and set(numbers[3::6]) == {1}:
        return [_sos(_in_rows(values, 6))]
    is_pair = len(values) == 2 * half > 2 and numbers[half] == 1 and numbers != numbers[::-1]
    if is_pair and any(each.denominator > 1 for each in numbers[half:]):
        return from_two_blocks(values[:half], values[half:])[:1]
    return []


def _fir(taps: Entries, whole_text: str = "") -> Reading:
    if "arm_fir" in whole_text:
        return Reading.of("cmsis_fir", "add", [Written(taps[::-1])])
    return Reading.of("fir", "add", [Written(taps)])


def _sos(rows: Matrix) -> Reading:
    return Reading.of("sos", "subtract", (Written.ratio(row[:3], row[3:]) for row in rows))


def _biquads(rows: Matrix, form: str) -> Reading:
    sections = (Written(row[:3], row[3:]) for row in rows)
    return Reading.of(form, "add" if form == "cmsis" else None, sections)


def _in_rows(values: Entries, width: int) -> Matrix:
    if len(values) % width:
        raise FilterError("filter.bad_sos")
    return [values[start : start + width] for start in range(0, len(values), width)]
