"""Visits every feature. The build keeps only the modules that this loads."""

import json

from filterlab.app import bridge
from filterlab.app.figures import FIGURES
from filterlab.app.panels import PANELS
from filterlab.app.protocol import Request, Screen, SoundRequest
from filterlab.app.scene import Scene
from filterlab.app.state import USUAL_RATE, State
from filterlab.core.messages import ENGLISH
from filterlab.core.sounds import SOUNDS
from filterlab.plots.chart import chart_svg
from filterlab.plots.painter import Size

LINKS = (
    "",
    "a=1,0,-0.5&b=0.9,0&x=step&n=1000&ta=2&unit=us&offset=1",
    "a=0,0.5&b=2cos(pi/8),-1&x=rect:2:8",
    "a=1,4,6,4,1&b=3,-3,1&x=cos:12",
    "a=1,2,3,4,5,6,7,8,9&b=0.1,0.2,-0.3,0.1,0,0,0.1,0.2&x=alt",
    "a=1&b=-1e9&n=100",
    "design=sine:12,1&x=seq:1,1/3,sqrt(2),ln(2),exp(1),tan(1)",
    "a=1&b=0.9&x=rect:2:8&overlay=rc-exact",
    "a=1,1,1&b=1,-0.5&overlay=envelope&db=1&log=1&ta=125&pin=1:0.5&view=diagram&at=3",
    "a=%FF(&n=0",
)


def whole_screen(language: str = "en") -> Screen:
    return Screen(
        language=language,
        theme="light",
        ratio=1,
        text=13,
        panels=list(PANELS),
        plots={name: [640, 240] for name in FIGURES},
        pointer={"plot": "magnitude-plot", "x": 100},
    )


def run() -> None:
    size = Size(640, 240)
    chart_svg(FIGURES["time-plot"](Scene(State(), ENGLISH), size).chart, size, "light")
    for link in LINKS:
        edits = [["link", link], ["a0:typed", "1,2,3"], ["push", "pole-1:0,0.1"]]
        bridge.handle(json.dumps(Request(edits=edits, screen=whole_screen())))
    for source in SOUNDS:
        sound = SoundRequest(
            source=source, bypass=False, rate=USUAL_RATE, restart=False, language="en"
        )
        bridge.handle(json.dumps({"sound": sound}), bytes(8))
