"""The build's cache. Entries carry checksums, so a damaged one is made again, never used."""

import hashlib
import json
import os
import shutil
import sys
import time
import uuid
from collections.abc import Callable
from contextlib import AbstractContextManager, suppress
from pathlib import Path

from filterlab.builder.locking import locked
from filterlab.builder.paths import write_tree

_CHECKSUM_LENGTH = 64
_KEEP_UNUSED_SECONDS = 7 * 24 * 3600


def cache_root() -> Path:
    if chosen := os.environ.get("FILTERLAB_CACHE"):
        return Path(chosen).expanduser().resolve()
    if sys.platform == "win32":
        base = os.environ.get("LOCALAPPDATA") or Path.home() / "AppData" / "Local"
    elif sys.platform == "darwin":
        base = Path.home() / "Library" / "Caches"
    else:
        base = os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache"
    return Path(base) / "filterlab"


def sha256(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def key_of(*inputs: str | bytes | dict[str, bytes]) -> str:
    """A name that changes whenever one of the inputs does."""
    digests = [
        key_of(*(piece for item in sorted(part.items()) for piece in item))
        if isinstance(part, dict)
        else sha256(part.encode() if isinstance(part, str) else part)
        for part in inputs
    ]
    return sha256("".join(digests).encode())[:24]


def exclusive(name: str) -> AbstractContextManager[None]:
    """Keep other builds out of the named piece of work."""
    return locked(cache_root() / "locks" / name)


def write_atomically(path: Path, content: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    draft = path.with_name(f"{uuid.uuid4().hex}.part")
    try:
        draft.write_bytes(content)
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)


def recall(key: str) -> bytes | None:
    path = _result_path(key)
    try:
        stored = path.read_bytes()
        os.utime(path)
    except OSError:
        return None
    checksum, content = stored[:_CHECKSUM_LENGTH], stored[_CHECKSUM_LENGTH:]
    return content if checksum == sha256(content).encode() else None


def remember(key: str, content: bytes) -> None:
    # Windows refuses to replace a file that another build is reading. It has the same content.
    with suppress(PermissionError):
        write_atomically(_result_path(key), sha256(content).encode() + content)


def cached_bytes(key: str, make: Callable[[], bytes]) -> bytes:
    content = recall(key)
    if content is None:
        content = make()
        remember(key, content)
    return content


def forget_unused() -> None:
    """Drop old results, which any build can make again without the network."""
    for path in (cache_root() / "results").glob("*.result"):
        with suppress(OSError):
            if time.time() - path.stat().st_mtime > _KEEP_UNUSED_SECONDS:
                path.unlink()


def cached_folder(name: str, make: Callable[[], dict[str, bytes]]) -> Path:
    """A folder that holds the files `make` returns. The name must change when they would."""
    folder = cache_root() / "folders" / name
    checksums = folder.with_name(f"{name}.json")
    with exclusive(name):
        if not _is_intact(folder, checksums):
            files = make()
            shutil.rmtree(folder, ignore_errors=True)
            write_tree(folder, files)
            listing = {file: sha256(content) for file, content in files.items()}
            write_atomically(checksums, json.dumps(listing).encode())
    return folder


def _result_path(key: str) -> Path:
    return cache_root() / "results" / f"{key}.result"


def _is_intact(folder: Path, checksums: Path) -> bool:
    try:
        listing = json.loads(checksums.read_bytes())
        return all(sha256((folder / name).read_bytes()) == sum_ for name, sum_ in listing.items())
    except (OSError, ValueError):
        return False
