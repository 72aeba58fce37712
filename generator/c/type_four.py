"""A DCT-IV between two ends, which is also every direction of the MDCT."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import NamedTuple

from generator.c import codelets
from generator.c.body import Body, Chunks, Value, whole_vectors
from generator.c.ends import End, Row
from generator.c.index import Index
from generator.c.kernel import Branch, Call, Function, Module, Statement
from generator.c.product import Product
from generator.c.shapes import Shape
from generator.c.split import Split
from generator.constants import Real

_LONGEST_CODELET = 16  # where there are vectors


class _Scale(NamedTuple):
    gain: Real
    direction: str  # names the table that holds the gain


class TypeFour:
    """The transforms of one job, which share passes. A length too short for a split is a codelet or a matrix."""

    def __init__(self, module: Module, prefix: str, n: int, shape: Shape | None, most_lanes: int) -> None:
        self._module, self._prefix, self._n, self._shape = module, prefix, n, shape
        self._split = None if shape is None else Split(module, prefix, shape)
        self._lanes = shape.lanes if shape else most_lanes if n > _LONGEST_CODELET else 1

    def function(self, parameters: dict[str, str], source: End, sink: End, gain: Real, direction: str) -> Function:
        """From the first parameter to the last. A window may be null, unless one of the ends is windowed."""
        first, *_, last = parameters
        buffers: dict[str, int] = {}

        def calls(is_windowed: bool) -> list[Call]:
            ends = [replace(end, is_windowed=is_windowed and end.is_frame) for end in (source, sink)]
            return self._calls(ends[0], ends[1], (first, last), _Scale(gain, direction), buffers)

        is_windowed = source.is_windowed or sink.is_windowed
        body = _branched(calls) if "window" in parameters and not is_windowed else calls(is_windowed)
        return Function("", parameters, 1, body, buffers, is_public=True)

    def _calls(
        self, source: End, sink: End, arrays: tuple[str, str], scale: _Scale, buffers: dict[str, int]
    ) -> list[Call]:
        n, shape = self._n, self._shape
        if shape is None and self._lanes == 1:
            return [self._by_codelet(source, sink, arrays, scale.gain)]
        # A frame gets a pass of its own where the split cannot take it, as when its edge would cut through a row.
        if not (shape.can_read(source) if shape else not source.is_frame):
            buffers["folded"], plain = n, End(n, "plain")
            fold = self._copy("fold", source, plain, (arrays[0], "folded"), 0)
            return [*fold, *self._calls(plain, sink, ("folded", arrays[1]), scale, buffers)]
        if not (shape.can_write(sink) if shape else not sink.is_frame):
            buffers["middle"], middle = n, End(n, "reversed")
            calls = self._calls(source, middle, (arrays[0], "middle"), scale, buffers)
            return [*calls, *self._copy("unfold", middle, sink, ("middle", arrays[1]), n)]
        if self._split is None:
            return [self._by_matrix(source, sink, arrays, scale)]
        buffers["work"] = self._split.work_size
        table = f"{self._prefix}_{scale.direction}_twiddles"
        if table not in self._module.tables:
            self._module.tables[table] = self._split.twiddles(scale.gain, sink)
        return self._split.calls(source, sink, arrays, table)

    def _by_codelet(self, source: End, sink: End, arrays: tuple[str, str], gain: Real) -> Call:
        body, codelet = Body(1), codelets.trigonometric("dct4", self._n)

        def store(k: int, value: Value) -> None:
            sink.store(body, Row(Index.of(k), k, k), body.scaled(gain * sink.sign(k) * codelet.gains[k], value))

        body.run(codelet.program, lambda j: source.load(body, Row(Index.of(j), j, j)), store)
        name = f"from_{source.label}_to_{sink.label}"
        return self._pass(name, "The whole transform.", (source, sink), arrays, body.lanes, body.steps())

    def _by_matrix(self, source: End, sink: End, arrays: tuple[str, str], scale: _Scale) -> Call:
        body = Body(self._lanes)
        product = Product(
            body,
            f"{self._prefix}_{scale.direction}_matrix",
            "dst4" if sink.layout == "alternating" else "dct4",
            [scale.gain] * self._n,
        )
        for start, value in product.type_four(Chunks(self._n, self._lanes).starts).items():
            sink.store(body, Row(Index.of(start), start, start + self._lanes - 1), value)
        self._module.tables[product.table] = product.entries()
        return self._pass(
            f"to_{sink.label}", "The product with the matrix.", (source, sink), arrays, body.lanes, body.steps()
        )

    def _copy(self, verb: str, source: End, sink: End, arrays: tuple[str, str], first: int) -> list[Call]:
        """Elements `first` to `first + n - 1`, from both ends. They rise in the caller's buffer."""
        half, last, calls = self._n // 2, first + self._n - 1, []
        # What adds to an overlap must not write a place twice.
        runs = whole_vectors(half, self._lanes) if sink.layout == "halves" else [(self._lanes, 0, 0)]
        for lanes, done, vectors in runs:
            body, chunks = Body(lanes), Chunks(vectors * lanes or half, lanes)
            front = Row(chunks.start + first + done, first, first + half - 1)
            for row in (front, Row(chunks.start * -1 + (last + 1 - done - lanes), first + half, last)):
                sink.store(body, row, source.load(body, row))
            name = (f"{verb}_windowed" if source.is_windowed or sink.is_windowed else verb) + f"_from_{done}" * (
                done > 0
            )
            comment = f"{verb.capitalize()}s {'the rest of ' * (done > 0)}a frame."
            calls.append(self._pass(name, comment, (source, sink), arrays, lanes, chunks.around(body.steps())))
        return calls

    def _pass(
        self,
        name: str,
        comment: str,
        ends: tuple[End, End],
        arrays: tuple[str, str],
        lanes: int,
        body: Sequence[Statement],
    ) -> Call:
        source, sink = ends
        parameters = source.parameters("in", "read") | sink.parameters("out", "written")
        arguments = (*source.arguments(arrays[0], "read"), *sink.arguments(arrays[1], "written"))
        return self._module.call(f"{self._prefix}_{name}", Function(comment, parameters, lanes, body), *arguments)


def _branched(calls: Callable[[bool], list[Call]]) -> list[Statement]:
    """Just one of the calls depends on whether there is a window."""
    return [a if a == b else Branch("window", [a], [b]) for a, b in zip(calls(True), calls(False), strict=True)]
