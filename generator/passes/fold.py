"""Folds zeros, signs and constant factors, leaving sums of two terms.

A factor is not multiplied out but carried along: c a + s b becomes c (a + (s/c) b), with the larger
constant outside. It vanishes into the first sum that has an unscaled operand, so most constants end
as the free multiplication of a multiply-add. What is left scales an output.

Where a multiply-add costs a move, it can be cheaper to multiply c a at once. Then only a factor that both terms have is
carried.
"""

import functools

from generator.constants import ONE, canonical, is_unit
from generator.graph import ZERO, Graph, Node, Term


def fold(graph: Graph, *, carries: bool = True) -> Graph:
    folded: dict[Node, Term] = {}
    for node in graph.nodes():
        if node.source is not None:
            folded[node] = Term(ONE, Node(source=node.source))
            continue
        terms = [_substitute(term, folded[term.node]) for term in node.terms]
        terms = [term for term in terms if not term.node.is_zero and canonical(term.constant) != 0]
        folded[node] = functools.reduce(lambda a, b: _add(a, b, carries), terms) if terms else Term(ONE, ZERO)
    return Graph(graph.input_count, tuple(_as_node(folded[node]) for node in graph.outputs))


def _substitute(edge: Term, value: Term) -> Term:
    constant = edge.constant * value.constant
    if edge.twiddle is None:
        return Term(constant, value.node, value.twiddle)
    operand = value.node if value.twiddle is None else value.node.times_twiddle(value.twiddle)
    return Term(constant, operand, edge.twiddle)


def _add(a: Term, b: Term, carries: bool) -> Term:
    def claim_to_lead(term: Term) -> tuple[bool, object, bool]:
        return is_unit(term.constant), canonical(abs(term.constant)), term.constant > 0

    if claim_to_lead(b) > claim_to_lead(a):
        a, b = b, a
    ratio = b.constant / a.constant
    if not (carries or is_unit(a.constant) or is_unit(ratio)):
        return Term(ONE, Node((Term(ONE, Node((a,))), b)))
    return Term(a.constant, Node((Term(ONE, a.node, a.twiddle), Term(ratio, b.node, b.twiddle))))


def _as_node(value: Term) -> Node:
    if value.node.is_zero or (canonical(value.constant) == 1 and value.twiddle is None):
        return value.node
    return Node((value,))
