"""A measurement of both pages, its targets, and the table that shows them."""

from collections.abc import Callable, Iterable
from typing import NamedTuple

_DECIMALS = {"ms": 1, "s": 2, "MB": 1}


class Target(NamedTuple):
    words: str
    is_met: Callable[[float, float], bool]


class Result(NamedTuple):
    name: str
    unit: str
    lab: float
    plain: float
    targets: tuple[Target, ...] = ()


def times_faster(factor: float) -> Target:
    return Target(f"at least {factor:g}× faster", lambda lab, plain: lab * factor <= plain)


def at_most(limit: float, unit: str) -> Target:
    return Target(f"at most {limit:g} {unit}", lambda lab, _plain: lab <= limit)


def table(results: Iterable[Result]) -> str:
    """Markdown, ready for docs/performance.md."""
    head = ["Measure", "filterlab", "Plain page", "Plain ÷ filterlab", "Target"]
    rows = [head, *map(_cells, results)]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    rows.insert(1, ["-" * width for width in widths])
    return "\n".join(f"| {' | '.join(map(str.ljust, row, widths))} |" for row in rows)


def _cells(result: Result) -> list[str]:
    name, unit, lab, plain, targets = result
    verdicts = (f"{t.words}: {'met' if t.is_met(lab, plain) else 'MISSED'}" for t in targets)
    figures = (f"{value:.{_DECIMALS.get(unit, 2)}f} {unit}" for value in (lab, plain))
    return [name, *figures, f"{plain / lab:.1f}", "; ".join(verdicts)]
