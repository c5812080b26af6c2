"""The impulse response as a formula, for a denominator of up to second order."""

import cmath
import math
from dataclasses import astuple, dataclass
from fractions import Fraction

import numpy as np

from filterlab.core.polynomials import split_origin
from filterlab.core.recursion import Samples
from filterlab.core.roots import find_roots
from filterlab.core.system import System


@dataclass(frozen=True)
class Power:
    """(weight + slope·ν) · pole^ν. Only a repeated pole has a slope."""

    weight: float
    pole: float
    slope: float = 0.0

    def size(self, t: Samples) -> Samples:
        return np.abs(self.weight + self.slope * t) * abs(self.pole) ** t


@dataclass(frozen=True)
class Wave:
    """amplitude · radius^ν · cos(angle·ν + phase), from a pair of complex poles."""

    amplitude: float
    radius: float
    angle: float
    phase: float

    def size(self, t: Samples) -> Samples:
        return self.amplitude * self.radius**t


@dataclass(frozen=True)
class ClosedForm:
    """h[ν] = impulses[ν] + Σ modes, for ν ≥ 0. The impulses are the FIR part."""

    impulses: tuple[float, ...]
    modes: tuple[Power | Wave, ...]

    @property
    def largest_term(self) -> float:
        """At the start, where the terms may cancel."""
        return max([*map(abs, self.impulses), *self.envelope(np.zeros(1))])

    def envelope(self, t: Samples) -> Samples:
        """A bound on |h| after the FIR part, at any time."""
        with np.errstate(all="ignore"):
            return sum((mode.size(t) for mode in self.modes), np.zeros(len(t)))


def closed_form(filter: System) -> ClosedForm | None:
    """None for more than two poles off the origin, or for numbers that no float holds."""
    transfer = filter.transfer_function
    numerator, denominator = transfer if filter.kind == "fir" else transfer.cancelled()
    # Read in powers of 1/z, lowest first, the numerator starts with the input's delay.
    rest = [Fraction(c, denominator[0]) for c in split_origin(numerator)[0]]
    rest = [Fraction(0)] * (len(denominator) - len(numerator)) + rest
    poles = split_origin(denominator)[0]
    divisor = [Fraction(c, poles[0]) for c in poles]
    if len(divisor) > 3:
        return None
    rest += [Fraction(0)] * (len(divisor) - 1 - len(rest))
    impulses: list[Fraction] = []
    while len(rest) >= len(divisor):
        impulses.insert(0, rest[-1] / divisor[-1])
        for index, c in enumerate(divisor, len(rest) - len(divisor)):
            rest[index] -= impulses[0] * c
        rest.pop()
    try:
        modes = _modes(rest, divisor, [root.value for root in find_roots(poles)])
        form = ClosedForm(tuple(map(float, impulses)), modes)
    except (OverflowError, ZeroDivisionError):
        return None
    return form if all(math.isfinite(part) for mode in modes for part in astuple(mode)) else None


def _modes(
    rest: list[Fraction], divisor: list[Fraction], poles: list[complex]
) -> tuple[Power | Wave, ...]:
    """The modes of (c0 + c1/z) / (1 + d1/z + d2/z²)."""
    if len(divisor) < 3:
        return tuple(Power(float(rest[0]), pole.real) for pole in poles)
    (c0, c1), (_, d1, d2) = rest, divisor
    centre = -d1 / 2
    spread_squared, lean = centre * centre - d2, c0 * centre + c1
    if spread_squared == 0:
        return (Power(float(c0), float(centre), float(lean / centre)),)
    sine_part = float(lean) / math.sqrt(abs(spread_squared))
    if spread_squared < 0:
        weight = complex(c0, -sine_part)
        return (Wave(abs(weight), math.sqrt(d2), cmath.phase(poles[0]), cmath.phase(weight)),)
    high, low = sorted((pole.real for pole in poles), reverse=True)
    return Power((c0 + sine_part) / 2, high), Power((c0 - sine_part) / 2, low)
