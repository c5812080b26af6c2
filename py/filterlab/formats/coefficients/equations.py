"""A typed H(z), or a difference equation, also in LaTeX. Several of those are a cascade."""

import re
from collections import defaultdict
from collections.abc import Iterator
from fractions import Fraction

from filterlab.core.messages import FilterError
from filterlab.formats.coefficients.reading import (
    MOST_FEEDBACK,
    MOST_FORWARD,
    ONE,
    ZERO,
    Entry,
    Reading,
    Written,
    entry,
)
from filterlab.formats.expressions import MAX_DEPTH, excerpt

_INDEX = r"[nkνvi] ?(?:([-+]) ?([0-9]{1,9}))?"
_SAMPLE = re.compile(rf"(?<![a-z_])([xy]) ?(?:_? ?[\[(] ?{_INDEX} ?[\])]|_[nkνvi](?![a-z]))")
_LATEX = (
    (
        r"\\(?:begin|end|text|label|tag)\{[^{}]*\}"
        r"|\\(?:left|right|quad|qquad)|\\[\\,;:! \[\]]|[&$]",
        " ",
    ),
    (r"\\(?:cdot|times)|[·×⋅]", "*"),
    (r"\\nu", "ν"),
    (r"\\[dt]?frac\{([^{}]*)\}\{([^{}]*)\}", r"((\1)/(\2))"),
    (r"\{,\}", ","),
    (r"\\(?=sqrt|cos|sin|pi)", ""),
    (r"\{", "("),
    (r"\}", ")"),
    (r"[ \t]+", " "),
)
_RATIO = re.compile(r"h ?\(z\) ?= ?(?:\(?(.{1,5000}?)\)? ?/ ?\((.*z.*)\)|(.*))")
_POWER = re.compile(r"z ?(?:(?:\^|\*\*) ?\(? ?(-?[0-9]{1,6}) ?\)?)? *$")
_SUPERSCRIPT_DIGITS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹", "0123456789")

Terms = Iterator[tuple[str, int, Entry]]


def read(code: str) -> list[Reading]:
    text = code.lower()
    for pattern, replacement in _LATEX:
        text = re.sub(pattern, replacement, text)
    if not re.search(r"(?<![a-z_])x ?[\[(_]", text):
        text = re.sub(r"(?<![a-z_])u(?= ?[\[(_])", "x", text)  # control engineers' input
    if ratio := _RATIO.fullmatch(text.strip(" \n;.")):
        text = f"{_with_samples(ratio[2] or '1', 'y')} = {_with_samples(ratio[1] or ratio[3], 'x')}"
    # A program has its coefficients elsewhere, and its equation only in symbols.
    if "=" not in text or not _SAMPLE.search(text) or re.search(r"= ?(?:np\.array\()?[\[{]", code):
        return []
    equations: list[str] = []
    for line in text.split("\n"):
        if "=" in line:
            equations.append(line.rpartition(":")[2])
        elif equations:
            equations[-1] += f" {line}"
    return [Reading.of("equation", "add", map(_section, equations))]


def _with_samples(polynomial: str, signal: str) -> str:
    """``1 - 0.5z^-1`` as ``1 y[n] - 0.5 y[n-1]``."""
    terms = []
    for term in _split(polynomial.replace("⁻", "^-").translate(_SUPERSCRIPT_DIGITS)):
        power = _POWER.search(term)
        shift = int(power[1] or 1) if power else 0
        terms.append(f"{term[: power.start()] if power else term} {signal}[n{shift:+}]")
    return " ".join(terms)


def _section(equation: str) -> Written:
    sides = equation.strip(" ;.,").split("=")
    if len(sides) != 2:
        raise FilterError("import.bad_term", text=excerpt(equation.strip()))
    sums: dict[tuple[str, int], Entry] = defaultdict(lambda: ZERO)
    for side, sign in zip(sides, (-1, 1), strict=True):
        for signal, delay, factor in _terms(side, 0):
            value, doubt = sums[signal, delay]
            sums[signal, delay] = Entry(value + sign * factor.value, doubt + factor.doubt)
    delays = {signal: [d for s, d in sums if s == signal] for signal in "xy"}
    if not delays["x"] or not delays["y"]:
        raise FilterError("import.needs_x_and_y")
    now = min(delays["y"])
    if min(delays["x"]) < now:
        raise FilterError("import.not_causal")
    ends = {signal: max(delays[signal]) + 1 for signal in "xy"}
    if max(ends.values()) - now > MOST_FORWARD:
        raise FilterError("import.too_long", forward=MOST_FORWARD, feedback=MOST_FEEDBACK)
    return Written(
        tuple(sums["x", delay] for delay in range(now, ends["x"])),
        tuple(sums["y", delay] for delay in range(now + 1, ends["y"])),
        sums["y", now].times(Entry(Fraction(-1))),
    )


def _terms(text: str, depth: int) -> Terms:
    """Each term is one sample, or one bracket with samples in it, times any number."""
    if depth > MAX_DEPTH:
        raise FilterError("number.too_deep", limit=MAX_DEPTH)
    for term in _split(text):
        found = _SAMPLE.search(term)
        if not found:
            if entry(term).value:
                raise FilterError("import.bad_term", text=excerpt(term))
            continue
        start, end = _outermost(term, *found.span())
        if (
            _SAMPLE.search(term, end)
            or term[:start].rstrip().endswith("/")
            or "^" in term[end:][:2]
        ):
            raise FilterError("import.bad_term", text=excerpt(term))
        factor = _factor(term[:start].strip(), term[end:].strip())
        if (start, end) == found.span():
            yield found[1], int(found[3] or 0) * (-1 if found[2] == "+" else 1), factor
        else:
            for signal, delay, inner in _terms(term[start + 1 : end - 1], depth + 1):
                yield signal, delay, inner.times(factor)


def _split(text: str) -> list[str]:
    cuts, depth = [0], 0
    for found in re.finditer(r"[(\[]|[)\]]|(?:[0-9.]e|[*/^]) ?[-+]|[-+][-+ ]*", text):
        depth += (found[0] in "([") - (found[0] in ")]")
        if depth == 0 and found[0][0] in "-+":
            cuts.append(found.start())
    pieces = (text[start:end].strip() for start, end in zip(cuts, [*cuts[1:], None], strict=True))
    return [piece for piece in pieces if piece]


def _outermost(term: str, start: int, end: int) -> tuple[int, int]:
    """The widest bracket around a stretch of the term, or else the stretch itself."""
    depth, opened = 0, 0
    for found in re.finditer(r"[(\[)\]]", term):
        opened = found.start() if depth == 0 else opened
        depth += 1 if found[0] in "([" else -1
        if depth == 0 and opened < start < found.start():
            return opened, found.end()
    return start, end


def _factor(before: str, after: str) -> Entry:
    number = before.lstrip("+- ")
    sign = Entry(Fraction(-1 if before[: len(before) - len(number)].count("-") % 2 else 1))
    factor = entry(number.removesuffix("*")) if number else ONE
    if after:
        factor = factor.times(entry(f"1{after}" if after[0] in "*/" else after))
    return factor.times(sign)
