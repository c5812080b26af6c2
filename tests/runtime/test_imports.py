"""Whatever the shipped sources import, the pruned runtime has."""

import gzip
import subprocess
from pathlib import PurePosixPath

from filterlab.builder import archive
from filterlab.builder.pruning import APP_FOLDER
from runtime.import_scan import import_statements
from runtime.pruned import ROOT, script_command

SOURCE = """
import os.path, json as j
from typing import TYPE_CHECKING
if TYPE_CHECKING:
    import scipy
else:
    from . import sibling
class Rare:
    def path(self):
        from ..core.filter import Filter
        return np.fft.rfft([1])
"""


def shipped_modules(dist):
    payloads = [*dist.glob("assets/app-*.bin"), *dist.glob("assets/extras-*.bin")]
    files = (
        name for each in payloads for name in archive.unpack(gzip.decompress(each.read_bytes()))
    )
    names = [name for name in files if name.startswith(APP_FOLDER)]
    paths = (PurePosixPath("filterlab", name.removeprefix(APP_FOLDER)) for name in names)
    return [path.with_suffix(".py") for path in paths if path.suffix == ".pyc"]


def failing_imports(dist, work, statements):
    command = script_command(dist, work, "import_each.py", sorted(statements))
    result = subprocess.run(command, capture_output=True, encoding="utf-8", timeout=300)
    assert result.returncode == 0, result.stderr
    return result.stdout.splitlines()


def test_the_scan_finds_nested_relative_and_lazy_imports():
    assert import_statements(SOURCE, "filterlab.app") == {
        "import os.path as module",
        "import json as module",
        "from typing import TYPE_CHECKING",
        "from filterlab.app import sibling",
        "from filterlab.core.filter import Filter",
        "from numpy import fft",
    }


def test_every_import_of_the_shipped_sources_works(dist, tmp_path):
    statements = set()
    for path in shipped_modules(dist):
        source = (ROOT / "py" / path).read_text("utf-8")
        statements |= import_statements(source, ".".join(path.parent.parts))
    assert "import numpy as module" in statements
    assert failing_imports(dist, tmp_path, statements) == []


def test_imports_of_pruned_modules_are_reported(dist, tmp_path):
    pruned = ["from numpy import f2py", "import filterlab.builder as module", "import pdb"]
    failures = failing_imports(dist, tmp_path, [*pruned, "import json"])
    assert [line.partition(":")[0] for line in failures] == pruned
