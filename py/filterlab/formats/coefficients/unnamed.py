"""Arrays that have no telling name: a printed tuple, a call's arguments, a C array."""

import re

from filterlab.core.messages import FilterError
from filterlab.formats.coefficients import arrays, shapes
from filterlab.formats.coefficients.arrays import Matrix, flat
from filterlab.formats.coefficients.reading import Reading, Written
from filterlab.formats.expressions import excerpt

_TAKES_B_AND_A = (
    "(?:lfilter|filter|filtfilt|freqz|impz|stepz|grpdelay|fvtool|tf2sos|tf2zpk?"
    "|tf|filt|dlti|TransferFunction(?:Discrete)?)"
)
_CALL = re.compile(rf"\b{_TAKES_B_AND_A}\((?=\s*[-+.0-9\[(])")
_OTHER_CALL = re.compile(
    rf"\b(?!(?:{_TAKES_B_AND_A}|print|disp|tensor|sosfilt|sosfiltfilt|sosfreqz|freqz_sos)\()"
    r"[A-Za-z]\w*\([^()\n]{0,200}?\(*\[\s*[-+.0-9][^\n]*"
)
_SCALAR = r"([-+.0-9][-+*/.0-9eE]*)"
_ARRAY = r"\s+(?:const\s+)?\w+\s*\[[^=;]*="


def read(code: str, whole_text: str) -> list[Reading]:
    refuse_integers(code)
    if re.search(r"(?m)^ *\[[0-9]+,[0-9]+\] =", code):  # Octave's cell array
        cells = re.split(r"\[[0-9]+,[0-9]+\] =", code.rpartition("}")[0])[1:]
        return shapes.from_rows([row for cell in cells for row in arrays.printed(cell)])
    if call := _CALL.search(code):
        return [_arguments(call[0], code[call.end() - 1 :])]
    # What follows a prompt's call is its result.
    code = re.sub(r"(?m)^ *>>+ *[\w.]+\(.*\n(?=\s*[(\[])", "", code)
    if computed := _OTHER_CALL.search(code):
        raise FilterError("import.computed", text=excerpt(computed[0]))
    code = re.sub(r"\w[ \t]?(?:\[[^\[\]\n]*\])+(?=[ \t]*[=;])", "", code)
    if not re.search(r"[\[{]", code):
        code = code.replace("(", "[").replace(")", "]")
    matrices = _matrices(_scalars_bracketed(code))
    if len(matrices) == 2:
        return shapes.from_pair(flat(matrices[0]), flat(matrices[1]), "rows")
    if len(matrices) != 1:
        raise FilterError("import.unknown")
    if re.search(r"\{\s*[-+.0-9{]", code):
        return shapes.from_c_array(matrices[0], whole_text)
    is_one_section = re.search(r"\[\s*\[", code) and len(matrices[0]) == 1
    return shapes.from_rows(matrices[0])[: 1 if is_one_section else None]


def refuse_integers(code: str) -> None:
    """Beside arrays of floats, one of plain ``int`` only holds their lengths."""
    kinds = "(?:q7|q15|q31|u?int[0-9]+)_t"
    if not re.search(r"float|double|real", code):
        kinds += "|short|int|long|char"
    if re.search(rf"\b(?:{kinds}){_ARRAY}", code, re.I):
        raise FilterError("import.integers")


def _arguments(name: str, text: str) -> Reading:
    """The first two arguments of a call, from its opening bracket on."""
    rest, paths = _scalars_bracketed(text)[1:], []
    for _ in "ba":
        if not re.match(r"[-+*/.0-9\s(]*\[", rest):
            raise FilterError("import.computed", text=excerpt(text.partition("\n")[0]))
        matrix, rest = arrays.bracketed(rest)
        paths.append(flat(matrix))
        rest = rest.lstrip(", \n")
    if name == "dlti(" and re.match("[-+.0-9]", rest):
        raise FilterError("import.roots")
    return Reading.of("scipy", "subtract", [Written.ratio(*paths)])


def _scalars_bracketed(code: str) -> str:
    """A numerator or denominator of one term may stand without brackets."""
    code = re.sub(rf"\(\s*{_SCALAR}\s*(?=,[\s(]*\[)", r"([\1]", code, count=1)
    return re.sub(rf"\A([^\]]*\][^,\]\n]*,)\s*{_SCALAR}(?=\s*[,)])", r"\1 [\2]", code)


def _matrices(code: str) -> list[Matrix]:
    matrices: list[Matrix] = []
    while (start := re.search(r"[\[{]", code)) and len(matrices) < 3:
        if re.search(r"(?m)^ *[-+]?\.?[0-9][^*\n]*$", code[: start.start()].rpartition("\n")[0]):
            raise FilterError("import.unknown")  # numbers that are in no bracket
        before = re.split(r"[=:,;(\n]", code[: start.start()])[-1]
        matrix, code = arrays.bracketed(before + code[start.start() :])
        matrices += [matrix] * bool(matrix)
    if len(matrices) == 2 and re.match(r"\s*,\s*[-+.0-9]", code):
        raise FilterError("import.roots")
    if re.search(r"(?m)^ *[-+]?\.?[0-9]", code):
        raise FilterError("import.unknown")
    return matrices
