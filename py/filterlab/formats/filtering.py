"""A whole signal through a filter, as the pieces of an output file."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from filterlab.core.messages import FilterError, Message
from filterlab.core.recursion import Samples
from filterlab.core.system import System
from filterlab.formats.exports.data import value_lines
from filterlab.formats.wav import Wav

_SAMPLES_PER_PIECE = 2**18
_ROWS_PER_PIECE = 2**15


class Piece(NamedTuple):
    """``done`` runs from 0 to 1. Only the last piece has warnings."""

    content: bytes
    done: float
    warnings: tuple[Message, ...] = ()


def filtered_wav(filter: System, wav: Wav) -> Iterator[Piece]:
    """In the input's own format, each channel filtered by itself."""
    streams = [filter.stream() for _ in range(wav.channels)]
    step, beyond, peak = max(_SAMPLES_PER_PIECE // wav.channels, 1), 0, 0.0
    yield Piece(wav.header(), 0)
    for start in range(0, wav.length, step):
        frames = wav.read(start, start + step)
        outputs = [_finite(stream(x), start) for stream, x in zip(streams, frames.T, strict=True)]
        frames = np.array(outputs).T
        content, count = wav.encode(frames)
        beyond, peak = beyond + count, max(peak, float(np.abs(frames).max()))
        yield Piece(content, (start + len(frames)) / wav.length)
    key = "file.beyond_full_scale" if wav.is_float else "file.clipped"
    yield Piece(wav.padding(), 1, (Message(key, {"count": beyond, "peak": peak}),) * (beyond > 0))


def filtered_csv(filter: System, x: Samples) -> Iterator[Piece]:
    stream = filter.stream()
    yield Piece(b"n,x,y\n", 0)
    for start in range(0, len(x), _ROWS_PER_PIECE):
        piece = x[start : start + _ROWS_PER_PIECE]
        lines = value_lines([piece.tolist(), _finite(stream(piece), start).tolist()], start)
        yield Piece("".join(lines).encode(), (start + len(piece)) / len(x))


def _finite(y: Samples, start: int) -> Samples:
    finite = np.isfinite(y)
    if not finite.all():
        raise FilterError("file.overflow", index=start + int(finite.argmin()))
    return y
