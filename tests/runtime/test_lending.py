"""What pytest borrows inside the pruned runtime hides nothing that the product lacks."""

import subprocess
from xml.etree import ElementTree

from runtime.pruned import portable_test_files, pytest_command


def test_only_the_product_is_refused_pruned_modules(dist, tmp_path):
    command = pytest_command(dist, tmp_path, ["runtime/guest/canaries.py", "--tb=line"])
    result = subprocess.run(command, capture_output=True, encoding="utf-8", timeout=300)
    assert result.returncode == 1, result.stdout + result.stderr

    cases = ElementTree.parse(tmp_path / "report.xml").iter("testcase")
    failures = {case.get("name"): "".join(c.get("message") for c in case) for case in cases}

    def failures_of(prefix):
        return [text for name, text in failures.items() if name.startswith(prefix)]

    assert failures_of("test_passes") == [""] * 3
    refused = ["the pruned runtime lacks" in text for text in failures_of("test_is_refused")]
    assert refused == [True] * 10, result.stdout
    assert ["assert" in text.lower() for text in failures_of("test_fails")] == [True] * 2


def test_reference_tests_stay_on_the_host():
    files = portable_test_files()
    assert any(name.startswith("core/") for name in files)
    assert not any(name.endswith("_reference.py") or name.startswith("builder/") for name in files)
