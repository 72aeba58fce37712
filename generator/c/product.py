"""A short transform as a product with its matrix, with consecutive outputs in the lanes."""

from generator import definitions
from generator.c.body import Body, Chunks, Value
from generator.c.index import Index
from generator.c.kernel import Address, Table
from generator.constants import ONE, Real

_LONGEST_SUM = 24  # the equal terms of a flat row all round the same way, so a longer sum is made in halves
_MOST_SUMS = 12  # more would not stay in registers


class Product:
    def __init__(self, body: Body, table: str, kind: str, weights: list[Real]) -> None:
        """The weights are of the inputs of a DCT-III, and of the outputs of the others."""
        self._body, self._n = body, len(weights)
        self._matrix = [
            [entry * weights[j if kind == "dct3" else k] for j, entry in enumerate(row)]
            for k, row in enumerate(definitions.trigonometric_matrix(kind, self._n))
        ]
        self.table = table
        self._entries: list[Real] = []

    def entries(self) -> Table:
        return Table("Vectors of the matrix, in the order of their use.", self._entries)

    def type_two(self, starts: list[int]) -> None:
        """Even outputs see the sum of two mirrored inputs, and odd outputs their difference."""
        results = {start: value for some in _batches(starts) for start, value in self._folded_sums(some).items()}
        for start, value in results.items():
            self._body.store(Address("out", Index.of(start)), value)

    def _folded_sums(self, starts: list[int]) -> dict[int, Value]:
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
        return {start: body.add(first_half[start], sums[start]) if first_half else sums[start] for start in starts}

    def type_three(self, starts: list[int]) -> None:
        """Two mirrored outputs are the sum and the difference of what the even and the odd inputs give."""
        body, n = self._body, self._n
        sums: dict[tuple[int, int], Value] = {}
        for some in _batches(starts, 2):
            for j in range(n):
                value = body.splat(Address("in", Index.of(j)))
                for start in some:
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

    def rows_in_turn(self, chunks: Chunks) -> Value:
        """One vector of outputs for each turn of a loop."""
        body, n, lanes = self._body, self._n, chunks.lanes
        for start in chunks.starts:
            self._entries += [row[j] for j in range(n) for row in self._matrix[start : start + lanes]]

        def sum_of(terms: range) -> Value:
            if len(terms) > _LONGEST_SUM:
                middle = len(terms) // 2
                return body.add(sum_of(terms[:middle]), sum_of(terms[middle:]))
            total = None
            for j in terms:
                place = Address(self.table, (chunks.counter.now * n + j) * lanes, is_aligned=True)
                weights, value = body.load(place), body.splat(Address("in", Index.of(j)))
                total = body.mul(weights, value) if total is None else body.mul_add(weights, value, total)
            assert total is not None
            return total

        return sum_of(range(n))

    def _added(self, total: Value | None, j: int, start: int, value: Value) -> Value:
        column = self._vector([row[j] for row in self._matrix[start : start + self._body.lanes]])
        return self._body.mul(column, value) if total is None else self._body.mul_add(column, value, total)

    def _vector(self, values: list[Real]) -> Value:
        self._entries += values
        return self._body.load(Address(self.table, Index.of(len(self._entries) - len(values)), is_aligned=True))


def _batches(starts: list[int], sums_for_each: int = 1) -> list[list[int]]:
    count = -(-len(starts) * sums_for_each // _MOST_SUMS)
    return [starts[len(starts) * batch // count : len(starts) * (batch + 1) // count] for batch in range(count)]
