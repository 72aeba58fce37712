"""Computes equal subexpressions once."""

from generator.constants import canonical
from generator.graph import Graph, Node, Term


def share(graph: Graph) -> Graph:
    by_content: dict[object, Node] = {}
    shared: dict[Node, Node] = {}
    for node in graph.nodes():
        terms = tuple(Term(term.constant, shared[term.node], term.twiddle) for term in node.terms)
        operands = sorted(
            (term.node.serial, canonical(term.constant), -1 if term.twiddle is None else term.twiddle) for term in terms
        )
        shared[node] = by_content.setdefault((node.source, tuple(operands)), Node(terms, node.source))
    return Graph(graph.input_count, tuple(shared[node] for node in graph.outputs))
