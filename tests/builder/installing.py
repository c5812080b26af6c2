"""Installs the package outside the checkout."""

import os
import shutil
import site
import subprocess
import sys
from functools import partial
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]


def run(*command, **options):
    result = subprocess.run(list(map(str, command)), capture_output=True, text=True, **options)
    assert result.returncode == 0, result.stdout + result.stderr
    return result.stdout


def install(tmp_path, origin):
    """From a "wheel" or from "git". Returns a function that runs its command in ``tmp_path``."""
    source = tmp_path / "source"
    for folder in ("py", "site"):
        shutil.copytree(ROOT / folder, source / folder, ignore=shutil.ignore_patterns("__py*"))
    for file in (ROOT / "pyproject.toml", ROOT / "LICENSE", *ROOT.glob("README*")):
        shutil.copy(file, source)
    pip = [sys.executable, "-m", "pip"]
    offline = ["--no-deps", "--no-index", "--no-build-isolation"]
    if origin == "wheel":
        run(*pip, "wheel", *offline, "--wheel-dir", tmp_path, source)
        (package,) = tmp_path.glob("*.whl")
    else:
        git = ["git", "-C", source, "-c", "user.name=Test", "-c", "user.email=test@example.org"]
        run(*git, "init")
        run(*git, "add", ".")
        run(*git, "commit", "--no-gpg-sign", "--message", "Test")
        package = f"git+{source.as_uri()}"
    installed = tmp_path / "installed"
    run(*pip, "install", *offline, "--no-compile", "--target", installed, package)

    # -S keeps the checkout's editable install out; the dependencies are borrowed by path.
    path = os.pathsep.join([str(installed), *site.getsitepackages()])
    options = {"cwd": tmp_path, "env": os.environ | {"PYTHONPATH": path}}
    return partial(run, sys.executable, "-S", "-m", "filterlab", **options)
