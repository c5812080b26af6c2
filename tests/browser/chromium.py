"""Finds and starts the machine's own Chromium, cut off from every host but loopback."""

import os
import shutil

from playwright.sync_api import Browser, Playwright

SETTING = "FILTERLAB_CHROMIUM"

_NAMES = ("chromium", "chromium-browser", "google-chrome", "chrome")
_FLAGS = (
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-quic",
    "--disable-gpu",
    "--no-first-run",
    "--no-proxy-server",
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
)


class ChromiumMissingError(Exception):
    pass


def find_chromium() -> str:
    if chosen := os.environ.get(SETTING):
        if path := shutil.which(chosen):
            return path
        raise ChromiumMissingError(f"{SETTING} is set to {chosen}, which is not a program.")
    for name in _NAMES:
        if path := shutil.which(name):
            return path
    raise ChromiumMissingError(
        "Chromium is not on the PATH. Install it (Debian: apt-get install chromium), "
        f"or set {SETTING} to the path of Chromium or Chrome."
    )


def launch_chromium(playwright: Playwright) -> Browser:
    return playwright.chromium.launch(executable_path=find_chromium(), args=_FLAGS)
