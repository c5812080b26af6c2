"""Fixtures for every host-side test. The pruned runtime does not load this file."""

import os
import subprocess
import sys
import time
from pathlib import Path

import pytest

# Tests reach package registries and loopback, nothing else.
os.environ["FILTERLAB_NO_CDN"] = "1"

_BUILD_TIMEOUT_S = 900


@pytest.fixture(scope="session")
def dist(tmp_path_factory, pytestconfig):
    """The built site, made once per run. Read it, but change only a copy."""
    if existing := os.environ.get("FILTERLAB_TEST_DIST"):
        if not Path(existing, "index.html").is_file():
            pytest.fail(f"FILTERLAB_TEST_DIST: {existing} holds no build.", pytrace=False)
        return Path(existing).resolve()

    own_folder = tmp_path_factory.getbasetemp()
    is_worker = hasattr(pytestconfig, "workerinput")
    shared = (own_folder.parent if is_worker else own_folder) / "site"
    try:
        shared.mkdir()  # Succeeds in exactly one worker.
    except FileExistsError:
        _wait_for(shared / "finished")
    else:
        _build(shared, pytestconfig.rootpath)
    if not (shared / "succeeded").exists():
        pytest.fail(f"The build failed:\n{(shared / 'log').read_text('utf-8')}", pytrace=False)
    return shared / "dist"


def _build(folder, root):
    try:
        with (folder / "log").open("w") as log:
            build = subprocess.run(
                [sys.executable, "-m", "filterlab", "build", "--out", folder / "dist"],
                cwd=root,
                env=os.environ | {"PYTHONPATH": str(root / "py")},
                stdout=log,
                stderr=subprocess.STDOUT,
                timeout=_BUILD_TIMEOUT_S,
            )
        if build.returncode == 0:
            (folder / "succeeded").touch()
    finally:
        (folder / "finished").touch()


def _wait_for(marker):
    deadline = time.monotonic() + _BUILD_TIMEOUT_S
    while not marker.exists() and time.monotonic() < deadline:
        time.sleep(0.1)
