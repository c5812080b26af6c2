"""``filterlab apply``: a CSV or WAV signal through a filter."""

import os
import sys
import time
from argparse import Namespace
from collections.abc import Iterable
from pathlib import Path

from filterlab.cli import filter_file
from filterlab.cli.parser import Commands
from filterlab.core.cascade import AnyFilter
from filterlab.core.messages import FilterError, Message
from filterlab.formats.filtering import Piece, filtered_csv, filtered_wav
from filterlab.formats.signal_table import SignalTable, signal_tables
from filterlab.formats.text import decode
from filterlab.formats.wav import is_wav, open_wav

LARGEST_TABLE = 500_000_000
_MARKS = {"point": ".", "comma": ","}
_SECONDS_PER_REPORT = 1.0


def add_to(commands: Commands) -> None:
    words = "filter a CSV or WAV signal, and write the same kind of file"
    parser = commands.add_parser("apply", help=words, description=f"F{words[1:]}.")
    parser.add_argument("filter", type=Path, metavar="FILTER_FILE")
    parser.add_argument("input", type=Path, metavar="INPUT")
    parser.add_argument("output", type=Path, metavar="OUTPUT")
    parser.add_argument(
        "--column", help="the signal's column in a table: its name, or its number from 1"
    )
    parser.add_argument("--decimal", choices=_MARKS, help="the decimal mark of a table")
    filter_file.add_options(parser)
    parser.set_defaults(run=run)


def run(arguments: Namespace) -> None:
    filter, report = filter_file.load_filter(arguments.filter, arguments)
    output = arguments.output
    if output.exists() and any(map(output.samefile, (arguments.input, arguments.filter))):
        raise FilterError("cli.same_file", path=str(output))
    try:
        warnings = _apply(filter, arguments, report)
    except FilterError as error:
        raise filter_file.in_file(arguments.input, error) from None
    filter_file.tell(report + filter_file.warning_lines(warnings))


def _apply(filter: AnyFilter, arguments: Namespace, report: list[str]) -> tuple[Message, ...]:
    with arguments.input.open("rb") as file:
        sound = is_wav(file.read(4))
        if arguments.output.suffix.lower() == (".csv" if sound else ".wav"):
            raise FilterError("cli.same_kind")
        if sound:
            wav = open_wav(file)
            return wav.warnings + _write(filtered_wav(filter, wav), arguments.output)
        if file.seek(0, os.SEEK_END) > LARGEST_TABLE:
            raise FilterError("file.too_large", limit=LARGEST_TABLE // 10**6)
    text = decode(arguments.input.read_bytes())
    table, *others = signal_tables(text, _MARKS.get(arguments.decimal))
    if others:
        raise FilterError("cli.which_decimal")
    place = _column(table, arguments.column)
    x, warnings = table.column(place)
    where = f"column {table.names[place]}, from line {table.first_line}"
    report.append(f"{arguments.input}: {len(x)} samples in {where}.")
    return warnings + _write(filtered_csv(filter, x), arguments.output)


def _column(table: SignalTable, wanted: str | None) -> int:
    places = {str(place + 1): place for place in table.names}
    places |= {name.lower(): place for place, name in reversed(table.names.items())}
    if wanted is None and len(table.candidates) == 1:
        return table.candidates[0]
    if wanted is None and [*table.names.values()] == ["n", "x", "y"]:  # what this program writes
        return places["x"]
    if wanted and wanted.lower() in places:
        return places[wanted.lower()]
    raise FilterError("cli.which_column", choices=", ".join(table.names.values()))


def _write(pieces: Iterable[Piece], output: Path) -> tuple[Message, ...]:
    """The output appears whole or not at all."""
    if output.exists() and not output.is_file():
        raise FilterError("cli.not_a_file", path=str(output))
    output = output.resolve()
    if not output.parent.is_dir():
        raise FilterError("cli.no_folder", path=str(output.parent))
    draft = output.with_name(f".{output.name}.{os.getpid()}.part")
    warnings: tuple[Message, ...] = ()
    begun = reported = time.monotonic()
    line_end = "\r" if sys.stderr.isatty() else "\n"
    try:
        with draft.open("xb") as file:
            for piece in pieces:
                file.write(piece.content)
                warnings += piece.warnings
                if time.monotonic() - reported >= _SECONDS_PER_REPORT:
                    reported = time.monotonic()
                    print(f"Filtering: {piece.done:.0%}", end=line_end, file=sys.stderr, flush=True)
        draft.replace(output)
    finally:
        draft.unlink(missing_ok=True)
    if reported != begun:
        print("Filtering: 100%", file=sys.stderr)
    return warnings
