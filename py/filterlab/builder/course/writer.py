"""Writes the parts that a course adds to Markdown: values, formulas, lab links and figures."""

import re
from dataclasses import dataclass
from html import escape
from urllib.parse import unquote

from filterlab.app.scene import Scene
from filterlab.builder.course.assets import Assets
from filterlab.builder.course.figures import PLOTS, diagram_svg, plot_svg
from filterlab.builder.course.latex import typeset
from filterlab.builder.course.markup import html_of, text_of
from filterlab.builder.course.place import Place, quoted
from filterlab.builder.course.scope import Scope
from filterlab.core.messages import Strings
from filterlab.formats.numbers import format_number

MOST_DIGITS = 15
MOST_VALUES = 100

_DIGITS = re.compile(r":\s*([0-9]{1,9})\s*$")
_SYMBOLS = re.compile(r"(?:^|&)symbols=([01])(?=&|$)")
_SCHEME = re.compile(r"([A-Za-z][\w+.-]*):(.*)", re.S)


@dataclass(frozen=True)
class Writer:
    scope: Scope
    strings: Strings
    assets: Assets

    @property
    def _separator(self) -> str:
        return ";" if self.strings.decimal_mark == "," else ","

    def value(self, expression: str, place: Place) -> str:
        """As plain text."""
        return f"{self._separator} ".join(self._spell(expression, place))

    def _spell(self, expression: str, place: Place) -> list[str]:
        found = _DIGITS.search(expression)
        digits = int(found[1]) if found else 4
        if not 1 <= digits <= MOST_DIGITS:
            raise place.mistake(f"a value can have 1 to {MOST_DIGITS} digits, not {digits}")
        value = self.scope.evaluate(_DIGITS.sub("", expression), place)
        if isinstance(value, str):
            return [value]
        values = value if isinstance(value, tuple) else (value,)
        if len(values) > MOST_VALUES:
            raise place.mistake(f"a text can show at most {MOST_VALUES} values of a sequence")
        return [format_number(each, digits, self.strings.decimal_mark) for each in values]

    def formula(self, latex: str, display: bool, place: Place) -> str:
        try:
            tree = typeset(latex, display, place, self._spell, self._separator)
            html = html_of(tree)
            self.assets.math_characters.update(text_of(tree))
        except RecursionError:
            raise place.mistake("this formula is nested too deeply") from None
        return html

    def anchor(self, address: str, place: Place) -> str:
        """The opening tag."""
        scheme, rest = _split(address)
        if scheme == "lab":
            link = self.scope.link(self.scope.state(rest, place))
            return f'<a class="lab-link" href="#{escape(link)}">'
        if scheme == "https" and re.match("//[^/]", rest):
            return f'<a href="{escape(address)}" target="_blank" rel="noopener">'
        raise place.mistake(f"the link {quoted(address)} must begin with lab: or https://")

    def image(self, address: str, description: str, place: Place) -> str:
        scheme, setting = _split(address)
        if scheme == "diagram":
            symbols = _SYMBOLS.findall(setting) == ["1"]
            return diagram_svg(self._scene(_SYMBOLS.sub("", setting), place), symbols)
        if scheme in PLOTS:
            self.assets.plot_count += 1
            return plot_svg(scheme, self._scene(setting, place), self.assets.plot_count)
        if scheme:
            known = ", ".join(f"{prefix}:" for prefix in (*PLOTS, "diagram"))
            raise place.mistake(
                f"the image {quoted(address)} must begin with {known} or pictures/; "
                "the page loads nothing from elsewhere"
            )
        name = self.assets.add_picture(unquote(address), place)
        return f'<img data-picture="{escape(name)}" alt="{escape(description)}">'

    def _scene(self, setting: str, place: Place) -> Scene:
        return Scene(self.scope.state(setting, place), self.strings)


def _split(address: str) -> tuple[str, str]:
    found = _SCHEME.fullmatch(address)
    return (found[1].lower(), found[2]) if found else ("", address)
