"""Reads a filter as other tools write it, and says how it did."""

import re

from filterlab.core.messages import FilterError
from filterlab.formats.coefficients import equations, named, own, tabular
from filterlab.formats.coefficients.consoles import without_decoration
from filterlab.formats.coefficients.reading import MOST_FORWARD, Reading
from filterlab.formats.text import tidy

LONGEST_TEXT = 1_000_000
_MOST_STATEMENTS = 2000

_ARGUMENT = r"(?:[^,()\[]|\[[^\]]*\])*"
_CONTINUOUS = re.compile(
    rf"TransferFunctionContinuous|\blti\(|\b(?:tf|TransferFunction)\({_ARGUMENT},{_ARGUMENT}\)"
)
_COMMENT = re.compile(r"/\*.*?(?:\*/|\Z)|(?://|%|#(?!define\b|N/A|[A-Z/0]+[!?]))[^\n]*", re.S)


def readings(text: str) -> list[Reading]:
    """Every way in which the text makes a filter. More than one is a question for the user."""
    if len(text) > LONGEST_TEXT:
        raise FilterError("file.too_large", limit=LONGEST_TEXT // 10**6)
    text = tidy(text).strip("\n")
    # Some patterns below take quadratic time on long runs, which no real file has.
    text = re.sub(r"(\s{60})\s+", r"\1", re.sub("  +", " ", text))
    if re.search(r"\w{300}|[^\w\s,;]{300}", re.sub(r"(?m)^\s*(?:%|#|//|/?\*).*", "", text)):
        raise FilterError("import.unknown")
    if text.count("=") > _MOST_STATEMENTS or sum(map(text.count, "([{")) > 3 * MOST_FORWARD:
        raise FilterError("import.unknown")
    if not re.search("[0-9]|=", text):
        raise FilterError("import.no_numbers")
    code = without_decoration(_COMMENT.sub(" ", text))
    if _CONTINUOUS.search(code):
        raise FilterError("import.continuous")
    found = own.read(text) or equations.read(code) or named.read(code, text) or tabular.read(code)
    if re.search(r"TransferFunction|\btf\(|\bdlti\(", code) and "z^-1" not in code:
        found = [reading.in_positive_powers() for reading in found]
    usable = [reading for reading in found if reading.is_usable]
    distinct = {reading.sections: reading for reading in reversed(usable or found[:1])}
    return list(reversed(distinct.values()))
