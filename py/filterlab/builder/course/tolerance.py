"""How far an answer or a measure may be off."""

from filterlab.builder.course.scope import Scope
from filterlab.builder.course.table import Table

DEFAULT_TOLERANCE = 0.005


def read_tolerance(table: Table, scope: Scope, default: float = DEFAULT_TOLERANCE) -> float:
    place = table.place.at("tolerance")
    tolerance = scope.number(table.entries.get("tolerance", default), place)
    if tolerance < 0:
        raise place.mistake("a tolerance can't be negative")
    return tolerance
