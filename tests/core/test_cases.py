"""The textbook's worked examples. Expected values: the tables in tests/cases."""

import json
from pathlib import Path

import pytest

from filterlab import Filter


def cases(name):
    path = Path(__file__).parent.parent / "cases" / name
    return json.loads(path.read_text(encoding="utf-8"))


@pytest.mark.parametrize("case", cases("responses.json"), ids=lambda case: case["name"])
def test_response(case):
    y = Filter(forward=case["forward"], feedback=case["feedback"]).apply(case["x"])
    assert y.tolist() == pytest.approx(case["y"], rel=0, abs=1e-10)


@pytest.mark.parametrize("case", cases("analysis.json"), ids=lambda case: case["why"])
def test_analysis(case):
    f = Filter(forward=case["forward"], feedback=case["feedback"])
    assert f.stability == case["stability"]
    if "dc_gain" in case:
        assert f.dc_gain == float(case["dc_gain"])
    if "poles" in case:
        assert f.poles.tolist() == case["poles"]
    if "zeros" in case:
        assert f.zeros.tolist() == case["zeros"]
