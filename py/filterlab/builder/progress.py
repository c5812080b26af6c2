"""Tells the person who is waiting what the build is doing."""

import sys


def report(line: str) -> None:
    # One write, so that lines from two threads do not run into each other.
    sys.stdout.write(line + "\n")
    sys.stdout.flush()
