"""The Values view: every sample, spelled so that a spreadsheet can read it."""

from filterlab.app import mathml
from filterlab.app.figures.sequences import output_letter
from filterlab.app.scene import Scene
from filterlab.app.tree import Element, Node, el


def values(scene: Scene) -> list[Node]:
    def spell(value: float) -> str:
        return f"{value + 0.0:.10g}".replace(".", scene.decimal_mark)

    outputs = [spell(value) for value in scene.y.tolist()]
    outputs += [scene.strings("lab.overflow")] * (len(scene.x) - len(outputs))
    rows: list[Node] = [
        ("tr", {}, [_cell(str(index)), _cell(spell(x)), _cell(y)])
        for index, (x, y) in enumerate(zip(scene.x.tolist(), outputs, strict=True))
    ]
    output = [mathml.delayed(output_letter(scene))]
    if offset := scene.state.offset.value:
        output += [mathml.mo("+" if offset > 0 else "−"), mathml.mn(scene.number(abs(offset), 6))]
    head = el(
        "tr",
        el("th", scene.strings("lab.index"), " ", mathml.math(mathml.mi("ν")), scope="col"),
        el("th", scene.strings("lab.input"), " ", mathml.math(mathml.delayed("x")), scope="col"),
        el("th", scene.strings("lab.output"), " ", mathml.math(*output), scope="col"),
    )
    return [el("table", el("thead", head), ("tbody", {}, rows), id="values")]


def _cell(text: str) -> Element:
    return ("td", {}, [text])
