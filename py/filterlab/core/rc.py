"""The continuous RC low-pass that a first-order recursion imitates. Times are in samples."""

import math

import numpy as np

from filterlab.core.cascade import AnyFilter
from filterlab.core.filter import Filter, Kind
from filterlab.core.inputs import Impulse, Input, Rectangle, Step
from filterlab.core.recursion import Samples


def time_constant(filter: AnyFilter, *, exact: bool) -> float | None:
    """T from the initial slope, 1 / (1 − b1), or exactly, −1 / ln b1. None if no RC fits."""
    if not isinstance(filter, Filter) or filter.kind is not Kind.RECURSIVE:
        return None
    if filter.order != 1 or not 0 < filter.feedback[0] < 1:
        return None
    b1 = filter.feedback[0]
    return -1 / math.log(b1) if exact else 1 / (1 - b1)


def rc_response(height: float, constant: float, source: Input, t: Samples) -> Samples | None:
    """The output of h(t) = height·e^(−t/T) for a test input’s continuous kin, if it has one."""

    def step(start: float) -> Samples:
        return -height * constant * np.expm1(-np.maximum(t - start, 0) / constant)

    with np.errstate(all="ignore"):
        match source:
            case Impulse():
                return height * np.exp(-t / constant)
            case Step():
                return step(0)
            case Rectangle(first, last):
                return step(first) - step(last + 1)
    return None
