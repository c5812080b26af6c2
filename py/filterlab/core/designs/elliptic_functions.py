"""Jacobi's elliptic functions by Landen's transformation. Arguments are in quarter periods."""

import cmath
import math
from itertools import pairwise
from typing import NamedTuple, Self


class Modulus(NamedTuple):
    """k and k′ = √(1 − k²). Each is kept, since near 1 neither can be had from the other."""

    k: float
    complement: float

    @classmethod
    def of_period_ratio(cls, ratio: float) -> Self:
        """The modulus with K′/K = ``ratio``, from the theta series of the smaller nome."""
        nome = math.exp(-math.pi * max(ratio, 1 / ratio))
        theta_2 = 2 * nome**0.25 * sum(nome ** (n * n + n) for n in range(6))
        theta_3 = 1 + 2 * sum(nome ** (n * n) for n in range(1, 6))
        small = (theta_2 / theta_3) ** 2
        large = math.sqrt(1 - small * small)
        return cls(small, large) if ratio >= 1 else cls(large, small)

    def period_ratio(self) -> float:
        """K′/K"""
        swapped = Modulus(self.complement, self.k)
        upper, lower = (math.prod(1 + k for k in each._descent()) for each in (swapped, self))
        return upper / lower

    def cd(self, u: complex) -> complex:
        w = cmath.cos(u * math.pi / 2)
        for k in reversed(self._descent()):
            w = (1 + k) * w / (1 + k * w * w)
        return w

    def imaginary_arc_sn(self, height: float) -> float:
        """The v with sn(jv) = j·height."""
        for earlier, k in pairwise([self.k, *self._descent()]):
            height *= 2 / ((1 + k) * (1 + math.hypot(1, height * earlier)))
        return math.asinh(height) * 2 / math.pi

    def _descent(self) -> list[float]:
        (k, complement), moduli = self, []
        while k > 1e-40:
            k, complement = (
                (k / (1 + complement)) ** 2,
                2 * math.sqrt(complement) / (1 + complement),
            )
            moduli.append(k)
        return moduli
