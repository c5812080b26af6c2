"""The transfer function as an exact ratio of polynomials."""

import math
from collections.abc import Sequence
from fractions import Fraction
from typing import NamedTuple, Self

from filterlab.core.polynomials import Polynomial, clear_denominators, divide, gcd, trimmed
from filterlab.core.scalars import quotient


class TransferFunction(NamedTuple):
    """H(z) = numerator(z) / denominator(z), in positive powers of z."""

    numerator: Polynomial
    denominator: Polynomial

    @classmethod
    def of(cls, forward: Sequence[Fraction], feedback: Sequence[Fraction], order: int) -> Self:
        """H(z) = (a0·z^M + … + aM) / (z^M − b1·z^(M−1) − … − bM), for M = ``order``."""
        forward, feedback = forward[: order + 1], feedback[:order]
        one, *scaled = clear_denominators([Fraction(1), *forward, *feedback])
        numerator = scaled[: len(forward)] + [0] * (order + 1 - len(forward))
        denominator = [one, *(-b for b in scaled[len(forward) :])] + [0] * (order - len(feedback))
        return cls(trimmed(numerator), tuple(denominator))

    def common_factor(self) -> Polynomial:
        """The factor whose roots are both poles and zeros."""
        return gcd(self.numerator, self.denominator)

    def cancelled(self) -> "TransferFunction":
        common = self.common_factor()
        return TransferFunction(divide(self.numerator, common), divide(self.denominator, common))

    def dc_gain(self) -> float:
        """The limit of H(z) at z = 1; inf if a pole remains there."""
        numerator, denominator = self
        while sum(denominator) == 0:
            if sum(numerator) != 0:
                return math.inf
            numerator, denominator = divide(numerator, (1, -1)), divide(denominator, (1, -1))
        return quotient(sum(numerator), sum(denominator))
