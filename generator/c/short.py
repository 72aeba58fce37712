"""A short DCT or DST that is no split: a codelet on one or more columns, or a product with its matrix."""

from generator.c import codelets
from generator.c.body import Body, Chunks, Counter, Value, whole_vectors
from generator.c.index import Index
from generator.c.kernel import Address, Call, Function, Module, Statement
from generator.c.product import Product
from generator.c.transform import Transform

LONGEST_CODELET = 64  # but for the first outputs of a DCT-II without vectors


def short_function(module: Module, transform: Transform, most_lanes: int) -> Function:
    """A DCT-II or a DCT-III. On vectors it takes half of its matrix, as the other half mirrors that."""
    extent = transform.outputs if transform.kind == "dct2" else (transform.n + 1) // 2  # of the outputs with a lane
    lanes = next(lanes for lanes in (8, 4, 1) if lanes <= min(most_lanes, extent))
    if transform.n > LONGEST_CODELET and lanes > 1:
        return _first_outputs(module, transform, lanes)
    body = Body(lanes)
    if lanes == 1:
        _by_codelet(body, transform, Index.of(0))
    else:
        product = Product(body, f"{transform.name}_matrix", transform.kind, transform.weights)
        (product.type_two if transform.kind == "dct2" else product.type_three)(Chunks(extent, lanes).starts)
        module.tables[product.table] = product.entries()
    return Function("", transform.parameters, lanes, body.steps(), is_public=True)


def columns_function(module: Module, transform: Transform, most_lanes: int) -> Function:
    """Each lane has a column. No vector overlaps another, so the result may replace the input."""
    calls: list[Call] = []
    for lanes, first, vectors in whole_vectors(transform.columns, most_lanes):
        body, counter = Body(lanes), Counter("column", vectors)
        _by_codelet(body, transform, counter.now * lanes + first)
        comment = f"Transforms the columns from {first} to {first + vectors * lanes - 1}."
        function = Function(comment, transform.parameters, lanes, counter.around(body.steps()))
        calls.append(module.call(f"{transform.name}_from_column_{first}", function, "in", "out"))
    return Function("", transform.parameters, 1, calls, is_public=True)


def _by_codelet(body: Body, transform: Transform, column: Index) -> None:
    """A DST-IV is the DCT-IV of the reversed input, with alternating signs."""
    n, is_sine, weights = transform.n, transform.kind == "dst4", transform.weights
    codelet = codelets.trigonometric("dct4" if is_sine else transform.kind, n)

    def weighted(applies: bool, index: int, value: Value) -> Value:
        sign = (-1) ** index if is_sine else 1
        return body.scaled(sign * weights[index] * codelet.gains[index], value) if applies else value

    def load(j: int) -> Value:
        value = body.load(Address("in", column + (n - 1 - j if is_sine else j) * transform.columns))
        return weighted(transform.kind == "dct3", j, value)

    results: list[tuple[int, Value]] = []
    loaded: set[int] = set()

    # An output that needs only some of the inputs must wait for the others to be read.
    def store(k: int, value: Value) -> None:
        if k < transform.outputs:
            results.append((k, weighted(transform.kind != "dct3", k, value)))
        while results and len(loaded) == n:
            index, result = results.pop()
            body.store(Address("out", column + index * transform.columns), result)

    def noted_load(j: int) -> Value:
        loaded.add(j)
        return load(j)

    body.run(codelet.program, noted_load, store)


def _first_outputs(module: Module, transform: Transform, lanes: int) -> Function:
    """A loop over rows of the matrix. The results wait in a buffer until the input has been read."""
    chunks, body, copy = Chunks(transform.outputs, lanes), Body(lanes), Body(lanes)
    product = Product(body, f"{transform.name}_matrix", "dct2", transform.weights)
    body.store(Address("work", chunks.start), product.rows_in_turn(chunks))
    module.tables[product.table] = product.entries()
    copy.store(Address("out", chunks.start), copy.load(Address("work", chunks.start)))
    passes: list[Statement] = [
        module.call(
            f"{transform.name}_sums",
            Function(
                "The product with the matrix.", {"in": "read", "work": "written"}, lanes, chunks.around(body.steps())
            ),
            "in",
            "work",
        ),
        module.call(
            f"{transform.name}_copy",
            Function("Copies the results.", {"work": "read", "out": "written"}, lanes, chunks.around(copy.steps())),
            "work",
            "out",
        ),
    ]
    return Function("", transform.parameters, 1, passes, {"work": transform.outputs}, is_public=True)
