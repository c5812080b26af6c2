"""The page's plots. Each is drawn on the canvas with its name as id."""

from collections.abc import Callable, Mapping

from filterlab.app.figures import frequency, planes, recording, sequences
from filterlab.app.figures.figure import Figure
from filterlab.app.scene import Scene
from filterlab.plots.painter import Size

FIGURES: Mapping[str, Callable[[Scene, Size], Figure]] = {
    "input-plot": sequences.input_figure,
    "time-plot": sequences.output_figure,
    "magnitude-plot": frequency.magnitude_figure,
    "phase-plot": frequency.phase_figure,
    "delay-plot": frequency.delay_figure,
    "pole-plot": planes.z_plane_figure,
    "triangle-plot": planes.triangle_figure,
    "recording-plot": recording.input_figure,
    "filtered-plot": recording.output_figure,
}
