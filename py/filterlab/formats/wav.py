"""WAV files: 8 to 32-bit PCM and floats, plain or extensible, read and written in pieces."""

import struct
from dataclasses import dataclass
from typing import BinaryIO

import numpy as np
from numpy.typing import NDArray

from filterlab.core.messages import FilterError, Message

Frames = NDArray[np.float64]

_PCM, _FLOAT, _EXTENSIBLE = 1, 3, 0xFFFE
_MOST_CHUNKS = 1000
_LONGEST_FORMAT = 1024
# Programs that stream their output can't know the length, and write one of these.
_UNKNOWN_LENGTHS = (0, 0x7FFFF000, 0x7FFFFFFF, 0xFFFFFFFF)


def is_wav(start: bytes) -> bool:
    return start[:4] in (b"RIFF", b"RIFX", b"RF64")


@dataclass(frozen=True)
class Wav:
    """An open file. ``width`` is the bytes of one sample, and full scale is ±1."""

    file: BinaryIO
    format_chunk: bytes
    is_float: bool
    channels: int
    rate: int
    width: int
    data_start: int
    length: int
    warnings: tuple[Message, ...]

    def read(self, start: int, end: int) -> Frames:
        """The frames from ``start`` up to ``end``, a column to each channel."""
        size = self.channels * self.width
        self.file.seek(self.data_start + start * size)
        data = self.file.read(max(min(end, self.length) - start, 0) * size)
        if self.is_float:
            with np.errstate(all="ignore"):
                values = np.frombuffer(data, f"<f{self.width}").astype(np.float64)
            if not np.isfinite(values).all():
                index = start + int(np.isfinite(values).argmin()) // self.channels
                raise FilterError("file.wav_not_finite", index=index)
        elif self.width == 1:
            values = np.frombuffer(data, np.uint8) / 128 - 1
        elif self.width == 3:
            wide = np.zeros((len(data) // 3, 4), np.uint8)
            wide[:, 1:] = np.frombuffer(data, np.uint8).reshape(-1, 3)
            values = wide.view("<i4") / 2.0**31
        else:
            values = np.frombuffer(data, f"<i{self.width}") / 2.0 ** (8 * self.width - 1)
        return values.reshape(-1, self.channels)

    def header(self) -> bytes:
        """The start of a file of the same format and length. ``padding`` ends it."""
        size = self.length * self.channels * self.width
        chunks = _chunk_start(b"fmt ", len(self.format_chunk)) + self.format_chunk
        chunks += bytes(len(self.format_chunk) % 2)
        if self.is_float:
            chunks += _chunk_start(b"fact", 4) + struct.pack("<I", self.length)
        chunks += _chunk_start(b"data", size)
        return _chunk_start(b"RIFF", 4 + len(chunks) + size + size % 2) + b"WAVE" + chunks

    def padding(self) -> bytes:
        return bytes(self.length * self.channels * self.width % 2)

    def encode(self, frames: Frames) -> tuple[bytes, int]:
        """The bytes, and how many samples lay beyond full scale. Floats keep such samples."""
        if self.is_float:
            largest = 3.4e38 if self.width == 4 else np.inf
            kept = np.minimum(np.maximum(frames, -largest), largest)
            return kept.astype(f"<f{self.width}").tobytes(), int((np.abs(frames) > 1).sum())
        full = 2.0 ** (8 * self.width - 1)
        steps = np.rint(np.minimum(np.maximum(frames, -2), 2) * full)
        kept = np.minimum(np.maximum(steps, -full), full - 1)
        clipped = int((kept != steps).sum())
        if self.width == 1:
            return (kept + 128).astype(np.uint8).tobytes(), clipped
        whole = np.ascontiguousarray(kept, dtype="<i4").reshape(-1, 1)
        return whole.view(np.uint8)[:, : self.width].tobytes(), clipped


def _chunk_start(name: bytes, size: int) -> bytes:
    return name + struct.pack("<I", min(size, 0xFFFFFFFF))


def open_wav(file: BinaryIO) -> Wav:
    total = file.seek(0, 2)
    file.seek(0)
    start = file.read(12)
    if start[:4] != b"RIFF" or start[8:] != b"WAVE":
        raise FilterError("file.wav_kind" if start[8:] == b"WAVE" else "file.wav_damaged")
    format_chunk, position = b"", 12
    for _ in range(_MOST_CHUNKS):
        file.seek(min(position, total))
        head = file.read(8)
        if len(head) < 8:
            break
        name, size = struct.unpack("<4sI", head)
        position += 8
        if name == b"data":
            return _wav(file, format_chunk, position, size, total - position)
        if name == b"fmt ":
            format_chunk = file.read(min(size, _LONGEST_FORMAT))
        position += size + size % 2
    raise FilterError("file.wav_damaged")


def _wav(file: BinaryIO, format_chunk: bytes, start: int, stated: int, present: int) -> Wav:
    if len(format_chunk) < 16:
        raise FilterError("file.wav_damaged")
    tag, channels, rate, _, frame_size, bits = struct.unpack_from("<HHIIHH", format_chunk)
    if tag == _EXTENSIBLE and len(format_chunk) >= 26:
        (tag,) = struct.unpack_from("<H", format_chunk, 24)
    if tag not in (_PCM, _FLOAT):
        raise FilterError("file.wav_compressed")
    if (
        not (channels and rate)
        or frame_size % channels
        or not 0 < bits <= 8 * frame_size // channels
    ):
        raise FilterError("file.wav_damaged")
    width = frame_size // channels
    if width not in ((4, 8) if tag == _FLOAT else (1, 2, 3, 4)):
        raise FilterError("file.wav_compressed")
    size = present if stated in _UNKNOWN_LENGTHS else min(stated, present)
    length = size // frame_size
    if length == 0:
        raise FilterError("file.no_samples")
    cut = stated > present and stated not in _UNKNOWN_LENGTHS
    warnings = (Message("file.wav_cut", {"count": length}),) * cut
    return Wav(file, format_chunk, tag == _FLOAT, channels, rate, width, start, length, warnings)
