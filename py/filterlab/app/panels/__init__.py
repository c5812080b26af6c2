"""The parts of the page that depend on the state. Each fills the element with its name as id."""

from collections.abc import Callable, Mapping

from filterlab.app.later import later
from filterlab.app.panels import controls, summary
from filterlab.app.scene import Scene
from filterlab.app.tree import Node

PANELS: Mapping[str, Callable[[Scene], list[Node]]] = {
    "notices": summary.notices,
    "equation": summary.equation,
    "facts": summary.facts,
    "remark": summary.remark,
    "coefficients": controls.coefficients,
    "input": controls.input_choice,
    "axis": controls.axis,
    "design-panel": later(__name__, "design:design"),
    "export": later(__name__, "export:export"),
    "compare": summary.pin,
    "frequency-tools": later(__name__, "frequency:frequency_tools"),
    "root-list": later(__name__, "frequency:root_list"),
    "formula": later(__name__, "formula:formula"),
    "stepper": later(__name__, "stepper:stepper"),
    "diagram": later(__name__, "diagram:diagram_panel"),
    "fixed-panel": later(__name__, "fixed:fixed"),
    "import-preview": later(__name__, "importing:import_preview"),
    "signal-tools": later(__name__, "recording:recording_tools"),
    "value-list": later(__name__, "values:values"),
}
