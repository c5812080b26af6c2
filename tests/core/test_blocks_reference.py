"""Long signals take the fast path. It must be as near the truth as SciPy's plain loop is."""

from decimal import Decimal

import numpy as np
import pytest
from scipy import signal

from filterlab import Filter, design
from filterlab.core import recursion

COUNT = 30_000
FILTERS = {
    "biquad": signal.butter(2, 0.2),
    "narrow low-pass": signal.butter(2, 2e-4),
    "narrow high-pass": signal.butter(2, 2e-4, "highpass"),
    "narrow peak": signal.iirpeak(0.01, 1e4),
    "order 6": signal.cheby1(6, 1, 0.1),
    "generator": design.sine_generator(5000).to_scipy(),
    "integrator": ([1], [1, -1]),
    "double integrator": ([1], [1, -2, 1]),
    "running sum": ([1, 0, 0, 0, -1], [1, -1]),
}


def exactly(b, a, x):
    """The recursion with 28 digits."""
    b, a, x = ([Decimal(float(value)) for value in each] for each in (b, a, x))
    y = []
    for v in range(len(x)):
        forward = sum(c * x[v - k] for k, c in enumerate(b[: v + 1]))
        y.append(forward - sum(c * y[v - k] for k, c in enumerate(a[1 : v + 1], 1)))
    return np.array(y, dtype=float)


@pytest.mark.parametrize("source", ["noise", "impulse"])
@pytest.mark.parametrize("name", FILTERS)
def test_the_fast_path_loses_no_accuracy(name, source, monkeypatch):
    monkeypatch.delattr(recursion.Recursion, "_feedback_in_a_loop")
    b, a = FILTERS[name]
    x = (
        np.random.default_rng(0).normal(1, 1, COUNT)
        if source == "noise"
        else signal.unit_impulse(COUNT)
    )
    truth = exactly(b, a, x)
    ours, theirs = (
        np.abs(y - truth).max() for y in (Filter.from_scipy(b, a).apply(x), signal.lfilter(b, a, x))
    )
    assert ours <= 5 * theirs + 1e-15 * np.abs(truth).max()


def test_pieces_of_any_size_join_up():
    b, a = signal.butter(3, 0.1)
    x = np.random.default_rng(1).normal(size=600_000)
    stream = Filter.from_scipy(b, a).stream()
    y = np.concatenate([stream(piece) for piece in np.split(x, [0, 1, 3, 5000, 5001, 590_000])])
    assert np.abs(y - signal.lfilter(b, a, x)).max() < 1e-13


def test_overflow_and_cancelled_growth_are_as_in_a_plain_loop():
    doubling = Filter(forward=[1], feedback=[2]).impulse_response(5000)
    assert (doubling[1023], doubling[1024]) == (2.0**1023, np.inf)
    assert Filter(forward=[1, -2], feedback=[2]).step_response(50_000).tolist() == [1] * 50_000
