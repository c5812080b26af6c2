"""Stability and roots. Expected values: polynomials multiplied out from known exact factors."""

import cmath
import math
import random
from collections import Counter
from fractions import Fraction

import pytest

from filterlab import Filter


def multiply_out(roots):
    """Each root is (real, imag²); one off the real axis brings its conjugate."""
    product = [Fraction(1)]
    for real, square in roots:
        factor = [1, -2 * real, real * real + square] if square else [1, -real]
        longer = [Fraction(0)] * (len(product) + len(factor) - 1)
        for i, c in enumerate(product):
            for j, d in enumerate(factor):
                longer[i + j] += c * d
        product = longer
    return product


def with_poles(roots):
    return Filter(forward=[1], feedback=[-c for c in multiply_out(roots)[1:]])


def random_roots(rng):
    """From a small pool, so that repeats, the circle and reciprocal pairs are all common."""
    radii = [Fraction(1, 2), Fraction(9, 10), Fraction(1), Fraction(1)]
    radii += rng.choice([[], [], [Fraction(2), Fraction(10, 9)]])
    roots = []
    for _ in range(rng.randint(1, 5)):
        radius, cosine = rng.choice(radii), Fraction(rng.choice([-3, -1, 0, 2, 3]), 3)
        roots.append((radius * cosine, radius**2 * (1 - cosine**2)))
    return roots


def assert_groups(groups, roots):
    expected = []
    for (real, square), count in Counter(roots).items():
        z = complex(real, math.sqrt(square))
        expected += [(value, count) for value in {z, z.conjugate()}]
    assert len(groups) == len(expected)
    for z, count in expected:
        nearest = min(groups, key=lambda root: abs(root.value - z))
        assert abs(nearest.value - z) <= 1e-15 * abs(z)
        assert nearest.multiplicity == count
        assert (nearest.value.imag == 0) == (z.imag == 0)
        assert (nearest.value.conjugate(), count) in groups


def test_stability_of_known_poles():
    rng, seen = random.Random(2), Counter()
    for _ in range(400):
        roots = random_roots(rng)
        sizes = [(real**2 + square, count) for (real, square), count in Counter(roots).items()]
        if any(size > 1 or (size == 1 and count > 1) for size, count in sizes):
            expected = "unstable"
        else:
            expected = "marginal" if any(size == 1 for size, _ in sizes) else "stable"
        assert with_poles(roots).stability == expected, roots
        seen[expected] += 1
    assert len(seen) == 3
    assert min(seen.values()) > 30


@pytest.mark.parametrize(
    ("poles", "expected"),
    [
        ([2, Fraction(1, 2)], "unstable"),
        ([1, 2, Fraction(1, 2)], "unstable"),
        ([1, -1], "marginal"),
        ([1 - Fraction(1, 10**40)] * 2, "stable"),
        ([1 + Fraction(1, 10**40), Fraction(1, 2)], "unstable"),
    ],
)
def test_stability_at_the_edge(poles, expected):
    assert with_poles([(pole, 0) for pole in poles]).stability == expected


def test_roots_and_multiplicities_of_known_factors():
    rng = random.Random(3)
    for _ in range(100):
        roots = random_roots(rng)
        assert_groups(with_poles(roots).pole_groups, roots)
        assert_groups(Filter(forward=[-3 * c for c in multiply_out(roots)]).zero_groups, roots)


@pytest.mark.parametrize(
    "roots",
    [
        [(1 - Fraction(k, 10**6), 0) for k in range(1, 9)],
        [(1 - Fraction(k, 10**5), Fraction(k, 10**10)) for k in range(1, 5)],
        [(Fraction(k), 0) for k in range(1, 21)],
        [(Fraction(10) ** k, 0) for k in (-200, -3, 2, 200)],
        [(Fraction(10) ** k, 0) for k in (-150, 150)],
    ],
    ids=["real cluster", "complex cluster", "Wilkinson", "far apart", "far apart, quadratic"],
)
def test_ill_conditioned_roots(roots):
    assert_groups(with_poles(roots).pole_groups, roots)


def test_trailing_zeros_add_no_roots():
    f = Filter(forward=[1, 1, 0, 0], feedback=[0.5, 0, 0])
    assert (f.zeros.tolist(), f.poles.tolist()) == ([-1], [0.5])


@pytest.mark.parametrize("taps", [3, 8, 33, 41])
def test_zeros_of_a_moving_sum_are_roots_of_unity(taps):
    zeros = Filter(forward=[1] * taps).zeros.tolist()
    zeros.sort(key=lambda z: cmath.phase(z) % math.tau)
    assert zeros == pytest.approx([cmath.rect(1, math.tau * k / taps) for k in range(1, taps)])


def test_extreme_coefficients_give_every_root_and_no_nan():
    rng = random.Random(4)
    sizes = [0, 1, -0.5, 1e-300, -1e300, 1e150, 5e-324, 1.7e308]
    for length in [*range(2, 10), 36] * 4:
        forward = [rng.choice(sizes[1:]), *(rng.choice(sizes) for _ in range(length - 1))]
        f = Filter(forward=forward, feedback=forward[1:6])
        assert len(f.zeros) == len(f.poles) == f.order
        assert not any(map(cmath.isnan, [*f.zeros, *f.poles, f.dc_gain]))
