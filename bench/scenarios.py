"""What is measured. To add a scenario, write a function and list it in SCENARIOS."""

import timeit
from collections.abc import Callable, Iterator
from statistics import median

import numpy as np
import psutil
from playwright.sync_api import Page
from scipy import signal

from arena import Arena
from filterlab import design
from filterlab.core.recursion import Samples
from frames import SWEEP_LINK, large, pole, slider
from results import Result, share_of
from starting import blocking, download, start, throttled

_WARM_UPDATES = 2000


def memory(arena: Arena) -> Iterator[Result]:
    def megabytes_after(page: Page, updates: int) -> float:
        page.evaluate("probes.churn", updates)
        page.context.new_cdp_session(page).send("HeapProfiler.collectGarbage")
        page.wait_for_timeout(1000)
        children = psutil.Process().children(recursive=True)
        renderers = (each for each in children if "--type=renderer" in " ".join(each.cmdline()))
        return max(each.memory_info().rss for each in renderers) / 1e6

    with arena.visit(arena.lab, SWEEP_LINK) as page:
        before, after = megabytes_after(page, _WARM_UPDATES), megabytes_after(page, 10_000)
    yield Result(
        "Memory after 10,000 updates", "MB", after, before, (share_of(1.05),), "before them"
    )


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
    yield Result(
        "Ten million", "ms", milliseconds(filter.apply, 10**7), 10 * million, (), "10 × a million"
    )


SCENARIOS: dict[str, Callable[[Arena], Iterator[Result]]] = {
    scenario.__name__: scenario
    for scenario in (slider, pole, large, start, download, blocking, memory, throttled, biquad)
}
