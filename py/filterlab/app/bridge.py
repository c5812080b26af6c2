"""The one function that the worker calls."""

import json
from pathlib import Path

from filterlab.app.session import Session
from filterlab.course.model import Course

# The build puts this file into the page's copy of the package.
COURSE_FILE = Path(__file__).parent.parent / "course.json"

_session = Session(
    Course.from_json(COURSE_FILE.read_text("utf-8")) if COURSE_FILE.is_file() else Course()
)


def handle(request_json: str, data: bytes | None = None) -> tuple[str, list[memoryview]]:
    view, buffers = _session.handle(json.loads(request_json))
    return json.dumps(view, separators=(",", ":"), allow_nan=False), buffers
