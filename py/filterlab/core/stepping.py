"""What a filter holds and computes at one moment."""

from typing import NamedTuple

from filterlab.core.filter import Filter
from filterlab.core.recursion import Samples


class Branch(NamedTuple):
    """One multiplier, and the sample that reaches it."""

    delay: int
    coefficient: float
    sample: float

    @property
    def product(self) -> float:
        return self.coefficient * self.sample


class Moment(NamedTuple):
    forward: tuple[Branch, ...]
    feedback: tuple[Branch, ...]
    output: float


def moment(filter: Filter, x: Samples, y: Samples, index: int) -> Moment:
    """The step at which ``filter`` turned the input ``x`` into ``y[index]``."""

    def branches(coefficients: tuple[float, ...], past: Samples, first: int) -> tuple[Branch, ...]:
        return tuple(
            Branch(delay, c, float(past[index - delay]) if delay <= index else 0.0)
            for delay, c in enumerate(coefficients, first)
        )

    return Moment(branches(filter.forward, x, 0), branches(filter.feedback, y, 1), float(y[index]))
