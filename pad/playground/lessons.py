"""The examples that the page offers. They are model-written, and the tests check each one."""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True)
class Trial:
    """A sentence under some settings, and the constraint that it breaks if it has a star."""

    text: str
    breaks: str = ""
    disable: tuple[str, ...] = ()
    parameters: tuple[tuple[str, str], ...] = ()
    grammar: str = "english"


@dataclass(frozen=True)
class Lesson:
    """A point of theory, the trials that make it, and the level at which it shows."""

    title: str
    point: str
    trials: tuple[Trial, ...]
    level: str = "S-structure"


LESSONS = (
    Lesson(
        "Passive",
        "A passive verb gives its object a theta role but no Case, so the object must move. "
        "Compare D-structure with S-structure.",
        (
            Trial("The thief was arrested."),
            Trial("*It was arrested the thief.", "case-filter"),
            Trial("It was arrested the thief.", disable=("case-filter",)),
        ),
    ),
    Lesson(
        "Raising and control",
        "`Seem` gives its subject no role, so that subject has moved and left a trace. `Try` "
        "gives it one, and the lower subject is PRO. Only `seem` can take an expletive.",
        (
            Trial("Mary seems to sleep."),
            Trial("Mary tries to sleep."),
            Trial("There seems to be a problem."),
            Trial("*There tries to be a problem.", "theta-criterion"),
        ),
    ),
    Lesson(
        "Islands",
        "A question word travels any distance in short steps, through the edge of each clause. "
        "Where that edge is taken, it cannot get out.",
        (
            Trial("What do you think that Ann bought?"),
            Trial("*What do you wonder who bought?", "subjacency"),
            Trial("What do you wonder who bought?", disable=("subjacency",)),
        ),
    ),
    Lesson(
        "That-trace",
        "A subject's trace must be properly governed, and `that` gets in the way. Languages with "
        "null subjects show no such effect.",
        (
            Trial("Who do you think arrived?"),
            Trial("*Who do you think that arrived?", "ecp"),
            Trial("Who do you think that arrived?", parameters=(("null_subject", "yes"),)),
        ),
    ),
    Lesson(
        "Binding",
        "An anaphor is bound nearby, a pronoun is free nearby, and a name is free everywhere. "
        "Type one index on two phrases to make them corefer.",
        (
            Trial("Ann_i admires herself_i."),
            Trial("*Ann_i thinks that Tom admires herself_i.", "binding-a"),
            Trial("*Ann_i admires her_i.", "binding-b"),
            Trial("*She_i thinks that Ann_i won.", "binding-c"),
        ),
    ),
    Lesson(
        "Scope",
        "Quantifiers raise at LF in either order, so one S-structure has two meanings. Step "
        "through the readings. A finite clause keeps a universal inside it.",
        (Trial("Everybody loves somebody."), Trial("Somebody thinks that everybody left.")),
        level="LF",
    ),
    Lesson(
        "Verb raising",
        "A French verb raises to Infl, past the adverb. An English main verb stays below it, "
        "so the French order is at best a strained shift of the object. One parameter decides.",
        (
            Trial("John often kisses Mary."),
            Trial("*John kisses often Mary.", "case-filter"),
            Trial("John kisses often Mary.", parameters=(("verb_raising", "all"),)),
            Trial("Jean embrasse souvent Marie.", grammar="french"),
        ),
    ),
)
