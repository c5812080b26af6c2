"""The licence notices of everything that a build bundles."""

from filterlab.builder.pruning import Runtime


def licence_text(runtime: Runtime) -> str:
    return str(len(runtime.libraries))
