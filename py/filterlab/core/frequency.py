"""H(f) and the group delay of sections in series. Frequencies are in cycles per sample.

Both are computed from the roots, which are known to the last bit. Summing the coefficients
instead would cancel most digits near a narrow peak, and all of them at a zero on the circle.
"""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Self

import numpy as np
from numpy.typing import NDArray

from filterlab.core.polynomials import Polynomial, split_origin
from filterlab.core.recursion import Samples
from filterlab.core.roots import MAX_EXACT_DEGREE, Root, find_roots
from filterlab.core.scalars import quotient

Complexes = NDArray[np.complex128]

# A root this near the unit circle is on it, but for the rounding of its coefficients.
ON_CIRCLE = 1e-13
_AT_ROOT = 2e-15
_SYMMETRIC = 10**14
# With larger roots a product could overflow where the polynomial does not.
_LARGEST_ROOT = 1e8


@dataclass(frozen=True)
class Factor:
    """A numerator (``power`` 1) or denominator (−1) of H(z): z^shift · p(z), with p(0) ≠ 0."""

    power: int
    shift: int
    coefficients: tuple[float, ...]
    # None if p is too long for its roots to be found quickly.
    roots: tuple[Root, ...] | None
    # Whether p reads the same backwards, but for a sign. Its phase is linear then.
    symmetric: bool

    @classmethod
    def of(cls, polynomial: Polynomial, scale: int, power: int) -> Self:
        p, shift = split_origin(polynomial)
        roots = find_roots(p) if len(p) - 1 <= MAX_EXACT_DEGREE else None
        if roots and math.hypot(roots[0].value.real, roots[0].value.imag) > _LARGEST_ROOT:
            roots = None
        peak, pairs = max(map(abs, p), default=0), list(zip(p, reversed(p), strict=True))
        symmetric = any(
            all(abs(c - sign * mirror) * _SYMMETRIC <= peak for c, mirror in pairs)
            for sign in (1, -1)
        )
        return cls(power, shift, tuple(quotient(c, scale) for c in p) or (0.0,), roots, symmetric)

    def at(self, z: Complexes) -> tuple[Complexes, NDArray[np.int_]]:
        """p(z) without the roots that lie at z, and how many those are."""
        count = np.zeros(z.shape, dtype=int)
        if self.roots is None:
            return horner(self.coefficients, z), count
        value = np.full(z.shape, self.coefficients[0], dtype=np.complex128)
        for root, multiplicity in self.roots:
            distance = z - root
            if is_on_circle(root):
                here = np.abs(distance) < _AT_ROOT
                count += multiplicity * here
                distance[here] = 1j * root  # the direction in which z passes the root
            value *= distance if multiplicity == 1 else distance**multiplicity
        return value, count

    def phase_slope(self, z: Complexes) -> Samples:
        """d arg p / dΩ, without the jumps at roots on the circle."""
        if self.symmetric:
            return np.full(z.shape, (len(self.coefficients) - 1) / 2)
        if self.roots is None:
            return (z * self.slope_at(z) / horner(self.coefficients, z)).real
        total = np.zeros(z.shape)
        for root, multiplicity in self.roots:
            # Re(z / (z − root)), in a form that keeps its digits beside a root near the circle.
            off_circle = 0.0 if is_on_circle(root) else 1 - root.real**2 - root.imag**2
            share = off_circle / np.abs(z - root) ** 2 if off_circle else 0.0
            total += multiplicity * (1 + share) / 2
        return total

    def slope_at(self, z: Complexes) -> Complexes:
        degree = len(self.coefficients) - 1
        return horner([c * (degree - index) for index, c in enumerate(self.coefficients[:-1])], z)


def is_on_circle(root: complex) -> bool:
    return abs(math.hypot(root.real, root.imag) - 1) <= ON_CIRCLE


def horner(coefficients: Iterable[float], z: Complexes) -> Complexes:
    total = np.zeros(z.shape, dtype=np.complex128)
    for c in coefficients:
        total *= z
        total += c
    return total


def on_circle(freq: Samples) -> Complexes:
    """e^(j2πf), exact at every quarter turn."""
    quarters = np.round(4 * freq)
    axes = np.array([1, 1j, -1, -1j])[(quarters % 4).astype(int)]
    z: Complexes = axes * np.exp(1j * math.tau * (freq - quarters / 4))
    return z


def response(factors: Iterable[Factor], freq: Samples) -> Complexes:
    """H(f): 0 at a zero on the circle, inf at a pole, and the limit where they cancel."""
    z = on_circle(freq)
    total, zeros, shift = np.ones(z.shape, dtype=np.complex128), np.zeros(z.shape, dtype=int), 0
    with np.errstate(all="ignore"):
        for factor in factors:
            if not any(factor.coefficients):
                return np.zeros_like(z)
            value, count = factor.at(z)
            total = total * value if factor.power > 0 else total / value
            zeros += factor.power * count
            shift += factor.power * factor.shift
        total *= on_circle(shift * freq)
    total[zeros > 0], total[zeros < 0] = 0, math.inf
    return total


def group_delay(factors: Iterable[Factor], freq: Samples) -> Samples:
    """−d arg H / dΩ in samples. At a root on the circle, the limit from either side."""
    z = on_circle(freq)
    total = np.zeros(z.shape)
    with np.errstate(all="ignore"):
        for factor in factors:
            if not any(factor.coefficients):
                return np.full(z.shape, math.nan)
            total -= factor.power * (factor.shift + factor.phase_slope(z))
    return total
