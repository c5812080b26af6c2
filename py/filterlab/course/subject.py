"""What an expression is evaluated on."""

from dataclasses import dataclass

from filterlab.core.filter import Filter
from filterlab.core.inputs import Input


@dataclass(frozen=True)
class Subject:
    filter: Filter
    source: Input
    offset: float = 0.0
