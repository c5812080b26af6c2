"""What follows from being able to filter a sequence, whatever the structure that does it."""

from abc import ABC, abstractmethod

import numpy as np
from numpy.typing import ArrayLike

from filterlab.core.inputs import Impulse, Rectangle, Step
from filterlab.core.messages import FilterError
from filterlab.core.recursion import Samples


class System(ABC):
    """A causal, linear, time-invariant system that starts from rest."""

    @abstractmethod
    def _run(self, x: Samples) -> Samples:
        """The output for checked input, in a new array."""

    def apply(self, x: ArrayLike) -> Samples:
        """The output y[0], y[1], … for the input x[0], x[1], …, of the same length.

        Overflow is no error: from the sample where it happens, the result may hold inf or nan.
        """
        return self._run(_real_samples(x))

    def impulse_response(self, n: int) -> Samples:
        """h[0] … h[n−1], the output for ⟨1, 0, 0, …⟩."""
        return self._run(Impulse().samples(n))

    def step_response(self, n: int) -> Samples:
        """σ[0] … σ[n−1], the output for ⟨1, 1, 1, …⟩."""
        return self._run(Step().samples(n))

    def rectangle_response(self, first: int, last: int, n: int) -> Samples:
        """ρ[0] … ρ[n−1], the output for ones at ``first`` … ``last``, both included."""
        return self._run(Rectangle(first, last).samples(n))


def _real_samples(x: ArrayLike) -> Samples:
    try:
        array = np.asarray(x)
        if array.ndim == 1 and array.dtype.kind in "biuf":
            return array.astype(np.float64, copy=False)
        if array.ndim == 1 and array.dtype.kind == "O":
            # Fractions land here. So does None, which numpy's own conversion turns into nan.
            return np.array([float(value) for value in array], dtype=np.float64)
    except (TypeError, ValueError, OverflowError):
        pass
    raise FilterError("filter.bad_samples")
