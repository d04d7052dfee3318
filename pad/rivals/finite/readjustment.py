"""The structural change of the schema (25): embedded phrases become a flat series.

Every site is found on the input before anything moves, so the rules apply simultaneously. A
phrase then rises towards the highest phrase of its category that its chain reaches. If it gets
there at the edge, it is adjoined as a sister. If words that do not move are in its way, it
stops as a daughter of the node that holds them (the paper's note 14), since no rule may change
the order of the words.
"""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Mapping
from dataclasses import dataclass, replace
from typing import NamedTuple

from pad.errors import wrong_name
from pad.rivals.finite.intonation import intonation_phrases
from pad.rivals.finite.layout import Layout
from pad.rivals.finite.sites import LEFT, RIGHT, RULES, Site, find_sites
from pad.tree import Tree


@dataclass(frozen=True)
class Readjusted:
    """A readjusted tree and its intonation phrases, which `str` joins with bars."""

    tree: Tree
    phrases: tuple[str, ...]

    def __str__(self) -> str:
        return " | ".join(self.phrases)


def readjust(
    tree: Tree,
    rules: str | Iterable[str] | None = None,
    *,
    cyclic: str | Iterable[str] | None = None,
    only: Callable[[Tree], bool] | None = None,
    pipe_be: bool = False,
) -> Readjusted:
    """Apply readjustment rules to any tree, wherever they can apply.

    Args:
        rules: Any of `ESR`, `ENR` and `LENR`. By default, the general schema.
        cyclic: The labels that count as recursive. By default, clauses and noun phrases.
        only: Which embedded phrases move, since the rules are optional.
        pipe_be: Whether a form of `be` goes along with the clause after it.
    """
    layout = Layout(tree, cyclic)
    sites, stacked = find_sites(layout, pipe_be=pipe_be)
    if rules is not None:
        names = [rules] if isinstance(rules, str) else list(rules)
        for name in names:
            if name not in RULES:
                raise wrong_name("readjustment rule", name, RULES)
        allowed = {RULES[name] for name in names}
        sites = {n: site for n, site in sites.items() if (layout.category[n], site.side) in allowed}
    chosen = [site for n, site in sites.items() if only is None or only(layout.nodes[n])]
    return Readjusted(rebuilt(layout, sites, stacked, chosen), intonation_phrases(layout, chosen))


class _Part(NamedTuple):
    """A daughter of the node being rebuilt; `site` is None unless she is on her way up."""

    tree: Tree
    spoken: bool
    site: Site | None


def rebuilt(
    layout: Layout, sites: Mapping[int, Site], stacked: Collection[int], chosen: Iterable[Site]
) -> Tree:
    """The tree after the `chosen` sites have moved."""
    moving = {mover: site for site in chosen for mover in site.movers}
    results: dict[int, list[_Part]] = {}  # what each node hands to her mother
    for number in reversed(range(len(layout.nodes))):
        node = layout.nodes[number]
        parts = [part for daughter in layout.daughters[number] for part in results.pop(daughter)]
        if not any(part.site for part in parts):
            core = replace(node, children=tuple(part.tree for part in parts)) if parts else node
            results[number] = [_Part(core, layout.is_spoken(number), moving.get(number))]
            continue
        right, parts = _peeled(parts[::-1], RIGHT)
        left, parts = _peeled(parts[::-1], LEFT)
        # The sides on which phrases pass this node, rather than being adjoined to it.
        through = {sites[number].side} if number in sites else set()
        if number in stacked:
            through = {LEFT, RIGHT}
        lefts = _landing(layout, number, left[::-1], LEFT in through)
        rights = _landing(layout, number, right[::-1], RIGHT in through)
        right.reverse()
        middle = _remainder(layout, number, parts, adjoined=bool(lefts or rights))
        if lefts or rights:
            series = [*left[len(left) - lefts :], *middle, *right[:rights]]
            middle = [_Part(replace(node, children=tuple(p.tree for p in series)), True, None)]
        middle = [part._replace(site=moving.get(number)) for part in middle]
        results[number] = [*left[: len(left) - lefts], *middle, *right[rights:]]
    return results[0][0].tree


def _peeled(parts: list[_Part], side: str) -> tuple[list[_Part], list[_Part]]:
    """The leading parts that are moving to `side`, and the rest. Silent ones block nothing."""
    leaving: list[_Part] = []
    staying: list[_Part] = []
    for position, part in enumerate(parts):
        if part.site and part.site.side == side:
            leaving.append(part)
        elif part.spoken:
            return leaving, staying + parts[position:]
        else:
            staying.append(part)
    return leaving, staying


def _landing(layout: Layout, node: int, outward: list[_Part], through: bool) -> int:
    """How many parts stop at a node: its own category, and whatever that shuts in."""
    if not node:
        return len(outward)
    if through or node not in layout.category:
        return 0
    own = (
        count
        for count, part in enumerate(outward, 1)
        if part.site and layout.category[part.site.phrase] == layout.category[node]
    )
    return max(own, default=0)


def _remainder(layout: Layout, number: int, parts: list[_Part], *, adjoined: bool) -> list[_Part]:
    """What is left of a node, without a layer that has nothing but its like below it."""
    node = layout.nodes[number]
    if not parts or (len(parts) == 1 and parts[0].tree.label == node.label):
        return [part._replace(site=None) for part in parts]
    children = tuple(part.tree for part in parts)
    # An index, a role and a Case stay with the whole phrase.
    core = Tree(node.label, children) if adjoined else replace(node, children=children)
    return [_Part(core, any(part.spoken for part in parts), None)]
