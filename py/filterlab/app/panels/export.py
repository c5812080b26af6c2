"""The same filter in the convention of SciPy and MATLAB."""

from filterlab.app.scene import Scene
from filterlab.app.tree import Node, el


def export(scene: Scene) -> list[Node]:
    b, a = scene.state.filter.to_scipy()
    lines = (
        f"{name} = [{', '.join(repr(float(value) + 0.0) for value in values)}]"
        for name, values in (("b", b), ("a", a))
    )
    return [
        el("p", scene.strings("lab.convention"), cls="help"),
        el("pre", "\n".join(lines), id="export-text", tabindex=0),
        el("button", scene.strings("lab.copy"), type="button", data_copy="export-text"),
    ]
