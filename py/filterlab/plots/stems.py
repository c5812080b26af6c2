"""The stem plot of a sequence."""

from typing import NamedTuple

import numpy as np

from filterlab.plots import axes
from filterlab.plots.chart import Chart
from filterlab.plots.frame import Frame
from filterlab.plots.legend import Legend, Overlay
from filterlab.plots.marks import Band, Floats, Mark, Stems
from filterlab.plots.painter import Size

# Past this growth a linear axis would show a few stems and a row of zeros.
_LINEAR_GROWTH = 1e30
_OVERLAY_REACH = 20


class StemLabels(NamedTuple):
    title: str
    axis: str
    logarithmic: str
    overflow: str


def stem_plot(
    values: Floats,
    count: int,
    interval: float | None,
    labels: StemLabels,
    colour: str,
    size: Size,
    spell: axes.Spell,
    overlays: tuple[Overlay, ...] = (),
) -> Chart:
    """Plot finite ``values`` on an axis of ``count`` samples; any missing ones overflowed."""
    lowest, highest = float(values.min(initial=0)), float(values.max(initial=0))
    peak = max(highest, -lowest)
    lying_over = [overlay.mark for overlay in overlays if overlay.mark]
    for mark in lying_over:
        # The axis makes room for an overlay, but not so much that the stems vanish.
        reach = _OVERLAY_REACH * (peak or 1.0)
        near = mark.y[np.abs(mark.y) <= reach]
        lowest, highest = float(near.min(initial=lowest)), float(near.max(initial=highest))
    title, value_axis = labels.title, axes.value_axis
    if peak > _LINEAR_GROWTH * max(1.0, abs(float(values[values != 0][0])) if peak else 1.0):
        title, value_axis = f"{title}  {labels.logarithmic}", axes.signed_log_axis
    frame = Frame(
        title,
        colour,
        axes.sample_axis(0, count - 1, interval, labels.axis, most_columns(size), spell),
        value_axis(lowest, highest, most_rows(size), spell),
    )
    marks: list[Mark] = [*lying_over, Stems(np.arange(len(values), dtype=float), values, colour)]
    if len(values) < count:
        marks.append(Band(len(values) - 0.5, labels.overflow, "alert"))
    if overlays:
        marks.append(Legend(overlays))
    return Chart(frame, tuple(marks))


def most_rows(size: Size) -> int:
    """How many steps of a vertical axis can be labelled without crowding."""
    return min(max(int((size.height / size.text - 4) / 2.1), 2), 8)


def most_columns(size: Size) -> int:
    return min(max(int((size.width / size.text - 4) / 4.2), 2), 12)
