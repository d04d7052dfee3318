"""Parsing as deduction: a Government and Binding parser whose grammar is its axioms."""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from pad.api.comparison import compare as compare
    from pad.api.incremental import Incremental as Incremental
    from pad.api.learning import learn as learn
    from pad.api.parsing import judge as judge
    from pad.api.parsing import parse as parse
    from pad.api.phrasing import phrase as phrase
    from pad.benchmark.bench import bench as bench
    from pad.benchmark.findings import Entrant as Entrant
    from pad.benchmark.findings import Measurement as Measurement
    from pad.benchmark.results import Benchmark as Benchmark
    from pad.errors import EngineError as EngineError
    from pad.errors import GrammarError as GrammarError
    from pad.errors import InputError as InputError
    from pad.errors import PadError as PadError
    from pad.errors import SearchTimeout as SearchTimeout
    from pad.errors import UnknownWordError as UnknownWordError
    from pad.generation import Sentences as Sentences
    from pad.generation import generate as generate
    from pad.parser import Parser as Parser
    from pad.results import Comparison as Comparison
    from pad.results import Reading as Reading
    from pad.results import Readings as Readings
    from pad.results import Role as Role
    from pad.results import Run as Run
    from pad.results import Verdict as Verdict
    from pad.results import Violation as Violation
    from pad.rivals.finite.phrasing import Phrasing as Phrasing
    from pad.rivals.licensing.steps import ElementaryTree as ElementaryTree
    from pad.rivals.lparsifal.learning import Learning as Learning
    from pad.rivals.lparsifal.learning import Lesson as Lesson
    from pad.text.alternatives import expand as expand
    from pad.tree import Tree as Tree
    from pad.tree import Word as Word

# Each public name and its module, which is imported when the name is first used.
_EXPORTS = {
    "Benchmark": "pad.benchmark.results",
    "Comparison": "pad.results",
    "ElementaryTree": "pad.rivals.licensing.steps",
    "EngineError": "pad.errors",
    "Entrant": "pad.benchmark.findings",
    "GrammarError": "pad.errors",
    "Incremental": "pad.api.incremental",
    "InputError": "pad.errors",
    "Learning": "pad.rivals.lparsifal.learning",
    "Lesson": "pad.rivals.lparsifal.learning",
    "Measurement": "pad.benchmark.findings",
    "PadError": "pad.errors",
    "Parser": "pad.parser",
    "Phrasing": "pad.rivals.finite.phrasing",
    "Reading": "pad.results",
    "Readings": "pad.results",
    "Role": "pad.results",
    "Run": "pad.results",
    "SearchTimeout": "pad.errors",
    "Sentences": "pad.generation",
    "Tree": "pad.tree",
    "UnknownWordError": "pad.errors",
    "Verdict": "pad.results",
    "Violation": "pad.results",
    "Word": "pad.tree",
    "bench": "pad.benchmark.bench",
    "compare": "pad.api.comparison",
    "expand": "pad.text.alternatives",
    "generate": "pad.generation",
    "judge": "pad.api.parsing",
    "learn": "pad.api.learning",
    "parse": "pad.api.parsing",
    "phrase": "pad.api.phrasing",
}

if not TYPE_CHECKING:
    __all__ = sorted(_EXPORTS)

    def __getattr__(name):
        if name == "__version__":
            return import_module("importlib.metadata").version("pad-parser")
        if name not in _EXPORTS:
            raise AttributeError(f"module 'pad' has no attribute {name!r}")
        value = globals()[name] = getattr(import_module(_EXPORTS[name]), name)
        return value

    def __dir__():
        return [*__all__, "__version__"]
