"""A measurement, its yardstick and its targets, and the table that shows them."""

from collections.abc import Callable, Iterable
from typing import NamedTuple

_DECIMALS = {"ms": 1, "s": 2, "MB": 1, "kB": 0}


class Target(NamedTuple):
    words: str
    is_met: Callable[[float, float], bool]


class Result(NamedTuple):
    name: str
    unit: str
    lab: float
    yardstick: float
    targets: tuple[Target, ...] = ()
    against: str = "plain page"


def times_faster(factor: float) -> Target:
    return Target(f"≥ {factor:g}× faster", lambda lab, yardstick: lab * factor <= yardstick)


def share_of(factor: float) -> Target:
    return Target(f"≤ {factor:g}× the yardstick", lambda lab, yardstick: lab <= factor * yardstick)


def at_most(limit: float, unit: str) -> Target:
    return Target(f"≤ {limit:g} {unit}", lambda lab, _yardstick: lab <= limit)


def table(results: Iterable[Result]) -> str:
    """Markdown, ready for docs/performance.md."""
    head = ["Measure", "filterlab", "Yardstick", "Target"]
    rows = [head, ["---"] * len(head), *map(_cells, results)]
    return "\n".join(f"| {' | '.join(row)} |" for row in rows)


def _cells(result: Result) -> list[str]:
    name, unit, lab, yardstick, targets, against = result
    verdicts = (f"{t.words}: {'met' if t.is_met(lab, yardstick) else 'MISSED'}" for t in targets)
    ours, theirs = (f"{value:.{_DECIMALS[unit]}f} {unit}" for value in (lab, yardstick))
    return [name, ours, f"{theirs} ({against})", "; ".join(verdicts)]
