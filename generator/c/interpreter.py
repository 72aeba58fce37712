"""Runs the functions of a module, with the constants rounded as the file has them."""

import math
import operator
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from generator.c.kernel import FUSED, Address, Branch, Call, Clamp, Lookup, Loop, Module, Statement, Step, shuffles
from generator.constants import Real

Array: TypeAlias = NDArray[np.float64]
_INTEGER_STEPS: dict[str, Callable[[int, int], int]] = {
    "add": operator.add,
    "sub": operator.sub,
    "neg": lambda a, _: -a,
    "times": operator.mul,
    "high": lambda a, b: a * b >> 32,
    "shift": operator.rshift,
}


class WrongTransformError(Exception):
    """A function does not compute what defines it."""


@dataclass
class Frame:
    lanes: int
    arrays: dict[str, Array | None]
    integers: dict[str, int]
    values: dict[Step, Array]
    rounds: frozenset[str]  # the arrays that hold integers


class Interpreter:
    def __init__(self, module: Module, rounded: Callable[[Real], float]) -> None:
        self._module, self._rounded = module, rounded
        self._tables = {name: np.array(list(map(rounded, table.values))) for name, table in module.tables.items()}

    def call(self, name: str, *arguments: Array | int | None) -> None:
        function = self._module.functions[name]
        buffers = {buffer: self.buffer(length) for buffer, length in function.buffers.items()}
        frame = Frame(function.lanes, {**self._tables, **buffers}, {}, {}, function.integers)
        for parameter, argument in zip(function.parameters, arguments, strict=True):
            if isinstance(argument, int):
                frame.integers[parameter] = argument
            else:
                frame.arrays[parameter] = argument
        self._run(function.body, frame)

    def buffer(self, length: int) -> Array:
        """It starts as NaN, so a value that is read before it is written spoils the result."""
        return np.full(length, np.nan)

    def _run(self, body: Sequence[Statement], frame: Frame) -> None:
        for statement in body:
            match statement:
                case Step():
                    frame.values[statement] = self.step(statement, frame)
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

    def step(self, step: Step, frame: Frame) -> Array:
        operands = [frame.values[operand] for operand in step.operands]
        if step.address is not None:
            elements = _elements(step.address, 1 if step.op == "splat" else frame.lanes, frame)
            if step.op == "store":
                is_rounded = step.address.array in frame.rounds
                elements[:] = np.clip(np.round(operands[0]), -(2**31), 2**31 - 1) if is_rounded else operands[0]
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


class IntegerInterpreter(Interpreter):
    """The arithmetic of a fixed-point file, bit for bit. A double holds any of its integers."""

    def step(self, step: Step, frame: Frame) -> Array:
        if step.address is not None or step.op == "constant":
            return super().step(step, frame)
        operands = [frame.values[operand].item() for operand in step.operands]
        if any(map(math.isnan, operands)):
            raise WrongTransformError("a value is read before it is written")
        a, b, *_ = *map(int, operands), step.constant
        return np.array([(_INTEGER_STEPS[step.op](a, b) + 2**31) % 2**32 - 2**31], float)


def _elements(address: Address, count: int, frame: Frame) -> Array:
    array, first = frame.arrays[address.array], address.index.value(frame.integers)
    if array is None or not 0 <= first <= len(array) - count or (address.is_aligned and first % count != 0):
        raise WrongTransformError(f"an access to {address.array}[{first}] is out of bounds or misaligned")
    return array[first : first + count]
