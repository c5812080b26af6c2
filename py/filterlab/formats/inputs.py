"""Input signals as they are written in a link and on the command line."""

import re

from filterlab.core.inputs import Alternating, Cosine, Impulse, Input, Rectangle, Sequence, Step
from filterlab.core.messages import FilterError
from filterlab.formats.expressions import excerpt
from filterlab.formats.numbers import parse_link_list, parse_number

MAX_INDEX = 999_999


def parse_input(text: str) -> Input:
    """Read ``impulse``, ``step``, ``rect:2:8``, ``seq:1,0,-0.5``, ``cos:12`` or ``alt``."""
    match [part.strip() for part in text.lower().split(":")]:
        case ["impulse"]:
            return Impulse()
        case ["step"]:
            return Step()
        case ["alt"]:
            return Alternating()
        case ["rect", first, last]:
            return Rectangle(_parse_index(first), _parse_index(last))
        case ["seq", values]:
            return Sequence(tuple(number.value for number in parse_link_list(values)))
        case ["cos", period]:
            return Cosine(parse_number(period).value)
    raise FilterError("input.unknown", text=excerpt(text))


def _parse_index(text: str) -> int:
    if not re.fullmatch("[0-9]{1,20}", text) or int(text) > MAX_INDEX:
        raise FilterError("input.index_range", limit=MAX_INDEX)
    return int(text)
