"""The little MathML that the lab's own formulas need."""

from filterlab.app.tree import Element, Node, el

_TIGHT_MINUS = el("mo", "−", lspace="0", rspace="0")


def math(*children: Node | None, cls: str | None = None) -> Element:
    return el("math", *children, cls=cls)


def row(*children: Node | None, cls: str | None = None) -> Element:
    return el("mrow", *children, cls=cls)


def mi(name: str) -> Element:
    return ("mi", {}, [name])


def mn(digits: str, cls: str | None = None) -> Element:
    return ("mn", {"class": cls} if cls else {}, [digits])


def mo(sign: str) -> Element:
    return ("mo", {}, [sign])


def infix(sign: str) -> Element:
    """An operator that keeps its spacing at the start of a wrapped line."""
    return ("mo", {"form": "infix"}, [sign])


def thin_space() -> Element:
    return ("mspace", {"width": "0.17em"}, [])


def indexed(letter: str, index: int, cls: str | None = None) -> Element:
    """a₁"""
    return el("msub", mi(letter), mn(str(index)), cls=cls)


def delayed(letter: str, delay: int = 0, cls: str | None = None) -> Element:
    """x_(ν−1)"""
    index = row(mi("ν"), _TIGHT_MINUS, mn(str(delay))) if delay else mi("ν")
    return el("msub", mi(letter), index, cls=cls)


def sampling_interval() -> Element:
    return el("msub", mi("T"), el("mi", "A", mathvariant="normal"))
