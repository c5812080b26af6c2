"""Reads a course's pictures, and makes sure that they are pictures."""

import re
from pathlib import PurePosixPath
from xml.etree import ElementTree

from filterlab.builder.course.folder import Folder
from filterlab.builder.course.place import Place, quoted

LARGEST_PICTURE = 2_000_000
ALL_PICTURES = 20_000_000

_SIGNATURES = {
    ".png": rb"\x89PNG",
    ".jpg": rb"\xff\xd8\xff",
    ".jpeg": rb"\xff\xd8\xff",
    ".gif": rb"GIF8",
    ".webp": rb"RIFF....WEBP",
}
_SVG = "{http://www.w3.org/2000/svg}svg"
_ACTIVE_ELEMENTS = {"script", "iframe", "object", "embed", "stylesheet", "transform"}


def read_picture(folder: Folder, address: str, place: Place) -> tuple[str, bytes]:
    """The name below pictures/, and the content. ``../pictures/`` suits an editor's preview."""
    path = PurePosixPath(address.replace("\\", "/").removeprefix("../"))
    if path.parts[:1] != ("pictures",) or ".." in path.parts:
        raise place.mistake(f"{quoted(address)} is not in the course's folder pictures/")
    suffix = path.suffix.lower()
    if suffix not in (*_SIGNATURES, ".svg"):
        raise place.mistake(f"{quoted(address)} is not a PNG, JPEG, GIF, WebP or SVG file")
    content = folder.read(str(path), LARGEST_PICTURE, place)
    if suffix == ".svg":
        _check_svg(content, path, place)
    elif not any(re.match(signature, content, re.S) for signature in _SIGNATURES.values()):
        raise place.mistake(f"{path} does not hold a picture")
    return str(path.relative_to("pictures")), content


def _check_svg(content: bytes, path: PurePosixPath, place: Place) -> None:
    """No script runs in an <img>, but one would if a reader opened the hosted picture itself."""
    try:
        root = ElementTree.fromstring(content)
    except (ElementTree.ParseError, ValueError, LookupError) as error:
        raise place.mistake(f"{path} is not valid SVG: {error}") from None
    if root.tag != _SVG:
        raise place.mistake(f'{path} must begin with <svg xmlns="http://www.w3.org/2000/svg">')
    if any(map(_is_active, root.iter())):
        raise place.mistake(f"{path} holds a script. Export it without, or as PNG")


def _is_active(element: ElementTree.Element) -> bool:
    return element.tag.rpartition("}")[2].lower() in _ACTIVE_ELEMENTS or any(
        name.lower().startswith("on") or "javascript:" in "".join(value.lower().split())
        for name, value in element.attrib.items()
    )
