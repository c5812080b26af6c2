"""A filter for other tools, each in its own convention and at full precision."""

from collections.abc import Callable, Mapping
from typing import NamedTuple

from filterlab.core.cascade import AnyFilter
from filterlab.formats.exports import c, data, latex, scripts


class Export(NamedTuple):
    title: str
    suffix: str
    write: Callable[[AnyFilter], str]


EXPORTS: Mapping[str, Export] = {
    "scipy": Export("SciPy", "py", scripts.scipy),
    "matlab": Export("MATLAB, Octave", "m", scripts.matlab),
    "c": Export("C", "c", c.floating),
    "cmsis": Export("CMSIS-DSP", "c", c.cmsis),
    "latex": Export("LaTeX", "tex", latex.equations),
    "json": Export("JSON", "json", data.as_json),
    "csv": Export("CSV", "csv", data.as_csv),
}
