"""The difference equation in the course's notation."""

from collections.abc import Iterator

from filterlab.core.cascade import AnyFilter
from filterlab.core.filter import Filter
from filterlab.formats.exports.spelling import spelled

_LINE_LENGTH = 50


def equations(filter: AnyFilter) -> str:
    """Needs amsmath. In a cascade, each section's output is the next one's input."""
    several = len(filter.sections) > 1
    return "".join(
        "\\begin{align*}\n"
        + f"\\text{{Section {number}:}} \\quad " * several
        + f"y_{{\\nu}} &= {_right_side(section)}\n\\end{{align*}}\n"
        for number, section in enumerate(filter.sections, 1)
    )


def _right_side(section: Filter) -> str:
    lines = [""]
    for term in _terms(section):
        if len(lines[-1]) > _LINE_LENGTH:
            lines.append("")
        lines[-1] += term
    return " \\\\\n  &\\quad".join(lines).removeprefix(" +").strip() or "0\\,x_{\\nu}"


def _terms(section: Filter) -> Iterator[str]:
    for letter, path, first in (("x", section.forward, 0), ("y", section.feedback, 1)):
        for delay, value in enumerate(path, first):
            digits, _, exponent = spelled(abs(value)).removesuffix(".0").partition("e")
            power = f" \\cdot 10^{{{int(exponent)}}}" if exponent else ""
            index = f"\\nu-{delay}" if delay else "\\nu"
            if value:
                yield f" {'-' if value < 0 else '+'} {digits}{power}\\,{letter}_{{{index}}}"
