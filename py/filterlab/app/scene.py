"""All that panels and figures draw on: the state, its sequences and the reader's language."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from filterlab.app.state import State
from filterlab.core.messages import Message, Strings
from filterlab.core.tidy import finite_part, without_rounding_noise
from filterlab.formats.numbers import Number, format_number


class Draft(NamedTuple):
    """A field's text as it was typed, and why it was refused if it was."""

    text: str
    error: Message | None = None


@dataclass(frozen=True)
class Scene:
    state: State
    strings: Strings
    drafts: Mapping[str, Draft] = field(default_factory=dict)
    notices: Sequence[Message] = ()

    @cached_property
    def x(self) -> NDArray[np.float64]:
        return self.state.input.source.samples(self.state.count)

    @cached_property
    def y(self) -> NDArray[np.float64]:
        """The output with its offset. It ends early if the recursion overflows."""
        output = finite_part(self.state.filter.apply(self.x))
        return without_rounding_noise(self.state.filter, self.x, output, self.state.offset.value)

    @cached_property
    def decimal_mark(self) -> str:
        return self.strings.decimal_mark

    @property
    def unit(self) -> str:
        return self.state.unit.replace("u", "µ")

    def number(self, value: float, digits: int = 4) -> str:
        return format_number(value, digits, self.decimal_mark)

    def tick(self, value: float) -> str:
        return self.number(value, 6)

    def coefficient(self, value: float) -> str:
        """Short values in full; long ones rounded, but never to a whole number they are not."""
        if float(f"{value:.6g}") == value:
            return self.number(value, 6)
        digits = next(
            d for d in range(5, 18) if d == 17 or not float(f"{value:.{d}g}").is_integer()
        )
        return self.number(value, digits if abs(value) < 1e4 else 5)

    def typed(self, number: Number) -> str:
        """A number as it stands in a text field."""
        return number.text.replace(".", self.decimal_mark)
