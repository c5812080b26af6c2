"""The container that payloads travel in; site/js/runtime/archive.js reads it.

A little-endian 32-bit length, a JSON list of [path, size] of that length, then the contents.
Unlike zip or tar it has no dates or owners, and the browser unpacks it without a copy.
"""

import json


def pack(files: dict[str, bytes]) -> bytes:
    names = sorted(files)
    index = json.dumps([[name, len(files[name])] for name in names]).encode()
    return b"".join([len(index).to_bytes(4, "little"), index, *(files[name] for name in names)])


def unpack(archive: bytes) -> dict[str, bytes]:
    offset = 4 + int.from_bytes(archive[:4], "little")
    files = {}
    for name, size in json.loads(archive[4:offset]):
        files[name] = archive[offset : offset + size]
        offset += size
    return files
