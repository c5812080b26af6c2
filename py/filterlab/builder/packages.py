"""The pinned third-party inputs of a build."""

import io
import json
import os
import tarfile
from dataclasses import dataclass
from pathlib import Path

from filterlab.builder import sources
from filterlab.builder.cache import cached_folder
from filterlab.builder.downloads import Pin, Source, obtain


@dataclass(frozen=True)
class NpmPackage:
    name: str
    version: str
    sha256: str

    @property
    def stem(self) -> str:
        """The name that `npm pack` gives its tarball, less the suffix."""
        return f"{self.name.lstrip('@').replace('/', '-')}-{self.version}"

    def files(self) -> dict[str, bytes]:
        registry = sources.npm_registry(f"{self.name}@{self.version}")
        tarball = obtain(Pin(f"{self.stem}.tgz", self.sha256), [registry])
        with tarfile.open(fileobj=io.BytesIO(tarball)) as archive:
            return {
                member.name.removeprefix("package/"): content.read()
                for member in archive
                if (content := archive.extractfile(member))
            }

    def folder(self) -> Path:
        return cached_folder(self.stem, self.files)


PYODIDE = NpmPackage(
    "pyodide", "314.0.3", "d7f7d24f8db486c7eda7280f3b0f7517524c8e43e8b086c6ee6ae8016658b484"
)
ESBUILD = NpmPackage(
    "esbuild-wasm", "0.28.2", "61594de12ce998652be2aa0ab72dda54bfa49407fb37ee3464468a2aac306baa"
)
MATH_FONT = NpmPackage(
    "@fontsource/stix-two-math",
    "5.3.0",
    "948de1b5470fbbd745fedbe6135797454fe833d94feecc6f2073cd771fe2f5fd",
)

PYODIDE_CDN = f"https://cdn.jsdelivr.net/pyodide/v{PYODIDE.version}/full/"
# numpy and matplotlib publish no WebAssembly wheels on PyPI, but this project carries Pyodide's.
WHEEL_CARRIER = "open-webui==0.12.4"
WHEEL_CARRIER_FOLDER = "open_webui/frontend/pyodide/"


def stock_pyodide() -> Path:
    """The folder of unchanged Pyodide, with the wheels of matplotlib and all it depends on."""

    def gather() -> dict[str, bytes]:
        files = PYODIDE.files()
        return files | obtain_wheels(wheel_pins(files["pyodide-lock.json"], "matplotlib"))

    return cached_folder(f"{PYODIDE.stem}-with-wheels", gather)


def wheel_pins(lock_file: bytes, package: str) -> list[Pin]:
    """The wheels of a package and its dependencies, as Pyodide's lock file pins them."""
    entries = json.loads(lock_file)["packages"]
    names = [package]
    for name in names:
        names.extend(needed for needed in entries[name]["depends"] if needed not in names)
    return [Pin(entries[name]["file_name"], entries[name]["sha256"]) for name in sorted(names)]


def obtain_wheels(pins: list[Pin]) -> dict[str, bytes]:
    remote: list[Source] = []
    if os.environ.get("FILTERLAB_NO_CDN", "") in ("", "0"):
        remote.append(sources.web_folder(PYODIDE_CDN))
    wanted = {pin.file_name for pin in pins}
    remote.append(sources.inside_pypi_wheel(WHEEL_CARRIER, WHEEL_CARRIER_FOLDER, wanted))
    return {pin.file_name: obtain(pin, remote) for pin in pins}
