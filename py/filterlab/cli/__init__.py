"""The ``filterlab`` command. Each subcommand is a module with ``add_to`` and ``run``."""

import os
import sys
from collections.abc import Sequence

from filterlab.cli import apply, build, convert, new_course, response
from filterlab.cli.parser import CommandError, Parser, ShowVersion
from filterlab.core.messages import FilterError

_FAILED = 1
_BAD_INPUT = 2
# What a shell reports for a program that SIGINT or SIGPIPE ended.
_INTERRUPTED = 130
_PIPE_CLOSED = 141


def main(argv: Sequence[str] | None = None) -> int:
    """Run one command, and return the exit status."""
    parser = Parser(prog="filterlab", description="Learn and teach digital filters.")
    parser.add_argument("--version", action=ShowVersion, nargs=0, help="show the version and exit")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    for command in (response, convert, apply, build, new_course):
        command.add_to(commands)
    try:
        arguments = parser.parse_args(argv)
        arguments.run(arguments)
        sys.stdout.flush()
    except FilterError as error:
        return _report(error, _BAD_INPUT)
    except BrokenPipeError:
        _discard_output()
        return _PIPE_CLOSED
    except OSError as error:
        return _report(f"{error.filename}: {error.strerror}" if error.filename else error, _FAILED)
    except CommandError as error:
        return _report(error, _FAILED)
    except KeyboardInterrupt:
        return _INTERRUPTED
    return 0


def _report(error: Exception | str, status: int) -> int:
    print("filterlab:", *str(error).split(), file=sys.stderr)
    return status


def _discard_output() -> None:
    """Python flushes stdout once more as it exits, and would complain a second time."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
