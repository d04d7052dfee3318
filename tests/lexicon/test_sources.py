"""Lexicon files: their format, users' additions, the cache, and the upkeep commands."""

import subprocess
import sys
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from pad.errors import GrammarError
from pad.lexicon import Argument, Entry, Frame, Lexicon, upkeep
from pad.lexicon.__main__ import main
from pad.lexicon.compiler import compile_table
from pad.lexicon.reader import read_lines
from pad.paths import LANGUAGES

FIXTURE = Path(__file__).parents[1] / "fixtures" / "lexicon-1"


def shown(lexicon, word):
    return [str(entry) for entry in lexicon.entries(word)]


def test_format_1_is_still_read():
    lexicon = Lexicon.load(FIXTURE)
    assert shown(lexicon, "gave") == [
        "give v form=past [agent/animate _ theme]",
        "give v form=past [agent _ theme recipient:p.to]",
        "give v form=past [agent _ recipient/animate theme]",
    ]
    assert shown(lexicon, "classes") == ["class n count=yes number=pl"]
    assert shown(lexicon, "cumuli") == ["cumulus n number=pl"]
    assert shown(lexicon, "each other") == ["each_other d type=anaphor"]
    assert lexicon.entries("rains")[0].frame == Frame(None, (), weather=True)
    assert lexicon.entries("tries")[0].frame == Frame(
        Argument("agent"), (Argument("proposition", "c", ("to",), controller="subject"),)
    )


def test_a_later_value_overrides(lexicon_of):
    lexicon = lexicon_of("x d one case=acc|dat\nclass one two +weak\nclass two case=nom")
    assert lexicon.entries("x")[0].features == {"case": ("acc", "dat"), "weak": "yes"}


@pytest.mark.parametrize("folder", sorted(LANGUAGES.iterdir()), ids=lambda folder: folder.name)
def test_the_languages_have_no_mistakes(folder):
    mistakes, lemmas = upkeep.check(folder)
    assert [str(mistake) for mistake in mistakes] == []
    assert lemmas["v"]


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("format 2", "format 2.*Upgrade"),
        ("blick", "should read"),
        ("blick verb", "no category `verb`"),
        ("blick v transitiv", "no class `transitiv`. Did you mean `transitive`"),
        ("blick v [agent _", "no partner"),
        ("blick v [agent theme]", "SUBJECT _ COMPLEMENT"),
        ("blick v [actor _]", "no role `actor`"),
        ("blick v past=", "`past=` is not"),
        ("class loop loop", "includes itself"),
        ("spell wanna = want to", "`want` is not a word"),
        ("paradigm weak en", "ending `en`"),
        ("dog n latin", "lacks its paradigm's first ending"),
        ("blick is a verb like giv", "no verb `giv`. Did you mean `give`"),
        ("blick is a thing like dog", "no part of speech `thing`"),
        ("blick is like give", "WORD is a verb like WORD"),
    ],
)
def test_a_mistake_has_its_file_and_line(tmp_path, line, message):
    mine = tmp_path / "mine.lex"
    mine.write_text(f"# my words\n\n{line}\n")
    with pytest.raises(GrammarError, match=message) as caught:
        Lexicon.load(FIXTURE, [mine])
    assert (caught.value.file, caught.value.line) == (str(mine), 3)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_a_users_words(tmp_path, encoding):
    mine = tmp_path / "mine.txt"
    lines = ["`zop` is a verb like `learn`.", "Zoë is a name like Mary", "wug is a noun like child"]
    mine.write_bytes("\r\n".join(lines).encode(encoding))
    lexicon = Lexicon.load(FIXTURE, [mine])
    assert shown(lexicon, "zopped")[0] == "zop v form=past [agent/animate _ theme]"
    assert shown(lexicon, "zoë") == ["Zoë name gender=f kind=person"]
    assert shown(lexicon, "wugs") == ["wug n count=yes kind=person number=pl"]


@pytest.mark.parametrize(
    ("line", "word", "expected"),
    [
        ("Old Sarum is a name like New York", "old sarum", "Old_Sarum name kind=place"),
        ("paradigm is a noun like house", "paradigms", "paradigm n count=yes number=pl"),
    ],
)
def test_any_word_may_be_like_another(lexicon_of, line, word, expected):
    lexicon = lexicon_of((FIXTURE / "words.lex").read_text(encoding="utf-8") + line)
    assert shown(lexicon, word) == [expected]


def test_a_model_that_is_listed_form_by_form(lexicon_of, paths):
    lexicon = lexicon_of(
        "form -s -s i\nform love love v\nform loved love v form=en\nspell loves = -s love\n"
        "kiss is a verb like love"
    )
    assert paths(lexicon.analyse("kisses")) == ["-s|kiss"]
    assert shown(lexicon, "kissed") == ["kiss v form=en"]


@pytest.mark.parametrize(
    "damage", [lambda b: b"", lambda b: b[:-9], lambda b: b.replace(b"x", b"y")]
)
def test_a_damaged_cache_is_rebuilt(lexicon_of, tmp_path, damage):
    lexicon_of("x d")
    (stored,) = (tmp_path / "cache").iterdir()
    stored.write_bytes(damage(stored.read_bytes()))
    assert shown(lexicon_of("x d"), "x") == ["x d"]


def test_a_changed_source_has_new_entries_and_keys(lexicon_of):
    before, after = (lexicon_of(text).analyse("x").tokens[0] for text in ("x d", "x p"))
    assert after.entries[0].category == "p"
    assert before.key != after.key


def test_a_cache_that_cannot_be_written(lexicon_of, tmp_path):
    (tmp_path / "cache").write_text("a file, where the folder should be")
    assert shown(lexicon_of("x d"), "x") == ["x d"]


def test_a_cached_lexicon_needs_no_lemminflect(lexicon_of, tmp_path):
    lexicon_of("inflection english\ngo v")
    script = (
        "import sys; from pad.lexicon import Lexicon; "
        "print(Lexicon.load(sys.argv[1]).analyse('went').end, 'lemminflect' in sys.modules)"
    )
    output = subprocess.check_output([sys.executable, "-c", script, tmp_path], text=True)
    assert output.split() == ["1", "False"]


def test_check_and_sort(tmp_path, capsys):
    file = tmp_path / "words.lex"
    file.write_text("# nouns\ndog n\nCat n  # felid\ndog n\n\nbe v\n")
    assert main(["--check", str(tmp_path)]) == 1
    report = capsys.readouterr().out
    assert "words.lex:3: `Cat` should come before `dog`" in report
    assert "words.lex:4: The line repeats" in report
    assert "Lemmas: 3 (n 2, v 1)" in report
    assert main(["--sort", str(file)]) == 0
    assert file.read_text() == "# nouns\nCat n  # felid\ndog n\n\nbe v\n"
    assert main(["--check", str(tmp_path)]) == 0


def swipl(goal, text):
    command = ["swipl", "-q", "-g", goal, "-t", "halt"]
    return subprocess.run(command, input=text, capture_output=True, text=True, check=True).stdout


def test_text_reaches_prolog_as_data():
    text = "'). halt. % \\ \0\n\"é𝒳"
    entry = Entry(text, "v", {"dynamic": "-", "list": (text, "1")}, guessed=True)
    goal = (
        "read(entry(0, L, v, [(dynamic)=(-), list=[L,'1'], guessed=yes], none)),"
        "atom_codes(L, Codes), print(Codes)"
    )
    assert swipl(goal, entry.prolog(0) + ".") == str([*map(ord, text)]).replace(" ", "")


def test_sentences_as_prolog_terms(capsys):
    assert main(["--prolog", str(FIXTURE), "John_i rains."]) == 0
    goal = (
        "read(sentence(['John',rains], '.', 2, [token(0,1,_,at(0,0,i)), token(1,2,K,_)], Senses)),"
        "memberchk(K-[entry(0, rain, v, _, Frame)], Senses), print(Frame)"
    )
    assert swipl(goal, capsys.readouterr().out) == "frame(it,[])"


FIELDS = [
    *("format", "class", "form", "spell", "paradigm", "inflect", "guess", "inflection english"),
    *("1", "v", "n", "a", "x", "y", "x_y", "_", "=", "-", "-x", "[", "]", "#", "is a verb like"),
    *("[agent _]", "x=y|z", "+x", "stem=", "stem=-", "past=x", "plural=_", "x v", "x x v"),
]
LINES = st.lists(st.sampled_from(FIELDS), max_size=5).map(" ".join) | st.text(max_size=12)


@settings(derandomize=True, max_examples=500, deadline=None, database=None)
@given(st.lists(LINES, max_size=8).map("\n".join))
def test_any_file_gives_a_table_and_placed_mistakes(text):
    mistakes = []
    table = compile_table(list(read_lines(text, "fuzz.lex", mistakes)), mistakes)
    assert all(1 <= mistake.line <= text.count("\n") + 1 for mistake in mistakes)
    assert all(spelling and table.entries(spelling) for spelling in table.words)
