"""The expected pixels are those of matplotlib's own renderer."""

import numpy as np
import pytest
from matplotlib.backends.backend_agg import RendererAgg

from filterlab.plots.painter import Painter, Size
from filterlab.plots.palette import PALETTES
from filterlab.plots.raster import RasterRenderer


@pytest.mark.parametrize("ratio", [1, 1.25, 2])
def test_remembered_text_has_the_pixels_of_text_drawn_anew(ratio):
    def pixels(kind):
        size = Size(200, 120, ratio)
        renderer = kind(*size.pixels, dpi=72 * ratio)
        painter = Painter(renderer, size, PALETTES["light"])
        for row, label in enumerate(["−0,25", "Größe $h_ν$", "−0,25", "$|H(f)|$", "Größe $h_ν$"]):
            painter.text(10.3 + row, 12.4 + 20.3 * row, label, "ink" if row % 2 else "output")
        return np.array(renderer.buffer_rgba())

    expected = pixels(RendererAgg)
    assert expected[..., 3].any()
    assert (pixels(RasterRenderer) == expected).all()
