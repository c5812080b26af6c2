"""Filters made to a specification."""

from filterlab.core.generators import cosine_generator, sine_generator

__all__ = ["cosine_generator", "sine_generator"]
