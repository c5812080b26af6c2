"""Wheels come from the first source with the right bytes. The CDN here is a loopback server."""

import threading
import zipfile
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import pytest

from filterlab.builder import packages
from filterlab.builder.cache import sha256
from filterlab.builder.downloads import Pin
from filterlab.builder.errors import BuildError

NAME = "demo-1.0-py3-none-any.whl"
GOOD = b"the pinned bytes"
PIN = Pin(NAME, sha256(GOOD))


class CdnHandler(BaseHTTPRequestHandler):
    def do_GET(self):
        self.server.requests.append(self.path)
        content = self.server.content
        if self.server.hangs_up:
            return
        if content is None:
            self.send_error(404)
            return
        self.send_response(200)
        self.send_header("Content-Length", str(len(GOOD)))
        self.end_headers()
        self.wfile.write(content)

    def log_message(self, *_):
        pass


@pytest.fixture
def cdn(monkeypatch, empty_cache):
    with ThreadingHTTPServer(("127.0.0.1", 0), CdnHandler) as server:
        server.content, server.requests, server.hangs_up = GOOD, [], False
        monkeypatch.setattr(packages, "PYODIDE_CDN", f"http://127.0.0.1:{server.server_port}/")
        monkeypatch.setenv("FILTERLAB_NO_CDN", "0")
        monkeypatch.setenv("no_proxy", "127.0.0.1")
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        yield server
        server.shutdown()


@pytest.fixture(autouse=True)
def offer_on_index(tmp_path, monkeypatch):
    """Confines the real pip to a folder, and returns a function that puts a carrier there."""
    index = tmp_path / "index"
    index.mkdir()
    monkeypatch.setenv("PIP_NO_INDEX", "1")
    monkeypatch.setenv("PIP_FIND_LINKS", index.as_uri())
    monkeypatch.setattr(packages, "WHEEL_CARRIER", "carrier==1.0")

    def offer(content):
        with zipfile.ZipFile(index / "carrier-1.0-py3-none-any.whl", "w") as wheel:
            metadata = "Metadata-Version: 2.1\nName: carrier\nVersion: 1.0\n"
            wheel.writestr("carrier-1.0.dist-info/METADATA", metadata)
            wheel.writestr("carrier-1.0.dist-info/WHEEL", "Wheel-Version: 1.0\n")
            wheel.writestr(packages.WHEEL_CARRIER_FOLDER + NAME, content)

    return offer


def fetch():
    return packages.obtain_wheels([PIN])[NAME]


def name_folder(tmp_path, monkeypatch, content):
    (tmp_path / NAME).write_bytes(content)
    monkeypatch.setenv("FILTERLAB_WHEELS", str(tmp_path))


def test_the_named_folder_comes_before_the_cdn(cdn, tmp_path, monkeypatch):
    name_folder(tmp_path, monkeypatch, GOOD)
    assert fetch() == GOOD
    assert cdn.requests == []


def test_a_wrong_file_in_the_named_folder_is_passed_over(cdn, tmp_path, monkeypatch):
    name_folder(tmp_path, monkeypatch, b"other")
    assert fetch() == GOOD


def test_the_cdn_comes_before_pip_and_is_asked_only_once(cdn, capsys):
    assert fetch() == fetch() == GOOD
    assert cdn.requests == [f"/{NAME}"]
    assert "with pip" not in capsys.readouterr().out


@pytest.mark.parametrize("content", [None, GOOD[:4], GOOD.upper()], ids=["404", "cut", "wrong"])
def test_pip_steps_in_for_a_failing_cdn(cdn, offer_on_index, content):
    cdn.content = content
    offer_on_index(GOOD)
    assert fetch() == GOOD


def test_the_cdn_can_be_skipped(cdn, offer_on_index, monkeypatch):
    monkeypatch.setenv("FILTERLAB_NO_CDN", "1")
    offer_on_index(GOOD)
    assert fetch() == GOOD
    assert cdn.requests == []


def test_a_dead_cdn_is_not_asked_for_the_next_wheel(cdn, offer_on_index):
    cdn.hangs_up = True
    offer_on_index(GOOD)
    with pytest.raises(BuildError, match=r"other\.whl"):
        packages.obtain_wheels([PIN, Pin("other.whl", PIN.sha256)])
    assert len(cdn.requests) == 1


def test_wrong_bytes_are_refused_from_every_source(cdn, offer_on_index, empty_cache):
    cdn.content = GOOD.upper()
    offer_on_index(b"other")
    with pytest.raises(BuildError) as refusal:
        fetch()
    assert NAME in str(refusal.value)
    assert str(refusal.value).count("wrong SHA-256") == 2
    assert not (empty_cache / "downloads" / NAME).exists()


def test_an_interrupted_download_heals_on_the_next_run(cdn):
    cdn.content = GOOD[:4]
    with pytest.raises(BuildError, match="broke off"):
        fetch()
    cdn.content = GOOD
    assert fetch() == GOOD


def test_a_corrupt_cached_download_is_replaced(cdn, empty_cache):
    fetch()
    (empty_cache / "downloads" / NAME).write_bytes(GOOD[:4])
    assert fetch() == GOOD
    assert (empty_cache / "downloads" / NAME).read_bytes() == GOOD
