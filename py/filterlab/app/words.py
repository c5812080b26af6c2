"""The controls and link values of the two fixed-point words."""

from dataclasses import astuple, replace

from filterlab.app.settings import one_of, whole_number
from filterlab.app.state import State
from filterlab.core.fixed_point import FEWEST_BITS, MOST_BITS, MOST_INTEGER_BITS, Word, fitting_word
from filterlab.core.messages import FilterError

ATTRIBUTES = {"cq": "coefficient_word", "aq": "arithmetic_word"}
_FIELDS = ("bits", "integer_bits", "rounding", "overflow")
_FIRST_BITS = 8


def word_of(state: State, key: str) -> Word | None:
    word: Word | None = getattr(state, ATTRIBUTES[key])
    return word


def read_word(key: str, state: State, text: str) -> State:
    """``bits,integer bits,rounding,overflow``, of which the later ones may be left out."""
    parts = text.split(",") if text else []
    if len(parts) > len(_FIELDS):
        raise FilterError("link.too_many_arguments", name=key, limit=len(_FIELDS))
    word = Word() if parts else None
    for field, part in zip(_FIELDS, parts, strict=False):
        word = _changed(word or Word(), field, part)
    return _with_word(state, key, word)


def word_text(word: Word | None) -> str:
    return ",".join(map(str, astuple(word))) if word else ""


def edit_word(state: State, name: str, text: str) -> State:
    """``cq`` switches the word on or off, and ``cq-bits`` sets a part of it."""
    key, _, field = name.partition("-")
    if not field:
        first = fitting_word(state.filter, _FIRST_BITS) if key == "cq" else Word(_FIRST_BITS)
        return _with_word(state, key, first if text == "1" else None)
    word = word_of(state, key)
    return _with_word(state, key, _changed(word, one_of(field, _FIELDS), text)) if word else state


def _changed(word: Word, field: str, text: str) -> Word:
    match field:
        case "bits":
            bits = whole_number(text, FEWEST_BITS, MOST_BITS)
            return replace(word, bits=bits, integer_bits=min(word.integer_bits, bits - 1))
        case "integer_bits":
            most = min(word.bits - 1, MOST_INTEGER_BITS)
            return replace(word, integer_bits=whole_number(text, 0, most))
        case "rounding":
            return replace(word, rounding=text)
    return replace(word, overflow=text)


def _with_word(state: State, key: str, word: Word | None) -> State:
    return (
        replace(state, coefficient_word=word)
        if key == "cq"
        else replace(state, arithmetic_word=word)
    )
