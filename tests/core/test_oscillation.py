"""Expected values: closed forms, and the tail of the recursion, which uses no residues."""

import math
import random
from dataclasses import astuple
from fractions import Fraction

import numpy as np
import pytest

from filterlab import Filter, design
from filterlab.core.inputs import Alternating, Cosine, Impulse, Rectangle, Sequence, Step
from filterlab.core.oscillation import oscillation, ringing_period


@pytest.mark.parametrize(
    ("f", "source", "expected"),
    [
        (design.sine_generator(12), Impulse(), (12, 1, -math.pi / 2, 0)),
        (design.cosine_generator(16, 3), Impulse(), (16, 3, 0, 0)),
        (Filter(forward=[1], feedback=[-1]), Impulse(), (2, 1, 0, 0)),
        (Filter(forward=[0, 1], feedback=[-1]), Impulse(), (2, 1, math.pi, 0)),
        (Filter(forward=[1], feedback=[-1]), Step(), (2, 0.5, 0, 0.5)),
        (Filter(forward=[1], feedback=[0, 1]), Impulse(), (2, 0.5, 0, 0.5)),
        (Filter(forward=[1, -2], feedback=[1, 2]), Impulse(), (2, 1, 0, 0)),
    ],
)
def test_closed_forms(f, source, expected):
    assert astuple(oscillation(f, source)) == pytest.approx(expected)


@pytest.mark.parametrize("source", [Impulse(), Step(), Rectangle(2, 8), Sequence((1, 0, -0.3))])
def test_it_predicts_the_tail_of_the_output(source):
    rng, n = random.Random(5), np.arange(150, 200)
    for _ in range(30):
        # Poles: a pair on the circle with z² − c·z + 1 = 0, and the real one p.
        c = Fraction(rng.randint(-190, 190), 101)
        p = Fraction(rng.choice([-1, 0, 1] if source == Step() else [-1, 0, 1, 2]), 2)
        forward = [rng.uniform(-1, 1) for _ in range(rng.randint(1, 6))]
        f = Filter(forward=forward, feedback=[c + p, -1 - c * p, p])
        period, amplitude, phase, mean = astuple(oscillation(f, source))
        predicted = mean + amplitude * np.cos(math.tau * n / period + phase)
        assert np.allclose(f.apply(source.samples(200))[n], predicted, rtol=0, atol=1e-9)


@pytest.mark.parametrize(
    ("forward", "feedback", "source"),
    [
        pytest.param([1], [-0.9], Impulse(), id="decays"),
        pytest.param([1], [-1.1], Impulse(), id="grows"),
        pytest.param([1], [-2, -1], Impulse(), id="double pole"),
        pytest.param([1], [1], Impulse(), id="constant"),
        pytest.param([1], [0, 1], Step(), id="ramp"),
        pytest.param([1], [0, 0, 0, -1], Impulse(), id="two frequencies"),
        pytest.param([1, 1], [-1], Impulse(), id="cancelled"),
        pytest.param([0], [-1], Impulse(), id="no output"),
        pytest.param([1], [-1], Sequence((1, 1)), id="the input cancels"),
        pytest.param([1], [-1], Sequence(()), id="no input"),
        pytest.param([1], [math.sqrt(3), -1], Rectangle(3, 14), id="one whole period"),
        pytest.param([1], [-1], Rectangle(0, 999_999), id="many whole periods"),
        pytest.param([1], [1, -1], Cosine(12), id="cosine"),
        pytest.param([1], [1, -1], Alternating(), id="alternating"),
        pytest.param([1e300], [1, -1], Sequence((1e300,)), id="overflow"),
    ],
)
def test_no_single_oscillation(forward, feedback, source):
    assert oscillation(Filter(forward=forward, feedback=feedback), source) is None


@pytest.mark.parametrize(
    ("forward", "feedback", "period"),
    [
        ([1], [-0.5], 2),
        ([1], [-3], 2),
        ([1], [0.9, -0.81], 6),
        ([1], [0, -4], 4),
        ([1], [0, 0.81], 2),
        ([1, -0.9], [0.4, 0.45], 2),  # the larger pole, 0.9, is cancelled
        ([1], [0.4, 0.45], None),
        ([1], [0.5], None),
        ([1], [0, 0, 0, 0.5], None),
        ([1, 0.5], [-0.5], None),
        ([0], [-0.5], None),
        ([1, -1], [], None),
    ],
)
def test_ringing_period(forward, feedback, period):
    assert ringing_period(Filter(forward=forward, feedback=feedback)) == pytest.approx(period)
