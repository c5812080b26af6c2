"""Names the marks that lie over a plot's own data."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

from filterlab.plots.frame import Layout, Mark
from filterlab.plots.marks import Curve, Points, Rule
from filterlab.plots.painter import Box, Painter

_SAMPLE_WIDTH = 26


class Overlay(NamedTuple):
    """Without a mark, the label says why there is none."""

    label: str
    mark: Curve | Points | Rule | None = None


def with_overlays(marks: Iterable[Mark], overlays: tuple[Overlay, ...]) -> tuple[Mark, ...]:
    """The overlays behind a plot's own marks, and their legend in front."""
    behind = (overlay.mark for overlay in overlays if overlay.mark)
    named = tuple(overlay for overlay in overlays if overlay.label)
    return (*behind, *marks, *([Legend(named)] if named else []))


@dataclass(frozen=True)
class Legend:
    overlays: tuple[Overlay, ...]

    def draw(self, painter: Painter, layout: Layout) -> None:
        """Beside the title while there is room, then down the plot's right edge."""
        em, edge = painter.size.text, layout.box.right
        title_end = painter.text_width(layout.frame.title) + em
        painter.clip_to(None)
        right, y = edge, 0.9 * em
        for label, mark in self.overlays:
            width = painter.text_width(label) + (_SAMPLE_WIDTH if mark else 0)
            if right - width < title_end or y > layout.box.top:
                right, y = edge, max(y + 1.4 * em, layout.box.top + 0.7 * em)
                painter.fill_box(Box(edge - width, y - 0.7 * em, edge, y + 0.7 * em), "paper", 0.8)
            if mark:
                mark.draw_sample(painter, right - width + 10, y)
            painter.text(right, y, label, mark.colour if mark else "muted", "right")
            right -= width + em
