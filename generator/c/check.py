"""Compares each public function with its defining sum, on seeded input, before anything is written."""

import math
from collections.abc import Iterator

import numpy as np

from generator.c.definition import Arrays, expected_of, largest_input
from generator.c.interpreter import Array, Interpreter, WrongTransformError
from generator.c.transform import WINDOWS, Transform

# The check computes in double. So for a file of floats, only the rounding of its constants shows.
_TOLERANCES = {"float": 5e-7, "int32": 5e-7, "double": 1e-14}


def check(interpreter: Interpreter, name: str, transform: Transform, arithmetic: str) -> None:
    for given in _inputs(transform, arithmetic):
        expected = expected_of(transform, given, arithmetic)
        for in_place in (False, True):
            results = run(interpreter, name, transform, given, in_place=in_place)
            for array, values in expected.items():
                error = _rms(results[array] - values)
                if not error <= allowed_error(transform, arithmetic, values, given):
                    size = f"{error:.3g} units" if arithmetic == "fixed" else f"{error / _rms(values):.2g}"
                    raise WrongTransformError(f"{name} differs from its definition by {size}")


def allowed_error(transform: Transform, arithmetic: str, expected: Array, given: Arrays) -> float:
    """As an RMS. A few outputs can cancel by chance, so the yardstick is at least what a typical input would give."""
    gain = abs(float(transform.gain))
    if arithmetic == "fixed":
        return 4 + math.sqrt(transform.n * gain)
    typical = gain * math.sqrt(transform.n / 2) * _rms(next(iter(given.values()))) if transform.keep else 0
    return _TOLERANCES[arithmetic] * max(_rms(expected), typical) + 0.5 * (arithmetic == "int32")


def run(interpreter: Interpreter, name: str, transform: Transform, given: Arrays, *, in_place: bool) -> Arrays:
    first, *_, last = transform.arrays
    length = transform.arrays[last].length
    arrays = {array: values.copy() for array, values in given.items()}
    arrays[last] = np.full(length, np.nan)
    if in_place:
        arrays[first] = np.concatenate([given[first], arrays[last][len(given[first]) :]])
        arrays[last] = arrays[first][:length]
    pitches = {"in_pitch": transform.n, "out_pitch": transform.n}
    interpreter.call(name, *(pitches.get(each) or arrays.get(each) for each in transform.parameters))
    return arrays


def _inputs(transform: Transform, arithmetic: str) -> Iterator[Arrays]:
    """With a window and, where it may be null, without. Integers are as large as they may be."""
    random, last = np.random.default_rng(transform.n), list(transform.arrays)[-1]
    given = {
        array: random.uniform(0.5 if array in WINDOWS else -1, 1, length)
        for array, (_, length) in transform.arrays.items()
        if array != last
    }
    if arithmetic in ("int32", "fixed"):
        largest = largest_input(
            transform, sum(np.abs(given[each]).sum() for each in given.keys() - {*WINDOWS, "overlap"})
        )
        given = {
            array: np.trunc(values * (2**31 - 1 if array in WINDOWS else largest)) for array, values in given.items()
        }
    yield given
    if transform.window == "optional":
        yield {array: values for array, values in given.items() if array != "window"}


def _rms(values: Array) -> float:
    return float(np.sqrt(np.mean(np.square(values))))
