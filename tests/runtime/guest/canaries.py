"""Tests that test_lending.py runs in the pruned runtime. Most of them are meant to fail."""

import cmd
import importlib.simple
import wave

import pytest

import filterlab
from runtime.guest.plain_assert import assert_true


def run_as(module, source):
    """Run code as if it stood in a shipped module."""
    exec(source, dict(vars(importlib.import_module(module))))


def test_passes_with_lent_modules(tmp_path):
    (tmp_path / "file").write_text(cmd.__name__ + wave.__name__)
    assert (tmp_path / "file").read_text() == "cmdwave"


def test_passes_on_the_shipped_bytecode():
    assert filterlab.__file__ == "/app/filterlab/__init__.pyc"


def test_passes_when_the_product_imports_what_is_shipped():
    run_as("filterlab", "import json; from collections import abc")
    assert "é".encode("cp437") == b"\x82"


@pytest.mark.parametrize(
    ("module", "source"),
    [
        pytest.param("filterlab", "import cmd", id="already-lent"),
        pytest.param("filterlab", "import mailbox", id="not-yet-lent"),
        pytest.param("filterlab", "from importlib import simple", id="submodule"),
        pytest.param("filterlab", "import importlib; importlib.import_module('cmd')", id="by-name"),
        pytest.param("filterlab", "import time; time.strptime('1', '%d')", id="from-c"),
        pytest.param("filterlab", "'é'.encode('cp437')", id="codec-through-the-library"),
        pytest.param("filterlab", "try: import cmd\nexcept ImportError: pass", id="caught"),
        pytest.param("filterlab", "import pytest", id="pytest"),
        pytest.param("numpy", "import cmd", id="numpy"),
        pytest.param("matplotlib", "import cmd", id="matplotlib"),
    ],
)
def test_is_refused(module, source):
    run_as(module, source)


def test_fails_an_assert():
    assert filterlab is None


def test_fails_an_assert_in_a_helper():
    assert_true(False)
