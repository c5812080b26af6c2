"""Functions whose module is imported when they are first called, which shortens the start."""

from collections.abc import Callable
from importlib import import_module
from typing import Any


def later(package: str, name: str) -> Callable[..., Any]:
    """``name`` is ``module:function`` within the package."""
    module, _, function = name.partition(":")
    return lambda *arguments: getattr(import_module(f"{package}.{module}"), function)(*arguments)
