"""Filters made to a specification. Frequencies are in cycles per sample."""
