"""``filterlab response``: a filter's output as CSV."""

import re
import sys
from argparse import Namespace
from fractions import Fraction

import numpy as np

from filterlab.cli.parser import Commands
from filterlab.core.filter import Filter
from filterlab.core.messages import FilterError
from filterlab.formats.inputs import parse_input
from filterlab.formats.numbers import parse_list

MAX_SAMPLES = 1_000_000


def add_to(commands: Commands) -> None:
    parser = commands.add_parser(
        "response",
        help="print a filter's output as CSV",
        description="Print n,x,y for y[n] = a0 x[n] + a1 x[n-1] + ... + b1 y[n-1] + ...",
    )
    parser.add_parsed(
        "--forward", _coefficients, metavar="LIST", required=True, help="a0,a1,... as in 1,0,-1/2"
    )
    parser.add_parsed(
        "--feedback", _coefficients, metavar="LIST", default=(), help="b1,b2,..., which are added"
    )
    parser.add_parsed(
        "--input",
        parse_input,
        metavar="KIND",
        default="impulse",
        help="impulse (default), step, rect:2:8, seq:1,0,-0.5, cos:12 or alt",
    )
    parser.add_parsed(
        "-n", _sample_count, default=51, help=f"samples to print (default 51, up to {MAX_SAMPLES})"
    )
    parser.set_defaults(run=run)


def run(arguments: Namespace) -> None:
    x = arguments.input.samples(arguments.n)
    y = Filter(forward=arguments.forward, feedback=arguments.feedback).apply(x)
    finite = np.isfinite(y)
    if not finite.all():
        index = int(finite.argmin())
        raise FilterError("cli.overflow" if index else "cli.overflow_at_once", index=index)
    rows = enumerate(zip(x.tolist(), y.tolist(), strict=True))
    sys.stdout.write("n,x,y\n")
    sys.stdout.writelines(f"{n},{x_n!r},{y_n!r}\n" for n, (x_n, y_n) in rows)


def _coefficients(text: str) -> list[Fraction]:
    return [number.exact for number in parse_list(text)]


def _sample_count(text: str) -> int:
    if not re.fullmatch("[0-9]{1,20}", text) or not 1 <= int(text) <= MAX_SAMPLES:
        raise FilterError("cli.sample_count", limit=MAX_SAMPLES)
    return int(text)
