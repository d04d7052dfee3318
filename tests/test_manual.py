"""The manual's examples run, and its links lead somewhere."""

import doctest
import re
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
PAGES = {
    page.relative_to(ROOT).as_posix(): page.read_text("utf-8")
    for page in [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]
}


def examples(page):
    """A page with all but its pycon blocks blanked, so that lines keep their numbers."""
    inside, lines = False, []
    for line in PAGES[page].splitlines():
        fence = line.lstrip().startswith("```")
        lines.append(line if inside and not fence else "")
        if fence:
            inside = line.strip() == "```pycon"
    return "\n".join(lines)


@pytest.mark.parametrize("page", [page for page in PAGES if examples(page).strip()])
def test_examples_give_what_the_page_says(page, classic, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    if (ROOT / "examples").is_dir():
        (tmp_path / "examples").symlink_to(ROOT / "examples")
    test = doctest.DocTestParser().get_doctest(examples(page), {}, page, page, 0)
    report = []
    runner = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE)
    failed, attempted = runner.run(test, out=report.append)
    assert attempted
    if failed:
        pytest.fail("".join(report), pytrace=False)


@pytest.mark.parametrize("page", PAGES)
def test_links_lead_to_files(page):
    prose = re.sub(r"```.*?```|`[^`\n]*`", "", PAGES[page], flags=re.DOTALL)
    targets = re.findall(r"\]\((?!https?:|#)([^)#\s]+)", prose)
    assert [target for target in targets if not ((ROOT / page).parent / target).exists()] == []
