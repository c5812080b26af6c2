"""The page's plots. Each is drawn on the canvas with its name as id."""

from collections.abc import Callable, Mapping

from filterlab.app.figures import sequences
from filterlab.app.figures.figure import Figure
from filterlab.app.later import later
from filterlab.app.scene import Scene
from filterlab.plots.painter import Size

FIGURES: Mapping[str, Callable[[Scene, Size], Figure]] = {
    "input-plot": sequences.input_figure,
    "time-plot": sequences.output_figure,
    "magnitude-plot": later(__name__, "frequency:magnitude_figure"),
    "phase-plot": later(__name__, "frequency:phase_figure"),
    "delay-plot": later(__name__, "frequency:delay_figure"),
    "pole-plot": later(__name__, "planes:z_plane_figure"),
    "triangle-plot": later(__name__, "planes:triangle_figure"),
    "recording-plot": later(__name__, "recording:input_figure"),
    "filtered-plot": later(__name__, "recording:output_figure"),
}
