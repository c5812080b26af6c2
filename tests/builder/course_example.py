"""The guide's course in a folder, for tests to change and compile."""

from pathlib import Path

import pytest

from builder.guide_example import write_example
from filterlab.builder.course import CompiledCourse, compile_course
from filterlab.builder.errors import BuildError

PNG = b"\x89PNG\r\n\x1a\n and so on"


class Example:
    def __init__(self, parent: Path) -> None:
        self.folder = write_example(parent / "course")

    def write(self, name: str, content: str | bytes) -> "Example":
        (self.folder / name).parent.mkdir(parents=True, exist_ok=True)
        (self.folder / name).write_bytes(content.encode() if isinstance(content, str) else content)
        return self

    def change(self, name: str, old: str, new: str) -> "Example":
        text = (self.folder / name).read_text("utf-8")
        assert old in text
        return self.write(name, text.replace(old, new, 1))

    def with_task(self, markdown: str) -> "Example":
        """The task starts on line 3."""
        return self.write("exercises/echo.en.md", f"# Title\n\n{markdown}\n")

    def compiled(self) -> CompiledCourse:
        return compile_course(self.folder)

    def task(self) -> str:
        return self.compiled().texts["en"].exercises[0].task

    def mistake(self) -> str:
        """The message, without the folder that it starts with."""
        with pytest.raises(BuildError) as caught:
            self.compiled()
        message = str(caught.value)
        assert message.startswith(str(self.folder))
        assert len(message.splitlines()) == 1
        return message[len(str(self.folder)) + 1 :]
