"""Brings the loads of values 2k and 2k + 1 together, and their stores, for a machine that moves two vectors at once."""

from generator.program import Instruction, Op, Program


def pair(program: Program) -> Program:
    """A load moves up to its partner, and a store moves down."""
    memory = {(step.op, step.index): step for step in program if step.op in (Op.LOAD, Op.STORE)}
    position = {step: time for time, step in enumerate(program)}

    def place(step: Instruction) -> tuple[int, int]:
        if step.op not in (Op.LOAD, Op.STORE):
            return position[step], 0
        times = position[step], position[memory.get((step.op, step.index ^ 1), step)]
        return (min(times) if step.op is Op.LOAD else max(times)), step.index

    return sorted(program, key=place)
