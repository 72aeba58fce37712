"""Compares each public function with its defining sum, on seeded random input, before anything is written."""

import numpy as np

from generator.c.interpreter import Array, Interpreter, WrongTransformError
from generator.c.jobs import Transform

# The check computes in double. So for a file of floats, only the rounding of its constants shows.
_TOLERANCES = {"float": 5e-7, "double": 1e-14}


def check(interpreter: Interpreter, name: str, transform: Transform, real: str) -> None:
    n, kind = transform.n, transform.kind
    random = np.random.default_rng(n)
    values = random.uniform(-1, 1, n * n if transform.is_block else 2 * n if kind == "mdct" else n)
    windows: list[Array | None] = [] if transform.window == "windowed" else [None]
    if transform.takes_window:
        windows.append(random.uniform(0.5, 1, 2 * n))
    for window in windows:
        expected = float(transform.scale) * _definition(transform, values, window)
        for in_place in (False, True):
            source = np.concatenate([values, np.full(max(0, len(expected) - len(values)) * in_place, np.nan)])
            result = source[: len(expected)] if in_place else np.full(len(expected), np.nan)
            middle = [n] if transform.is_block else [window] if transform.takes_window else []
            interpreter.call(name, source, *middle, result, *[n] * transform.is_block)
            error = np.linalg.norm(result - expected) / np.linalg.norm(expected)
            if not error <= _TOLERANCES[real]:
                raise WrongTransformError(f"{name} differs from its definition by {error:.2g}")


def _definition(transform: Transform, x: Array, window: Array | None) -> Array:
    n, kind = transform.n, transform.kind
    weights = np.ones(2 * n) if window is None else window
    whole, halves, frame = range(0, 2 * n, 2), range(1, 2 * n, 2), range(n + 1, 5 * n, 2)
    if transform.is_block:
        norm = np.sqrt(np.where(np.arange(n) == 0, 1, 2) / n)
        matrix = np.array([norm * _cosine_sums(unit, halves, whole, n) for unit in np.eye(n)])
        matrix = matrix.T if kind == "dct2" else matrix
        return np.ravel(matrix @ x.reshape(n, n) @ matrix.T)
    if kind == "dct3":
        return _cosine_sums(x * np.where(np.arange(n) == 0, 0.5, 1), whole, halves, n)
    if kind in ("dct2", "dct4"):
        return _cosine_sums(x, halves, whole if kind == "dct2" else halves, n)
    if kind == "mdct":
        return _cosine_sums(weights * x, frame, halves, n)
    if kind == "imdct":
        return 2 / n * weights * _cosine_sums(x, halves, frame, n)
    return 2 / n * _cosine_sums(x, halves, frame[n // 2 : 3 * n // 2], n)


def _cosine_sums(x: Array, inputs: range, outputs: range, n: int) -> Array:
    """The ranges hold twice the positions. The sums of x cos(pi input output / 4n) are the real part of a DFT of 8n."""
    spread = np.zeros(8 * n)
    spread[list(inputs)] = x
    return np.array(np.fft.fft(spread).real[list(outputs)])
