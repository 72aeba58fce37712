"""Reverses every edge of a graph, which transposes its matrix."""

from collections import defaultdict
from collections.abc import Sequence

from generator.constants import ONE
from generator.graph import ZERO, Graph, Node, Term
from generator.passes.fold import fold
from generator.passes.share import share


def transpose(graph: Graph) -> Graph:
    return Graph.trace(len(graph.outputs), lambda inputs: apply_transposed(graph, inputs))


def apply_transposed(graph: Graph, inputs: Sequence[Node]) -> list[Node]:
    """Builds the transpose of `graph` on `inputs`, one for each output of `graph`."""
    # Work that is done twice could not be shared once its edges point the other way.
    graph = share(fold(graph))
    arriving: defaultdict[Node, list[Term]] = defaultdict(list)
    for output, value in zip(graph.outputs, inputs, strict=True):
        arriving[output].append(Term(ONE, value))
    results = [ZERO] * graph.input_count
    for node in reversed(graph.nodes()):
        gathered = Node(tuple(arriving[node]))
        if node.source is not None:
            results[node.source] = gathered
        for term in node.terms:
            arriving[term.node].append(Term(term.constant, gathered, term.twiddle))
    return results
