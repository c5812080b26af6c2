"""What only a separate process shows. Expected values: the shell's conventions."""

import os
import subprocess
import sys
from pathlib import Path

import filterlab

ENVIRONMENT = os.environ | {"PYTHONPATH": str(Path(filterlab.__file__).parent.parent)}


def python(*arguments):
    pipe = subprocess.PIPE
    command = [sys.executable, *arguments]
    return subprocess.Popen(command, env=ENVIRONMENT, stdout=pipe, stderr=pipe, text=True)


def test_a_closed_pipe_ends_the_command_quietly():
    with python("-m", "filterlab", "response", "--forward", "1", "-n", "200000") as process:
        assert process.stdout.readline() == "n,x,y\n"
        process.stdout.close()
        assert process.stderr.read() == ""


def test_version():
    with python("-m", "filterlab", "--version") as process:
        assert process.communicate()[0].startswith("filterlab ")
    assert process.returncode == 0


def test_the_package_and_the_commands_load_without_matplotlib():
    with python("-c", "import sys, filterlab.cli; print('matplotlib' in sys.modules)") as process:
        assert process.communicate() == ("False\n", "")
