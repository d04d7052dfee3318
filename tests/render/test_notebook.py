"""The example notebook, run by a real kernel."""

from pathlib import Path

import nbformat
from nbclient import NotebookClient

import pad

NOTEBOOK = Path(__file__).parents[2] / "examples" / "tour.ipynb"


def test_the_example_notebook_runs_and_its_results_display_themselves():
    notebook = NotebookClient(nbformat.read(NOTEBOOK, as_version=4), timeout=300).execute()
    outputs = [output for cell in notebook.cells for output in cell.get("outputs", [])]
    shown = [output.data for output in outputs if output.output_type == "execute_result"]
    reading, readings, formulas, tree, verdict, comparison, benchmark = shown
    for level in ("D-structure", "S-structure", "PF", "LF"):
        assert f"<figcaption>{level}</figcaption>" in reading["text/html"]
    assert "Reading 2 of 2" in readings["text/html"]
    assert "∀x" in formulas["text/plain"]
    assert 'class="arrow A-bar"' in tree["image/svg+xml"]
    assert "node violation" in verdict["text/html"]
    assert "same LFs from 5 strategies" in comparison["text/html"]
    assert "<table" in benchmark["text/html"]


def test_a_cell_has_no_script_and_says_when_it_draws_only_some_readings(classic):
    (reading,) = classic.parse("Harry is loved.")
    cell = pad.Readings((reading,) * 12, complete=False)._repr_html_()
    assert "<script" not in cell
    assert cell.count("<details") == 10
    assert "The first 10 of 12 readings are drawn." in cell
    assert "The limit cut the list at 12." in cell
