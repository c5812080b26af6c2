"""What the name of an array or a column says about its numbers."""

import re

_WORDS = {
    "shift": "shift",
    "gain": "g k gain gains scale scalevalues",
    "forward": "forward",
    "feedback": "feedback",
    "sos": "sos",
    "b": "b feedforward num numerator zähler zaehler",
    "a": "a den denom denominator nenner",
    "pole": "p poles",
    "taps": "h taps fir kernel",
}
_ROLES = {word: role for role, words in _WORDS.items() for word in words.split()}
_COUNTS = {"length", "len", "order", "size", "count", "stages", "sections", "structure"}


def role_of(name: str, is_array: bool = True) -> str | None:
    """``lowpass_b`` and ``Numerator`` are "b". An array with some other name is "other"."""
    words = re.findall(r"[^\W\d_]+", name.lower())
    roles = [_ROLES[word] for word in words if word in _ROLES]
    if _COUNTS & set(words) or {"num", "taps"} <= set(words):
        return None
    if not is_array:
        # A lone number is a coefficient only under a bare name: "num_points" is none.
        is_meant = roles and (roles[0] == "shift" or len(words) == 1)
        return roles[0] if is_meant and roles[0] not in ("taps", "pole") else None
    return next((role for role in _WORDS if role in roles), "other" if words == ["ans"] else None)
