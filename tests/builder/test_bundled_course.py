"""The numbers that the build puts into the bundled course, against the curriculum's figures."""

import re

import pytest

from filterlab.app.link import read_link
from filterlab.app.state import State
from filterlab.builder.course import BUNDLED_COURSE, compile_course
from filterlab.course.checks import check
from filterlab.course.subject import Subject

CHAPTERS = {
    1: ["0, 0, 1, 1, 1, 0"],
    2: ["H(0)=4", "1, 2, 1, 0, 1, 2, 1, 0", "1, 3, 3, 1, 1, 2, 1, 0"],
    3: ["1, 0.6, 0.36, 0.216, 0.1296"],
    4: ["=0.866", "=−0.5", "12"],
}
SOLUTIONS = {
    1: ["0.25, 0.75, 1, 1", "0, 0, 0.25, 0.75, 1, 1, 1, 1, 1, 0.75, 0.25"],
    2: ["0.25, 0.75, 0.5, 0.5", "=0.5"],
    3: ["1, 0.9, 0.81, 0.729, 0.6561", "=10", "1, 0.9048, 0.8187", "9.491"],
    4: ["1, 1.9, 2.71", "9.867", "9.954", "=10", "5.217"],
    5: ["1, 0.9, 0.31, 0.279, 0.2511"],
    6: ["1, 1, 1, 1", "1, 2, 3, 4"],
    7: ["1, −1, 1, −1", "1, 0, 1, 0"],
    8: ["0, 0.5, 0.866, 1, 0.866, 0.5, 0, −0.5", "11.999"],
    9: ["1.8478", "1.307", "0.3826", "0.3827"],
    10: ["−0.1502", "−1.974", "−0.9239"],
}


@pytest.fixture(scope="module")
def course():
    return compile_course(BUNDLED_COURSE)


def assert_says(html, figures, language):
    text = re.sub(r"<svg.*?</svg>|<[^>]*>|\s", "", html, flags=re.S)
    for figure in figures:
        spelled = figure.replace(",", ";").replace(".", ",") if language == "de" else figure
        assert spelled.replace(" ", "") in text


@pytest.mark.parametrize("language", ["en", "de"])
def test_chapters_and_solutions_have_the_curriculum_s_figures(course, language):
    text = course.texts[language]
    for number, figures in CHAPTERS.items():
        assert_says(text.chapters[number - 1].html, figures, language)
    for number, figures in SOLUTIONS.items():
        assert_says(text.exercises[number - 1].solution, figures, language)


@pytest.mark.parametrize(
    ("number", "link", "right"),
    [
        (9, "a=0,0.3827&b=1.8478,-1", True),
        (9, "a=0,-0.383&b=1.848,-1", True),
        (9, "design=cosine:16", True),
        (9, "a=0,0.7654&b=1.8478,-1&x=seq:0.5", True),
        (9, "a=0,0.38&b=1.85,-1", False),
        (9, "a=0,0.3827&b=1.8478,-0.99", False),
        (9, "a=1&x=cos:16", False),
        (10, "a=1,-0.924&b=1.848,-1", True),
        (10, "a=0,-0.1502&b=1.8478,-1&x=step&offset=1", True),
        (10, "a=0,-0.15&b=1.8478,-1&x=step&offset=1", True),
        (10, "a=0,-0.1502&b=1.8478,-1&x=step", False),
        (10, "a=-1,0.924&b=1.848,-1", False),
        (10, "design=sine:16", False),
    ],
)
def test_goals_are_judged_on_behaviour(course, number, link, right):
    state, problems = read_link(link, State())
    subject = Subject(state.filter, state.input.source, state.offset.value)
    goal = course.runtime.exercises[number - 1].questions[-1]
    assert (check(goal, "", subject, False).right, problems) == (right, [])
