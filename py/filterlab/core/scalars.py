"""Single numbers: from whatever the caller has to exact fractions, and back to floats."""

import math
import numbers
from decimal import Decimal
from fractions import Fraction
from typing import Any, SupportsFloat

from filterlab.core.messages import FilterError

_REAL_TYPES = (float, Fraction, numbers.Real, Decimal)


def finite_float(value: Any) -> float:
    """``value`` as a float, if it is a real number that a float can hold."""
    if not isinstance(value, _REAL_TYPES):
        raise FilterError("filter.not_real", type=type(value).__name__)
    try:
        result = float(value)
    except (OverflowError, ValueError):
        raise FilterError("filter.not_finite") from None
    if not math.isfinite(result):
        raise FilterError("filter.not_finite")
    return result


def as_typed(value: SupportsFloat) -> Fraction:
    """The number a person meant: the float 0.9 counts as 9/10, and exact types stay exact."""
    if not isinstance(value, float):  # the checks below are slow, and most values are floats
        if isinstance(value, Fraction):
            return value
        if isinstance(value, Decimal):
            return Fraction(value)
        if isinstance(value, numbers.Integral):
            return Fraction(int(value))
    return Fraction(*Decimal(repr(float(value))).as_integer_ratio())


def quotient(numerator: int, denominator: int) -> float:
    """The nearest float to a ratio of integers; ±inf if there is none."""
    try:
        return numerator / denominator + 0.0  # adding zero turns −0.0 into 0.0
    except OverflowError:
        return math.inf if (numerator > 0) == (denominator > 0) else -math.inf
