import os
from concurrent.futures import ThreadPoolExecutor

import pytest

from filterlab.builder.cache import cached_bytes, cached_folder, forget_unused, key_of, recall

pytestmark = pytest.mark.usefixtures("empty_cache")


def test_a_result_is_made_once_and_again_when_damaged(empty_cache):
    assert cached_bytes("key", lambda: b"first") == b"first"
    assert cached_bytes("key", lambda: b"second") == b"first"
    (stored,) = (empty_cache / "results").iterdir()
    stored.write_bytes(stored.read_bytes()[:-1])
    assert cached_bytes("key", lambda: b"third") == b"third"


def test_only_old_results_are_forgotten(empty_cache):
    cached_bytes("old", lambda: b"1")
    os.utime(next((empty_cache / "results").iterdir()), (0, 0))
    cached_bytes("new", lambda: b"2")
    forget_unused()
    assert (recall("old"), recall("new")) == (None, b"2")


@pytest.mark.parametrize("damage", [os.remove, lambda file: file.write_bytes(b"x")])
def test_a_damaged_folder_heals(damage):
    damage(cached_folder("name", lambda: {"a/b": b"good"}) / "a/b")
    assert (cached_folder("name", lambda: {"a/b": b"good"}) / "a/b").read_bytes() == b"good"


def test_builds_at_the_same_time_fill_a_folder_once():
    calls = []

    def make():
        calls.append(None)
        return {str(number): b"x" for number in range(100)}

    with ThreadPoolExecutor(4) as pool:
        sizes = pool.map(lambda _: len(list(cached_folder("name", make).iterdir())), range(4))
    assert list(sizes) == [100] * 4
    assert len(calls) == 1


def test_keys_tell_apart_what_joins_to_the_same_text():
    assert key_of("ab", "c") != key_of("a", "bc")
    assert key_of({"a": b"bc"}) != key_of({"ab": b"c"})
