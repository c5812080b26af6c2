"""Set up .venv, then build, preview, test or measure the site.

    python3 build.py [--out DIR]                   build the site (default: dist/)
    python3 build.py serve [--port N] [--out DIR]  build, and preview on loopback
    python3 build.py test [ARGS]                   run every test
    python3 build.py bench [ARGS]                  run the benchmark

A folder course/ is built in place of the bundled course, or the one in --course DIR.
"""

# This file must parse under an old Python, to tell it that it is too old.
import argparse
import hashlib
import os
import runpy
import shutil
import subprocess
import sys
from functools import partial
from pathlib import Path

ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
# Written last, so a set-up that was cut short has none.
STAMP = VENV / "filterlab-installed.txt"
RUNNERS = {"test": "tests/run.py", "bench": "bench/run.py"}
OLDEST_PYTHON = (3, 11)


def succeeds(*command: object) -> bool:
    try:
        return subprocess.run(list(map(str, command)), capture_output=True).returncode == 0
    except OSError:
        return False


def create_venv() -> None:
    print("Creating .venv", flush=True)
    shutil.rmtree(VENV, ignore_errors=True)
    if subprocess.call([sys.executable, "-m", "venv", str(VENV)]):
        sys.exit("Could not create .venv. On Debian and Ubuntu, install the package python3-venv.")


def set_up(with_dev_tools: bool) -> None:
    # Without the lock, a second run would take an installation in progress for a broken one.
    # The package cannot be imported yet, but this one file needs only the standard library.
    locked = runpy.run_path(str(ROOT / "py/filterlab/builder/locking.py"))["locked"]
    with locked(ROOT / ".cache" / "venv.lock"):
        update_venv(with_dev_tools)


def update_venv(with_dev_tools: bool) -> None:
    # The path counts too: a moved checkout would still import from its old place.
    state = hashlib.sha256(os.fsencode(ROOT) + (ROOT / "pyproject.toml").read_bytes()).hexdigest()
    stamp = STAMP.read_text().split() if STAMP.is_file() else []
    installed = state in stamp and ("dev" in stamp or not with_dev_tools)
    probe = "import importlib.util as u; assert u.find_spec('filterlab') and u.find_spec('numpy')"
    if installed and succeeds(PYTHON, "-I", "-c", probe):
        return
    if installed or not stamp or not succeeds(PYTHON, "-m", "pip", "--version"):
        create_venv()
    STAMP.unlink(missing_ok=True)
    print("Installing the " + ("test" if with_dev_tools else "build") + " tools", flush=True)
    install = [str(PYTHON), "-m", "pip", "install", "--disable-pip-version-check", "--no-compile"]
    if subprocess.call([*install, "--editable", ".[dev]" if with_dev_tools else "."], cwd=ROOT):
        sys.exit("pip could not install the tools. Check the network, then run this again.")
    STAMP.write_text(state + (" dev" if with_dev_tools else ""))


def serve(folder: Path, port: int) -> None:
    from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer

    handler = partial(SimpleHTTPRequestHandler, directory=str(folder))
    try:
        server = ThreadingHTTPServer(("127.0.0.1", port), handler)
    except (OSError, OverflowError) as error:
        sys.exit(f"Could not serve on port {port}: {error}. Choose another with --port.")
    with server:
        print(f"Serving http://127.0.0.1:{server.server_port}/ (Ctrl+C stops)", flush=True)
        server.serve_forever()


def main(arguments: "list[str]") -> int:
    if sys.version_info < OLDEST_PYTHON:
        sys.exit(f"filterlab needs Python 3.11 or newer; this is {sys.version.split()[0]}.")
    command = arguments[0] if arguments else ""
    if command in RUNNERS:
        set_up(with_dev_tools=True)
        return subprocess.call([str(PYTHON), RUNNERS[command], *arguments[1:]], cwd=ROOT)
    if "-h" in arguments or "--help" in arguments:
        print(__doc__)
        return 0

    serving = command == "serve"
    parser = argparse.ArgumentParser(allow_abbrev=False)
    parser.add_argument("--out", type=Path, default=ROOT / "dist")
    if serving:
        parser.add_argument("--port", type=int, default=8000)
    options, further = parser.parse_known_args(arguments[1:] if serving else arguments)
    if (ROOT / "course").is_dir() and not any(word.startswith("--course") for word in further):
        further += ["--course", str(ROOT / "course")]
    set_up(with_dev_tools=False)
    build = [str(PYTHON), "-m", "filterlab", "build", "--out", str(options.out), *further]
    status = subprocess.call(build)
    if serving and status == 0:
        serve(options.out, options.port)
    return status


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit(130)
