"""How one reading of a sentence differs from another, in a line.

Readings are compared by their words' categories, by what each phrase goes with, by the
antecedents of their anaphors, and by the order of their operators. A moved phrase counts as
standing where its chain begins, so that a change of scope is no change of attachment.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from pad.render.nodes import is_phrase, room_to_recurse
from pad.render.projections import category, conjuncts, head_and_sister, specifier
from pad.results import Reading
from pad.tree import Tree, Word

_MOST = 3  # differences named; the rest mostly follow from those
_FUNCTIONAL = ("C", "I", "D", "Q", "Pred")
_CATEGORIES = {
    "A": "an adjective",
    "Adv": "an adverb",
    "C": "a complementiser",
    "Conj": "a conjunction",
    "D": "a determiner or pronoun",
    "I": "an inflection",
    "N": "a noun",
    "Neg": "a negation",
    "P": "a preposition",
    "Prt": "a particle",
    "Q": "a word of quantity",
    "V": "a verb",
}


def difference(first: Reading, reading: Reading) -> str:
    """What `reading` does that `first` does not; empty if it is that reading or has no tree."""
    trees = first.lf or first.s_structure, reading.lf or reading.s_structure
    if reading is first or trees[0] is None or trees[1] is None:
        return ""
    old, new = _Analysis(trees[0]), _Analysis(trees[1])
    found = list(_categories(old, new)) or [*_attachments(old, new), *_antecedents(old, new)]
    found = found or list(_roles(first, reading))
    found = [*found[:_MOST], *_scope(first.scope, reading.scope)]
    return "; ".join(found) or "its empty categories, or the height of a phrase"


@dataclass(frozen=True)
class _Attachment:
    phrase: tuple[Word, ...]
    host: tuple[Word, ...]
    role: str | None


class _Analysis:
    """What is compared of one tree. Each table is keyed by the index of a word."""

    def __init__(self, tree: Tree) -> None:
        self._moved = {node.chain: node for node in tree.walk() if node.chain and not node.movement}
        self.categories: dict[tuple[int, str], str] = {}
        self.attachments: dict[int, _Attachment] = {}
        self.antecedents: dict[Word, tuple[Word, ...]] = {}
        indexed: dict[int, tuple[Word, ...]] = {}
        with room_to_recurse(tree):
            for node in tree.walk():
                if not node.children:
                    self._note_category(node)
                elif not conjuncts(node):
                    self._note_attachment(node)
                if is_phrase(node) and node.index and not node.movement:
                    heads = self._heads(node)
                    if heads and indexed.setdefault(node.index, heads) != heads:
                        self.antecedents[heads[0]] = indexed[node.index]

    def _origin(self, node: Tree) -> Tree:
        return self._moved.get(node.chain or 0, node) if node.movement else node

    def _note_category(self, terminal: Tree) -> None:
        """The last trace of a moved head shows what it is."""
        heard = self._origin(terminal)
        if heard.word and heard.text and not heard.children:
            key = heard.word.index, heard.text
            if self.categories.get(key) != "V":
                self.categories[key] = category(terminal)

    def _note_attachment(self, node: Tree) -> None:
        head, sister = head_and_sister(node)
        if sister is None or self._extends(node, head, sister):
            return
        in_transit = sister.chain and (not sister.movement or sister is specifier(node))
        if in_transit and not sister.role:
            return
        heads, host = self._heads(sister), self._heads(head) or _words(head)
        if heads and host:
            self.attachments[heads[0].index] = _Attachment(
                _words(self._origin(sister)), host, sister.role
            )

    def _extends(self, node: Tree, head: Tree, sister: Tree) -> bool:
        """Whether the head is a function word, which leaves the lexical head in its complement."""
        if category(node) == "V":
            return category(sister) == "V" and not sister.role
        return category(node) in _FUNCTIONAL and not head.children

    def _heads(self, node: Tree) -> tuple[Word, ...]:
        node = self._origin(node)
        if not node.children:
            return (node.word,) if node.word else ()
        if coordinated := conjuncts(node):
            first, conjunction, second = coordinated
            return (*self._heads(first), *_words(conjunction), *self._heads(second))
        head, sister = head_and_sister(node)
        below = self._heads(sister) if sister and self._extends(node, head, sister) else ()
        return below or self._heads(head)


def _categories(old: _Analysis, new: _Analysis) -> Iterator[str]:
    for key, label in new.categories.items():
        if (before := old.categories.get(key, label)) != label:
            now, then = (_CATEGORIES.get(each, each) for each in (label, before))
            yield f"`{key[1]}` is {now}, not {then}"
    if fresh := [text for index, text in new.categories if (index, text) not in old.categories]:
        yield f"the words divide differently, at `{fresh[0]}`"


def _attachments(old: _Analysis, new: _Analysis) -> Iterator[str]:
    for index, now in sorted(new.attachments.items()):
        then = old.attachments.get(index)
        phrase, host = _quoted(now.phrase), _quoted(now.host)
        if then is None:
            yield f"{phrase} goes with {host}"
        elif _indices(then.host) != _indices(now.host):
            yield f"{phrase} goes with {host}, not {_quoted(then.host)}"
        elif then.role != now.role:
            role = f"the {now.role}" if now.role else "an adjunct"
            before = f"its {then.role}" if then.role else "an adjunct"
            yield f"{phrase} is {role} of {host}, not {before}"


def _antecedents(old: _Analysis, new: _Analysis) -> Iterator[str]:
    for word, now in new.antecedents.items():
        then = old.antecedents.get(word)
        if then and _indices(then) != _indices(now):
            yield f"`{word}` stands for {_quoted(now)}, not {_quoted(then)}"


def _roles(old: Reading, new: Reading) -> Iterator[str]:
    """Roles that differ only through an empty category: "The chicken is ready to eat"."""
    known = {(role.name, role.predicate.index, role.argument.index) for role in old.roles}
    for role in new.roles:
        if (role.name, role.predicate.index, role.argument.index) not in known:
            yield f"`{role.argument}` is the {role.name} of `{role.predicate}`"


def _scope(old: tuple[Word, ...], new: tuple[Word, ...]) -> Iterator[str]:
    """Each operator that has overtaken others."""
    rank = {word.index: place for place, word in enumerate(old)}
    shared = [word for word in new if word.index in rank]
    for place, wide in enumerate(shared):
        if passed := [f"`{w}`" for w in shared[place:] if rank[w.index] < rank[wide.index]]:
            yield f"`{wide}` takes scope over {' and '.join(passed)}"


def _words(phrase: Tree) -> tuple[Word, ...]:
    found = {leaf.word.index: leaf.word for leaf in phrase.leaves() if leaf.word}
    return tuple(found[index] for index in sorted(found))


def _indices(words: Iterable[Word]) -> list[int]:
    return [word.index for word in words]


def _quoted(words: Iterable[Word]) -> str:
    return f"`{' '.join(word.text for word in words)}`"
