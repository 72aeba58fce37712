"""Runs the functions of a module, with the constants rounded as the file has them."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from generator.c.kernel import FUSED, Address, Branch, Call, Clamp, Lookup, Loop, Module, Statement, Step, shuffles
from generator.constants import Real

Array: TypeAlias = NDArray[np.float64]


class WrongTransformError(Exception):
    """A function does not compute what defines it."""


@dataclass
class _Frame:
    lanes: int
    arrays: dict[str, Array | None]
    integers: dict[str, int]
    values: dict[Step, Array]


class Interpreter:
    def __init__(self, module: Module, rounded: Callable[[Real], float]) -> None:
        self._module, self._rounded = module, rounded
        self._tables = {name: np.array(list(map(rounded, table.values))) for name, table in module.tables.items()}

    def call(self, name: str, *arguments: Array | int | None) -> None:
        function = self._module.functions[name]
        # A buffer starts as NaN, so a value that is read before it is written spoils the result.
        buffers = {buffer: np.full(length, np.nan) for buffer, length in function.buffers.items()}
        frame = _Frame(function.lanes, {**self._tables, **buffers}, {}, {})
        for parameter, argument in zip(function.parameters, arguments, strict=True):
            if isinstance(argument, int):
                frame.integers[parameter] = argument
            else:
                frame.arrays[parameter] = argument
        self._run(function.body, frame)

    def _run(self, body: Sequence[Statement], frame: _Frame) -> None:
        for statement in body:
            match statement:
                case Step():
                    frame.values[statement] = self._step(statement, frame)
                case Clamp(name, index, limit):
                    frame.integers[name] = min(index.value(frame.integers), limit)
                case Lookup(name, address):
                    frame.integers[name] = int(_elements(address, 1, frame)[0])
                case Loop(counter, count, inner):
                    for frame.integers[counter] in range(count):
                        self._run(inner, frame)
                case Call(function, arguments):
                    self.call(function, *(frame.arrays[argument] for argument in arguments))
                case Branch(pointer, if_given, if_null):
                    self._run(if_null if frame.arrays[pointer] is None else if_given, frame)

    def _step(self, step: Step, frame: _Frame) -> Array:
        operands = [frame.values[operand] for operand in step.operands]
        if step.address is not None:
            elements = _elements(step.address, 1 if step.op == "splat" else frame.lanes, frame)
            if step.op == "store":
                elements[:] = operands[0]
            return elements.repeat(frame.lanes) if step.op == "splat" else elements.copy()
        if step.op == "constant":
            return np.full(frame.lanes, self._rounded(step.constant))
        if step.op in FUSED:
            return FUSED[step.op][0] * operands[0] * operands[1] + FUSED[step.op][1] * operands[2]
        if step.op in ("add", "sub"):
            return operands[0] + operands[1] if step.op == "add" else operands[0] - operands[1]
        if step.op in ("mul", "neg"):
            return operands[0] * operands[1] if step.op == "mul" else -operands[0]
        return np.concatenate(operands)[shuffles(frame.lanes)[step.op]]


def _elements(address: Address, count: int, frame: _Frame) -> Array:
    array, first = frame.arrays[address.array], address.index.value(frame.integers)
    if array is None or not 0 <= first <= len(array) - count or (address.is_aligned and first % count != 0):
        raise WrongTransformError(f"an access to {address.array}[{first}] is out of bounds or misaligned")
    return array[first : first + count]
