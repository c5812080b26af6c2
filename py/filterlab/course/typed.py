"""Reads the numbers that a student has typed as an answer."""

import re

from filterlab.core.messages import FilterError
from filterlab.formats.numbers import parse_list, parse_number

LONGEST_ANSWER = 2000

_NAME = re.compile(r"^[^=,;]*= ?")  # as in "H(0) = 4"
_UNIT = re.compile(r"(?<=[0-9]) ?(?:°|deg(?:rees)?|grad|hz|db|bits?|samples|abtastwerte)$", re.I)
_AND_SO_ON = re.compile(r"[ ,;]*(?:…|\.{3,}) ?(?=[\])}⟩〉>]?$)")


def read_number(text: str) -> tuple[float, ...]:
    return (parse_number(_UNIT.sub("", _numbers_alone(text))).value,)


def read_sequence(text: str, wanted: int, decimal_comma: bool) -> tuple[float, ...]:
    """Exactly ``wanted`` values. That count decides where commas can be read both ways."""
    text, problems = _numbers_alone(text), []
    for comma_is_decimal in (decimal_comma, not decimal_comma):
        try:
            numbers = parse_list(text, comma_is_decimal)
        except FilterError as error:
            problems.append(error)
            continue
        if len(numbers) == wanted:
            return tuple(number.value for number in numbers)
        key = "check.wrong_count" if numbers else "check.no_values"
        problems.append(FilterError(key, wanted=wanted, count=len(numbers)))
    raise problems[0]


def _numbers_alone(text: str) -> str:
    if len(text) > LONGEST_ANSWER:
        raise FilterError("number.too_long", limit=LONGEST_ANSWER)
    return _AND_SO_ON.sub("", _NAME.sub("", " ".join(text.split())))
