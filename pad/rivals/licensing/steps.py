"""What the parser shows of its work: finished trees, and the working space after each token."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from pad.results import Role
from pad.rivals.licensing.relations import Give, Phrase
from pad.rivals.licensing.space import Elementary, Excised, Projection, Snapshot
from pad.rivals.licensing.trees import elementary_tree
from pad.tree import Tree


@dataclass(frozen=True)
class ElementaryTree:
    """A finished and checked tree, with the theta roles that it settles.

    In `tree`, `↓` marks the place of a phrase that is a tree of its own, and `*` marks the foot.
    """

    tree: Tree
    roles: tuple[Role, ...]

    def __str__(self) -> str:
        return "  ".join(map(str, (self.tree, *self.roles)))


def finished(snapshot: Snapshot) -> tuple[ElementaryTree, ...]:
    return tuple(ElementaryTree(elementary_tree(e), e.tree.roles) for e in snapshot.excised)


@dataclass(frozen=True)
class Step:
    """The state after one token. The top of the trace stack is last."""

    token: str
    moves: tuple[str, ...]
    finished: tuple[ElementaryTree, ...]
    working_space: Tree | None
    held: tuple[Tree, ...]
    gives: tuple[str, ...]
    needs: tuple[str, ...]
    traces: tuple[str, ...]

    @classmethod
    def of(cls, snapshot: Snapshot) -> Step:
        stack = snapshot.stack
        drawn = [elementary_tree(Excised(tree)) for tree in stack]
        return cls(
            snapshot.token,
            snapshot.moves,
            finished(snapshot),
            drawn[-1] if drawn else None,
            tuple(drawn[:-1]),
            tuple(give for tree in stack for head in tree.frontier for give in _gives(head)),
            tuple(need for tree in stack for need in _needs(tree)),
            tuple(f"t of {trace}" for tree in stack for trace in tree.traces),
        )

    def __str__(self) -> str:
        rows = {
            "moves": ["; ".join(self.moves)] if self.moves else [],
            "emitted": self.finished,
            "held": self.held,
            "working space": [self.working_space or "empty"],
            "open gives": self.gives or ["none"],
            "open needs": self.needs or ["none"],
            "trace stack": [", ".join(self.traces) or "empty"],
        }
        lines = [self.token]
        for name, values in rows.items():
            lines += (f"  {'' if n else name:15}{value}" for n, value in enumerate(values))
        return "\n".join(lines)


def _gives(head: Projection) -> Iterator[str]:
    """A head's open gives. Where several grids are left, those of each are an alternative."""
    if head.function and head.function.satisfier is None:
        yield f"{head}: {head.function}"
    alternatives = dict.fromkeys(
        " ".join(_shown(give) for give in grid.gives() if give.satisfier is None)
        for grid in head.grids
    )
    if any(alternatives):
        yield f"{head}: " + " or ".join(each or "nothing" for each in alternatives)


def _shown(give: Give) -> str:
    return f"{give} <{give.direction}, case, {give.case}, ?>" if give.case else str(give)


def _needs(tree: Elementary) -> Iterator[str]:
    needy: list[Phrase] = [*([] if tree.attached else [tree.root]), *tree.traces]
    for phrase in needy:
        if phrase.needs:
            yield f"{phrase}: " + " ".join(f"<{need}, ?>" for need in sorted(phrase.needs)[::-1])
