"""Parsing as deduction: a Government and Binding parser whose grammar is its axioms."""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from pad.benchmark.bench import bench as bench
    from pad.benchmark.results import Benchmark as Benchmark
    from pad.benchmark.results import Entrant as Entrant
    from pad.benchmark.results import Measurement as Measurement
    from pad.errors import EngineError as EngineError
    from pad.errors import GrammarError as GrammarError
    from pad.errors import InputError as InputError
    from pad.errors import PadError as PadError
    from pad.errors import SearchTimeout as SearchTimeout
    from pad.errors import UnknownWordError as UnknownWordError
    from pad.functions import compare as compare
    from pad.functions import judge as judge
    from pad.functions import parse as parse
    from pad.generation import Sentences as Sentences
    from pad.generation import generate as generate
    from pad.parser import Parser as Parser
    from pad.processors.finite.phrasing import Phrasing as Phrasing
    from pad.processors.finite.phrasing import phrase as phrase
    from pad.processors.licensing.incremental import Incremental as Incremental
    from pad.processors.licensing.steps import ElementaryTree as ElementaryTree
    from pad.processors.lparsifal.learning import Learning as Learning
    from pad.processors.lparsifal.learning import Lesson as Lesson
    from pad.processors.lparsifal.learning import learn as learn
    from pad.results import Comparison as Comparison
    from pad.results import Reading as Reading
    from pad.results import Readings as Readings
    from pad.results import Role as Role
    from pad.results import Run as Run
    from pad.results import Verdict as Verdict
    from pad.results import Violation as Violation
    from pad.tree import Tree as Tree
    from pad.tree import Word as Word

# Each public name and its module, which is imported when the name is first used.
_EXPORTS = {
    "Benchmark": "pad.benchmark.results",
    "Comparison": "pad.results",
    "ElementaryTree": "pad.processors.licensing.steps",
    "EngineError": "pad.errors",
    "Entrant": "pad.benchmark.results",
    "GrammarError": "pad.errors",
    "Incremental": "pad.processors.licensing.incremental",
    "InputError": "pad.errors",
    "Learning": "pad.processors.lparsifal.learning",
    "Lesson": "pad.processors.lparsifal.learning",
    "Measurement": "pad.benchmark.results",
    "PadError": "pad.errors",
    "Parser": "pad.parser",
    "Phrasing": "pad.processors.finite.phrasing",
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
    "compare": "pad.functions",
    "generate": "pad.generation",
    "judge": "pad.functions",
    "learn": "pad.processors.lparsifal.learning",
    "parse": "pad.functions",
    "phrase": "pad.processors.finite.phrasing",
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
