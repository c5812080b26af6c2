"""Measures the lab beside a plain Pyodide page. Start it with `python3 build.py bench`."""

import argparse
import os
import platform
import sys
import tempfile
from contextlib import closing
from pathlib import Path

# The benchmark shares its server and its browser with the tests.
sys.path.append(str(Path(__file__).resolve().parents[1] / "tests"))

from playwright.sync_api import Playwright, sync_playwright

from arena import Arena, assemble_plain_site
from browser.built_site import NoSiteError, build_site, existing_site
from browser.chromium import ChromiumMissingError, launch_chromium
from browser.server import StaticServer
from filterlab.builder.errors import BuildError
from results import Result, table
from scenarios import SCENARIOS


def chosen_scenarios() -> list[str]:
    parser = argparse.ArgumentParser(prog="python3 build.py bench", description=__doc__)
    parser.add_argument("scenarios", nargs="*", metavar="SCENARIO", help=", ".join(SCENARIOS))
    names: list[str] = parser.parse_args().scenarios
    if unknown := [name for name in names if name not in SCENARIOS]:
        parser.error(f"no scenario is called {unknown[0]}; choose from {', '.join(SCENARIOS)}")
    return names or list(SCENARIOS)


def describe_machine(playwright: Playwright) -> str:
    with closing(launch_chromium(playwright)) as browser:
        system = f"{platform.system()} {platform.machine()}"
        return f"Chromium {browser.version}, {system}, {os.cpu_count()} cores"


def measure(names: list[str], playwright: Playwright, scratch: Path) -> list[Result]:
    print("Building both sites", flush=True)
    with (
        StaticServer(existing_site() or build_site(scratch / "dist"), compress=True) as lab,
        StaticServer(assemble_plain_site(scratch / "plain"), compress=True) as plain,
    ):
        arena = Arena(playwright, lab, plain)
        results: list[Result] = []
        for name in names:
            print(f"Measuring {name}", flush=True)
            results += SCENARIOS[name](arena)
        return results


def main() -> None:
    names = chosen_scenarios()
    os.environ["FILTERLAB_NO_CDN"] = "1"
    with sync_playwright() as playwright, tempfile.TemporaryDirectory() as scratch:
        try:
            machine = describe_machine(playwright)
            results = measure(names, playwright, Path(scratch))
        except (BuildError, ChromiumMissingError, NoSiteError) as error:
            sys.exit(str(error))
    print(f"\n{machine}\n\n{table(results)}")


if __name__ == "__main__":
    main()
