"""Stems are measured in the pixels and held against the data."""

import random

import numpy as np
import pytest

from filterlab.plots.chart import Surface, chart_svg
from filterlab.plots.lettering import runs
from filterlab.plots.marks import Curve
from filterlab.plots.painter import Size
from filterlab.plots.palette import PALETTES
from filterlab.plots.stems import StemLabels, stem_plot

LABELS = StemLabels("Output $y_ν$", "$ν$", "(log)", "overflow")


def chart_of(values, size, count=None):
    values = np.array(values, dtype=float)
    return stem_plot(values, count or len(values), None, LABELS, "output", size, "{:g}".format)


def pixels_of(surface, chart):
    width, height = surface.size.pixels
    return np.array(surface.draw(chart).pixels).reshape(height, width, 4)


@pytest.mark.parametrize(("ratio", "theme"), [(1, "light"), (1.5, "dark"), (2, "light")])
def test_stem_lengths_are_in_proportion(ratio, theme):
    values, size = [1, 0.5, -0.75, 0.25], Size(400, 300, ratio)
    pixels = pixels_of(Surface(size, theme), chart_of(values, size))
    colour = list(bytes.fromhex(PALETTES[theme]["output"][1:]))
    inked = (pixels[int(26 * ratio) :, :, :3] == colour).all(axis=2).sum(axis=0)
    columns = np.flatnonzero(inked)
    stems = np.split(columns, np.flatnonzero(np.diff(columns) > 1) + 1)
    lengths = np.array([inked[stem].max() for stem in stems]) / ratio - 4  # less the dot's radius
    assert lengths / lengths[0] == pytest.approx(np.abs(values), abs=0.02)


@pytest.mark.parametrize(("ratio", "count"), [(1, 3), (1.25, 30), (2, 300)])
def test_the_changed_rows_leave_no_trace_of_the_frame_before(ratio, count):
    size, rng = Size(400, 200, ratio), random.Random(count)
    used, values, partial = Surface(size, "light"), [1.0] * count, 0
    canvas = pixels_of(used, chart_of(values, size))
    for step in range(25):
        values[rng.randrange(1, count)] = rng.uniform(-1, 1) * (3 if step == 12 else 1)
        chart = chart_of(values, size)
        top, pixels = used.draw(chart)
        rows = np.array(pixels).reshape(-1, *canvas.shape[1:])
        canvas[top : top + len(rows)] = rows
        partial += len(rows) < len(canvas)
        assert (canvas == pixels_of(Surface(size, "light"), chart)).all()
    assert partial > 0
    assert used.draw(chart) is None


def test_a_redrawn_stem_leaves_no_seam_in_a_curve():
    size, t = Size(500, 240), np.linspace(0, 11, 40)
    curve = Curve(t, np.cos(t), "input")
    used, canvas = Surface(size, "light"), np.zeros((240, 500, 4), np.uint8)
    for first in (0.1, 0.2, 0.55, -0.3):
        chart = chart_of([first, 1, -1, *[0] * 9], size)
        chart = chart._replace(marks=(curve, *chart.marks))
        strip = used.draw(chart)
        rows = np.array(strip.pixels).reshape(-1, 500, 4)
        canvas[strip.top : strip.top + len(rows)] = rows
        assert (canvas == pixels_of(Surface(size, "light"), chart)).all()


def test_vast_growth_gets_a_logarithmic_axis_that_says_so():
    frame = chart_of([(-10.0) ** v for v in range(300)], Size(400, 200), count=400).frame
    assert (frame.y.scale, frame.title.endswith("(log)")) == ("signed log", True)


def test_svg_has_a_dot_for_each_sample():
    size = Size(400, 200)
    svg = chart_svg(chart_of([1, 2, 3, 4, 5], size), size, "light")
    assert svg.count('<use xlink:href="#m') == 5


def test_symbols_are_italic_and_indices_lowered():
    parts = [(run.text, run.italic, run.rise < 0) for run in runs("Period $T_A$")]
    assert parts == [("Period ", False, False), ("T", True, False), ("A", False, True)]


@pytest.mark.parametrize("count", [301, 330, 600])
def test_an_overflow_is_named_however_narrow_its_band(count):
    size = Size(360, 160, 2)
    pixels = pixels_of(Surface(size, "light"), chart_of(10.0 ** np.arange(300), size, count))
    alert = list(bytes.fromhex(PALETTES["light"]["alert"][1:]))
    lettered = np.flatnonzero((pixels[:, :, :3] == alert).all(axis=2).any(axis=0))
    assert len(lettered) > 40
