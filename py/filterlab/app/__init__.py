"""The page's model: one request in, one view out. Runs under CPython too."""
