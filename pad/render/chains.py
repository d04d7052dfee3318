"""Chains: which node each trace is linked to, and a route for its arrow.

An arrow leaves its trace downwards, runs below every terminal node that it passes, and rises to
its antecedent. Each terminal has a column to itself, so such a route crosses no label.
"""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass

from pad.render.nodes import Address, addressed, dominates, is_bar, is_phrase
from pad.tree import Tree


@dataclass(frozen=True)
class Arrow:
    """One step of movement."""

    trace: Address
    antecedent: Address
    movement: str
    floor: Address  #: the deepest terminal node that the arrow must pass under
    lane: int  #: how many shorter arrows it must pass under at that depth


def members(tree: Tree) -> dict[int, dict[Address, Tree]]:
    """The nodes of each chain, from left to right."""
    chains: dict[int, dict[Address, Tree]] = defaultdict(dict)
    for address, node in addressed(tree):
        if node.chain is not None:
            chains[node.chain][address] = node
    return dict(chains)


def links(tree: Tree) -> dict[Address, Address]:
    """For each trace, the closest member of its chain that c-commands it.

    Where none does, as after affix lowering, the trace is linked to the moved element itself.
    """
    nodes = dict(addressed(tree))
    found: dict[Address, Address] = {}
    for chain in members(tree).values():
        domains = {address: _domain(address, nodes) for address in chain}
        for trace in (address for address, node in chain.items() if node.movement):
            others = [a for a in chain if not dominates(a, trace) and not dominates(trace, a)]
            higher = [
                a for a in others if dominates(domains[a], trace) and found.get(a) != trace
            ] or [a for a in others if not chain[a].movement]
            if higher:
                found[trace] = max(higher, key=lambda a: (len(domains[a]), -len(a)))
    return found


def _domain(address: Address, nodes: dict[Address, Tree]) -> Address:
    """The first branching projection above a node. A head c-commands out of a complex head."""
    while address:
        address = address[:-1]
        node = nodes[address]
        if len(node.children) > 1 and (is_phrase(node) or is_bar(node) or len(node.label) != 1):
            break
    return address


def arrows(tree: Tree) -> list[Arrow]:
    """The arrows of a tree, shortest first, in lanes that keep them apart."""
    nodes = dict(addressed(tree))
    terminals = [address for address, node in nodes.items() if not node.children]
    spans = []
    for trace, antecedent in links(tree).items():
        ends = [
            n
            for n, terminal in enumerate(terminals)
            if dominates(trace, terminal) or dominates(antecedent, terminal)
        ]
        spans.append((ends[0], ends[-1], trace, antecedent))
    routed: list[tuple[int, int, Arrow]] = []
    for left, right, trace, antecedent in sorted(spans, key=lambda span: span[1] - span[0]):
        floor = max(terminals[left : right + 1], key=len)
        taken = [
            other.lane
            for start, end, other in routed
            if start < right and left < end and len(other.floor) == len(floor)
        ]
        movement = nodes[trace].movement or ""
        routed.append(
            (left, right, Arrow(trace, antecedent, movement, floor, max(taken, default=-1) + 1))
        )
    return [arrow for _, _, arrow in routed]
