"""Puts a finished build into its folder, touching only files that a build wrote."""

import json
import os
import shutil
from contextlib import suppress
from pathlib import Path

from filterlab.builder.cache import exclusive, key_of
from filterlab.builder.errors import BuildError
from filterlab.builder.paths import write_tree

MARKER = ".filterlab-build.json"
_STAGING = ".filterlab-staging"


def check_output(out: Path, names: list[str]) -> None:
    """Refuse a folder in which writing these files would destroy somebody else's."""
    if out.exists() and not out.is_dir():
        raise BuildError(f"{out} is not a folder.")
    ours = _written_before(out)
    for name in names:
        path = out / name
        if path.is_dir() or (name not in ours and os.path.lexists(path) and not _is_empty(path)):
            raise BuildError(
                f"{path} was not written by a build. Move it, or choose another folder with --out."
            )


def publish(out: Path, files: dict[str, bytes]) -> None:
    """Replace the previous build. Files go in in the given order, so name the pages last."""
    with exclusive(f"output-{key_of(os.fsencode(out.resolve()))}"):
        check_output(out, list(files))
        previous = _written_before(out)
        staging = out / _STAGING
        try:
            # Whatever can run out of space happens before the old build is touched.
            write_tree(staging, files)
            for name in files:
                (out / name).parent.mkdir(parents=True, exist_ok=True)
            _mark(out, previous | set(files))
            for name in files:
                (staging / name).replace(out / name)
            for name in previous - set(files):
                with suppress(FileNotFoundError, IsADirectoryError):
                    (out / name).unlink()
            _mark(out, set(files))
        finally:
            shutil.rmtree(staging, ignore_errors=True)


def _is_empty(path: Path) -> bool:
    """An empty file, such as a .nojekyll that was there first, has nothing to lose."""
    return not path.is_symlink() and path.stat().st_size == 0


def _mark(out: Path, names: set[str]) -> None:
    draft = out / _STAGING / MARKER
    draft.write_bytes(json.dumps(sorted(names), indent=0).encode())
    draft.replace(out / MARKER)


def _written_before(out: Path) -> set[str]:
    try:
        names = json.loads((out / MARKER).read_bytes())
        return {name for name in names if (out / name).resolve().is_relative_to(out.resolve())}
    except (OSError, ValueError, TypeError):
        return set()
