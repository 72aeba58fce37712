"""The expression graph: every node is an input, or a weighted sum of earlier nodes."""

from __future__ import annotations

import itertools
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field

from generator.constants import ONE, Real

_serials = itertools.count()


@dataclass(frozen=True)
class Term:
    """`constant * node`, times a run-time coefficient if `twiddle` gives its index."""

    constant: Real
    node: Node
    twiddle: int | None = None


@dataclass(frozen=True, eq=False)
class Node:
    """Input number `source`, or else the sum of `terms`, which is zero if there are none."""

    terms: tuple[Term, ...] = ()
    source: int | None = None
    as_shears: Node | None = None  # for a part of a rotation: the same value, by other steps
    # Operands are older than their users, and an algorithm's recursion leaves a cache-friendly order.
    serial: int = field(default_factory=lambda: next(_serials))

    @property
    def is_zero(self) -> bool:
        return self.source is None and not self.terms

    def __add__(self, other: Node) -> Node:
        return Node((Term(ONE, self), Term(ONE, other)))

    def __sub__(self, other: Node) -> Node:
        return Node((Term(ONE, self), Term(-ONE, other)))

    def __neg__(self) -> Node:
        return Node((Term(-ONE, self),))

    def __mul__(self, constant: Real) -> Node:
        return Node((Term(constant, self),))

    def times_twiddle(self, index: int) -> Node:
        return Node((Term(ONE, self, index),))


ZERO = Node()


@dataclass(frozen=True)
class Graph:
    """A linear map from `input_count` values to the `outputs`."""

    input_count: int
    outputs: tuple[Node, ...]

    @staticmethod
    def trace(input_count: int, algorithm: Callable[[list[Node]], Iterable[Node]]) -> Graph:
        return Graph(input_count, tuple(algorithm([Node(source=i) for i in range(input_count)])))

    def nodes(self) -> list[Node]:
        """The nodes that some output needs, operands first."""
        seen = set(self.outputs)
        pending = list(seen)
        while pending:
            for term in pending.pop().terms:
                if term.node not in seen:
                    seen.add(term.node)
                    pending.append(term.node)
        return sorted(seen, key=lambda node: node.serial)
