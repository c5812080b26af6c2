"""The difference equation, run on floats."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

Samples = NDArray[np.float64]


class Recursion:
    """y[ν] = Σ a_μ·x[ν−μ] + Σ b_μ·y[ν−μ]. It starts from rest, and goes on from call to call.

    Overflow gives inf or nan, silently. Zero coefficients are left out, because 0·inf is nan.
    """

    def __init__(self, forward: Sequence[float], feedback: Sequence[float]) -> None:
        self._forward, self._feedback = forward, feedback
        self._past_x: Samples = np.zeros(len(forward) - 1)
        self._past_y = [0.0] * len(feedback)

    def __call__(self, x: Samples) -> Samples:
        return self._add_feedback(self._forward_sum(x))

    def _forward_sum(self, x: Samples) -> Samples:
        known, total = np.concatenate([self._past_x, x]), np.zeros(len(x))
        self._past_x = known[len(x) :].copy()
        with np.errstate(all="ignore"):
            for delay, a in enumerate(self._forward):
                if a:
                    total += a * known[len(self._past_x) - delay : len(known) - delay]
        return total

    def _add_feedback(self, forward_sum: Samples) -> Samples:
        taps = [(-delay, b) for delay, b in enumerate(self._feedback, 1) if b]
        if not taps:
            return forward_sum
        y = self._past_y
        for value in forward_sum.tolist():
            for back, b in taps:
                value += b * y[back]
            y.append(value)
        self._past_y = y[len(forward_sum) :]
        return np.array(y[len(self._feedback) :], dtype=np.float64)
