"""FIR filters by the window method."""

import math
from collections.abc import Callable, Mapping

import numpy as np

from filterlab.core.designs.arguments import Cutoff, band_edges, whole
from filterlab.core.filter import Filter
from filterlab.core.messages import FilterError
from filterlab.core.recursion import Samples

MOST_TAPS = 1023
_ROUNDING = 1e-15

# Over the distance from the middle, which is 1 at the ends.
WINDOWS: Mapping[str, Callable[[Samples], Samples]] = {
    "hamming": lambda d: 0.54 + 0.46 * np.cos(math.pi * d),
    "hann": lambda d: 0.5 + 0.5 * np.cos(math.pi * d),
    "blackman": lambda d: 0.42 + 0.5 * np.cos(math.pi * d) + 0.08 * np.cos(math.tau * d),
    "bartlett": lambda d: 1 - d,
    "boxcar": np.ones_like,
}


def windowed_fir(
    taps: int, cutoff: Cutoff, kind: str = "lowpass", window: str = "hamming"
) -> Filter:
    """As SciPy's ``firwin``: gain 1 in the first passband, and about 1/2 at ``cutoff``."""
    count, edges = whole("taps", taps, 1, MOST_TAPS), band_edges(cutoff, kind)
    if not isinstance(window, str) or window not in WINDOWS:
        raise FilterError("design.unknown_window", choices=", ".join(WINDOWS))
    if kind in ("highpass", "bandstop") and count % 2 == 0:
        raise FilterError("design.odd_taps")
    edges = [0.0] * (kind in ("lowpass", "bandstop")) + edges
    edges += [0.5] * (len(edges) % 2)
    distance = np.abs(np.arange(count) - (count - 1) / 2)
    h = np.zeros(count)
    for low, high in zip(edges[::2], edges[1::2], strict=True):
        h += 2 * high * np.sinc(2 * high * distance) - 2 * low * np.sinc(2 * low * distance)
    h *= WINDOWS[window](distance / (distance[0] or 1))
    middle = 0 if edges[0] == 0 else 0.5 if edges[1] == 0.5 else (edges[0] + edges[1]) / 2
    gain = float(np.sum(h * np.cos(math.tau * middle * distance)))
    if abs(gain) < _ROUNDING:
        raise FilterError("design.too_few_taps")
    # Where the sinc or the window is 0, rounding would leave a tap that puts a zero near infinity.
    h[np.abs(h) < _ROUNDING * np.abs(h).max()] = 0
    return Filter(forward=(h / gain + 0.0).tolist())
