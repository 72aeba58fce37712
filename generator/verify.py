"""Runs a finished program on every unit vector and compares it with its defining matrix."""

from collections.abc import Callable, Sequence

from generator.constants import ONE, Real
from generator.definitions import Matrix
from generator.program import FUSED_SIGNS, Instruction, Op, Program

# Fixed point in Python's integers is as exact as needed, and far quicker than mpmath.
_FRACTION_BITS = 128
_TOLERANCE = 1 << (_FRACTION_BITS - 90)

Row = list[int]


class WrongCodeletError(Exception):
    """A program does not compute the matrix that defines it."""


def verify(name: str, program: Program, gains: Sequence[Real], definition: Callable[[Sequence[Real]], Matrix]) -> None:
    # Unrelated irrational twiddles, so that no mix-up of them can cancel.
    twiddle_count = sum(instruction.op is Op.TWIDDLE for instruction in program)
    twiddles = [(ONE * (index + 2)) ** (ONE / 7) % 1 + ONE / 3 for index in range(twiddle_count)]
    matrix = definition(twiddles)
    rows = _evaluate(program, len(matrix[0]), twiddles)
    if sorted(rows) != list(range(len(matrix))):
        raise WrongCodeletError(f"{name} stores outputs {sorted(rows)}, but has {len(matrix)}")
    for k, expected_row in enumerate(matrix):
        actual_row = _scaled(_fixed(gains[k]), rows[k])
        for j, (actual, expected) in enumerate(zip(actual_row, expected_row, strict=True)):
            if abs(actual - _fixed(expected)) > _TOLERANCE:
                found = actual / 2**_FRACTION_BITS
                raise WrongCodeletError(f"{name} weights input {j} by {found} in output {k}, not {float(expected)}")


def _fixed(value: Real) -> int:
    return int(value * 2**_FRACTION_BITS)


def _scaled(factor: int, row: Row) -> Row:
    return [factor * entry >> _FRACTION_BITS for entry in row]


def _evaluate(program: Program, input_count: int, twiddles: Sequence[Real]) -> dict[int, Row]:
    """Each value is tracked as its row of weights on the inputs."""
    coefficients: dict[Instruction, int] = {}
    values: dict[Instruction, Row] = {}
    outputs: dict[int, Row] = {}
    for instruction in program:
        op, operands = instruction.op, instruction.operands
        if op is Op.LOAD:
            values[instruction] = [(j == instruction.index) << _FRACTION_BITS for j in range(input_count)]
        elif op is Op.TWIDDLE:
            coefficients[instruction] = _fixed(twiddles[instruction.index])
        elif op is Op.CONSTANT:
            coefficients[instruction] = _fixed(instruction.constant)
            if instruction.constant == 0:
                values[instruction] = [0] * input_count
        elif op is Op.STORE:
            outputs[instruction.index] = values[operands[0]]
        elif op is Op.NEG:
            values[instruction] = [-entry for entry in values[operands[0]]]
        elif op is Op.MUL:
            values[instruction] = _scaled(coefficients[operands[0]], values[operands[1]])
        else:
            if op in FUSED_SIGNS:
                first_sign, second_sign = FUSED_SIGNS[op]
                first = _scaled(coefficients[operands[0]], values[operands[1]])
            else:
                first_sign, second_sign = 1, (1 if op is Op.ADD else -1)
                first = values[operands[0]]
            pairs = zip(first, values[operands[-1]], strict=True)
            values[instruction] = [first_sign * a + second_sign * b for a, b in pairs]
    return outputs
