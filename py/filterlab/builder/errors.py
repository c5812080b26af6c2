"""The one way a build fails."""


class BuildError(Exception):
    """The build cannot go on. The text is one line that names the cause."""
