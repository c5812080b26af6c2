"""Sine and cosine of an angle in turns (1 turn = 2π), exact where the value is 0, ±1/2 or ±1."""

import math
from fractions import Fraction

_HALF_ROOT_3 = math.sqrt(3) / 2
_FIRST_HALF = (1.0, _HALF_ROOT_3, 0.5, 0.0, -0.5, -_HALF_ROOT_3, -1.0)
COSINE_OF_TWELFTHS = _FIRST_HALF + _FIRST_HALF[-2:0:-1]


def cos_turns(turns: Fraction) -> float:
    twelfths, rest = divmod(12 * turns, 1)
    return math.cos(math.tau * turns) if rest else COSINE_OF_TWELFTHS[twelfths % 12]


def sin_turns(turns: Fraction) -> float:
    twelfths, rest = divmod(12 * turns, 1)
    return math.sin(math.tau * turns) if rest else COSINE_OF_TWELFTHS[(twelfths - 3) % 12]
