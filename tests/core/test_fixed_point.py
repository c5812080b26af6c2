"""Expected values are worked by hand, in steps of the word."""

import math

import pytest

from filterlab import Filter, FilterError, FixedPoint, Word, design
from filterlab.core.fixed_point import limit_cycle
from filterlab.core.inputs import Impulse

# Whole numbers from −8 to 7.
WHOLE = {"bits": 4, "integer_bits": 3}


@pytest.mark.parametrize(
    ("rounding", "expected"),
    [("nearest", [2, -1, 1, -2]), ("down", [1, -2, 1, -2]), ("zero", [1, -1, 1, -1])],
)
def test_rounding(rounding, expected):
    fixed = FixedPoint(Filter(forward=[0.25]), arithmetic=Word(**WHOLE, rounding=rounding))
    assert fixed.apply([6, -6, 5, -7]).tolist() == expected


@pytest.mark.parametrize(
    ("overflow", "expected"), [("saturate", [3, 6, 7, 7]), ("wrap", [3, 6, -7, -4])]
)
def test_overflow(overflow, expected):
    fixed = FixedPoint(
        Filter(forward=[1], feedback=[1]), arithmetic=Word(**WHOLE, overflow=overflow)
    )
    assert fixed.apply([3] * 4).tolist() == expected


def test_a_short_word_detunes_the_sine_generator():
    fixed = FixedPoint(design.sine_generator(12), Word(6), None)
    assert fixed.quantized.feedback == (28 / 16, -1)
    assert abs(fixed.quantized.poles[0].imag) == pytest.approx(math.sqrt(1 - 0.875**2))
    narrow = FixedPoint(design.sine_generator(12), Word(6, integer_bits=0))
    assert (narrow.coefficient_overflows, narrow.quantized.feedback) == (1, (31 / 32, -1))


def test_rounding_to_nearest_leaves_a_limit_cycle_and_towards_zero_none():
    decay, x = Filter(forward=[1], feedback=[-0.875]), Impulse().samples(10)
    # |y| stays where 0.875·|y| rounds back to it. At 4 steps the tie goes up, and so shrinks.
    assert limit_cycle(FixedPoint(decay, arithmetic=Word(8)), x) == (2, 3 / 64)
    assert limit_cycle(FixedPoint(decay, arithmetic=Word(8, rounding="zero")), x) is None


def test_a_long_word_is_near_the_ideal():
    ideal = design.elliptic(4, 1, 40, 0.1)
    y = FixedPoint(ideal, Word(24), Word(24)).apply([1] * 100)
    assert y == pytest.approx(ideal.step_response(100), abs=1e-4)


@pytest.mark.parametrize(
    "settings", [{"bits": 3}, {"bits": 25}, {"integer_bits": 16}, {"rounding": "up"}]
)
def test_bad_words_are_refused(settings):
    with pytest.raises(FilterError):
        Word(**settings)
