"""Magnitude, phase and delay over frequency: their vertical axes, and curves with gaps."""

import numpy as np

from filterlab.plots import axes
from filterlab.plots.axes import Axis, Spell
from filterlab.plots.marks import Curve, Floats

_WIDEST_DECIBELS = 160
_NARROWEST_DECIBELS = 10


def decibel_axis(highest: float, lowest: float, most_ticks: int, spell: Spell) -> Axis:
    lowest = min(max(lowest, highest - _WIDEST_DECIBELS), highest - _NARROWEST_DECIBELS)
    span = highest - lowest
    step = next((s for s in (5, 10, 20, 40) if span <= s * most_ticks), 80)
    return axes.span_axis(lowest, highest, step, spell)


def phase_axis(most_ticks: int, spell: Spell) -> Axis:
    return axes.span_axis(
        -180, 180, 90 if most_ticks >= 3 else 180, lambda value: spell(value) + "°"
    )


def phase_curve(freq: Floats, degrees: Floats, colour: str, dashed: bool) -> Curve:
    """Broken where the phase wraps round, so that no line shows values that it never takes."""
    with np.errstate(invalid="ignore"):
        wraps = np.flatnonzero(np.abs(np.diff(degrees)) > 180) + 1
    return Curve(np.insert(freq, wraps, np.nan), np.insert(degrees, wraps, np.nan), colour, dashed)
