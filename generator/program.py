"""Straight-line programs of vector instructions: what graphs are lowered to."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum

from generator.constants import Real


class Op(Enum):
    """Arithmetic operations carry their Highway names."""

    LOAD = "Load"
    TWIDDLE = "Twiddle"
    CONSTANT = "Set"
    STORE = "Store"
    ADD = "Add"
    SUB = "Sub"
    NEG = "Neg"
    MUL = "Mul"
    MUL_ADD = "MulAdd"
    MUL_SUB = "MulSub"
    NEG_MUL_ADD = "NegMulAdd"
    NEG_MUL_SUB = "NegMulSub"


# The fused operation that computes (sign of product) a b + (sign of addend) c.
FUSED = {(1, 1): Op.MUL_ADD, (1, -1): Op.MUL_SUB, (-1, 1): Op.NEG_MUL_ADD, (-1, -1): Op.NEG_MUL_SUB}
FUSED_SIGNS = {op: signs for signs, op in FUSED.items()}


@dataclass(frozen=True, eq=False)
class Instruction:
    op: Op
    operands: tuple[Instruction, ...] = ()
    index: int = 0  # of the input, output or twiddle
    constant: Real = None


Program = Sequence[Instruction]


@dataclass(frozen=True)
class OperationCounts:
    additions: int
    multiplications: int
    fused: int

    @staticmethod
    def of(program: Program) -> OperationCounts:
        counts = Counter(instruction.op for instruction in program)
        return OperationCounts(
            additions=counts[Op.ADD] + counts[Op.SUB] + counts[Op.NEG],
            multiplications=counts[Op.MUL],
            fused=sum(counts[op] for op in FUSED.values()),
        )

    @property
    def total(self) -> int:
        return self.additions + self.multiplications + self.fused

    def __str__(self) -> str:
        return f"{self.additions} additions, {self.multiplications} multiplications, {self.fused} fused multiply-adds"
