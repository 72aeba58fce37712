"""The driver of the split, for a DCT-IV: its three stages and their tables. docs/split.md derives them."""

import functools
from fractions import Fraction

from generator.c import codelets
from generator.c.body import Body, Chunks, Counter, Value
from generator.c.ends import End, Row
from generator.c.index import Index
from generator.c.kernel import Address, Call, Function, Lookup, Module, Table
from generator.c.shapes import Shape
from generator.constants import ONE, Real, cos_turns, sin_turns

_HALF = Fraction(1, 2)


class Split:
    """The passes of one length. Each is added to the module when a transform first calls it."""

    def __init__(self, module: Module, prefix: str, shape: Shape) -> None:
        self._module, self._prefix, self._shape = module, prefix, shape
        self.work_size = shape.half_rows * shape.slot_size
        # The lowest frequency in each segment, after the outer pass and after each inner one.
        self._frequencies = [[k + _HALF for k in range(shape.outer_radix // 2)]]
        for radix in shape.inner_radices:
            spacing = 2 * len(self._frequencies[-1])
            self._frequencies.append([low + spacing * k for low in self._frequencies[-1] for k in range(radix)])

    def twiddles(self, gain: Real, sink: End) -> Table:
        shape, values = self._shape, []
        for start in Chunks(shape.half_rows, shape.lanes).starts:
            positions = [shape.cross_span(0)[0] + start + lane + _HALF for lane in range(shape.lanes)]
            for phase in range(shape.phases):
                # The outer rows hold each sample of the phase P / 2 twice.
                weight = gain / 2 if 2 * phase + 1 == shape.cross_radix else gain
                turns = [-position * (phase + _HALF) / (2 * shape.n) for position in positions]
                for wave in (cos_turns, sin_turns):
                    values += [weight * sink.sign(start + lane) * wave(turn) for lane, turn in enumerate(turns)]
        return Table("For each chunk of bins and each phase: the cosines, then the sines, all times the scale.", values)

    def calls(self, source: End, sink: End, arrays: tuple[str, str], twiddles: str) -> list[Call]:
        module, prefix = self._module, self._prefix
        calls = [
            module.call(
                f"{prefix}_from_{source.label}", self._outer(source), *source.arguments(arrays[0], "read"), "work"
            )
        ]
        for level in range(len(self._shape.inner_radices)):
            name = f"{prefix}_pass{level + 2}"
            calls.append(module.call(name, self._inner(level, f"{name}_twiddles"), "work"))
        cross = self._cross(sink)
        return [
            *calls,
            module.call(f"{prefix}_to_{sink.label}", cross, "work", twiddles, *sink.arguments(arrays[1], "written")),
        ]

    def _work(self, slot: Index, group: Index | int, part: int) -> Address:
        lanes = self._shape.lanes
        return Address("work", slot + Index.of(group) * 2 * lanes + part * lanes, is_aligned=True)

    def _outer(self, source: End) -> Function:
        shape, body = self._shape, Body(self._shape.lanes)
        slot, group = Counter("slot", shape.slots), Counter("group", shape.groups)

        def load(row: int) -> Value:
            lowest, highest = shape.outer_span(row)
            first = slot.now * shape.cross_radix + group.now * shape.lanes + lowest
            return source.load(body, Row(first, lowest, highest))

        def store(part: int, value: Value) -> None:
            body.store(self._work((slot.now + part // 2 * shape.slots) * shape.slot_size, group.now, part % 2), value)

        body.run(codelets.outer(shape.outer_radix), load, store)
        return Function(
            f"The first pass of a real DFT over {2 * shape.half_rows} rows of the input, {shape.cross_radix} apart. "
            f"Its radix is {shape.outer_radix}.",
            {**source.parameters("in", "read"), "work": "written"},
            shape.lanes,
            slot.around(group.around(body.steps())),
        )

    def _inner(self, level: int, table: str) -> Function:
        shape, body = self._shape, Body(self._shape.lanes)
        radix, lowest = shape.inner_radices[level], self._frequencies[level]
        slots = shape.half_rows // len(lowest) // radix  # of each segment that it leaves
        # A leaf conjugates the bins beyond Q. Whether the middle one of an odd radix is such depends on the segment.
        middle = radix if slots == 1 and radix % 2 == 1 else None
        values = []
        for low in lowest:
            turns = [-low * slots * j / (2 * shape.half_rows) for j in range(1, radix)]
            values += [wave(turn) for turn in turns for wave in (cos_turns, sin_turns)]
            if middle is not None:
                values.append(ONE if low < len(lowest) else -ONE)
        comment = "For each segment: the cosine and the sine of each twiddle" + (", and a sign." if middle else ".")
        self._module.tables[table] = Table(comment, values)
        segment, column = Counter("segment", len(lowest)), Counter("column", slots * shape.groups)

        def place(part: int) -> Address:
            return self._work((segment.now * radix + part // 2) * slots * shape.slot_size, column.now, part % 2)

        def twiddle(index: int) -> Value:
            return body.splat(Address(table, segment.now * (len(values) // len(lowest)) + index))

        def store(part: int, value: Value) -> None:
            body.store(place(part), body.mul(twiddle(2 * radix - 2), value) if part == middle else value)

        body.run(codelets.inner(radix, is_leaf=slots == 1), lambda part: body.load(place(part)), store, twiddle)
        comment = f"A pass of radix {radix} of that DFT, in place."
        return Function(comment, {"work": "written"}, shape.lanes, segment.around(column.around(body.steps())))

    def _slots_of(self, chunks: Chunks) -> tuple[list[Lookup], list[Index]]:
        """Where the bins of a chunk lie. The inner passes leave them in digit-reversed order."""
        shape = self._shape
        if not shape.inner_radices:
            return [], [(chunks.start + lane) * shape.slot_size for lane in range(shape.lanes)]
        bins = [min(frequency, 2 * shape.half_rows - frequency) for frequency in self._frequencies[-1]]
        offsets = [slot * shape.slot_size for slot in sorted(range(len(bins)), key=bins.__getitem__)]
        table = f"{self._prefix}_places"
        self._module.tables[table] = Table("Where each bin lies in the work array.", offsets, is_integer=True)
        lookups = [Lookup(f"bin{lane}", Address(table, chunks.start + lane)) for lane in range(shape.lanes)]
        return lookups, [Index.of(lookup.name) for lookup in lookups]

    def _cross(self, sink: End) -> Function:
        shape, body = self._shape, Body(self._shape.lanes)
        chunks = Chunks(shape.half_rows, shape.lanes)
        lookups, slots = self._slots_of(chunks)

        @functools.cache
        def tile(group: int, part: int) -> list[Value]:
            return body.transpose([body.load(self._work(slot, group, part)) for slot in slots])

        @functools.cache
        def twiddled(phase: int) -> dict[int, Value]:
            first = (chunks.counter.now * shape.phases + phase) * 2 * shape.lanes
            parts: dict[int, Value] = {}
            body.run(
                codelets.rotation(),
                lambda part: tile(phase // shape.lanes, part)[phase % shape.lanes],
                parts.__setitem__,
                lambda part: body.load(Address("twiddles", first + part * shape.lanes, is_aligned=True)),
            )
            return parts

        def store(row: int, value: Value) -> None:
            lowest, highest = shape.cross_span(row)
            sink.store(body, Row(chunks.start + lowest, lowest, highest), value)

        body.run(codelets.cross(shape.cross_radix), lambda part: twiddled(part // 2)[part % 2], store)
        return Function(
            f"Transposes the bins of the DFT, twiddles them, and transforms them into {shape.cross_radix} rows of "
            "the output.",
            {"work": "read", "twiddles": "read", **sink.parameters("out", "written")},
            shape.lanes,
            chunks.around([*lookups, *body.steps()]),
        )
