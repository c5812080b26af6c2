"""Expected values: fractions, identities such as cos(π/3) = 1/2, and the math module."""

import math
import random
from fractions import Fraction

import pytest

from filterlab import FilterError
from filterlab.formats.numbers import (
    format_number,
    number_from_float,
    parse_link_list,
    parse_list,
    parse_number,
)


@pytest.mark.parametrize(
    ("typed", "exact", "text"),
    [
        ("0,9", "9/10", "0.9"),
        ("−.5", "-1/2", "-0.5"),
        ("\u00a0– 2\u202f", "-2", "-2"),
        ("+1.", "1", "1"),
        ("1E+03", "1000", "1e3"),
        ("1,5e−3", "3/2000", "1.5e-3"),
        ("0e999999999", "0", "0e999999999"),
        ("1/3", "1/3", "1/3"),
        ("1 - 2 - 3", "-4", "1-2-3"),
        ("1+2×3", "7", "1+2*3"),
        ("8/4/2", "1", "8/4/2"),
        ("2(1+2)(3)", "18", "2(1+2)(3)"),
        ("-2^2", "-4", "-2^2"),
        ("2**3**2", "512", "2^3^2"),
        ("3^-20", "1/3486784401", "3^-20"),
        ("1,2·10⁻⁷", "12/100000000", "1.2*10^-7"),
        ("2 cos(π/3)", "1", "2cos(pi/3)"),
        ("√2²", "2", "sqrt(2)^2"),
        ("sqrt(2)^2 - 2", "0", "sqrt(2)^2-2"),
        ("sqrt(1/9)", "1/3", "sqrt(1/9)"),
        ("8^(1/3)", "2", "8^(1/3)"),
        ("SIN(1000 Pi)", "0", "sin(1000pi)"),
        ("cos(pi/2)", "0", "cos(pi/2)"),
        ("cos(0)", "1", "cos(0)"),
        ("tan(-pi/4)", "-1", "tan(-pi/4)"),
        ("ln(e^3)", "3", "ln(e^3)"),
        ("ln(√2√2/2)", "0", "ln(sqrt(2)sqrt(2)/2)"),
        ("π e/(e π)", "1", "pi*e/(e*pi)"),
    ],
)
def test_exact_values(typed, exact, text):
    number = parse_number(typed)
    assert (number.exact, number.text) == (Fraction(exact), text)
    assert number.value == float(Fraction(exact))
    assert parse_number(text) == number


@pytest.mark.parametrize(
    ("typed", "value"),
    [
        ("√3/2", math.sqrt(3) / 2),
        ("2cos(pi/8)", 2 * math.cos(math.pi / 8)),
        ("2e^-1", 2 / math.e),
        ("exp(-100)", math.exp(-100)),
        ("exp(600)", math.exp(600)),
        ("sin(1e-200)", 1e-200),
        ("cos(1000000)", math.cos(1e6)),
        ("0.999^5000", math.exp(5000 * math.log1p(-0.001))),
    ],
)
def test_other_values(typed, value):
    assert parse_number(typed).value == pytest.approx(value, rel=1e-14, abs=0)


def test_irrational_parts_still_cancel():
    assert parse_number("1+1/√2").exact + parse_number("-1/√2").exact == 1


@pytest.mark.parametrize(
    ("typed", "cause"),
    [
        (" ", "empty"),
        ("-", "unfinished"),
        ("1+", "unfinished"),
        ("(1", "unclosed"),
        ("1)", "unexpected"),
        ("()", "unexpected"),
        ("50%", "unexpected"),
        ("__import__('os')", "unexpected"),
        ("1_000", "unexpected"),
        ("1 2", "missing_operator"),
        ("1,2,3", "missing_operator"),
        ("1.000,5", "missing_operator"),
        ("nan", "unknown_name"),
        ("2x", "unknown_name"),
        ("cos pi", "function_brackets"),
        ("1/2pi", "ambiguous_division"),
        ("1e", "bare_e"),
        ("1 e-3", "bare_e"),
        ("1/0", "division_by_zero"),
        ("1/sin(pi)", "division_by_zero"),
        ("0^-1", "division_by_zero"),
        ("sqrt(-1)", "negative_root"),
        ("(-8)^0.5", "negative_root"),
        ("ln(0)", "logarithm"),
        ("tan(pi/2)", "tangent"),
        ("sin(1e99)", "angle"),
        ("9^9^9", "exponent"),
        ("1e999999999", "too_large"),
        ("1.1e300", "too_large"),
        ("1e300^10000", "too_large"),
        ("exp(1e300)", "too_large"),
        ("1e-999999999", "too_small"),
        ("1e-200*1e-200", "too_small"),
        ("1" * 201, "too_long"),
        ("√2" * 50, "too_long"),
        ("(" * 21 + "1" + ")" * 21, "too_deep"),
        ("1^" * 21 + "1", "too_deep"),
    ],
)
def test_errors_name_the_cause(typed, cause):
    with pytest.raises(FilterError) as caught:
        parse_number(typed)
    assert caught.value.message.key == f"number.{cause}"
    assert "{" not in str(caught.value)


def test_random_text_is_refused_or_survives_its_own_spelling():
    rng, accepted = random.Random(6), 0
    pieces = [*"0123129.,+-−*/^()() eπ√²", "pi", "sin(", "tan(", "exp(", "ln(", "1e300", "e-"]
    for _ in range(5000):
        try:
            number = parse_number("".join(rng.choices(pieces, k=rng.randint(1, 7))))
        except FilterError as error:
            assert str(error).endswith(".")
            continue
        accepted += 1
        assert parse_number(number.text) == number
        assert number.text.isascii()
        assert not set(number.text) & set(" ,")
    assert accepted > 300


@pytest.mark.parametrize(
    ("x", "text"),
    [(1.0, "1"), (-0.0, "0"), (0.1, "0.1"), (1e-7, "1e-7"), (1e300, "1e300"), (1e-300, "1e-300")],
)
def test_number_from_float(x, text):
    assert number_from_float(x) == parse_number(text)
    assert number_from_float(x).value == x


@pytest.mark.parametrize(
    "typed",
    [
        "1,0,-0.5",
        "1, 0, -0,5",
        "1 0 -0,5",
        "1; 0; -0,5",
        "1;0;-0,5;",
        "[1 , 0 , -1/2,]",
        "⟨1, 0, −0.5⟩",
        "(1 0 -.5)",
        "1\t0\r\n-0.5\n",
        "1, 0 -0.5",
        "1 0 1 / 2 - 1",
        "2 cos(pi / 3), 0, - sqrt (0,25)",
        "(2-1),0,(-1/2)",
    ],
)
def test_lists_that_are_clear_in_any_language(typed):
    for decimal_comma in (False, True):
        assert [number.value for number in parse_list(typed, decimal_comma)] == [1, 0, -0.5]


@pytest.mark.parametrize(
    ("typed", "with_point", "with_comma"),
    [
        ("0,5", [0, 5], [0.5]),
        ("1,0, -0.5", [1, 0, -0.5], [1, -0.5]),
        ("1,2,1", [1, 2, 1], [1, 2, 1]),
        ("1,-1", [1, -1], [1, -1]),
        ("0.5,1", [0.5, 1], [0.5, 1]),
        ("1,0.5", [1, 0.5], [1, 0.5]),
        ("1/2,1/4", [0.5, 0.25], [0.5, 0.25]),
        ("1 sqrt(4) 1", [1, 2, 1], [1, 2, 1]),
        ("", [], []),
        ("[ ]", [], []),
    ],
)
def test_the_decimal_mark_decides_only_open_cases(typed, with_point, with_comma):
    assert [number.value for number in parse_list(typed)] == with_point
    assert [number.value for number in parse_list(typed, decimal_comma=True)] == with_comma


@pytest.mark.parametrize("typed", ["1,,2", "1; ;2", "1 x 2", "1, 1/0", "1, 2]"])
def test_list_errors_name_the_entry(typed):
    with pytest.raises(FilterError, match="Entry 2 "):
        parse_list(typed)


def test_link_lists():
    assert [number.text for number in parse_link_list("0,5,sqrt(3)")] == ["0", "5", "sqrt(3)"]
    assert parse_link_list("") == ()
    for bad in ("1 2", "1;2", "1,", "0," * 10_000 + "0"):
        with pytest.raises(FilterError):
            parse_link_list(bad)


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (-0.0, "0"),
        (1, "1"),
        (100, "100"),
        (-0.38268, "−0.3827"),
        (9.99996, "10"),
        (12345.6, "12350"),
        (0.00012, "0.00012"),
        (1.2e-7, "1.2·10⁻⁷"),
        (999999.9, "1·10⁶"),
        (-2.5e300, "−2.5·10³⁰⁰"),
        (math.inf, "∞"),
        (-math.inf, "−∞"),
        (math.nan, "–"),
    ],
)
def test_format_number(value, text):
    assert format_number(value) == text


def test_formatted_numbers_can_be_typed_back():
    assert format_number(math.pi, digits=3, decimal_mark=",") == "3,14"
    rng = random.Random(7)
    for _ in range(200):
        x = rng.uniform(-1, 1) * 10.0 ** rng.randint(-20, 20)
        assert parse_number(format_number(x, 6, ",")).value == float(f"{x:.6g}")
