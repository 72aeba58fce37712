"""Takes the work on zero inputs out of a finished program, and leaves every rounding as it was.

Folding the zeros in the graph would save more, but it moves constants, and so changes the last bits.
"""

from collections.abc import Container
from dataclasses import replace

from generator.constants import ONE, canonical
from generator.program import FUSED_SIGNS, Instruction, Op, Program


def prune(program: Program, zero_inputs: Container[int]) -> Program:
    zero = Instruction(Op.CONSTANT, constant=canonical(0 * ONE))
    kept = [zero]
    values: dict[Instruction, Instruction] = {}

    def keep(instruction: Instruction) -> Instruction:
        kept.append(instruction)
        return instruction

    def signed(sign: int, value: Instruction) -> Instruction:
        return value if sign > 0 or value is zero else keep(Instruction(Op.NEG, (value,)))

    def pruned(instruction: Instruction) -> Instruction:
        op, operands = instruction.op, tuple(values[operand] for operand in instruction.operands)
        if op is Op.LOAD and instruction.index in zero_inputs:
            return zero
        if op in (Op.NEG, Op.MUL) and zero in operands:
            return zero
        if op in (Op.ADD, Op.SUB) and operands[1] is zero:
            return operands[0]
        if op in (Op.ADD, Op.SUB) and operands[0] is zero:
            return signed(1 if op is Op.ADD else -1, operands[1])
        if op in FUSED_SIGNS and operands[1] is zero:
            return signed(FUSED_SIGNS[op][1], operands[2])
        # A zero addend stays: a compiler would fuse a bare product into the next sum, and round once less.
        return keep(replace(instruction, operands=operands))

    for instruction in program:
        values[instruction] = pruned(instruction)
    used = {operand for instruction in kept for operand in instruction.operands}
    return [instruction for instruction in kept if instruction.op is not Op.CONSTANT or instruction in used]
