"""Designs and cascades against SciPy, and biquads against the Audio EQ Cookbook's formulas."""

import math

import numpy as np
import pytest
from scipy import signal

from filterlab import Cascade, Filter, design

# At f = 0 the gain is known exactly, and SciPy's can be off by 1e-5 for a very wide stopband.
FREQ = np.linspace(0, 0.5, 801)[1:]
KINDS = ["lowpass", "highpass", "bandpass", "bandstop"]
FAMILIES = {
    "butterworth": (signal.butter, lambda rng: ()),
    "chebyshev1": (signal.cheby1, lambda rng: (10 ** rng.uniform(-2, 0.5),)),
    "chebyshev2": (signal.cheby2, lambda rng: (rng.uniform(10, 120),)),
    "elliptic": (signal.ellip, lambda rng: (10 ** rng.uniform(-2, 0.3), rng.uniform(35, 120))),
}


def cutoff_for(kind, rng):
    edges = np.sort(10 ** rng.uniform(-2.7, -0.31, 2))
    return edges if kind.startswith("band") else edges[rng.integers(2)]


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("family", FAMILIES)
def test_classical_designs(family, kind):
    theirs, figures_for = FAMILIES[family]
    rng = np.random.default_rng([len(family), KINDS.index(kind)])
    for order in [*range(1, 13)] * 2:
        figures, cutoff = figures_for(rng), cutoff_for(kind, rng)
        ours = getattr(design, family)(order, *figures, cutoff, kind)
        zpk = theirs(order, *figures, cutoff, kind, fs=1, output="zpk")
        freq = np.concatenate([FREQ, np.ravel(cutoff)])
        expected = signal.freqz_zpk(*zpk, freq, fs=1)[1]
        assert ours.frequency_response(freq) == pytest.approx(expected, abs=1e-6, rel=0)
        # From H(z) on a wider circle: for wide bands, SciPy's own sections lose too many digits.
        wider = signal.freqz_zpk(zpk[0] / 1.01, zpk[1] / 1.01, zpk[2], 4096, whole=True)[1]
        h = np.fft.ifft(wider).real[:200] * 1.01 ** np.arange(200)
        assert ours.impulse_response(200) == pytest.approx(h, abs=1e-9, rel=0)
        if kind in ("lowpass", "bandstop"):
            rippled = family in ("chebyshev1", "elliptic") and order % 2 == 0
            assert ours.dc_gain == pytest.approx(10 ** (-figures[0] / 20) if rippled else 1)
        assert (ours.order, ours.stability) == (order * np.size(cutoff), "stable")


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("window", ["hamming", "hann", "blackman", "bartlett", "boxcar"])
def test_windowed_firs(window, kind):
    rng = np.random.default_rng(KINDS.index(kind))
    for taps in (1, 5, 31, 1023, *([4, 64] if kind in ("lowpass", "bandpass") else [])):
        cutoff = cutoff_for(kind, rng)
        expected = signal.firwin(taps, cutoff, window=window, pass_zero=kind, fs=1)
        assert design.windowed_fir(taps, cutoff, kind, window).forward == pytest.approx(
            expected, abs=1e-12
        )


@pytest.mark.parametrize(("freq", "q", "gain_db"), [(0.01, 0.7, 6), (0.3, 4, -12)])
def test_biquads(freq, q, gain_db):
    a, c = 10 ** (gain_db / 40), math.cos(math.tau * freq)
    alpha = math.sin(math.tau * freq) / (2 * q)
    plain, s = [1 + alpha, -2 * c, 1 - alpha], 2 * math.sqrt(a) * alpha

    def shelf(sign):
        up, down = a + 1 - sign * (a - 1) * c, a + 1 + sign * (a - 1) * c
        top = [a * (up + s), 2 * a * (sign * (a - 1) - (a + 1) * c), a * (up - s)]
        return top, [down + s, -2 * (sign * (a - 1) + (a + 1) * c), down - s]

    cookbook = {
        "lowpass": ([(1 - c) / 2, 1 - c, (1 - c) / 2], plain),
        "highpass": ([(1 + c) / 2, -1 - c, (1 + c) / 2], plain),
        "bandpass": ([alpha, 0, -alpha], plain),
        "notch": ([1, -2 * c, 1], plain),
        "allpass": (plain[::-1], plain),
        "peak": ([1 + alpha * a, -2 * c, 1 - alpha * a], [1 + alpha / a, -2 * c, 1 - alpha / a]),
        "lowshelf": shelf(1),
        "highshelf": shelf(-1),
    }
    for kind, (top, bottom) in cookbook.items():
        ours = np.concatenate(design.biquad(kind, freq, q, gain_db).to_scipy())
        assert ours == pytest.approx(np.array([*top, *bottom]) / bottom[0], abs=1e-12), kind


def test_a_cascade_is_scipy_s_sos():
    sos = signal.ellip(7, 1, 60, 0.2, output="sos")
    cascade, x = Cascade.from_sos(2 * sos), np.random.default_rng(1).normal(size=5000)
    assert cascade.to_sos() == pytest.approx(sos, rel=1e-15)
    assert cascade.apply(x) == pytest.approx(signal.sosfilt(sos, x), abs=1e-12)


@pytest.mark.parametrize("taps", [41, 200, 1023])
def test_the_zeros_of_a_long_fir_give_its_response_back(taps):
    filter = Filter(forward=signal.firwin(taps, 0.23))
    z = np.exp(2j * np.pi * np.array([0, 0.03, 0.1]))
    logs = np.log(np.abs(z[:, None] - filter.zeros)).sum(axis=1) + np.log(abs(filter.forward[0]))
    assert np.exp(logs) == pytest.approx(np.abs(np.polyval(filter.forward, z)), rel=1e-8)
