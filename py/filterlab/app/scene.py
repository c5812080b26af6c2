"""All that panels and figures draw on: the state, its sequences and the reader's language."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache, cached_property, partial
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from filterlab.app.state import State
from filterlab.core.filter import Filter
from filterlab.core.messages import Message, Strings
from filterlab.core.tidy import finite_part, without_rounding_noise
from filterlab.formats.numbers import Number, format_number


class Draft(NamedTuple):
    """A field's text as it was typed, and why it was refused if it was."""

    text: str
    error: Message | None = None


class Ghost(NamedTuple):
    """Another filter, drawn faintly. A ``secret`` one shows its responses, but not its roots."""

    label: str
    filter: Filter
    colour: str
    secret: bool = False


@dataclass(frozen=True)
class Scene:
    state: State
    strings: Strings
    drafts: Mapping[str, Draft] = field(default_factory=dict)
    notices: Sequence[Message] = ()
    # The filter that an exercise asks for.
    target: Filter | None = None
    # The z-plane keeps its scale while something in it is held.
    held_reach: float | None = None

    @cached_property
    def ghosts(self) -> tuple[Ghost, ...]:
        found = []
        if self.target:
            found.append(Ghost(self.strings("plot.target"), self.target, "good", secret=True))
        if self.state.pinned:
            found.append(Ghost(self.strings("plot.pinned"), self.state.pinned.filter, "muted"))
        return tuple(found)

    @cached_property
    def moment(self) -> int | None:
        """The sample that is being stepped through."""
        if self.state.moment is None or self.state.view != "diagram" or len(self.y) == 0:
            return None
        return min(self.state.moment, len(self.y) - 1)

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

    @cached_property
    def tick(self) -> Callable[[float], str]:
        return _tick_speller(self.decimal_mark)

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


@cache  # the same function in every frame, so that axes can be cached by it
def _tick_speller(decimal_mark: str) -> Callable[[float], str]:
    return partial(format_number, digits=6, decimal_mark=decimal_mark)
