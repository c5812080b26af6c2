"""Bytes to text, for whatever editor or spreadsheet saved them."""

import codecs
import re

from filterlab.core.messages import FilterError

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_ODD_CHARACTERS = str.maketrans(
    dict.fromkeys("\u00a0\u2007\u2009\u202f\u3000", " ")
    | dict.fromkeys("−‐‑‒–—", "-")
    | dict.fromkeys("“”„", '"')
    | dict(zip("０１２３４５６７８９．，－＋", "0123456789.,-+", strict=True))
    | dict.fromkeys("\ufeff\u200b\u200e\u200f\x1a", "")
)


def decode(content: bytes) -> str:
    """Numbers are ASCII in every legacy code page, so a wrong guess there harms only a title."""
    encoding = next((name for mark, name in _MARKS if content.startswith(mark)), None)
    start = content[:2000]
    if encoding is None and start.count(0) * 4 > len(start):
        encoding = "utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"
    try:
        text = content.decode(encoding or "utf-8")
    except UnicodeDecodeError:
        text = content.decode(encoding or "cp1252", errors="replace")
    if re.search("[\x00-\x08]", text[:2000]):
        raise FilterError("file.not_text")
    return text


def tidy(text: str) -> str:
    """With plain line ends, spaces, quotes, digits and minus signs, and no Markdown fences."""
    text = text.replace("\r\n", "\n").replace("\r", "\n")
    if "```" in text:
        text = re.sub(r"(?m)^```\w*[ \t]*$", "", text)
    return (text if text.isascii() else text.translate(_ODD_CHARACTERS)).replace("\x1a", "")
