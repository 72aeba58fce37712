"""The trials of NAME_self_test. Each fills one array with seeded values, calls a function, and sums up its results."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice

import numpy as np

from generator.c.check import run
from generator.c.definition import Arrays, expected_of, largest_input
from generator.c.interpreter import Interpreter
from generator.c.transform import WINDOWS, Transform

# Of a signed sum of the results, as a share of their norm. The sum is taken in double.
_TOLERANCES = {"float": 1e-5, "int32": 1e-5, "double": 1e-12}


@dataclass(frozen=True)
class Trial:
    function: str
    arguments: list[str]
    fills: list[tuple[int, int, int]]  # the start, the count and the amplitude
    # The start, the count, the digest and its tolerance. A fixed-point file must give a hash exactly.
    digests: list[tuple[int, int, float, float]]
    size: int


def trials_of(interpreter: Interpreter, name: str, transform: Transform, arithmetic: str) -> Iterator[Trial]:
    starts, size = {}, 0
    for array, (_, length) in transform.arrays.items():
        starts[array], size = size, size + length
    inputs = list(transform.arrays)[:-1]
    is_integer = arithmetic in ("int32", "fixed")
    signal = max(1, int(largest_input(transform, 2 * transform.arrays[inputs[0]].length))) if is_integer else 2**15
    amplitudes = {array: 2**31 - 1 if is_integer and array in WINDOWS else signal for array in inputs}
    for used in [inputs, *[inputs[:1]] * (transform.window == "optional")]:
        fills = [(starts[array], transform.arrays[array].length, amplitudes[array]) for array in used]
        given: Arrays = {
            array: np.array([(draw * amplitude >> 15) - amplitude for draw in islice(_draws(start), count)], float)
            / (1 if is_integer else amplitude)
            for array, (start, count, amplitude) in zip(used, fills, strict=True)
        }
        results = expected_of(transform, given, arithmetic)
        if arithmetic == "fixed":
            actual = run(interpreter, name, transform, given, in_place=False)
            results = {array: actual[array] for array in results}
        digests = []
        for array, values in results.items():
            if arithmetic == "fixed":
                digests.append((starts[array], len(values), float(_hash(values.tolist())), 0.0))
                continue
            signs = np.array([draw / 2**15 - 1 for draw in islice(_draws(0), len(values))])
            tolerance = _TOLERANCES[arithmetic] * np.linalg.norm(values) + is_integer * 2 * np.sqrt(len(values))
            digests.append((starts[array], len(values), float(signs @ values), float(tolerance)))
        places = {
            array: f"m + {start}" if array in used or array not in inputs else "NULL" for array, start in starts.items()
        }
        yield Trial(name, [places.get(each, str(transform.n)) for each in transform.parameters], fills, digests, size)


def _draws(seed: int) -> Iterator[int]:
    """Of 16 bits, as the template makes them."""
    while True:
        seed = (seed * 1664525 + 1013904223) % 2**32
        yield seed >> 16


def _hash(values: list[float]) -> int:
    state = 0
    for value in values:
        state = (state * 1664525 + int(value)) % 2**32
    return state
