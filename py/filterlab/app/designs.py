"""The recipes that the Design panel offers, and how a link spells them."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import NamedTuple

from filterlab.app.settings import one_of
from filterlab.app.state import DesignChoice, InputChoice, Section, State, replaced
from filterlab.core.filter import Filter
from filterlab.core.generators import cosine_generator, sine_generator
from filterlab.core.messages import FilterError
from filterlab.formats.numbers import parse_link_list, parse_number


class Parameter(NamedTuple):
    name: str
    default: str


class Recipe(NamedTuple):
    build: Callable[..., Filter]
    parameters: tuple[Parameter, ...]


_GENERATOR = (Parameter("period", "12"), Parameter("amplitude", "1"))
RECIPES: Mapping[str, Recipe] = {
    "sine": Recipe(sine_generator, _GENERATOR),
    "cosine": Recipe(cosine_generator, _GENERATOR),
}


def designed(state: State, choice: DesignChoice) -> State:
    built = RECIPES[choice.name].build(*(number.value for number in choice.arguments))
    return replace(state, design=choice, section=Section.of(built))


def choose_recipe(state: State, name: str) -> State:
    """Start a recipe, keeping the arguments that it shares with the present one."""
    if not name:
        return replace(state, design=None)
    parameters = RECIPES[one_of(name, RECIPES)].parameters
    kept = {}
    if state.design:
        kept = dict(zip(RECIPES[state.design.name].parameters, state.design.arguments, strict=True))
    arguments = tuple(kept.get(each) or parse_number(each.default) for each in parameters)
    # A generator oscillates as designed only after an impulse.
    return designed(replace(state, input=InputChoice("impulse")), DesignChoice(name, arguments))


def set_argument(state: State, parameter: str, text: str) -> State:
    if state.design is None:
        return state
    names = [each.name for each in RECIPES[state.design.name].parameters]
    if parameter not in names:
        return state
    arguments = replaced(state.design.arguments, names.index(parameter), parse_number(text))
    return designed(state, DesignChoice(state.design.name, arguments))


def parse_design(text: str) -> DesignChoice:
    name, _, rest = text.partition(":")
    parameters = RECIPES[one_of(name, RECIPES)].parameters
    given = parse_link_list(rest) if rest else ()
    if len(given) > len(parameters):
        raise FilterError("link.too_many_arguments", name=name, limit=len(parameters))
    defaults = tuple(parse_number(each.default) for each in parameters[len(given) :])
    return DesignChoice(name, given + defaults)


def design_text(choice: DesignChoice) -> str:
    return f"{choice.name}:{','.join(number.text for number in choice.arguments)}"
