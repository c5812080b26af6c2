"""What a course's Markdown and LaTeX turn into."""

import re

import pytest

from builder.course_example import PNG, Example


@pytest.fixture
def example(tmp_path):
    return Example(tmp_path)


@pytest.mark.parametrize(
    ("markdown", "html"),
    [
        ("<script>go()</script>", "<p>&lt;script&gt;go()&lt;/script&gt;</p>"),
        ("{{ 2*h[1] * 3 }} `{{ h }}` \\$5", "<p>3 <code>{{ h }}</code> $5</p>"),
        ("{{ pi : 6 }}, {{ pi }}, {{ cos(pi/2) }}", "<p>3.14159, 3.142, 0</p>"),
        ("- **a**\n- b", "<li><strong>a</strong></li>"),
        ("[a](https://example.org/?a&b)", '?a&amp;b" target="_blank" rel="noopener">a</a>'),
        ("|a|\n|-|\n|1|", '<div class="scrolls" tabindex="0"><table>'),
        ("so\n$$x$$\nholds", '</p><div class="scrolls" tabindex="0"><math display="block">'),
        (r"$\text{<script>}$", "<mtext>&lt;script&gt;</mtext>"),
        (r"$\text{&#x3c;b&#x3e;}$", "<mtext>&lt;b&gt;</mtext>"),
        (r'$\color{red" onclick="go()} x$', "<mstyle><mi>x</mi></mstyle>"),
        (r"$0{,}5$", "<mn>0,5</mn>"),
        (r"$\frac{{{ h[2] }}}{2}$", "<mfrac><mrow><mn>0.25</mn></mrow>"),
        (r"$T_\mathrm{A}$", '<mi mathvariant="normal">A</mi>'),
        (r"$\Omega$", '<mi mathvariant="normal">Ω</mi>'),
        (r"$\boldsymbol{\mu}$", "<mi>\N{MATHEMATICAL BOLD ITALIC SMALL MU}</mi>"),
        (r"$\langle h \rangle$", '<mo stretchy="false" lspace="0" rspace="0">⟨</mo>'),
        (r"$x_{n-1}$", '<mo lspace="0" rspace="0">−</mo>'),
        (r"$\begin{cases}a\\[2pt]b\end{cases}$", 'left"><mi>b</mi></mtd>'),
        (r"$a = -1$", '<mo form="prefix">−</mo>'),
        (r"$|a| - 1$", "<mo>−</mo>"),
        (r"$2\cos x$", '<mi>cos</mi><mspace width="0.17em"></mspace><mi>x</mi>'),
        (r"$$\begin{aligned}a&=b\\c&=d\end{aligned}$$", "-webkit-right;padding-right:0"),
    ],
)
def test_markup(example, markdown, html):
    assert html in example.with_task(markdown).task()


def test_a_picture_is_a_figure_outside_any_paragraph(example):
    example.write("pictures/my photo.png", PNG).write("pictures/unused.png", PNG)
    course = example.with_task('![A "b" *c*](pictures/my%20photo.png)').compiled()
    assert course.pictures == {"my photo.png": PNG}
    assert course.texts["en"].exercises[0].task == (
        '<figure><img data-picture="my photo.png" alt="A &quot;b&quot; c">'
        '<figcaption>A "b" <em>c</em></figcaption></figure>'
    )


def test_plots_are_described_and_share_no_ids(example):
    html = example.with_task("![a](plot:)\n\n![b](plot:)\n\n![c](input:x=step)").task()
    assert 'role="img" aria-label="Impulse response: stem plot of 12 samples' in html
    ids = re.findall(r' id="([^"]+)"', html)
    assert sorted(ids) == sorted(set(re.findall(r'(?:href="|url\()#([^")]+)', html)))


def test_a_diagram_can_show_names_alone(example):
    assert "= 0.5" in example.with_task("![](diagram:)").task()
    assert "= 0.5" not in example.with_task("![](diagram:b=0.5&symbols=1)").task()


def test_the_font_learns_of_every_character(example):
    assert set("ξ⊕7") <= set(example.with_task(r"$\xi \oplus {{ 7 }}$").compiled().math_text)


def test_a_value_can_stand_in_a_hints_formula(example):
    example.change("exercises/gain.toml", '"It settles at {value}."', r"'$\text{value} = {value}$'")
    hint = example.compiled().texts["en"].exercises[1].questions[0].hints[1]
    assert "<mtext>value</mtext><mo>=</mo><mn><span data-value></span></mn>" in hint
