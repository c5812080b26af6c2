"""Serves the lab and the plain page alike, and opens either in a new browser."""

import shutil
from collections.abc import Iterator
from contextlib import closing, contextmanager
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from playwright.sync_api import Page, Playwright

from browser.chromium import launch_chromium
from browser.driver import Lab
from browser.server import StaticServer
from browser.watchdog import Watchdog
from filterlab.builder.packages import stock_pyodide

_HERE = Path(__file__).resolve().parent


@dataclass(frozen=True)
class Arena:
    playwright: Playwright
    lab: StaticServer
    plain: StaticServer

    @property
    def hosts(self) -> tuple[StaticServer, StaticServer]:
        return self.lab, self.plain

    @contextmanager
    def visit(
        self,
        host: StaticServer,
        link: str,
        ratio: int = 1,
        *,
        from_disk: bool = False,
        bytes_per_second: float | None = None,
    ) -> Iterator[Page]:
        """A started page in a browser of its own, so that no cache is warm."""
        if host is self.plain:
            link = f"{link}&{self._plot_size}"
        with closing(launch_chromium(self.playwright)) as browser:
            context = browser.new_context(
                viewport={"width": 1366, "height": 768}, device_scale_factor=ratio, locale="en-GB"
            )
            context.add_init_script(path=_HERE / "probes.js")
            url = (host.root / "digital-filters.html").as_uri() if from_disk else host.url
            lab = Lab(context.new_page(), url, Watchdog(context, host.url))
            if bytes_per_second:
                rates = dict.fromkeys(("downloadThroughput", "uploadThroughput"), bytes_per_second)
                devtools = context.new_cdp_session(lab.page)
                devtools.send("Network.enable")
                devtools.send(
                    "Network.emulateNetworkConditions", {"offline": False, "latency": 40, **rates}
                )
            host.transfers.clear()
            lab.open(link)
            yield lab.page
            if problems := lab.watchdog.take_unexpected():
                raise RuntimeError("\n".join(problems))

    @cached_property
    def _plot_size(self) -> str:
        """The lab's output plot in CSS pixels, as keys of the plain page's link."""
        with self.visit(self.lab, "") as page:
            plot = page.locator("#time-plot")
            return f"width={plot.get_attribute('width')}&height={plot.get_attribute('height')}"


def assemble_plain_site(out: Path) -> Path:
    shutil.copytree(_HERE / "plain", out)
    shutil.copytree(stock_pyodide(), out / "pyodide")
    return out
