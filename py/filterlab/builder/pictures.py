"""A course's pictures: files beside the hosted page, and part of the single file."""

import base64
from pathlib import PurePosixPath

from filterlab.builder.cache import sha256

_SUBTYPES = {"jpg": "jpeg", "svg": "svg+xml"}


def picture_path(name: str, content: bytes) -> str:
    return f"assets/picture-{sha256(content)[:16]}.{_suffix(name)}"


def picture_data(name: str, content: bytes) -> str:
    subtype = _SUBTYPES.get(_suffix(name), _suffix(name))
    return f"data:image/{subtype};base64,{base64.b64encode(content).decode()}"


def _suffix(name: str) -> str:
    return PurePosixPath(name).suffix[1:].lower()
