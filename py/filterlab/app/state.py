"""Everything that a link holds, as one immutable value."""

from dataclasses import dataclass
from functools import cached_property

from filterlab.core.filter import Filter
from filterlab.core.inputs import Input
from filterlab.core.messages import FilterError
from filterlab.formats.inputs import parse_input
from filterlab.formats.numbers import Number, number_from_float, parse_link_list, parse_number

LOWEST_ORDER = 2
HIGHEST_ORDER = 8
MOST_SAMPLES = 1000
VIEWS = ("time", "diagram", "values")
PAGES = ("lab", "theory")
OVERLAYS = ("none", "rc", "rc-exact")
SECONDS_PER_UNIT = {"s": 1.0, "ms": 1e-3, "us": 1e-6, "ns": 1e-9}
ZERO = parse_number("0")

Numbers = tuple[Number, ...]


@dataclass(frozen=True)
class Section:
    """One difference equation as it was typed: a0…aM and b1…bM."""

    forward: Numbers
    feedback: Numbers

    @classmethod
    def padded(cls, forward: Numbers, feedback: Numbers) -> "Section":
        order = max(len(forward) - 1, len(feedback), LOWEST_ORDER)
        if order > HIGHEST_ORDER:
            raise FilterError("link.order_too_high", order=order, limit=HIGHEST_ORDER)
        return cls(forward, feedback).with_order(order)

    @classmethod
    def of(cls, designed: Filter) -> "Section":
        return cls.padded(
            tuple(map(number_from_float, designed.forward)),
            tuple(map(number_from_float, designed.feedback)),
        )

    @property
    def order(self) -> int:
        return len(self.feedback)

    def with_order(self, order: int) -> "Section":
        zeros = (ZERO,) * (order + 1)
        return Section((self.forward + zeros)[: order + 1], (self.feedback + zeros)[:order])

    def coefficient(self, name: str) -> Number:
        """The coefficient called ``a0``, ``b2`` and so on."""
        index = int(name[1:])
        return self.forward[index] if name[0] == "a" else self.feedback[index - 1]

    def with_coefficient(self, name: str, number: Number) -> "Section":
        index = int(name[1:])
        wide = self.with_order(max(index, self.order))
        if name[0] == "a":
            return Section(replaced(wide.forward, index, number), wide.feedback)
        return Section(wide.forward, replaced(wide.feedback, index - 1, number))

    @cached_property
    def filter(self) -> Filter:
        return Filter(
            forward=[number.exact for number in self.forward],
            feedback=[number.exact for number in self.feedback],
        )


@dataclass(frozen=True)
class InputChoice:
    """A test input with its arguments as they were typed, such as ``rect`` with 2 and 8."""

    kind: str
    arguments: Numbers = ()

    @classmethod
    def parse(cls, text: str) -> "InputChoice":
        parse_input(text)
        kind, _, rest = text.partition(":")
        arguments = parse_link_list(rest.replace(":", ",")) if rest else ()
        if len(arguments) > MOST_SAMPLES:
            raise FilterError("link.sequence_too_long", count=len(arguments), limit=MOST_SAMPLES)
        return cls(kind.strip().lower(), arguments)

    @property
    def text(self) -> str:
        separator = "," if self.kind == "seq" else ":"
        arguments = separator.join(number.text for number in self.arguments)
        return f"{self.kind}:{arguments}" if arguments else self.kind

    @cached_property
    def source(self) -> Input:
        return parse_input(self.text)


@dataclass(frozen=True)
class DesignChoice:
    """The recipe that the present coefficients came from, until one of them is edited."""

    name: str
    arguments: Numbers


_SMOOTHING = Section.padded(parse_link_list("0.25,0.5,0.25"), ())


@dataclass(frozen=True)
class State:
    section: Section = _SMOOTHING
    design: DesignChoice | None = None
    input: InputChoice = InputChoice("impulse")
    count: int = 51
    interval: Number | None = None
    unit: str = "us"
    offset: Number = ZERO
    view: str = "time"
    overlay: str = "none"
    exercise: int = 0
    page: str = "lab"
    embed: bool = False
    language: str | None = None

    @property
    def filter(self) -> Filter:
        return self.section.filter


def replaced(numbers: Numbers, index: int, number: Number) -> Numbers:
    return (*numbers[:index], number, *numbers[index + 1 :])
