"""What can lie over the output's stems."""

import numpy as np

from filterlab.app.scene import Scene
from filterlab.core import rc
from filterlab.plots.legend import Overlay
from filterlab.plots.marks import Curve, Floats

_FEWEST_CURVE_POINTS = 400


def output_overlays(scene: Scene) -> tuple[Overlay, ...]:
    found = []
    if scene.state.overlay in ("rc", "rc-exact"):
        found.append(_rc_curve(scene))
    return tuple(found)


def _times(scene: Scene) -> Floats:
    """Every sample's time, and enough times between them for a smooth curve."""
    last = scene.state.count - 1
    return np.linspace(0, last, last * -(-_FEWEST_CURVE_POINTS // max(last, 1)) + 1)


def _rc_curve(scene: Scene) -> Overlay:
    say, state, t = scene.strings, scene.state, _times(scene)
    constant = rc.time_constant(state.filter, exact=state.overlay == "rc-exact")
    if constant is None:
        return Overlay(say("plot.rc_needs_filter"))
    y = rc.rc_response(state.filter.forward[0], constant, state.input.source, t)
    if y is None:
        return Overlay(say("plot.rc_needs_input"))
    label = say("plot.rc", constant=scene.number(constant))
    return Overlay(label, Curve(t, y + state.offset.value, "forward"))
