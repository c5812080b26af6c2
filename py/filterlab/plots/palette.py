"""The colours of both themes. The page's style sheet takes its variables from here."""

from collections.abc import Mapping

Palette = Mapping[str, str]

PALETTES: Mapping[str, Palette] = {
    "light": {
        "paper": "#ffffff",
        "page": "#f5f4f0",
        "ink": "#1d2330",
        "muted": "#5a6270",
        "axis": "#858c98",
        "grid": "#e7e8ec",
        "input": "#0a7463",
        "forward": "#a34e00",
        "feedback": "#9330a8",
        "output": "#1a5cc8",
        "alert": "#b8232b",
        "good": "#1d7030",
    },
    "dark": {
        "paper": "#1a1e26",
        "page": "#11141a",
        "ink": "#e7e9ee",
        "muted": "#a3abb9",
        "axis": "#757e8e",
        "grid": "#2d333f",
        "input": "#45c9b0",
        "forward": "#f2a54e",
        "feedback": "#da93ee",
        "output": "#77b0ff",
        "alert": "#ff8c8c",
        "good": "#72d185",
    },
}
