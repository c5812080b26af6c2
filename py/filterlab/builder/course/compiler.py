"""Reads course.toml, and compiles all that it lists."""

from pathlib import Path

from filterlab.app.state import State
from filterlab.builder.course.assets import Assets
from filterlab.builder.course.compiled import ChapterText, CompiledCourse, CourseText
from filterlab.builder.course.documents import read_document
from filterlab.builder.course.exercises import compile_exercise
from filterlab.builder.course.folder import Folder
from filterlab.builder.course.locales import read_locale
from filterlab.builder.course.place import Place, quoted
from filterlab.builder.course.prose import block_html, plain_text
from filterlab.builder.course.scope import Scope, complete_link, read_setting
from filterlab.builder.course.table import LANGUAGE, Table
from filterlab.builder.course.writer import Writer
from filterlab.course.model import Course

FORMAT = 1

_KEYS = "format id languages title start chapters exercises solutions credit"


def compile_course(folder: Path) -> CompiledCourse:
    """The course in a folder; else raise BuildError for its first mistake."""
    files = Folder(folder)
    table = Table(files.toml("course.toml"), files.place("course.toml"))
    _check_keys(table)
    identity, languages = table.name("id"), _languages(table)
    title = table.text("title", languages)
    credit = table.text("credit", languages) if "credit" in table else None
    start = read_setting(table.get("start", str, ""), State(), table.place.at("start"))
    with_solutions = table.get("solutions", bool, True)
    locales = {language: read_locale(files, language) for language in languages}
    strings = {language: words for language, (words, _) in locales.items()}

    assets = Assets(files)
    exercises = [
        compile_exercise(name, number, table.place.at("exercises"), strings, assets, with_solutions)
        for number, name in enumerate(table.names("exercises"), 1)
    ]
    texts = {}
    for language in languages:
        writer = Writer(Scope(State(), start), strings[language], assets)
        texts[language] = CourseText(
            title=plain_text(title[language], writer),
            credit=block_html(credit[language], writer) if credit else "",
            chapters=tuple(
                _chapter(name, language, writer, table.place.at("chapters"))
                for name in table.names("chapters")
            ),
            exercises=tuple(text[language] for _, text in exercises),
        )
    return CompiledCourse(
        id=identity,
        languages=tuple(languages),
        runtime=Course(complete_link(start), tuple(exercise for exercise, _ in exercises)),
        texts=texts,
        pictures=assets.pictures,
        locale_files={path: file for _, own in locales.values() for path, file in own.items()},
        strings=strings,
        math_text="".join(sorted(assets.math_characters)),
    )


def _check_keys(table: Table) -> None:
    # A newer format comes first, because it explains any unknown keys.
    if table.get("format", int, FORMAT) > FORMAT:
        cause = f"this course needs a newer filterlab; this one reads format {FORMAT}"
        raise table.place.at("format").mistake(cause)
    table.allow(*_KEYS.split())
    if table.get("format", int) != FORMAT:
        raise table.place.at("format").mistake(f"this must be {FORMAT}")


def _languages(table: Table) -> list[str]:
    table.require("languages")
    languages, place = table.names("languages"), table.place.at("languages")
    if not languages:
        raise place.mistake('name at least one, as in ["en"]')
    for language in languages:
        if not LANGUAGE.fullmatch(language):
            raise place.mistake(f"{quoted(language)} is no language code such as en or pt-BR")
    return languages


def _chapter(name: str, language: str, writer: Writer, listed_at: Place) -> ChapterText:
    document = read_document(writer.assets.folder, f"theory/{name}.{language}.md", listed_at)
    if document.solution:
        raise document.solution.place.mistake("only an exercise can have a solution")
    return ChapterText(name, plain_text(document.title, writer), block_html(document.body, writer))
