"""How a pasted text is read, given the user's answers so far."""

from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from filterlab.app.scene import Pasted
from filterlab.app.section import Sections, sections_of
from filterlab.app.state import MOST_SAMPLES, State
from filterlab.core.messages import FilterError, Message
from filterlab.formats.coefficients import readings
from filterlab.formats.coefficients.reading import Reading
from filterlab.formats.coefficients.verdict import SIGNS, Verdict, settle


class Preview(NamedTuple):
    """Each part is missing while the question before it is open."""

    readings: tuple[Reading, ...] = ()
    reading: Reading | None = None
    verdict: Verdict | None = None
    sections: Sections = ()
    problem: Message | None = None


@lru_cache(maxsize=1)
def preview(pasted: Pasted) -> Preview:
    found = Preview()
    try:
        found = Preview(tuple(readings(pasted.text)))
        form = 0 if len(found.readings) == 1 else pasted.form
        if form is None or form >= len(found.readings):
            return found
        found = found._replace(reading=found.readings[form])
        verdict = settle(found.readings[form], next((s for s in SIGNS if s == pasted.sign), None))
        return found._replace(
            verdict=verdict, sections=sections_of(verdict.filter) if verdict else ()
        )
    except FilterError as error:
        return found._replace(problem=error.message)


def applied(state: State, pasted: Pasted) -> State:
    if not (sections := preview(pasted).sections):
        return state
    count = max(state.count, min(len(sections[0].forward), MOST_SAMPLES))
    return replace(state.with_sections(sections), count=count)
