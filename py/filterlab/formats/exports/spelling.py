"""Numbers in source code."""

import textwrap
from collections.abc import Iterable

_WIDTH = 150


def spelled(value: float) -> str:
    """The shortest decimal that gives the same float."""
    return repr(float(value) + 0.0)


def listed(values: Iterable[float | str], line_end: str = "") -> str:
    """Separated by commas, and wrapped if long."""
    text = ", ".join(value if isinstance(value, str) else spelled(value) for value in values)
    lines = textwrap.wrap(text, _WIDTH, break_long_words=False, break_on_hyphens=False)
    return f"{line_end}\n    ".join(lines)
