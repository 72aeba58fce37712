"""How large each value of a transform can get. This is the proof that a fixed-point file does not overflow.

Every value is a weighted sum of the inputs. The interpreter finds the weights, for every turn of every loop, by running
on all unit inputs at once. Suppose that no input exceeds L, and neither does |G| times the sum of their magnitudes.
Then a value is at most L times the sum of its weights' magnitudes, and at most L times the largest weight over |G|.
A window counts as all ones. Each sample meets one entry of it, and no entry is larger.
"""

import math
from dataclasses import dataclass

import numpy as np

from generator.c.interpreter import Array, Frame, Interpreter
from generator.c.kernel import Module, Step
from generator.c.transform import WINDOWS, Transform


@dataclass
class Extent:
    peak: float = 0  # in units of L
    _energy: float = 0
    _turns: int = 0

    def include(self, weights: Array, gain: float) -> None:
        """The last weight is that of the overlap, which only L limits."""
        magnitudes = np.abs(weights[:-1])
        self.peak = max(self.peak, float(min(magnitudes.sum(), magnitudes.max() / gain) + abs(weights[-1])))
        self._energy += float(weights @ weights)
        self._turns += 1

    @property
    def norm(self) -> float:
        """Its RMS for independent inputs of unit RMS."""
        return math.sqrt(self._energy / self._turns)


def extents_of(module: Module, name: str, transform: Transform) -> dict[Step, Extent]:
    """For each step that depends on the inputs."""
    signals = [array for array, (role, _) in transform.arrays.items() if role == "read" and array not in WINDOWS]
    width = sum(transform.arrays[array].length for array in signals) // transform.columns + 1
    interpreter = _WeightInterpreter(module, width, abs(float(transform.gain)))
    for has_window in (True, False) if transform.window == "optional" else (True,):
        arguments: dict[str, Array | int | None] = dict.fromkeys(transform.parameters, transform.n)
        first = 0
        for array, (_, length) in transform.arrays.items():
            if array in WINDOWS:
                arguments[array] = np.ones(length) if has_window else None
                continue
            arguments[array] = rows = interpreter.buffer(length)
            if array in signals:  # columns never meet, so they share their weights' places
                rows[np.arange(length), first + np.arange(length) // transform.columns] = 1
                first += length
            elif array == "overlap":
                rows[:, -1] = 1
        interpreter.call(name, *arguments.values())
    return interpreter.extents


class _WeightInterpreter(Interpreter):
    """Each element of an array is a row of weights."""

    def __init__(self, module: Module, width: int, gain: float) -> None:
        super().__init__(module, float)
        self.extents: dict[Step, Extent] = {}
        self._width, self._gain = width, gain

    def buffer(self, length: int) -> Array:
        return np.zeros((length, self._width), np.float32)

    def step(self, step: Step, frame: Frame) -> Array:
        value = super().step(step, frame)
        if value.size == self._width:
            self.extents.setdefault(step, Extent()).include(value.ravel(), self._gain)
        return value
