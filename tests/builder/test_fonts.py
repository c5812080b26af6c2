import io

import pytest
from fontTools.ttLib import TTFont

from filterlab.builder.fonts import math_font, mathematical_italic


# Expected values: the italic mappings of MathML Core.
@pytest.mark.parametrize(
    ("plain", "code"), [("x", 0x1D465), ("H", 0x1D43B), ("h", 0x210E), ("ν", 0x1D708), ("2", 0x32)]
)
def test_italic_forms(plain, code):
    assert mathematical_italic(plain) == chr(code)


def test_the_maths_font_keeps_italics_and_stretched_brackets():
    font = TTFont(io.BytesIO(math_font("xν=1")))
    glyphs = font.getBestCmap()
    assert {0x1D465, 0x1D708, ord("=")} <= set(glyphs)
    assert ord("q") not in glyphs
    assert glyphs[ord("(")] in font["MATH"].table.MathVariants.VertGlyphCoverage.glyphs
