"""The difference equation, run on floats."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from filterlab.core.blocks import feedback_in_blocks

Samples = NDArray[np.float64]

# Pieces of this size stay in the processor's cache.
_PIECE = 2**18
_FEWEST_FOR_BLOCKS = 2000
_MOST_SEPARATE_TAPS = 9


class Recursion:
    """y[ν] = Σ a_μ·x[ν−μ] + Σ b_μ·y[ν−μ]. It starts from rest, and goes on from call to call.

    Overflow gives inf or nan, silently. Zero coefficients are left out, because 0·inf is nan.
    """

    def __init__(self, forward: Sequence[float], feedback: Sequence[float]) -> None:
        self._forward, self._feedback = forward, feedback
        self._past_x: Samples = np.zeros(len(forward) - 1)
        self._past_y = [0.0] * len(feedback)

    def __call__(self, x: Samples) -> Samples:
        y = np.empty(len(x))
        for start in range(0, len(x), _PIECE):
            piece = slice(start, start + _PIECE)
            y[piece] = self._add_feedback(self._forward_sum(x[piece]))
        return y

    def _forward_sum(self, x: Samples) -> Samples:
        known = np.concatenate([self._past_x, x])
        self._past_x = known[len(x) :].copy()
        long = len(self._forward) > _MOST_SEPARATE_TAPS or len(x) >= _FEWEST_FOR_BLOCKS
        if long and np.isfinite(known).all():
            return np.convolve(known, self._forward, "valid").astype(np.float64, copy=False)
        total = np.zeros(len(x))
        with np.errstate(all="ignore"):
            for delay, a in enumerate(self._forward):
                if a:
                    total += a * known[len(self._past_x) - delay : len(known) - delay]
        return total

    def _add_feedback(self, forward_sum: Samples) -> Samples:
        if not any(self._feedback):
            return forward_sum
        y = None
        if len(forward_sum) >= max(_FEWEST_FOR_BLOCKS, 2 * len(self._feedback) ** 2):
            y = feedback_in_blocks(self._feedback, self._past_y, forward_sum)
        if y is None:
            y = self._feedback_in_a_loop(forward_sum)
        self._past_y = [*self._past_y, *y[-len(self._feedback) :].tolist()][-len(self._feedback) :]
        return y

    def _feedback_in_a_loop(self, forward_sum: Samples) -> Samples:
        taps = [(-delay, b) for delay, b in enumerate(self._feedback, 1) if b]
        y = self._past_y.copy()
        for value in forward_sum.tolist():
            for back, b in taps:
                value += b * y[back]
            y.append(value)
        return np.array(y[len(self._feedback) :], dtype=np.float64)
