"""A square block: a codelet runs down the columns and the block is transposed, twice."""

import mpmath

from generator.c import codelets
from generator.c.body import Body, Chunks, Value
from generator.c.index import Index
from generator.c.kernel import Address, Function, Module, Statement, Table
from generator.c.transform import Transform
from generator.constants import ONE


def block_function(module: Module, transform: Transform, most_lanes: int) -> Function:
    kind, side = transform.kind, transform.n
    lanes = next(lanes for lanes in (8, 4, 1) if lanes <= min(most_lanes, side))
    codelet, chunks = codelets.trigonometric(kind, side), Chunks(side, lanes)
    along = [gain * mpmath.sqrt(ONE if k else ONE / 2) for k, gain in enumerate(codelet.gains)]
    table = f"{transform.name}_weights"
    module.tables[table] = Table(
        "For each chunk of columns and each row: the norm, the scale, and what the butterflies leave out.",
        [
            transform.gain * row * along[start + lane]
            for start in chunks.starts
            for row in along
            for lane in range(lanes)
        ],
    )

    def one_pass(source: str, source_pitch: Index, sink: str, sink_pitch: Index) -> list[Statement]:
        body = Body(lanes)
        results: dict[int, Value] = {}

        def weighted(applies: bool, row: int, value: Value) -> Value:
            weights = Address(table, (chunks.counter.now * side + row) * lanes, is_aligned=True)
            return body.mul(body.load(weights), value) if applies else value

        def load(row: int) -> Value:
            value = body.load(Address(source, source_pitch * row + chunks.start))
            return weighted(kind == "dct3" and source == "in", row, value)

        def store(row: int, value: Value) -> None:
            results[row] = weighted(kind == "dct2" and sink == "out", row, value)
            for start in chunks.starts:
                tile = range(start, start + lanes)
                if row in tile and all(other in results for other in tile):
                    for lane, column in enumerate(body.transpose([results[other] for other in tile])):
                        body.store(Address(sink, sink_pitch * (chunks.start + lane) + start), column)

        body.run(codelet.program, load, store)
        return chunks.around(body.steps())

    packed = Index.of(side)
    return Function(
        "",
        transform.parameters,
        lanes,
        one_pass("in", Index.of("in_pitch"), "work", packed) + one_pass("work", packed, "out", Index.of("out_pitch")),
        {"work": side * side},
        is_public=True,
    )
