"""The difference equation, run on floats."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

Samples = NDArray[np.float64]


def run(forward: Sequence[float], feedback: Sequence[float], x: Samples) -> Samples:
    """y[ν] = Σ a_μ·x[ν−μ] + Σ b_μ·y[ν−μ], from rest. Overflow gives inf or nan, silently."""
    # Both paths leave out their zero coefficients, because 0·inf would be nan.
    return _add_feedback(feedback, _forward_sum(forward, x))


def _forward_sum(forward: Sequence[float], x: Samples) -> Samples:
    total = np.zeros(len(x))
    with np.errstate(all="ignore"):
        for delay, a in enumerate(forward[: len(x)]):
            if a:
                total[delay:] += a * x[: len(x) - delay]
    return total


def _add_feedback(feedback: Sequence[float], forward_sum: Samples) -> Samples:
    taps = [(-delay, b) for delay, b in enumerate(feedback, 1) if b]
    if not taps:
        return forward_sum
    y = [0.0] * len(feedback)
    for value in forward_sum.tolist():
        for back, b in taps:
            value += b * y[back]
        y.append(value)
    return np.array(y[len(feedback) :], dtype=np.float64)
