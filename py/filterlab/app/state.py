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
# At this rate a period of 12 samples is an agreeable pitch, and low orders are easy to hear.
USUAL_RATE = 16_000
VIEWS = ("time", "frequency", "poles", "diagram", "formula", "values", "all")
PAGES = ("lab", "theory")
OVERLAYS = ("none", "rc", "rc-exact", "envelope")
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

    @classmethod
    def parse(cls, text: str) -> "Section":
        """Read ``a0,a1,…:b1,b2,…``."""
        forward, _, feedback = text.partition(":")
        if not forward.strip():
            raise FilterError("filter.no_forward")
        return cls.padded(parse_link_list(forward), parse_link_list(feedback))

    @property
    def text(self) -> str:
        return f"{list_text(self.forward)}:{list_text(self.feedback)}"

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
    decibels: bool = False
    logarithmic: bool = False
    hertz: bool = True
    moment: int | None = None
    pinned: Section | None = None
    exercise: int = 0
    page: str = "lab"
    embed: bool = False
    language: str | None = None

    @property
    def filter(self) -> Filter:
        return self.section.filter

    @property
    def rate(self) -> float | None:
        """Samples per second."""
        if self.interval is None:
            return None
        return float(round(1 / SECONDS_PER_UNIT[self.unit]) / self.interval.exact)


def list_text(numbers: Numbers) -> str:
    return ",".join(number.text for number in numbers)


def replaced(numbers: Numbers, index: int, number: Number) -> Numbers:
    return (*numbers[:index], number, *numbers[index + 1 :])
