"""Reads a stem plot back from its pixels."""

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import ArrayLike, NDArray
from PIL import ImageColor

from filterlab.plots.palette import PALETTES

# A square of this side fits into a dot, but not into a stem or a letter.
_SQUARE = 4


def dots(pixels: NDArray[np.uint8], colour: str = "output") -> NDArray[np.float64]:
    """The centres (x, y) of a light plot's dots at pixel ratio 1, from left to right."""
    wanted = np.array(ImageColor.getrgb(PALETTES["light"][colour]))
    inked = np.abs(pixels[..., :3] - wanted).max(axis=2) < 60
    rows, columns = np.nonzero(sliding_window_view(inked, (_SQUARE, _SQUARE)).all(axis=(2, 3)))
    corners = np.column_stack([columns, rows])[np.argsort(columns)]
    groups = np.split(corners, np.flatnonzero(np.diff(corners[:, 0]) > 1) + 1)
    return np.array([group.mean(axis=0) + _SQUARE / 2 for group in groups if len(group)])


def assert_stems_show(pixels: NDArray[np.uint8], values: ArrayLike, colour: str = "output") -> None:
    """The dots are evenly spaced, and as high as the values on some linear axis."""
    expected, found = np.asarray(values, dtype=float), dots(pixels, colour)
    assert len(found) == len(expected), f"{len(found)} dots for {len(expected)} values"
    x, y = found.T
    assert np.abs(x - np.linspace(x[0], x[-1], len(x))).max() < 2, f"uneven dots: {x}"
    slope, baseline = np.polyfit(expected, y, 1)
    assert -slope * np.ptp(expected) > len(pixels) / 5, f"flat or upside down: {y}"
    assert np.abs(baseline + slope * expected - y).max() < 2, f"wrong heights: {y}"
