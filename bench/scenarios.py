"""What is measured. To add a scenario, write a function and list it in SCENARIOS."""

import cmath
import timeit
from collections.abc import Callable, Iterator
from statistics import median

import numpy as np
from playwright.sync_api import Page
from scipy import signal

from arena import Arena
from browser.server import StaticServer
from filterlab import design
from filterlab.core.recursion import Samples
from results import Result, at_most, share_of, times_faster

START_LINK = "x=impulse&n=51"
COLD_STARTS = 3

# The step response grows from below 1 to above 1000, so the axis has to rescale on the way.
SWEEP_LINK = "x=step&n=51"
PASS = [hundredths / 100 for hundredths in range(-50, 111, 2)]
# There, back and there again: four seconds of dragging at 60 events a second.
SWEEP = PASS + PASS[-2:0:-1] + PASS


# From radius 0.4 to 0.95 and through 130°, so that both other plots rescale on the way.
POLE_LINK = "a=0.25,0.5,0.25&b=1,-0.5&view=all"
ARC = [cmath.rect(0.4 + 0.55 * step / 80, 2.7 - 2.3 * step / 80) for step in range(81)]


def sweep(arena: Arena, host: StaticServer, ratio: int = 1, link: str = SWEEP_LINK) -> list[float]:
    with arena.visit(host, link, ratio) as page:
        return list(page.evaluate("values => probes.sweep('b1-slider', values)", SWEEP))


def slider(arena: Arena) -> Iterator[Result]:
    for ratio in (1, 2):
        lab, plain = (sweep(arena, host, ratio) for host in arena.hosts)
        name = f"Slider to pixels, pixel ratio {ratio}"
        targets = (times_faster(8), at_most(16, "ms"))
        yield Result(f"{name}, median", "ms", median(lab), median(plain), targets)
        yield Result(f"{name}, p95", "ms", _p95(lab), _p95(plain))
        # Right after the start, the browser is still optimising the WebAssembly on the side.
        early = (median(times[: len(PASS)]) for times in (lab, plain))
        yield Result(f"{name}, first pass alone", "ms", next(early), next(early))


def pole(arena: Arena) -> Iterator[Result]:
    def drag(ratio: int) -> list[float]:
        with arena.visit(arena.lab, POLE_LINK, ratio) as page:
            upper, lower = (_centre(page, f"#pole-{number}") for number in (1, 2))
            page.mouse.move(upper.real, upper.imag)
            page.mouse.down()
            page.wait_for_selector("html[data-state=ready]")
            scale = abs(lower - upper)
            path = (upper + scale * (z - 0.5 - 0.5j).conjugate() for z in ARC + ARC[-2:0:-1] + ARC)
            return list(page.evaluate("probes.drag", [(z.real, z.imag) for z in path]))

    for ratio in (1, 2):
        name = f"Pole drag with three plots, pixel ratio {ratio}, median"
        usual = median(sweep(arena, arena.lab, ratio))
        targets = (share_of(2), at_most(30, "ms"))
        yield Result(name, "ms", median(drag(ratio)), usual, targets, "the slider")


def biquad(_arena: Arena) -> Iterator[Result]:
    filter = design.biquad("lowpass", 0.1)
    b, a = filter.to_scipy()

    def milliseconds(run: Callable[[Samples], object], count: int) -> float:
        x = np.random.default_rng(0).normal(size=count)
        return 1000 * median(timeit.repeat(lambda: run(x), number=1, repeat=9))

    million = milliseconds(filter.apply, 10**6)
    theirs = milliseconds(lambda x: signal.lfilter(b, a, x), 10**6)
    yield Result(
        "A million samples through a biquad", "ms", million, theirs, (share_of(6),), "SciPy"
    )
    tenfold = milliseconds(filter.apply, 10**7)
    yield Result("Ten million", "ms", tenfold, 10 * million, (), "10 × a million")


def start(arena: Arena) -> Iterator[Result]:
    def seconds(host: StaticServer) -> float:
        with arena.visit(host, START_LINK) as page:
            return float(page.evaluate("probes.started")) / 1000

    # Taking turns spreads the machine's moods over both pages.
    rounds = [[seconds(host) for host in arena.hosts] for _ in range(1 + COLD_STARTS)]
    # The first round does not count: in it the servers compress their files.
    lab, plain = map(median, zip(*rounds[1:], strict=True))
    yield Result("Start to interactive", "s", lab, plain, (times_faster(2),))


def download(arena: Arena) -> Iterator[Result]:
    def megabytes(host: StaticServer) -> float:
        with arena.visit(host, START_LINK):
            return sum(transfer.size for transfer in host.transfers) / 1e6

    lab, plain = map(megabytes, arena.hosts)
    yield Result("Download", "MB", lab, plain, (at_most(11, "MB"),))


SCENARIOS: dict[str, Callable[[Arena], Iterator[Result]]] = {
    scenario.__name__: scenario for scenario in (slider, pole, biquad, start, download)
}


def _centre(page: Page, selector: str) -> complex:
    box = page.locator(selector).evaluate("element => element.getBoundingClientRect().toJSON()")
    return complex(box["x"] + box["width"] / 2, box["y"] + box["height"] / 2)


def _p95(times: list[float]) -> float:
    return float(np.percentile(times, 95))
