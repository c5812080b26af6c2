"""The stem plot of a sequence."""

import sys
from typing import NamedTuple

import numpy as np

from filterlab.plots import axes
from filterlab.plots.chart import Chart
from filterlab.plots.frame import Frame, Mark
from filterlab.plots.legend import Overlay, with_overlays
from filterlab.plots.marks import Band, Curve, Floats, Points, Stems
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
    present: int | None = None,
) -> Chart:
    """Plot finite ``values`` on an axis of ``count`` samples; any missing ones overflowed.

    The sample ``present`` gets a ring, and those after it are only hinted at.
    """
    lowest, highest = float(values.min(initial=0)), float(values.max(initial=0))
    peak = max(highest, -lowest)
    for mark in (each.mark for each in overlays if isinstance(each.mark, Curve | Points)):
        # The axis makes room for an overlay, but not so much that the stems vanish.
        reach = min(_OVERLAY_REACH * (peak or 1.0), sys.float_info.max)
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
    indices = np.arange(len(values), dtype=float)
    done = len(values) if present is None else present + 1
    marks: list[Mark] = [Stems(indices[:done], values[:done], colour)]
    if present is not None:
        marks.append(Points(indices[done:], values[done:], "axis", "dot", 1.5))
        marks.append(Points(indices[present:done], values[present:done], "ink", "ring", 8))
    if len(values) < count:
        marks.append(Band(len(values) - 0.5, labels.overflow, "alert"))
    return Chart(frame, with_overlays(marks, overlays))


def most_rows(size: Size) -> int:
    """How many steps of a vertical axis can be labelled without crowding."""
    return min(max(int((size.height / size.text - 4) / 2.1), 2), 8)


def most_columns(size: Size) -> int:
    return min(max(int((size.width / size.text - 4) / 4.2), 2), 12)
