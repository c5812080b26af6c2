"""Where the build's own inputs are, in a checkout and in an installed package."""

from pathlib import Path

BUILDER = Path(__file__).resolve().parent
PACKAGE = BUILDER.parent
# A wheel carries site/ inside the package.
SITE = PACKAGE / "site" if (PACKAGE / "site").is_dir() else PACKAGE.parent.parent / "site"
# Code that runs under Node or Pyodide, not in the building Python.
GUEST = BUILDER / "guest"


def read_tree(folder: Path) -> dict[str, bytes]:
    """The files below a folder by relative POSIX path, sorted, without caches and dot files."""
    names = (path.relative_to(folder) for path in folder.rglob("*") if path.is_file())
    wanted = sorted(
        name.as_posix()
        for name in names
        if not any(part == "__pycache__" or part.startswith(".") for part in name.parts)
    )
    return {name: (folder / name).read_bytes() for name in wanted}


def write_tree(folder: Path, files: dict[str, bytes]) -> None:
    for name, content in files.items():
        path = folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content)
