"""A course as the page knows it: settings, answer keys, and the checks. No text."""
