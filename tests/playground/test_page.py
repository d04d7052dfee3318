"""The playground in Chromium, as a student would use it."""

from xml.etree import ElementTree

import pytest
from playwright.sync_api import expect


@pytest.fixture
def tab(browser, address):
    """The page, which must raise no error and load nothing from elsewhere."""
    tab, faults = browser.new_page(permissions=["clipboard-read", "clipboard-write"]), []
    tab.on("pageerror", lambda error: faults.append(error))
    tab.on("request", lambda request: address in request.url or faults.append(request.url))
    tab.goto(address)
    tab.get_by_role("switch").wait_for()
    yield tab
    tab.close()
    assert faults == []


def judge(tab, sentence):
    tab.locator("#sentence").fill(sentence)
    tab.keyboard.press("Enter")


def sees(tab, place, text):
    expect(tab.locator(place)).to_contain_text(text, timeout=30_000)


def test_a_switch_changes_the_verdict_and_the_link_keeps_it(tab):
    judge(tab, "Harry loves Mary")
    sees(tab, "#verdict", "1 reading")
    tab.get_by_label("case", exact=True).select_option("leftward")
    sees(tab, "#verdict", "With case = leftward: was grammatical, now ungrammatical")
    sees(tab, "#drawing", "case-filter")
    tab.get_by_role("switch").press("Space")
    sees(tab, "#verdict", "With case-filter off: was ungrammatical, now grammatical")
    tab.reload()
    sees(tab, "#verdict", "reading")
    expect(tab.get_by_role("switch")).not_to_be_checked()


def test_a_misspelling_is_mended_and_the_tree_taken_away(tab):
    judge(tab, "Harry lovs Mary")
    tab.get_by_role("button", name="loves", exact=True).click()
    tab.get_by_role("button", name="Copy as LaTeX").click()
    assert "\\begin{forest}" in tab.evaluate("navigator.clipboard.readText()")
    saved = {}
    for kind in ("SVG", "PNG"):
        with tab.expect_download() as download:
            tab.get_by_role("button", name=f"Save as {kind}").click()
        saved[kind] = download.value.path().read_bytes()
    assert "Harry" in list(ElementTree.fromstring(saved["SVG"]).itertext())
    assert saved["PNG"].startswith(b"\x89PNG")


def test_a_new_word_is_treated_like_a_known_one(tab):
    judge(tab, "Harry will blick Mary")
    tab.get_by_label("A known word").fill("love")
    tab.keyboard.press("Enter")
    sees(tab, "#verdict", "was unknown-word, now grammatical")


def test_strategies_are_compared_and_stepped_through(tab):
    judge(tab, "Everybody loves somebody.")
    tab.get_by_role("tab", name="Strategies").click()
    sees(tab, "#conclusions", "agree: they give the same LFs")
    tab.get_by_role("button", name="Step through").nth(1).click()
    tab.get_by_role("button", name="Next word").click()
    sees(tab, ".log tbody tr:first-child", "Everybody")
    tab.locator("#traced").select_option("pad3")
    sees(tab, ".log", "IP at Everybody")


def test_a_list_is_scored_again_on_a_change(tab):
    tab.get_by_role("tab", name="List").click()
    content = "Harry loves Mary\n*Harry to love Mary\n?<b>Sue</b>\n".encode("utf-16")
    tab.locator("#file").set_input_files({"name": "a.txt", "mimeType": "", "buffer": content})
    sees(tab, "#tally", "2 of 2 judgements match")
    expect(tab.locator("body[aria-busy], #rows b")).to_have_count(0)
    tab.get_by_label("case", exact=True).select_option("leftward")
    sees(tab, "#tally", "With case = leftward: 1 changed")


def test_a_long_search_is_cancelled_and_the_next_is_answered(tab):
    tab.get_by_role("tab", name="Strategies").click()
    judge(tab, "Harry -s believe " * 12 + "Mary -s love Sue")
    sees(tab, "#stage", "Running pad")
    tab.keyboard.press("Escape")
    sees(tab, "#problem", "Cancelled")
    tab.get_by_role("tab", name="Trees").click()
    judge(tab, "Harry loves/*love Mary")
    sees(tab, "#alternatives", "*Harry love Maryungrammatical")
