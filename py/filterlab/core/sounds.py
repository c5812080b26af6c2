"""Sounds to put through a filter. Each is a loop with a peak of 1."""

import math
from collections.abc import Callable, Mapping

import numpy as np

from filterlab.core.recursion import Samples

_SWEEP_SECONDS = 6
_LOWEST_HERTZ = 40
_PULSES_PER_SECOND = 80
# Semitones above 220 Hz, and beats.
_TUNE = (
    (3, 1),
    (7, 1),
    (10, 1),
    (15, 2),
    (12, 1),
    (10, 2),
    (8, 1),
    (5, 1),
    (2, 1),
    (10, 2),
    (3, 3),
)
_BEAT_SECONDS = 0.22
_MOST_HARMONICS = 30


def noise(rate: int) -> Samples:
    """White noise from SplitMix64, which spares the page numpy's random module."""
    bits = np.arange(1, 4 * rate + 1, dtype=np.uint64) * np.uint64(0x9E3779B97F4A7C15)
    for shift, factor in ((30, 0xBF58476D1CE4E5B9), (27, 0x94D049BB133111EB)):
        bits = (bits ^ (bits >> np.uint64(shift))) * np.uint64(factor)
    return (bits >> np.uint64(11)).astype(np.float64) / 2.0**52 - 1


def sweep(rate: int) -> Samples:
    """A sine that rises by equal musical steps, almost to half the sampling rate."""
    t = np.arange(_SWEEP_SECONDS * rate) / rate
    growth = math.log(0.48 * rate / _LOWEST_HERTZ) / _SWEEP_SECONDS
    return _faded(np.sin(math.tau * _LOWEST_HERTZ * np.expm1(growth * t) / growth), rate)


def pulses(rate: int) -> Samples:
    loop = np.zeros(rate // _PULSES_PER_SECOND)
    loop[0] = 1
    return loop


def tune(rate: int) -> Samples:
    """Plucked notes, rich in overtones for the filter to act on."""
    turn = math.tau * np.arange(4096) / 4096
    harmonics = min(_MOST_HARMONICS, int(rate / 2 / (220 * 2 ** (max(_TUNE)[0] / 12))))
    wave = np.sum([np.sin(k * turn) / k for k in range(1, harmonics + 1)], axis=0)
    notes = []
    for semitones, beats in _TUNE:
        t = np.arange(round(beats * _BEAT_SECONDS * rate)) / rate
        note = np.interp(math.tau * (220 * 2 ** (semitones / 12) * t % 1), turn, wave)
        notes.append(_faded(note * np.exp(-3 * t), rate))
    return normalised(np.concatenate(notes))


def normalised(x: Samples) -> Samples:
    return x / (float(np.abs(x).max(initial=0)) or 1)


def _faded(x: Samples, rate: int) -> Samples:
    from_edge = np.minimum(np.arange(len(x)), np.arange(len(x))[::-1])
    faded: Samples = x * np.minimum(from_edge / (0.008 * rate), 1)
    return faded


SOUNDS: Mapping[str, Callable[[int], Samples]] = {
    sound.__name__: sound for sound in (noise, sweep, pulses, tune)
}
