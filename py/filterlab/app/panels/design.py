"""The Design panel: a recipe and its parameters."""

from filterlab.app.designs import RECIPES
from filterlab.app.panels.widgets import labelled_field, select
from filterlab.app.scene import Scene
from filterlab.app.tree import Node


def design(scene: Scene) -> list[Node]:
    say, choice = scene.strings, scene.state.design
    names = [("", say("design.choose")), *((name, say(f"design.name_{name}")) for name in RECIPES)]
    nodes: list[Node] = [select("design", names, choice.name if choice else "", say("page.design"))]
    if choice:
        for parameter, number in zip(
            RECIPES[choice.name].parameters, choice.arguments, strict=True
        ):
            label = say(f"design.parameter_{parameter.name}")
            name = f"design-{parameter.name}"
            nodes.append(labelled_field(scene, name, [label], scene.typed(number)))
    return nodes
