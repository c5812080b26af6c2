"""build.py sets up .venv only when it has to. Its child processes are recorded, not run."""

import importlib.util
from pathlib import Path

import pytest

from filterlab.builder.paths import write_tree

ROOT = Path(__file__).resolve().parents[2]


@pytest.fixture
def build(tmp_path, monkeypatch):
    needed = ("build.py", "py/filterlab/builder/locking.py")
    write_tree(tmp_path, {name: (ROOT / name).read_bytes() for name in needed})
    (tmp_path / "pyproject.toml").write_text("first")
    spec = importlib.util.spec_from_file_location("entry_point", tmp_path / "build.py")
    module = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    module.commands, module.failing = [], None

    def call(command, **_):
        module.commands.append(command[1:])
        if command[1:3] == ["-m", "venv"]:
            module.PYTHON.parent.mkdir(parents=True)
            module.PYTHON.touch()
        return int(module.failing in command)

    monkeypatch.setattr(module.subprocess, "call", call)
    monkeypatch.setattr(module, "succeeds", lambda python, *_: python.exists())
    return module


def steps(build, *arguments):
    build.commands.clear()
    build.main(list(arguments))
    return [command[1] if command[0] == "-m" else command[0] for command in build.commands]


def test_it_installs_once_and_again_when_the_project_changes(build):
    assert steps(build) == ["venv", "pip", "filterlab"]
    assert steps(build) == ["filterlab"]
    (build.ROOT / "pyproject.toml").write_text("second")
    assert steps(build) == ["pip", "filterlab"]


def test_tests_add_the_dev_tools_once(build):
    steps(build)
    assert steps(build, "test") == ["pip", "tests/run.py"]
    assert steps(build, "bench") == ["bench/run.py"]
    assert steps(build) == ["filterlab"]


def test_a_half_made_venv_is_made_again(build):
    build.failing = "pip"
    with pytest.raises(SystemExit, match="pip could not"):
        steps(build)
    build.failing = None
    assert steps(build) == ["venv", "pip", "filterlab"]


def test_a_venv_that_lost_its_python_is_made_again(build):
    steps(build)
    build.PYTHON.unlink()
    assert steps(build) == ["venv", "pip", "filterlab"]


def test_unknown_options_pass_through(build):
    steps(build, "--course", "mine", "--out", "there")
    assert build.commands[-1][2:] == ["build", "--out", "there", "--course", "mine"]


def test_an_old_python_is_told_so(build):
    build.OLDEST_PYTHON = (99, 0)
    with pytest.raises(SystemExit, match=r"Python 3\.11 or newer"):
        steps(build)


def test_a_teacher_s_own_course_is_built_without_being_named(build):
    (build.ROOT / "course").mkdir()
    steps(build)
    assert build.commands[-1][-2:] == ["--course", str(build.ROOT / "course")]
