"""Carries out import statements in the bare pruned runtime, and prints those that fail."""

from types import ModuleType


def main(statements):
    for statement in statements:
        names = {}
        try:
            exec(statement, names)
            for value in names.values():
                if isinstance(value, ModuleType):
                    # A stand-in imports its real module only when asked for an attribute.
                    hasattr(value, "any_attribute")
        except ImportError as error:
            print(f"{statement}: {error}")
    return 0
