"""Commands that run Python inside a built site's pruned runtime, under Node."""

import json
import os
import zipfile
from importlib.metadata import distribution, version
from pathlib import Path

from filterlab.builder.cache import cached_folder, key_of
from filterlab.builder.node import node_executable
from filterlab.builder.packages import PYODIDE, stock_pyodide

HERE = Path(__file__).resolve().parent
TESTS = HERE.parent
ROOT = TESTS.parent

SHIPPED_PACKAGES = ("core", "formats", "plots", "app", "course")
_PYTEST_DISTRIBUTIONS = ("pytest", "pluggy", "iniconfig", "pygments")


def portable_test_files() -> list[str]:
    """The test files that need nothing but the shipped code, relative to tests/."""
    files = (file for name in SHIPPED_PACKAGES for file in (TESTS / name).rglob("test_*.py"))
    portable = (file for file in files if not file.stem.endswith("_reference"))
    return sorted(file.relative_to(TESTS).as_posix() for file in portable)


def script_command(
    dist: Path, work: Path, script: str, args: list[str], mounts: dict[str, Path] | None = None
) -> list[str]:
    """Calls ``main(args)`` of a script in guest/. The folder ``work`` appears as /work."""
    work.mkdir(parents=True, exist_ok=True)
    folders = {"/work": work} | (mounts or {})
    job = {
        "stock": str(stock_pyodide()),
        "dist": str(dist),
        "mounts": {path: str(folder) for path, folder in folders.items()},
        "script": str(HERE / "guest" / script),
        "args": args,
    }
    (work / "job.json").write_text(json.dumps(job), "utf-8")
    return [str(node_executable()), str(HERE / "boot.mjs"), str(work / "job.json")]


def pytest_command(dist: Path, work: Path, args: list[str]) -> list[str]:
    """Runs pytest in /checkout/tests, and writes its report to ``work``/report.xml."""
    bytecode = ROOT / ".cache" / "runtime-bytecode"
    bytecode.mkdir(parents=True, exist_ok=True)
    mounts = {"/checkout": ROOT, "/spare": _spare_modules(), "/bytecode": bytecode}
    return script_command(dist, work, "run_pytest.py", args, mounts)


def _spare_modules() -> Path:
    """The whole standard library and pytest, as source files."""

    def gather() -> dict[str, bytes]:
        with zipfile.ZipFile(stock_pyodide() / "python_stdlib.zip") as library:
            files = {name: library.read(name) for name in library.namelist() if name[-1] != "/"}
        for name in _PYTEST_DISTRIBUTIONS:
            for file in distribution(name).files or ():
                if file.suffix == ".py" and os.pardir not in file.parts:
                    files[file.as_posix()] = file.read_binary()
        return files

    key = key_of(*(f"{name} {version(name)}" for name in _PYTEST_DISTRIBUTIONS))
    return cached_folder(f"{PYODIDE.stem}-spare-modules-{key}", gather)
