"""Builds the straight-line part of a kernel, with the generator's codelets in it."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import NamedTuple

from generator.c.index import Index
from generator.c.kernel import FUSED, Address, Clamp, Loop, Statement, Step
from generator.constants import Real, canonical
from generator.program import FUSED_SIGNS, Instruction, Op, Program

_FUSED_NAMES = {signs: name for name, signs in FUSED.items()}


class Value(NamedTuple):
    """A sign is carried until a sum absorbs it, so that few negations are left."""

    step: Step
    sign: int = 1

    def signed(self, sign: int) -> Value:
        return Value(self.step, self.sign * sign)


class Body:
    def __init__(self, lanes: int) -> None:
        self.lanes = lanes
        self._steps: list[Step] = []
        self._first_loads: dict[Address, Value] = {}

    def steps(self) -> list[Step]:
        """Those that some store needs."""
        needed = {step for step in self._steps if step.op == "store"}
        for step in reversed(self._steps):
            if step in needed:
                needed.update(step.operands)
        return [step for step in self._steps if step in needed]

    def load(self, address: Address) -> Value:
        return self._append(Step("load", address=address))

    def load_as_it_was(self, address: Address) -> Value:
        """When this was first called for the address."""
        if address not in self._first_loads:
            self._first_loads[address] = self.load(address)
        return self._first_loads[address]

    def apply(self, op: str, *operands: Step, constant: int | None = None) -> Value:
        return self._append(Step(op, operands, constant=constant))

    def splat(self, address: Address) -> Value:
        return self._append(Step("splat", address=address))

    def constant(self, value: Real) -> Value:
        return self._append(Step("constant", constant=value))

    def store(self, address: Address, value: Value) -> None:
        self._append(Step("store", (self._positive(value),), address))

    def add(self, a: Value, b: Value) -> Value:
        if a.sign == b.sign:
            return self._append(Step("add", (a.step, b.step))).signed(a.sign)
        return self._append(Step("sub", (a.step, b.step) if a.sign > 0 else (b.step, a.step)))

    def mul(self, a: Value, b: Value) -> Value:
        return self._append(Step("mul", (a.step, b.step))).signed(a.sign * b.sign)

    def scaled(self, factor: Real, value: Value) -> Value:
        factor = canonical(factor * value.sign)
        return Value(value.step) if factor == 1 else self.mul(self.constant(factor), Value(value.step))

    def mul_add(self, a: Value, b: Value, addend: Value) -> Value:
        return self._append(Step(_FUSED_NAMES[a.sign * b.sign, addend.sign], (a.step, b.step, addend.step)))

    def reverse(self, value: Value) -> Value:
        return value if self.lanes == 1 else self._append(Step("reverse", (value.step,))).signed(value.sign)

    def transpose(self, values: Sequence[Value]) -> list[Value]:
        """Of as many rows as there are lanes: first within each group of four lanes, and then the groups."""
        rows = [self._positive(value) for value in values]

        def exchange(low: str, high: str, i: int, j: int) -> None:
            rows[i], rows[j] = (self._append(Step(op, (rows[i], rows[j]))).step for op in [low, high])

        for first in range(0, self.lanes - 3, 4):
            for i, j in ((0, 2), (1, 3), (0, 1), (2, 3)):
                exchange("zip_low", "zip_high", first + i, first + j)
        for i in range(self.lanes - 4):
            exchange("low_halves", "high_halves", i, i + 4)
        return [Value(row) for row in rows]

    def run(
        self,
        codelet: Program,
        load: Callable[[int], Value],
        store: Callable[[int, Value], None],
        twiddle: Callable[[int], Value] | None = None,
    ) -> None:
        """In the codelet's own order, which keeps few values live."""
        values: dict[Instruction, Value] = {}
        for step in codelet:
            operands = [values[operand] for operand in step.operands]
            if step.op is Op.STORE:
                store(step.index, operands[0])
            elif step.op is Op.LOAD:
                values[step] = load(step.index)
            elif step.op is Op.TWIDDLE and twiddle is not None:
                values[step] = twiddle(step.index)
            else:
                values[step] = self._arithmetic(step, operands)

    def _arithmetic(self, step: Instruction, operands: list[Value]) -> Value:
        if step.op is Op.CONSTANT:
            return self.constant(step.constant)
        if step.op is Op.NEG:
            return operands[0].signed(-1)
        if step.op is Op.MUL:
            return self.mul(*operands)
        if step.op in (Op.ADD, Op.SUB):
            return self.add(operands[0], operands[1].signed(1 if step.op is Op.ADD else -1))
        product_sign, addend_sign = FUSED_SIGNS[step.op]
        return self.mul_add(operands[0].signed(product_sign), operands[1], operands[2].signed(addend_sign))

    def _positive(self, value: Value) -> Step:
        return value.step if value.sign > 0 else self._append(Step("neg", (value.step,))).step

    def _append(self, step: Step) -> Value:
        self._steps.append(step)
        return Value(step)


def whole_vectors(extent: int, most_lanes: int) -> list[tuple[int, int, int]]:
    """Covers the values with no overlap, by ever narrower vectors: their lanes, their first value and their count."""
    runs, first = [], 0
    for lanes in (8, 4, 1):
        if lanes <= min(most_lanes, extent - first):
            runs.append((lanes, first, (extent - first) // lanes))
            first = extent - (extent - first) % lanes
    return runs


class Counter(NamedTuple):
    """A loop. One that would run once leaves no trace."""

    name: str
    turns: int

    @property
    def now(self) -> Index:
        return Index.of(self.name if self.turns > 1 else 0)

    def around(self, body: Sequence[Statement]) -> list[Statement]:
        return [Loop(self.name, self.turns, body)] if self.turns > 1 else list(body)


class Chunks(NamedTuple):
    """A loop that covers `extent` values a vector at a time. The last vector may overlap the one before."""

    extent: int
    lanes: int

    @property
    def starts(self) -> list[int]:
        return [min(start, self.extent - self.lanes) for start in range(0, self.extent, self.lanes)]

    @property
    def counter(self) -> Counter:
        return Counter("chunk", len(self.starts))

    @property
    def start(self) -> Index:
        return Index.of("start") if self.extent % self.lanes else self.counter.now * self.lanes

    def around(self, body: Sequence[Statement]) -> list[Statement]:
        clamp = Clamp("start", self.counter.now * self.lanes, self.extent - self.lanes)
        return self.counter.around([clamp, *body] if self.extent % self.lanes else body)
