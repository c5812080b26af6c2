"""One open page: takes its edits in order, and answers with a view."""

from dataclasses import replace
from functools import cache

from filterlab.app.answers import judge
from filterlab.app.display import Display
from filterlab.app.edits import apply_edit
from filterlab.app.protocol import Request, View
from filterlab.app.scene import Draft, Scene
from filterlab.app.starts import link_of, start_state, state_of, target_filter
from filterlab.app.state import InputChoice
from filterlab.core.messages import ENGLISH, LOCALES, FilterError, Message, Strings
from filterlab.course.model import Course

# Each of these can be wrong only because of the other, so mending one may mend both.
_PARTNERS = {"first": "last", "last": "first"}


@cache
def strings_for(language: str) -> Strings:
    return ENGLISH if language == "en" else Strings(LOCALES / language, ENGLISH)


class Session:
    def __init__(self, course: Course) -> None:
        self._course = course
        self.state = start_state(course)
        self._drafts: dict[str, Draft] = {}
        self._notices: list[Message] = []
        self._earlier_inputs: dict[str, InputChoice] = {}
        self._display = Display()

    def handle(self, request: Request) -> tuple[View, list[memoryview]]:
        screen = request["screen"]
        strings, verdicts = strings_for(screen["language"]), []
        for name, text in request["edits"]:
            if name == "check":
                verdicts.append(judge(text, self._course, Scene(self.state, strings)))
            else:
                self._take(name, text, strings)
        self._check_language(screen["language"])
        target, reach = target_filter(self._course, self.state.exercise), self._display.hand.reach
        scene = Scene(self.state, strings, self._drafts, self._notices, target, reach)
        view, buffers = self._display.show(scene, screen, link_of(self.state, self._course))
        view["verdicts"] = verdicts
        return view, buffers

    def _check_language(self, shown: str) -> None:
        """The page follows the link's language if it has it."""
        asked = self.state.language
        if asked and shown.lower() not in (asked.lower(), asked.lower().partition("-")[0]):
            self._notices = [*self._notices, Message("link.language_missing", {"code": asked})]
            self.state = replace(self.state, language=None)

    def _take(self, name: str, text: str, strings: Strings) -> None:
        if name == "link":
            self.state, self._notices = state_of(text, self._course)
            self._drafts = {}
            self._display.forget_panels()
            self._display.hand.let_go()
        elif name in self._display.hand.EDITS:
            self.state = self._display.hand.edit(self.state, name, text)
            self._drafts = {}
        elif name == "dismiss":
            self._notices = []
        elif name == "input":
            self._switch_input(text)
        else:
            self._edit(name, text, strings)

    def _switch_input(self, kind: str) -> None:
        """A typed sequence is still there after a look at the step response."""
        self._earlier_inputs[self.state.input.kind] = self.state.input
        if kind in self._earlier_inputs:
            self.state = replace(self.state, input=self._earlier_inputs[kind])
        else:
            self.state = apply_edit(self.state, "input", kind)
        for name in ("first", "last", "sequence", "period"):
            self._drafts.pop(name, None)

    def _edit(self, name: str, text: str, strings: Strings) -> None:
        control, _, how = name.partition(":")
        before = self.state
        # Accepted text stays as typed only while its field is being edited.
        self._drafts = {key: draft for key, draft in self._drafts.items() if draft.error}
        try:
            self.state = apply_edit(before, control, text, strings.decimal_mark == ",")
        except FilterError as error:
            self._drafts[control] = Draft(text, error.message)
            return
        self._drafts.pop(control.removesuffix("-nudge"), None)
        if how == "typed":
            self._drafts[control] = Draft(text)
        if control.startswith("design"):
            self._drafts = {key: draft for key, draft in self._drafts.items() if key == control}
        partner = _PARTNERS.get(control)
        if partner in self._drafts and self.state != before:
            typed = self._drafts.pop(control, None)
            self._edit(partner, self._drafts[partner].text, strings)
            self._drafts |= {control: typed} if typed else {}
