"""Expected limits follow from the 1-2-5 rule."""

import random

import pytest

from filterlab.plots.axes import round_up_125, sample_axis, signed_log_axis, value_axis


@pytest.mark.parametrize(
    ("value", "rounded"), [(1, 1), (1.01, 2), (0.3, 0.5), (0.002, 0.002), (51, 100), (4e300, 5e300)]
)
def test_rounding_up(value, rounded):
    assert round_up_125(value) == rounded


@pytest.mark.parametrize(
    ("lowest", "highest", "limits"),
    [
        (0, 0, (0, 1)),
        (0, 0.5, (0, 1)),
        (-1.001, 1.001, (-1, 1)),
        (0, 9.9, (0, 10)),
        (-3, 0, (-5, 0)),
    ],
)
def test_limits_are_calm(lowest, highest, limits):
    assert value_axis(lowest, highest, 5, str)[:2] == limits


def test_every_value_fits_and_ticks_are_few():
    generator = random.Random(1)
    for _ in range(500):
        size = 10 ** generator.uniform(-299, 308.2)
        ends = [-size * generator.choice([0, 0.01, generator.random(), 1]), size]
        ends = generator.choice([ends, [-ends[1], -ends[0]]])
        most = generator.randint(2, 8)
        for make in [value_axis, signed_log_axis] if size > 1e30 else [value_axis]:
            axis = make(*ends, most, str)
            assert all(0 < fraction < 1 for fraction in axis.fraction(ends)), ends
            assert 2 <= len(axis.ticks) <= most + 3, (ends, most)


def test_time_ticks_fall_on_samples_when_they_can():
    axis = sample_axis(0, 4, 2.0, "t", 10, lambda value: f"{value:g}")
    assert axis.ticks == ((0, "0"), (1, "2"), (2, "4"), (3, "6"), (4, "8"))


def test_time_ticks_are_round_for_an_odd_interval():
    axis = sample_axis(0, 96, 1 / 96, "t", 5, lambda value: f"{value:g}")
    assert [tick.label for tick in axis.ticks] == ["0", "0.2", "0.4", "0.6", "0.8", "1"]
