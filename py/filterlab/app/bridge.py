"""The one function that the worker calls."""

import json
from pathlib import Path

from filterlab.app.listening import Player
from filterlab.app.scene import Scene
from filterlab.app.session import Session, strings_for
from filterlab.course.model import Course

# The build puts this file into the page's copy of the package.
COURSE_FILE = Path(__file__).parent.parent / "course.json"

_session = Session(
    Course.from_json(COURSE_FILE.read_text("utf-8")) if COURSE_FILE.is_file() else Course()
)
_player = Player()


def handle(request_json: str, data: bytes | None = None) -> tuple[str, list[memoryview]]:
    request = json.loads(request_json)
    view: object
    if sound := request.get("sound"):
        scene = Scene(_session.state, strings_for(sound["language"]))
        view, buffers = _player.handle(sound, scene, data)
    else:
        view, buffers = _session.handle(request)
    return json.dumps(view, separators=(",", ":"), allow_nan=False), buffers
