"""What the page says and shows before Python has started."""

import string
from dataclasses import dataclass
from typing import Any

from filterlab.app.panels import PANELS
from filterlab.app.scene import Scene
from filterlab.app.state import VIEWS, State
from filterlab.builder.paths import SITE
from filterlab.builder.posters import posters
from filterlab.core.messages import ENGLISH, Strings
from filterlab.plots.palette import PALETTES

# Later sheets override earlier ones.
_SHEETS = ("base", "layout", "controls", "stage", "diagram", "messages")
_LAB_MATH = string.ascii_letters + string.digits + " .,;()[]|/+−=·∞νσρμΩπ⁻⁰¹²³⁴⁵⁶⁷⁸⁹"


@dataclass(frozen=True)
class PageContent:
    title: str
    description: str
    language: str
    body: str
    css: str
    start: dict[str, Any]
    math_text: str
    app_files: dict[str, bytes]


def page_content() -> PageContent:
    return PageContent(
        title=ENGLISH("page.title"),
        description=ENGLISH("page.description"),
        language="en",
        body=(SITE / "body.html").read_text(encoding="utf-8"),
        css=_style_sheet(),
        start={"views": VIEWS, "languages": {"en": _language_start(ENGLISH)}},
        math_text=_LAB_MATH,
        app_files={},
    )


def _language_start(strings: Strings) -> dict[str, Any]:
    scene = Scene(State(), strings)
    return {
        "strings": {**strings.table("language"), **strings.table("page")},
        "panels": {name: panel(scene) for name, panel in PANELS.items()},
        "posters": posters(scene),
    }


def _style_sheet() -> str:
    themes = (
        f'[data-theme="{theme}"]{{color-scheme:{theme};'
        + "".join(f"--{name}:{colour};" for name, colour in palette.items())
        + "}"
        for theme, palette in PALETTES.items()
    )
    sheets = ((SITE / "css" / f"{name}.css").read_text(encoding="utf-8") for name in _SHEETS)
    return "\n".join((*themes, *sheets))
