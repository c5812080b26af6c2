"""The one function that the worker calls."""

import json

from filterlab.app.session import Session

_session = Session()


def handle(request_json: str, data: bytes | None = None) -> tuple[str, list[memoryview]]:
    view, buffers = _session.handle(json.loads(request_json))
    return json.dumps(view, separators=(",", ":"), allow_nan=False), buffers
