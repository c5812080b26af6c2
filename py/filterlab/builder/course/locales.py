"""The lab's own words in a course's language: the course's, over the package's, over English."""

import re
from collections.abc import Mapping

from filterlab.builder.course.folder import Folder
from filterlab.builder.course.place import Place, unknown
from filterlab.builder.course.table import of_type
from filterlab.builder.progress import report
from filterlab.core.messages import ENGLISH, LOCALES, Strings, strings_for

_PLACEHOLDER = re.compile(r"\{\w+\}")


class _CourseStrings(Strings):
    def __init__(self, language: str, changes: Mapping[str, Mapping[str, str]]) -> None:
        super().__init__(LOCALES / language, strings_for(language))
        self._changes = changes

    def table(self, name: str) -> Mapping[str, str]:
        packaged = super().table(name)
        return {**packaged, **self._changes[name]} if name in self._changes else packaged


def read_locale(folder: Folder, language: str) -> tuple[Strings, dict[str, bytes]]:
    """The strings, and the course's own files by their path below locales/."""
    known = [path.name for path in LOCALES.joinpath("en").glob("*.toml")]
    changes, files = {}, {}
    for file in folder.names_in(f"locales/{language}"):
        if file.startswith(".") or ".toml" not in file.lower() or file.endswith("~"):
            continue
        path, name = f"locales/{language}/{file}", file.removesuffix(".toml")
        if file not in known:
            raise folder.place(path).mistake(unknown("file", file, known))
        changes[name] = _checked(folder.toml(path), ENGLISH.table(name), folder.place(path))
        files[f"{language}/{file}"] = folder.text(path).encode()
    if not changes and not (LOCALES / language.partition("-")[0]).is_dir():
        report(
            f"Note: the lab has no words in the language {language}, so its controls are English. "
            f"To translate them, copy {LOCALES / 'en'} to {folder.path / 'locales' / language}."
        )
    return _CourseStrings(language, changes), files


def _checked(
    entries: Mapping[str, object], english: Mapping[str, str], place: Place
) -> dict[str, str]:
    checked = {}
    for key, value in entries.items():
        if key not in english:
            raise place.mistake(unknown("key", key, english))
        checked[key] = text = of_type(value, str, place.at(key))
        wanted = set(_PLACEHOLDER.findall(english[key]))
        if set(_PLACEHOLDER.findall(text)) != wanted:
            listed = ", ".join(sorted(wanted)) or "none"
            raise place.at(key).mistake(f"the placeholders must be as in English: {listed}")
        if not text.strip():
            raise place.at(key).mistake("the text is empty")
        if key == "decimal_mark" and text not in (".", ","):
            raise place.at(key).mistake("the decimal mark must be a point or a comma")
    return checked
