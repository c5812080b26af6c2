"""Gets pinned files from the first source whose copy has the right SHA-256."""

import os
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

from filterlab.builder.cache import cache_root, exclusive, sha256, write_atomically
from filterlab.builder.errors import BuildError


@dataclass(frozen=True)
class Pin:
    file_name: str
    sha256: str


class UnavailableError(Exception):
    """A source cannot supply a file. The text says why."""


@dataclass(frozen=True)
class Source:
    name: str
    read: Callable[[str], bytes]


def obtain(pin: Pin, remote_sources: Sequence[Source]) -> bytes:
    """Try the cache, then the folder in FILTERLAB_WHEELS, then the given sources."""
    cached = cache_root() / "downloads" / pin.file_name
    with exclusive(pin.file_name):
        if cached.is_file() and sha256(content := cached.read_bytes()) == pin.sha256:
            return content
        reasons = []
        for source in [*_named_folder(), *remote_sources]:
            try:
                content = source.read(pin.file_name)
            except (UnavailableError, OSError) as error:
                reasons.append(f"{source.name}: {error}")
                continue
            if sha256(content) == pin.sha256:
                write_atomically(cached, content)
                return content
            reasons.append(f"{source.name}: wrong SHA-256")
    raise BuildError(f"Could not get {pin.file_name} ({'; '.join(reasons)}).")


def _named_folder() -> list[Source]:
    folder = os.environ.get("FILTERLAB_WHEELS")
    if not folder:
        return []
    return [Source("FILTERLAB_WHEELS", lambda name: (Path(folder) / name).read_bytes())]
