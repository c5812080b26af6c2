"""Filters made to a specification. Frequencies are in cycles per sample."""

from filterlab.core.designs.biquads import biquad
from filterlab.core.designs.classical import butterworth, chebyshev1, chebyshev2, elliptic
from filterlab.core.designs.generators import cosine_generator, sine_generator
from filterlab.core.designs.presets import (
    dc_blocker,
    differentiator,
    echo,
    moving_average,
    rc_lowpass,
    resonator,
)
from filterlab.core.designs.windowed import windowed_fir

__all__ = [
    "biquad",
    "butterworth",
    "chebyshev1",
    "chebyshev2",
    "cosine_generator",
    "dc_blocker",
    "differentiator",
    "echo",
    "elliptic",
    "moving_average",
    "rc_lowpass",
    "resonator",
    "sine_generator",
    "windowed_fir",
]
