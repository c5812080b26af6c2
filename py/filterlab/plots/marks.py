"""What a chart shows inside its frame. Each mark holds data and draws itself."""

from dataclasses import dataclass
from typing import Protocol

import numpy as np
from numpy.typing import NDArray

from filterlab.plots.frame import Layout
from filterlab.plots.painter import Box, Painter

Floats = NDArray[np.float64]


class Mark(Protocol):
    def draw(self, painter: Painter, layout: Layout) -> None: ...


@dataclass(frozen=True)
class Stems:
    x: Floats
    y: Floats
    colour: str

    def draw(self, painter: Painter, layout: Layout) -> None:
        x, y = layout.x(self.x), layout.y(self.y)
        spacing = float(layout.x(1) - layout.x(0))
        # One NaN-separated line for all stems: base, tip, gap.
        path_y = np.full((len(x), 3), np.nan)
        path_y[:, 0], path_y[:, 1] = layout.y(0), y
        if spacing >= 4:
            width = 2.0 if spacing > 12 else 1.0
            painter.line(np.repeat(x, 3), path_y.ravel(), self.colour, width, crisp=True)
        else:
            # Aligning dense stems with the pixels would draw bands that are not in the data.
            painter.line(np.repeat(x, 3), path_y.ravel(), self.colour, spacing, alpha=0.35)
        radius = min(max(spacing * 0.33, 1.2), 4.0)
        painter.markers(x, y, self.colour, "dot", radius, 0)


@dataclass(frozen=True)
class Curve:
    """A line through the points, broken at each NaN."""

    x: Floats
    y: Floats
    colour: str
    dashed: bool = False
    width: float = 1.8

    def draw(self, painter: Painter, layout: Layout) -> None:
        x, y = layout.x(self.x), layout.y(self.y)
        painter.line(x, y, self.colour, self.width, dashed=self.dashed)

    def draw_sample(self, painter: Painter, x: float, y: float) -> None:
        painter.line([x - 10, x + 10], [y, y], self.colour, self.width, dashed=self.dashed)


@dataclass(frozen=True)
class Band:
    """A shaded stretch from ``start`` to the right edge, with a word on it if that fits."""

    start: float
    label: str
    colour: str

    def draw(self, painter: Painter, layout: Layout) -> None:
        _, top, right, bottom = layout.box
        left = float(layout.x(self.start))
        painter.fill_box(Box(left, top, right, bottom), self.colour, alpha=0.1)
        if painter.text_width(self.label) < right - left:
            middle = top + painter.size.text
            painter.text((left + right) / 2, middle, self.label, self.colour, "center")
