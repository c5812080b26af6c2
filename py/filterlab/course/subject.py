"""What an expression is evaluated on."""

from dataclasses import dataclass

from filterlab.core.cascade import AnyFilter
from filterlab.core.fixed_point import FixedPoint
from filterlab.core.inputs import Input


@dataclass(frozen=True)
class Subject:
    filter: AnyFilter
    source: Input
    offset: float = 0.0
    fixed: FixedPoint | None = None
