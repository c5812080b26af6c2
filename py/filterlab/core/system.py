"""What follows from being able to filter a sequence, whatever the structure that does it."""

from abc import ABC, abstractmethod
from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from filterlab.core import frequency
from filterlab.core.frequency import Complexes, Factor
from filterlab.core.inputs import Impulse, Rectangle, Step
from filterlab.core.messages import FilterError
from filterlab.core.recursion import Samples

Stream = Callable[[Samples], Samples]

_HIGHEST_FREQUENCY = 1e15


class System(ABC):
    """A causal, linear, time-invariant system that starts from rest."""

    @abstractmethod
    def stream(self) -> Stream:
        """A function that filters a long signal piece by piece, each an array of floats."""

    @property
    @abstractmethod
    def factors(self) -> tuple[Factor, ...]:
        """The numerators and denominators whose product is H(z)."""

    def apply(self, x: ArrayLike) -> Samples:
        """The output y[0], y[1], … for the input x[0], x[1], …, of the same length.

        Overflow is no error: from the sample where it happens, the result may hold inf or nan.
        """
        return self.stream()(_real_samples(x))

    def impulse_response(self, n: int) -> Samples:
        """h[0] … h[n−1], the output for ⟨1, 0, 0, …⟩."""
        return self.stream()(Impulse().samples(n))

    def step_response(self, n: int) -> Samples:
        """σ[0] … σ[n−1], the output for ⟨1, 1, 1, …⟩."""
        return self.stream()(Step().samples(n))

    def rectangle_response(self, first: int, last: int, n: int) -> Samples:
        """ρ[0] … ρ[n−1], the output for ones at ``first`` … ``last``, both included."""
        return self.stream()(Rectangle(first, last).samples(n))

    def frequency_response(self, freq: ArrayLike) -> Complexes:
        """H(f) = H(z = e^(j2πf)), for f in cycles per sample; inf at a pole on the unit circle."""
        response: Complexes = self._at(frequency.response, freq)
        return response

    def group_delay(self, freq: ArrayLike) -> Samples:
        """−d arg H / dΩ in samples, for f in cycles per sample.

        At a zero or pole on the unit circle the phase jumps; the result is the limit beside it.
        """
        delay: Samples = self._at(frequency.group_delay, freq)
        return delay

    def _at(self, compute: Callable[[tuple[Factor, ...], Samples], Any], freq: ArrayLike) -> Any:
        """The result has the shape of ``freq``, so a single number gives a single number."""
        try:
            given = np.asarray(freq)
            points = _real_samples(given.reshape(-1))
        except ValueError:
            raise FilterError("filter.bad_frequencies") from None
        if not (np.abs(points) <= _HIGHEST_FREQUENCY).all():
            raise FilterError("filter.bad_frequencies")
        return compute(self.factors, points).reshape(given.shape)[()]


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
