"""Takes away what consoles print around an array, and spells out its shorthands."""

import re

from filterlab.formats.coefficients.reading import MOST_FORWARD

_REWRITES = (
    # MATLAB's sizes, as in "1×5 single row vector".
    (r"(?m)(^|=) *[0-9]+ ?[×x] ?[0-9]+(?: (?:single|double|row|column|vector|matrix))* *$", r"\1"),
    # R's and Octave's indices.
    (r"(?m)^ *\[[0-9]+\] +(?=[-0-9])", ""),
    (r"(?m)^\$(\w+) *$", r"\1 ="),
    # IPython and the plain prompt.
    (r"(?m)^(?:In \[[0-9]+\]:|>>>) *(\w+) *\n(?:Out\[[0-9]+\]: *|(?=array|\[))", r"\1 = "),
    (r"(?m)^(?:In |Out)\[[0-9]+\]:", ""),
    (r"(?m)^(?:Name: .*|Length: .*)?dtype: \w+ *$", ""),
)
_FILLED = re.compile(r"\b(?:np\.)?(ones|zeros)\((?:1, ?)?([0-9]{1,4})(?:, ?1)?\)")
_REPEATED = re.compile(r"\[([^\[\],; ]+)\] ?\* ?([0-9]{1,4})(?![0-9.e/])")


def without_decoration(code: str) -> str:
    for pattern, replacement in _REWRITES:
        code = re.sub(pattern, replacement, code)

    def repeated(value: str, count: str, start: int) -> str:
        values = ", ".join([value] * min(int(count), MOST_FORWARD + 1))
        line = code[code.rfind("\n", 0, start) + 1 : start]
        return values if line.count("[") > line.count("]") else f"[{values}]"

    code = _FILLED.sub(lambda m: repeated("01"[m[1] == "ones"], m[2], m.start()), code, count=20)
    return _REPEATED.sub(lambda m: repeated(m[1], m[2], m.start()), code, count=20)
