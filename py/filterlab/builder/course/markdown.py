"""The Markdown parser: CommonMark with tables, $formulas$ and {{ expressions }}, without HTML."""

from markdown_it import MarkdownIt
from markdown_it.rules_inline import StateInline
from mdit_py_plugins.dollarmath import dollarmath_plugin

from filterlab.builder.course.latex import EXPRESSION


class _Parser(MarkdownIt):
    """Leaves addresses as they are written, so that a bad one is reported and not just shown."""

    def validateLink(self, url: str) -> bool:
        return True

    def normalizeLink(self, url: str) -> str:
        return url


def _expression(state: StateInline, silent: bool) -> bool:
    found = EXPRESSION.match(state.src, state.pos, state.posMax)
    if found:
        if not silent:
            state.push("expression", "", 0).content = found[1]
        state.pos = found.end()
    return bool(found)


def _unclosed(state: StateInline, silent: bool) -> bool:
    """Comes last, and so sees only the marks that no other rule could pair."""
    mark = next((each for each in ("$", "{{") if state.src.startswith(each, state.pos)), "")
    if mark and not silent:
        state.push("unclosed", "", 0).content = mark
    state.pos += len(mark)
    return bool(mark)


PARSER = _Parser("commonmark", {"html": False, "xhtmlOut": False}).enable("table")
PARSER.use(dollarmath_plugin, allow_labels=False, allow_blank_lines=False, double_inline=True)
PARSER.inline.ruler.push("expression", _expression)
PARSER.inline.ruler.push("unclosed", _unclosed)
