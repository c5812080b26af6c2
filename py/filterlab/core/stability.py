"""Where a polynomial's roots lie relative to the unit circle, decided without finding them."""

from enum import StrEnum

from filterlab.core.polynomials import Polynomial, derivative, divide, gcd, primitive, split_origin


class Stability(StrEnum):
    STABLE = "stable"  # every pole inside the circle
    MARGINAL = "marginal"  # none outside, and those on the circle are simple
    UNSTABLE = "unstable"


def stability_of(denominator: Polynomial) -> Stability:
    if all_roots_inside(denominator):
        return Stability.STABLE
    mirrored = mirrored_factor(denominator)
    if len(mirrored) == 1 or not all_roots_inside(divide(denominator, mirrored)):
        return Stability.UNSTABLE
    # By Cohn's theorem, a mirrored polynomial has only simple roots on the circle exactly if its
    # derivative has all roots inside. That rules out both repeats and pairs such as 2 and 1/2.
    return Stability.MARGINAL if all_roots_inside(derivative(mirrored)) else Stability.UNSTABLE


def mirrored_factor(p: Polynomial) -> Polynomial:
    """The factor with the roots z for which 1/z is a root too. It has all those on the circle."""
    p, _ = split_origin(p)
    return gcd(p, p[::-1])


def all_roots_inside(p: Polynomial) -> bool:
    """The Schur-Cohn test: |z| < 1 for every root."""
    # Once the first coefficient outweighs all the others, no |z| ≥ 1 can be a root.
    while abs(p[0]) <= sum(map(abs, p[1:])):
        first, last = p[0], p[-1]
        if abs(last) >= abs(first):
            return False
        p = primitive(tuple(first * c - last * m for c, m in zip(p[:-1], p[:0:-1], strict=True)))
    return True
