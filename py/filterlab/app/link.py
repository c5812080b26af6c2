"""The state's text form: what follows the # of the page's address."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from urllib.parse import quote, unquote

from filterlab.app.designs import design_text, designed, parse_design
from filterlab.app.settings import SETTINGS
from filterlab.app.state import LOWEST_ORDER, InputChoice, Section, State, list_text
from filterlab.core.messages import FilterError, Message
from filterlab.formats.numbers import parse_link_list

LONGEST_LINK = 100_000


def read_link(link: str, start: State) -> tuple[State, list[Message]]:
    """The state that a link describes, and a message for each value that had to be left out."""
    if len(link) > LONGEST_LINK:
        return start, [Message("link.too_long", {"limit": LONGEST_LINK})]
    values, state, problems = link_values(link), start, []
    for key, read in _READERS.items():
        if key not in values:
            continue
        try:
            state = read(state, values[key])
        except FilterError as error:
            problems.append(bad_value(key, values[key], error))
    if "a" in values and "b" in values and not problems:
        state = _with_order_as_written(state, values["a"], values["b"])
    return state, problems


def link_values(link: str) -> dict[str, str]:
    pairs = (unquote(pair).partition("=") for pair in link.removeprefix("#").split("&"))
    return {key: value for key, _, value in pairs}


def bad_value(key: str, text: str, error: FilterError) -> Message:
    shown = text if len(text) <= 40 else f"{text[:40]}…"
    return Message("link.bad_value", {"name": key, "value": shown, "cause": error.message})


def write_link(state: State, start: State) -> str:
    """The keys in which ``state`` differs from ``start``, and the filter if any of it does."""
    values: dict[str, str] = {}
    if state.design:
        values["design"] = design_text(state.design)
    elif state.section != start.section or start.design:
        values |= {"a": list_text(state.section.forward), "b": list_text(state.section.feedback)}
    if state.input != start.input:
        values["x"] = state.input.text
    for key, setting in SETTINGS.items():
        if setting.text(state) != setting.text(start):
            values[key] = setting.text(state)
    return "&".join(f"{key}={quote(value, safe=',:/()')}" for key, value in values.items())


def _with_order_as_written(state: State, forward: str, feedback: str) -> State:
    """Read one by one, the lists keep the order of the filter that they replace."""
    order = max(forward.count(","), feedback.count(",") + 1, LOWEST_ORDER)
    return replace(state, section=state.section.with_order(order))


def _read_forward(state: State, text: str) -> State:
    if not (forward := parse_link_list(text)):
        raise FilterError("filter.no_forward")
    section = Section.padded(forward, state.section.feedback)
    return replace(state, section=section, design=None)


def _read_feedback(state: State, text: str) -> State:
    section = Section.padded(state.section.forward, parse_link_list(text))
    return replace(state, section=section, design=None)


_READERS: Mapping[str, Callable[[State, str], State]] = {
    "design": lambda state, text: designed(state, parse_design(text)),
    "a": _read_forward,
    "b": _read_feedback,
    "x": lambda state, text: replace(state, input=InputChoice.parse(text)),
    **{key: setting.applied for key, setting in SETTINGS.items()},
}
KEYS = frozenset(_READERS)
