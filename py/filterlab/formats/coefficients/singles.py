"""Coefficients that are assigned one by one."""

import re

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

_NAME = re.compile(r"([abh])_?\[?([0-9]{1,4})\]?")
_FROM_ONE = re.compile(r"\b([abh])\(([0-9]{1,4})\) ?=([^;\n]*)")


def read(assignments: list[tuple[str, str]], code: str) -> list[Reading]:
    found = [
        (m[1], int(m[2]), value) for name, value in assignments if (m := _NAME.fullmatch(name))
    ]
    found = [each for each in found if not re.match(r"\s*[\[{]", each[2])]
    if not assignments:  # MATLAB counts from 1
        found = [
            (letter, int(index) - 1, value) for letter, index, value in _FROM_ONE.findall(code)
        ]
    # Beside a whole array, a single one is a change to it.
    if not found or any(name in ("a", "b", "h") for name, _ in assignments):
        return []
    singles = [("b" if letter == "h" else letter, index, value) for letter, index, value in found]
    return _from_singles(singles, bool(re.search(r"biquad ?[0-9]+ ?,", code, re.I)))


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
    if is_minidsp and a0 is None:
        return [reading("minidsp", "b", "a", "add")]
    if is_minidsp or a0 is None:
        return [reading("b_forward", "b", "a", None)]
    found = [reading("b_forward", "b", "a", "subtract")]
    return found + [reading("a_forward", "a", "b", None)] * (b0.value == 1 != a0.value)
