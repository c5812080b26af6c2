"""Collects what no test should cause unawares: errors, and requests to other hosts."""

import re

from playwright.sync_api import BrowserContext, ConsoleMessage, Request

_LOCAL_SCHEMES = ("file:", "data:", "blob:", "about:")


class Watchdog:
    def __init__(self, context: BrowserContext, own_url: str | None = None) -> None:
        self._allowed_urls = (*_LOCAL_SCHEMES, own_url) if own_url else _LOCAL_SCHEMES
        self._problems: list[str] = []
        self._expected: list[str] = []
        context.on("console", self._on_console)
        context.on("request", self._on_request)
        context.on("weberror", lambda event: self._problems.append(f"page error: {event.error}"))

    def expect(self, pattern: str) -> None:
        self._expected.append(pattern)

    def take_unexpected(self) -> list[str]:
        """The problems since the last call that match no expected pattern."""
        problems, self._problems = self._problems, []
        expected, self._expected = self._expected, []
        return [text for text in problems if not any(re.search(each, text) for each in expected)]

    def _on_console(self, message: ConsoleMessage) -> None:
        if message.type == "error":
            self._problems.append(f"console error: {message.text} ({message.location['url'][:99]})")

    def _on_request(self, request: Request) -> None:
        if not request.url.startswith(self._allowed_urls):
            self._problems.append(f"request outside the site: {request.url}")
