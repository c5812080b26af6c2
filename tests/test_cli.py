"""The commands, called in this process. Expected values: the recursion worked on paper."""

import sys
from pathlib import Path
from types import SimpleNamespace

import pytest

from filterlab.cli import main


def test_response(capsys):
    assert main(["response", "--forward", "1", "--feedback", "1/2", "--input", "step", "-n3"]) == 0
    assert capsys.readouterr() == ("n,x,y\n0,1.0,1.0\n1,1.0,1.5\n2,1.0,1.75\n", "")


def test_the_default_is_51_samples_of_the_impulse_response(capsys):
    assert main(["response", "--forward", "2"]) == 0
    rows = capsys.readouterr().out.splitlines()[1:]
    assert rows == ["0,1.0,2.0", *(f"{n},0.0,0.0" for n in range(1, 51))]


def test_lists_may_begin_with_a_minus(capsys):
    assert main(["response", "--forward", "-sqrt(4)", "--feedback", "-0.5,0.25", "-n", "3"]) == 0
    assert capsys.readouterr().out == "n,x,y\n0,1.0,-2.0\n1,0.0,1.0\n2,0.0,-1.0\n"


@pytest.mark.parametrize(
    ("command", "cause"),
    [
        ("", "COMMAND"),
        ("draw", "invalid choice"),
        ("response", "--forward"),
        ("response --forward", "expected one argument"),
        ("response --forward --feedback 1", "expected one argument"),
        ("response --forward []", "at least one forward coefficient"),
        ("response --forward 1 --colour", "--colour"),
        ("response --forward 1 --feedback 1,1/0", "--feedback: Entry 2"),
        ("response --forward 1 --input ramp", "--input: “ramp”"),
        ("response --forward 1 -n -5", "from 1 to 1000000"),
        ("response --forward 1 -n 0", "from 1 to 1000000"),
        ("response --forward 1 -n 1000001", "from 1 to 1000000"),
        ("response --forward 1 --feedback 2 -n 2000", "-n 1024 or less"),
        ("response --forward 1e300 --input seq:1e300", "very first"),
    ],
)
def test_bad_input_gives_one_line_and_no_output(capsys, command, cause):
    assert main(command.split()) == 2
    out, err = capsys.readouterr()
    assert out == ""
    assert len(err.splitlines()) == 1
    assert cause in err


class BuildError(Exception):
    pass


def use_builder(monkeypatch, build_site):
    errors, site = SimpleNamespace(BuildError=BuildError), SimpleNamespace(build_site=build_site)
    monkeypatch.setitem(sys.modules, "filterlab.builder.errors", errors)
    monkeypatch.setitem(sys.modules, "filterlab.builder.site", site)


def test_build_passes_the_folder_on(monkeypatch):
    folders = []
    use_builder(monkeypatch, lambda out, course: folders.append(out))
    assert main(["build"]) == main(["build", "--out", "public"]) == 0
    assert folders == [Path("dist"), Path("public")]


@pytest.mark.parametrize("error", [BuildError, OSError])
def test_a_failed_build_gives_one_line(monkeypatch, capsys, error):
    def fail(out, course):
        raise error("The disk\nis full.")

    use_builder(monkeypatch, fail)
    assert main(["build"]) == 1
    assert capsys.readouterr().err == "filterlab: The disk is full.\n"
