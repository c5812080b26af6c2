"""What an expression can yield, and the two ways in which it can fail."""

from collections.abc import Callable
from dataclasses import dataclass

from filterlab.core.recursion import Samples

Value = float | str | tuple[float, ...]
# Relative differences below this are rounding.
NOISE = 1e-12


class ExpressionError(Exception):
    """The expression is wrong. Only a course's author sees this, so it is in English."""


class NoValueError(ExpressionError):
    """The expression is fine, but this filter gives it no value."""


@dataclass(frozen=True)
class Endless:
    """A sequence that must be indexed. ``samples(n)`` gives those at 0 … n−1."""

    samples: Callable[[int], Samples]
    first_index: int = 0


def whole(value: object, lowest: int, highest: int, what: str) -> int:
    if not (isinstance(value, float) and value.is_integer() and lowest <= value <= highest):
        raise ExpressionError(f"{what} must be a whole number from {lowest} to {highest}")
    return int(value)
