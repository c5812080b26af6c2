"""The controls that step through the recursion, and its equation at one moment."""

from filterlab.app import mathml
from filterlab.app.mathml import bracketed, infix, mn, mo
from filterlab.app.scene import Scene
from filterlab.app.tree import Element, Node, el
from filterlab.core.stepping import Branch, Moment, moment
from filterlab.core.tidy import without_rounding_noise


def present_moment(scene: Scene) -> Moment | None:
    """Without the output's offset, which is added outside the recursion."""
    if scene.moment is None:
        return None
    present, x = scene.state.filter, scene.x[: scene.moment + 1]
    return moment(present, x, without_rounding_noise(present, x, present.apply(x)), scene.moment)


def stepper(scene: Scene) -> list[Node]:
    say, index = scene.strings, scene.moment

    def button(id: str, words: str, edit: str, value: str) -> Element:
        return el("button", say(words), type="button", id=id, data_edit=edit, value=value)

    slider = el(
        "input",
        type="range",
        id="at",
        data_edit="at",
        min=0,
        max=max(len(scene.y) - 1, 0),
        value=str(index or 0),
        aria_label=say("view.moment"),
    )
    tools = [
        button("step-back", "view.step_back", "at-nudge", "-1"),
        button("step-on", "view.step", "at-nudge", "1"),
        el("button", say("view.play"), type="button", id="play"),
        slider,
        button("step-off", "view.step_off", "at", ""),
    ]
    now = present_moment(scene)
    words = _sum(scene, now, index or 0) if now else [el("p", say("view.step_help"), cls="help")]
    return [
        el("div", *tools, cls="toolbar"),
        el("div", *words, cls="formula", id="step-equation", role="status", tabindex=0),
    ]


def _sum(scene: Scene, now: Moment, index: int) -> list[Node]:
    def term(branch: Branch, path: str, signal: str) -> tuple[float, list[Node]]:
        sample = mn(scene.number(branch.sample), cls=signal)
        factor = mn(scene.coefficient(abs(branch.coefficient)), cls=path)
        return branch.coefficient, [
            factor,
            mo("·"),
            bracketed(sample) if branch.sample < 0 else sample,
        ]

    terms = [
        *(term(branch, "forward", "input") for branch in now.forward),
        *(term(branch, "feedback", "output") for branch in now.feedback),
    ]
    result = mathml.math(infix("="), mn(scene.number(now.output), cls="output"))
    return [*mathml.wrapping(mathml.indexed("y", index, cls="output"), terms), result]
