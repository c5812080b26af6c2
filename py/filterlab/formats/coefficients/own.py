"""This project's own forms: its JSON file, and the coefficients of a link."""

import json
import re
from fractions import Fraction
from urllib.parse import unquote

from filterlab.core.messages import FilterError
from filterlab.formats.coefficients.reading import Entries, Entry, Reading, Written
from filterlab.formats.numbers import parse_link_list, parse_number

FORMAT = "filterlab-filter"
VERSION = 1


def read(text: str) -> list[Reading]:
    if f'"{FORMAT}"' in text:
        return [_from_json(text)]
    link = dict(re.findall(r"(?:^|[#&])([ab])=([^&\s]*)", text.strip()))
    if "a" in link and re.fullmatch(r"\S*[#&]\S+", text.strip()):
        paths = (parse_link_list(unquote(link.get(key, ""))) for key in "ab")
        forward, feedback = (tuple(Entry(number.exact) for number in path) for path in paths)
        return [Reading.of("course", "add", [Written(forward, feedback)])]
    return []


def _from_json(text: str) -> Reading:
    try:
        content = json.loads(text, parse_float=str, parse_int=str)
        if int(content["version"]) > VERSION:
            raise FilterError("import.newer")
        sections = [
            Written(_path(each, "forward"), _path(each, "feedback")) for each in content["sections"]
        ]
    except FilterError:
        raise
    except (ValueError, KeyError, TypeError, AttributeError, RecursionError, ZeroDivisionError):
        raise FilterError("import.bad_json") from None
    return Reading.of("json", "add", sections)


def _path(section: dict[str, list[str]], name: str) -> Entries:
    """The exact fractions count while they agree with the floats, which may have been edited."""
    if not isinstance(section[name], list):
        raise TypeError(name)
    values = [parse_number(text).exact for text in section[name]]
    exact = [Fraction(*map(int, text.split("/"))) for text in section.get(f"exact_{name}", [])]
    agree = len(exact) == len(values) and all(
        abs(e - v) <= abs(v) / 2**52 for e, v in zip(exact, values, strict=True)
    )
    return tuple(map(Entry, exact if agree else values))
