"""The HTML page, in Chromium."""

from dataclasses import replace

import pytest
from playwright.sync_api import expect

from pad.render import html
from pad.render.page import Diagram, Figure, Page, Table
from pad.results import Comparison, Diagnosis, Reading, Readings, Run, Verdict, Violation

# The texts that an arrow or another text runs into, as the browser has set them.
COLLISIONS = """() => [...document.querySelectorAll('.tree')].flatMap(tree => {
  const boxes = [...tree.querySelectorAll('text')].map(t => [t.textContent, t.getBBox()]);
  const points = [...tree.querySelectorAll('.route')].flatMap(route => Array.from(
    {length: route.getTotalLength() / 3}, (_, n) => route.getPointAtLength(3 * n)));
  const holds = (b, p) => p.x > b.x && p.x < b.x + b.width && p.y > b.y && p.y < b.y + b.height;
  return boxes.filter(([, b]) => points.some(p => holds(b, p)) ||
    boxes.some(([, o]) => o !== b && holds(b, {x: o.x, y: o.y + o.height / 2}))).map(([t]) => t);
})"""


@pytest.fixture
def visit(browser, tmp_path):
    """Open a document, which must raise no error and load nothing but itself."""
    tabs, errors, requests = [], [], set()
    file = tmp_path / "page.html"

    def visit(document, **settings):
        file.write_text(document, encoding="utf-8")
        tab = browser.new_page(offline=True, **settings)
        tab.on("pageerror", lambda error: errors.append(error))
        tab.on("console", lambda message: errors.append(message.text))
        tab.on("request", lambda request: requests.add(request.url))
        tab.goto(file.as_uri())
        tabs.append(tab)
        return tab

    yield visit
    for tab in tabs:
        tab.close()
    assert (errors, requests) == ([], {file.as_uri()})


def reading_of(tree):
    words = tuple(leaf.word for leaf in tree.leaves() if leaf.word)
    return Reading(tree, tree, tree, words, (), ())


@pytest.fixture
def readings(question, tree_of):
    other = tree_of("[IP [NP Harry] [I' [I will] [VP [V sleep]]]]")
    return Readings((reading_of(question), reading_of(other)), sentence="A sentence")


def test_one_steps_through_readings_and_levels(visit, readings):
    tab = visit(readings.to_html())
    captions = tab.locator(".levels figcaption:visible")
    expect(captions).to_have_text(["LF"])
    tab.get_by_role("button", name="D-structure").click()
    tab.get_by_role("button", name="Next").click()
    expect(tab.locator("output")).to_have_text("Reading 2 of 2")
    expect(captions).to_have_text(["D-structure"])
    expect(tab.locator(".word:visible")).to_have_text(["Harry", "will", "sleep"])
    tab.get_by_role("button", name="All").click()
    expect(captions).to_have_text(["D-structure", "S-structure", "PF", "LF"])


def test_pointing_at_a_word_lights_its_chain(visit, readings):
    tab = visit(readings.to_html())
    tab.locator(".word:visible", has_text="Mary").hover()
    expect(tab.locator(".node.lit")).to_have_text(["DP2", "DPt2", "DPt2"])
    expect(tab.locator(".arrow.lit")).to_have_count(2)
    expect(tab.locator("#note")).to_contain_text("theta role: recipient · Case: nominative")
    tab.locator("h1").hover()
    expect(tab.locator(".lit")).to_have_count(0)


def test_the_keyboard_lights_a_chain_too(visit, readings):
    tab = visit(readings.to_html())
    tab.get_by_role("button", name="All").focus()
    tab.keyboard.press("Tab")
    expect(tab.locator(".node.lit")).to_have_text(["DP1", "DPt1"])
    expect(tab.locator("#note")).to_contain_text("Which old book · theta role: theme")


def test_no_arrow_crosses_a_label_even_in_a_long_sentence(visit, question, english):
    sentence = (
        "Which of the old books did the woman who John met in the park say that every student "
        "was likely to read before the exam began?"
    )
    lf = english.parse(sentence, limit=1)[0].lf
    tab = visit(html.render(Page("", [Diagram(question), Diagram(lf)])))
    assert tab.evaluate(COLLISIONS) == []
    tab.locator(".word", has_text="every").hover()
    expect(tab.locator("#note")).to_contain_text("every student · theta role: agent")


def test_a_phone_in_dark_mode_shows_the_whole_tree(visit, readings):
    size = {"width": 360, "height": 640}
    tab = visit(readings.to_html(), viewport=size, color_scheme="dark", is_mobile=True)
    tree = tab.locator(".tree:visible")
    assert tree.bounding_box()["width"] < 360
    expect(tab.locator("body")).to_have_css("background-color", "rgb(21, 23, 28)")
    expect(tree.locator("text").first).to_have_css("color", "rgb(230, 231, 234)")
    tab.get_by_role("button", name="Full size").click()
    assert tree.bounding_box()["width"] > 360
    assert tab.evaluate("document.documentElement.scrollWidth") == 360


def test_a_violation_is_marked_and_words_stay_text(visit, tree_of):
    word = "</script><script>throw(1)</script>\"'&amp;"
    tree = tree_of(f"[DP:violation=agreement [D these] [N {word}]]")
    diagnosis = Diagnosis((Violation("agreement", (), f"`{word}` is singular."),), tree)
    tab = visit(Verdict("ungrammatical", word, _diagnose=lambda: diagnosis).to_html())
    expect(tab.locator(".node.violation")).to_have_text("DP *agreement")
    expect(tab.locator(".word")).to_have_text(["these", word])
    expect(tab.locator("main p").last).to_have_text(f"agreement {word} is singular.")
    assert tab.title() == word


def test_a_comparison_marks_a_missing_lf_but_not_a_timeout_or_a_cut(visit, readings):
    one = replace(readings, _items=readings[:1])
    runs = {
        "whole": Run("finished", readings, 0.002, 1234),
        "faulty": Run("finished", one, 0.001, 99),
        "cut": Run("finished", replace(one, complete=False), 0.001, 99),
        "slow": Run("timeout", Readings(), 10.0),
    }
    tab = visit(Comparison("A sentence", runs).to_html())
    expect(tab.locator("h1 .status")).to_have_text("the LFs differ")
    expect(tab.locator("tr", has_text="inferences")).to_contain_text("1,234")
    row = tab.locator("tr", has_text="LF 2")
    expect(row.locator("td")).to_have_text(["found", "missing", "not listed", ""])
    expect(tab.locator("mark")).to_have_count(1)
    expect(tab.locator("output")).to_have_text("LF 2 of 2 missing from faulty")


def test_a_page_of_tables_and_plots(visit):
    plot = '<?xml version="1.0"?>\n<svg width="40" height="20"><circle r="5"/></svg>'
    table = Table(["name", "n"], [["<b>", 1000]], "Costs")
    tab = visit(html.render(Page("Benchmark", [table, Figure(plot, "Growth")])))
    expect(tab.locator("tbody tr > *")).to_have_text(["<b>", "1,000"])
    expect(tab.locator(".picture circle")).to_be_visible()
    expect(tab.locator("footer")).to_have_count(0)
