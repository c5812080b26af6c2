"""The formula, evaluated here, is held against the recursion."""

import math
import random
from fractions import Fraction

import numpy as np
import pytest

from filterlab import Filter, design
from filterlab.core.closed_form import ClosedForm, Power, Wave, closed_form

V = np.arange(30)


def evaluated(form):
    total = np.array([*form.impulses, *[0.0] * len(V)])[: len(V)]
    for mode in form.modes:
        if isinstance(mode, Wave):
            total += mode.amplitude * mode.radius**V * np.cos(mode.angle * V + mode.phase)
        else:
            total += (mode.weight + mode.slope * V) * mode.pole**V
    return total


@pytest.mark.parametrize("poles", ["none", "one", "real", "repeated", "complex", "cancelled"])
def test_the_formula_gives_the_impulse_response(poles):
    rng = random.Random(poles)
    for _ in range(60):
        p, q = (Fraction(rng.choice([-1, 1]) * rng.randint(20, 120), 100) for _ in range(2))
        forward = [Fraction(rng.randint(-4, 4), 4) for _ in range(rng.randint(1, 4))]
        feedback = {
            "none": [],
            "one": [p],
            "repeated": [2 * p, -p * p],
            "complex": [2 * p, -p * p - q * q],
        }.get(poles, [p + q, -p * q])
        filter = Filter(forward=[1, -p] if poles == "cancelled" else forward, feedback=feedback)
        form, h = closed_form(filter), filter.impulse_response(len(V))
        assert evaluated(form) == pytest.approx(h, abs=1e-9 * max(1, np.abs(h).max()))
        later = slice(len(form.impulses), None)
        assert (np.abs(h[later]) <= form.envelope(V * 1.0)[later] * (1 + 1e-6) + 1e-12).all()


def test_known_formulas():
    assert closed_form(Filter(forward=[1], feedback=[0.9])) == ClosedForm((), (Power(1, 0.9),))
    assert closed_form(Filter(forward=[1], feedback=[2, -1])).modes == (Power(1, 1, slope=1),)
    (wave,) = closed_form(design.sine_generator(12)).modes
    expected = (1, 1, math.pi / 6, -math.pi / 2)
    assert (wave.amplitude, wave.radius, wave.angle, wave.phase) == pytest.approx(expected)


@pytest.mark.parametrize("feedback", [[0, 0, 0.5], [1e-300], [1e300, -1e-300]])
def test_there_is_none_for_three_poles_or_vast_numbers(feedback):
    assert closed_form(Filter(forward=[1, 1, 1], feedback=feedback)) is None
