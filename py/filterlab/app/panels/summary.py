"""What is always in sight: the difference equation and the filter's character."""

import math

from filterlab.app import mathml
from filterlab.app.mathml import infix, mi, mn, mo
from filterlab.app.scene import Scene
from filterlab.app.tree import Element, Node, el
from filterlab.core.oscillation import oscillation, ringing_period


def notices(scene: Scene) -> list[Node]:
    if not scene.notices:
        return []
    close = el("button", scene.strings("lab.dismiss"), type="button", data_edit="dismiss")
    words = el("div", *(el("p", scene.strings.say(notice)) for notice in scene.notices))
    return [el("div", words, close, cls="notice")]


def equation(scene: Scene) -> list[Node]:
    """One formula to a term, so that a long equation can wrap."""
    section = scene.state.section
    terms = [
        *(("forward", "x", delay, each.value) for delay, each in enumerate(section.forward)),
        *(("feedback", "y", delay, each.value) for delay, each in enumerate(section.feedback, 1)),
    ]
    parts: list[Node] = []
    for path, letter, delay, value in terms:
        if value == 0:
            continue
        sign = infix("−" if value < 0 else "+") if parts else mo("−") if value < 0 else None
        sample = mathml.delayed(letter, delay, cls="input" if letter == "x" else "output")
        factor = mn(scene.coefficient(abs(value)), cls=path)
        parts.append(mathml.math(sign, factor, mathml.thin_space(), sample))
    left = mathml.math(mathml.delayed("y", cls="output"), infix("="))
    return [left, *(parts or [mathml.math(mn("0"))])]


def facts(scene: Scene) -> list[Node]:
    say, present = scene.strings, scene.state.filter
    gain = "∞" if math.isinf(present.dc_gain) else scene.number(present.dc_gain, 5)
    brackets = (el("mo", bracket, stretchy="false") for bracket in "()")
    formula = mathml.math(mi("H"), next(brackets), mn("0"), next(brackets), mo("="), mn(gain))
    stability = present.stability.value
    return [
        el("li", say(f"lab.kind_{present.kind.value}"), id="kind"),
        el("li", say(f"lab.stability_{stability}"), id="stability", cls=stability),
        el("li", formula, id="dc-gain"),
        *_oscillation_facts(scene),
    ]


def _oscillation_facts(scene: Scene) -> list[Element]:
    say, state = scene.strings, scene.state
    if found := oscillation(state.filter, state.input.source):
        words = say(
            "lab.oscillates",
            period=_period(scene, found.period),
            amplitude=scene.number(found.amplitude),
        )
    elif period := ringing_period(state.filter):
        words = say("lab.rings", period=_period(scene, period))
    else:
        return []
    return [el("li", words, id="oscillation")]


def _period(scene: Scene, samples: float) -> str:
    words = scene.number(samples, 5)
    if interval := scene.state.interval:
        words += f" ({scene.number(samples * interval.value, 5)} {scene.unit})"
    return words


def remark(scene: Scene) -> list[Node]:
    """A sentence on what the stability means for the plot."""
    say, present = scene.strings, scene.state.filter
    if len(scene.y) < len(scene.x):
        return [say("lab.remark_overflow", index=len(scene.y))]
    if present.hides_critical_pole:
        return [say("lab.remark_cancelled")]
    if present.stability == "stable" and present.kind == "fir":
        return [say("lab.remark_fir")]
    return [say(f"lab.remark_{present.stability.value}")]
