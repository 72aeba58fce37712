"""Turns every rotation into three shears. Each of those overwrites a value that nothing else needs."""

from generator.graph import Graph, Node, Term


def shear(graph: Graph) -> Graph:
    sheared: dict[Node, Node] = {}

    def rebuilt(node: Node) -> Node:
        if node not in sheared:
            terms = (node.as_shears or node).terms
            sheared[node] = Node(
                tuple(Term(term.constant, rebuilt(term.node), term.twiddle) for term in terms), node.source
            )
        return sheared[node]

    # In the graph's order, so that the recursion stays shallow and the new nodes keep that order.
    for node in graph.nodes():
        rebuilt(node)
    return Graph(graph.input_count, tuple(sheared[node] for node in graph.outputs))
