"""Agg with a memory for text, which is otherwise most of the cost of new axis limits."""

from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np
from matplotlib.backend_bases import GraphicsContextBase
from matplotlib.backends.backend_agg import RendererAgg, get_hinting_flag
from matplotlib.font_manager import FontProperties, get_font
from numpy.typing import NDArray


class _Lettering(NamedTuple):
    coverage: NDArray[np.uint8]
    right: float
    down: float


class RasterRenderer(RendererAgg):
    """For level, plain text in a font that is named by its file."""

    def draw_text(
        self,
        gc: GraphicsContextBase,
        x: float,
        y: float,
        s: str,
        prop: FontProperties,
        *_others: Any,
        **_named: Any,
    ) -> None:
        coverage, right, down = _rendered(s, str(prop.get_file()), prop.get_size(), self.dpi)
        self._renderer.draw_text_image(coverage, round(x + right), round(y + down) + 1, 0, gc)


@lru_cache(maxsize=512)
def _rendered(text: str, font_file: str, points: float, dpi: float) -> _Lettering:
    face = get_font(font_file)
    face.clear()
    face.set_size(points, dpi)
    face.set_text(text, flags=get_hinting_flag())  # type: ignore[no-untyped-call]
    face.draw_glyphs_to_bitmap()
    right, down = face.get_bitmap_offset()
    # FreeType counts in 64ths of a pixel.
    return _Lettering(np.array(face.get_image()), right / 64, (down + face.get_descent()) / 64)
