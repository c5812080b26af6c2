"""Finds every import in a source file, however rarely the line runs."""

import ast
from collections.abc import Iterator
from importlib.util import resolve_name


def import_statements(source: str, package: str) -> set[str]:
    """One absolute statement for each name that the source imports."""
    return set(_statements(ast.parse(source), package))


def _statements(node: ast.AST, package: str) -> Iterator[str]:
    children = list(ast.iter_child_nodes(node))
    match node:
        case ast.Import(names=names):
            yield from (f"import {alias.name} as module" for alias in names)
        case ast.ImportFrom(module=module, names=names, level=level):
            origin = resolve_name("." * level + (module or ""), package)
            yield from (f"from {origin} import {alias.name}" for alias in names)
        case ast.Attribute(value=ast.Name(id="np" | "numpy"), attr=name):
            # numpy imports np.fft and its like on first use.
            yield f"from numpy import {name}"
        case ast.If(test=ast.Name(id="TYPE_CHECKING") | ast.Attribute(attr="TYPE_CHECKING")):
            children = list(node.orelse)
    for child in children:
        yield from _statements(child, package)
