"""Negates inner values of a folded graph, so that a machine which cannot subtract an addend needs few negations.

a + b, a - b and b - a are one instruction each, and -a - b is two. A multiply-add wants a positive addend. But where
several share an addend, all except one need a copy of it, and a negation is as good a copy as a move. Each rule thus
asks that at least one of some terms be positive. A seeded random walk (Selman, Kautz and Cohen, 1994) meets the rules.
"""

import random
from collections import defaultdict

from generator.constants import ONE, is_unit
from generator.graph import Graph, Node, Term

_Rule = list[tuple[Node, Term]]  # each term with the node that it belongs to
_STEPS_PER_RULE = 10
_NOISE = 0.3


def choose_signs(graph: Graph) -> Graph:
    graph = Graph(graph.input_count, tuple(Node((Term(ONE, output),)) for output in graph.outputs))
    nodes = graph.nodes()
    free = [node for node in nodes if node.terms and node not in graph.outputs]
    negated = _Walk(_rules(nodes), free).run()
    signed: dict[Node, Node] = {}
    for node in nodes:
        terms = [
            Term(term.constant * (-1) ** ((node in negated) + (term.node in negated)), signed[term.node], term.twiddle)
            for term in node.terms
        ]
        if _either_may_lead(node):
            terms.sort(key=lambda term: bool(term.constant < 0))
        signed[node] = Node(tuple(terms), node.source)
    return Graph(graph.input_count, tuple(signed[node] for node in graph.outputs))


def _either_may_lead(node: Node) -> bool:
    if len(node.terms) != 2:
        return False
    lead, other = node.terms
    return is_unit(other.constant) and (lead.twiddle is None) == (other.twiddle is None)


def _rules(nodes: list[Node]) -> list[_Rule]:
    rules: list[_Rule] = []
    by_addend: defaultdict[Node, _Rule] = defaultdict(list)
    for node in nodes:
        if not node.terms or not is_unit(node.terms[0].constant):
            continue  # a constant factor takes either sign
        lead = node.terms[0]
        if _either_may_lead(node):
            rules.append([(node, term) for term in node.terms])
        elif len(node.terms) == 2 and lead.twiddle is None:
            by_addend[lead.node].append((node, lead))
        else:
            rules.append([(node, lead)])
    return [*rules, *by_addend.values()]


class _Walk:
    def __init__(self, rules: list[_Rule], free: list[Node]) -> None:
        self._rules = [[(node, term.node, bool(term.constant < 0)) for node, term in rule] for rule in rules]
        self._rules_of: dict[Node, set[int]] = {node: set() for node in free}
        for number in range(len(rules)):
            for node in self._movable(number):
                self._rules_of[node].add(number)
        self._negated: set[Node] = set()
        self._broken = {number for number in range(len(rules)) if self._is_broken(number) and self._movable(number)}

    def run(self) -> set[Node]:
        """The nodes to negate."""
        chance = random.Random(0).random  # of its methods, only this one is the same in every Python
        fewest, best = len(self._broken), set(self._negated)
        for _ in range(_STEPS_PER_RULE * len(self._rules)):
            if not self._broken:
                break
            nodes = self._movable(sorted(self._broken)[int(chance() * len(self._broken))])
            noisy = chance() < _NOISE
            self._flip(min(nodes, key=lambda node: (0 if noisy else self._broken_after(node), chance())))
            if len(self._broken) < fewest:
                fewest, best = len(self._broken), set(self._negated)
        return best

    def _movable(self, number: int) -> list[Node]:
        return [node for entry in self._rules[number] for node in entry[:2] if node in self._rules_of]

    def _is_broken(self, number: int) -> bool:
        negated = self._negated
        return all(minus ^ (node in negated) ^ (operand in negated) for node, operand, minus in self._rules[number])

    def _flip(self, node: Node) -> None:
        self._negated ^= {node}
        self._broken -= self._rules_of[node]
        self._broken |= {number for number in self._rules_of[node] if self._is_broken(number)}

    def _broken_after(self, node: Node) -> int:
        self._flip(node)
        count = len(self._broken)
        self._flip(node)
        return count
