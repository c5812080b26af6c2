"""The parts of the page that depend on the state. Each fills the element with its name as id."""

from collections.abc import Callable, Mapping

from filterlab.app.panels import (
    controls,
    design,
    diagram,
    export,
    fixed,
    formula,
    frequency,
    importing,
    recording,
    stepper,
    summary,
    values,
)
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
    "design-panel": design.design,
    "export": export.export,
    "compare": summary.pin,
    "frequency-tools": frequency.frequency_tools,
    "root-list": frequency.root_list,
    "formula": formula.formula,
    "stepper": stepper.stepper,
    "diagram": diagram.diagram_panel,
    "fixed-panel": fixed.fixed,
    "import-preview": importing.import_preview,
    "signal-tools": recording.recording_tools,
    "value-list": values.values,
}
