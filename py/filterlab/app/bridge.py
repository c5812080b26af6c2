"""The one function that the worker calls."""

import json
from pathlib import Path

from filterlab.app.files import Files
from filterlab.app.listening import Player
from filterlab.app.session import Session
from filterlab.course.model import Course

# The build puts this file into the page's copy of the package.
COURSE_FILE = Path(__file__).parent.parent / "course.json"

_session = Session(
    Course.from_json(COURSE_FILE.read_text("utf-8")) if COURSE_FILE.is_file() else Course()
)
_player = Player()
_files = Files(_session)


def handle(request_json: str, data: bytes | None = None) -> tuple[str, list[memoryview]]:
    request = json.loads(request_json)
    view: object
    if sound := request.get("sound"):
        view, buffers = _player.handle(sound, _session.scene(sound["language"]), data)
    elif file := request.get("file"):
        view, buffers = _files.handle(file, _session.scene(file["language"]), data)
    else:
        view, buffers = _session.handle(request)
    return json.dumps(view, separators=(",", ":"), allow_nan=False), buffers
