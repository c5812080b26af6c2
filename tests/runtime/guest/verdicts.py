"""A pytest plugin: fails whatever made the product import a pruned module, and splits the run."""

import pytest

from runtime.guest.lending import forget_codecs


class Verdicts:
    def __init__(self, lender):
        self._refused = lender.refused

    def pytest_addoption(self, parser):
        parser.addoption("--shard", default="0/1", help="INDEX/COUNT: run every COUNTth test")

    @pytest.hookimpl(trylast=True)
    def pytest_collection_modifyitems(self, config, items):
        index, count = map(int, config.getoption("shard").split("/"))
        items[:] = items[index::count]

    @pytest.hookimpl(tryfirst=True)
    def pytest_runtest_setup(self):
        forget_codecs()

    @pytest.hookimpl(wrapper=True)
    def pytest_make_collect_report(self):
        return self._judged((yield))

    @pytest.hookimpl(wrapper=True, tryfirst=True)
    def pytest_runtest_makereport(self):
        return self._judged((yield))

    def _judged(self, report):
        # Also if the error was caught: the page would take a fallback that no host test has seen.
        if self._refused:
            report.longrepr = "\n".join([*self._refused, report.longreprtext])
            report.outcome = "failed"
        self._refused.clear()
        return report
