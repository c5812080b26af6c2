"""Lends pruned modules to pytest and the tests, and refuses them to the product.

A finder alone would not do: once pytest has imported a module, `sys.modules` hands it to anyone.
So every import is checked, cached or not, against the code on whose behalf it is made.
"""

import builtins
import codecs
import encodings
import os
import sys
from importlib import _bootstrap
from importlib.machinery import FrozenImporter, PathFinder

_LIBRARY = f"/lib/python{sys.version_info.major}.{sys.version_info.minor}"
_PRODUCT = ("/app/", f"{_LIBRARY}/site-packages/")
# These import for whoever calls them.
_GO_BETWEENS = (__name__, "stand_ins")


class Lender:
    def __init__(self, spare_folder):
        self._folder = spare_folder
        pruned = _module_names(spare_folder) - _module_names(_LIBRARY)
        self._lendable = {name for name in pruned if not FrozenImporter.find_spec(name)}
        self.refused = []

    def install(self):
        plain_import, plain_import_module = builtins.__import__, _bootstrap._gcd_import

        def checked_import(name, globals=None, locals=None, fromlist=(), level=0):
            self._check(name, (globals or {}).get("__package__"), level, fromlist or ())
            return plain_import(name, globals, locals, fromlist, level)

        def checked_import_module(name, package=None, level=0):
            self._check(name, package, level, ())
            return plain_import_module(name, package, level)

        builtins.__import__ = checked_import
        _bootstrap._gcd_import = checked_import_module
        sys.meta_path.append(self)

    def find_spec(self, name, path=None, target=None):
        if name not in self._lendable:
            return None
        return PathFinder.find_spec(name, ["/".join([self._folder, *name.split(".")[:-1]])])

    def _check(self, name, package, level, members):
        if level and package:
            name = _bootstrap._resolve_name(name, package, level)
        for module in (name, *(f"{name}.{member}" for member in members)):
            if module in self._lendable and (importer := _importing_product_module()):
                message = f"{importer} needs {module}, which the pruned runtime lacks"
                self.refused.append(message)
                raise ModuleNotFoundError(message, name=module)


def forget_codecs():
    """A codec is imported only once, so one that pytest has used would escape the check."""
    encodings._cache.clear()
    # Only this empties the interpreter's own cache.
    codecs.unregister(encodings.search_function)
    codecs.register(encodings.search_function)


def _importing_product_module():
    """The nearest caller outside the shipped standard library, if it is part of the product."""
    frame = sys._getframe()
    while frame:
        name, file = frame.f_globals.get("__name__"), frame.f_globals.get("__file__")
        if file and name not in _GO_BETWEENS:
            if file.startswith(_PRODUCT):
                return name
            if not file.startswith(_LIBRARY):
                return None
        frame = frame.f_back
    return None


def _module_names(root):
    names = set()
    for folder, _, files in os.walk(root):
        package = folder.removeprefix(root).split("/")[1:]
        for file in files:
            stem, _, suffix = file.rpartition(".")
            if suffix in ("py", "pyc"):
                names.add(".".join(package if stem == "__init__" else [*package, stem]))
    return names
