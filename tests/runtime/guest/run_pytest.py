"""Runs pytest in the pruned runtime. The product is the shipped bytecode, never py/."""

import os
import sys
from importlib.machinery import SourceFileLoader

_OPTIONS = [
    "--config-file=/checkout/pyproject.toml",
    "--override-ini=pythonpath=tests",
    "--basetemp=/tmp/pytest",
    "--junitxml=/work/report.xml",
    # The full header asks for package metadata, which is not lent.
    "--quiet",
    # The defaults want file descriptors and signals.
    "--capture=sys",
    *("-p", "no:faulthandler"),
    *("-p", "no:cacheprovider"),
]


def _compile_with_asserts(_loader, source, path, *_arguments, **_options):
    """The runtime runs with -OO, which would strip the asserts from the tests' helpers."""
    return compile(source, path, "exec", dont_inherit=True, optimize=0)


def main(args):
    SourceFileLoader.source_to_code = _compile_with_asserts
    sys.pycache_prefix = "/bytecode"
    sys.dont_write_bytecode = False
    sys.path.append("/checkout/tests")
    os.chdir("/checkout/tests")
    os.environ["PYTEST_DISABLE_PLUGIN_AUTOLOAD"] = "1"

    from runtime.guest.lending import Lender

    lender = Lender("/spare")
    lender.install()

    import pytest

    from runtime.guest.verdicts import Verdicts

    return int(pytest.main([*_OPTIONS, *args], plugins=[Verdicts(lender)]))
