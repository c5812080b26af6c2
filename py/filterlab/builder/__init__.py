"""Turns the sources into a static site. Never shipped to the browser."""
