import os
import subprocess
import sys


def test_lemminflects_tables_are_read_without_touching_spacy(tmp_path):
    (tmp_path / "spacy.py").write_text("raise ValueError('Extension inflect already exists')\n")
    code = (
        "from pad.lexicon import word_forms;"
        "print(word_forms.inflections('swim')['VBD'], word_forms.lemmas('geese')['NOUN'])"
    )
    done = subprocess.run(
        [sys.executable, "-c", code],
        env={**os.environ, "PYTHONPATH": str(tmp_path)},
        capture_output=True,
        text=True,
    )
    assert (done.stdout, done.stderr) == ("('swam',) ('goose',)\n", "")
