"""A short DCT-II or DCT-III. On vectors it is a product with half of its matrix, as the other half mirrors that."""

from generator.c import codelets
from generator.c.body import Body, Chunks, Value
from generator.c.index import Index
from generator.c.kernel import Address, Function, Module
from generator.c.product import Product
from generator.constants import Real

_MOST_SUMS = 12  # more would not stay in registers, and one scalar codelet would be as quick


def short_function(module: Module, prefix: str, kind: str, n: int, scale: Real, most_lanes: int) -> Function:
    extent = n if kind == "dct2" else (n + 1) // 2  # of the outputs that get a lane
    lanes = next((lanes for lanes in (8, 4) if lanes <= min(most_lanes, extent) and n <= _MOST_SUMS * lanes), 1)
    body = Body(lanes)
    weights = [scale / 2 if kind == "dct3" and j == 0 else scale for j in range(n)]
    if lanes == 1:
        _by_codelet(body, kind, weights)
    else:
        product = Product(body, f"{prefix}_matrix", kind, weights)
        (product.type_two if kind == "dct2" else product.type_three)(Chunks(extent, lanes).starts)
        module.tables[product.table] = product.entries()
    return Function("", {"in": "read", "out": "written"}, lanes, body.steps(), is_public=True)


def _at(array: str, index: int) -> Address:
    return Address(array, Index.of(index))


def _by_codelet(body: Body, kind: str, weights: list[Real]) -> None:
    codelet = codelets.trigonometric(kind, len(weights))

    def weighted(side: str, index: int, value: Value) -> Value:
        return body.scaled(weights[index] * codelet.gains[index], value) if kind == side else value

    body.run(
        codelet.program,
        lambda j: weighted("dct3", j, body.load(_at("in", j))),
        lambda k, value: body.store(_at("out", k), weighted("dct2", k, value)),
    )
