"""A short transform as a product with its matrix, with consecutive outputs in the lanes."""

from generator import definitions
from generator.c.body import Body, Value
from generator.c.index import Index
from generator.c.kernel import Address, Table
from generator.constants import ONE, Real

_LONGEST_SUM = 24  # the equal terms of a flat row all round the same way, so a longer sum is made in halves


class Product:
    def __init__(self, body: Body, table: str, kind: str, weights: list[Real]) -> None:
        self._body, self._weights, self._n = body, weights, len(weights)
        self._matrix = definitions.trigonometric_matrix(kind, self._n)
        self.table = table
        self._entries: list[Real] = []

    def entries(self) -> Table:
        return Table("Vectors of the matrix, in the order of their use.", self._entries)

    def type_two(self, starts: list[int]) -> None:
        """Even outputs see the sum of two mirrored inputs, and odd outputs their difference."""
        body, n = self._body, self._n
        signs = self._vector([ONE * (-1) ** lane for lane in range(body.lanes)])
        sums: dict[int, Value] = {}
        first_half: dict[int, Value] = {}
        terms = (n + 1) // 2
        for j in range(terms):
            if terms > _LONGEST_SUM and j == terms // 2:
                first_half, sums = sums, {}
            near, far = body.splat(Address("in", Index.of(j))), body.splat(Address("in", Index.of(n - 1 - j)))
            folded = [near if 2 * j + 1 == n else body.mul_add(signs.signed(sign), far, near) for sign in (1, -1)]
            for start in starts:
                sums[start] = self._added(sums.get(start), j, start, folded[start % 2])
        for start in starts:
            total = body.add(first_half[start], sums[start]) if first_half else sums[start]
            body.store(Address("out", Index.of(start)), total)

    def type_three(self, starts: list[int]) -> None:
        """Two mirrored outputs are the sum and the difference of what the even and the odd inputs give."""
        body, n = self._body, self._n
        sums: dict[tuple[int, int], Value] = {}
        for j in range(n):
            value = body.splat(Address("in", Index.of(j)))
            for start in starts:
                sums[start, j % 2] = self._added(sums.get((start, j % 2)), j, start, value)
        for start in starts:
            even, odd = sums[start, 0], sums[start, 1]
            body.store(Address("out", Index.of(n - start - body.lanes)), body.reverse(body.add(even, odd.signed(-1))))
            body.store(Address("out", Index.of(start)), body.add(even, odd))

    def type_four(self, starts: list[int]) -> dict[int, Value]:
        """It has no symmetry to use. The caller stores the outputs from each start."""
        sums: dict[int, Value] = {}
        for j in range(self._n):
            value = self._body.splat(Address("in", Index.of(j)))
            for start in starts:
                sums[start] = self._added(sums.get(start), j, start, value)
        return sums

    def _added(self, total: Value | None, j: int, start: int, value: Value) -> Value:
        column = self._vector([self._weights[j] * row[j] for row in self._matrix[start : start + self._body.lanes]])
        return self._body.mul(column, value) if total is None else self._body.mul_add(column, value, total)

    def _vector(self, values: list[Real]) -> Value:
        self._entries += values
        return self._body.load(Address(self.table, Index.of(len(self._entries) - len(values)), is_aligned=True))
