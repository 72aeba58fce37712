"""What each public function has to give, by its defining sum."""

from typing import TypeAlias

import numpy as np

from generator.c.interpreter import Array
from generator.c.transform import WINDOWS, Transform

Arrays: TypeAlias = dict[str, Array]
LIMIT = 2**29  # of --fixed: for each input, and for |G| times the sum of the inputs' magnitudes


def largest_input(transform: Transform, terms: float) -> float:
    """If the inputs' magnitudes add up to `terms` times as much."""
    return LIMIT / max(1, abs(float(transform.gain)) * terms)


def expected_of(transform: Transform, given: Arrays, arithmetic: str) -> Arrays:
    """The arrays that are written. A window that is not given is all ones."""
    n, gain = transform.n, float(transform.gain)
    unit = 2.0**-31 if arithmetic in ("int32", "fixed") else 1
    window = np.concatenate([unit * given[array] for array in WINDOWS if array in given] or [np.ones(2 * n)])
    halves, frame = range(1, 2 * n, 2), range(n + 1, 5 * n, 2)
    if transform.kind.startswith("mdct"):
        samples = np.concatenate([given[array] for array in ("samples", "older", "newer") if array in given])
        return {"coefficients": gain * _sums(window * samples, frame, halves, n).real}
    if transform.kind.startswith("imdct"):
        y = gain * window * _sums(given["coefficients"], halves, frame, n).real
        if transform.kind == "imdct_overlap":
            return {"overlap": y[n:], "samples": given["overlap"] + y[:n]}
        return {"samples": y if transform.kind == "imdct" else y[n // 2 : 3 * n // 2]}
    if transform.is_block:
        rows = np.array([_plain_sum(transform.kind, row, is_ortho=True) for row in given["in"].reshape(n, n)])
        return {"out": gain * np.array([_plain_sum(transform.kind, each, is_ortho=True) for each in rows.T]).T.ravel()}
    columns = [_plain_sum(transform.kind, each, is_ortho=transform.is_ortho) for each in given["in"].reshape(n, -1).T]
    return {"out": gain * np.array(columns).T[: transform.outputs].ravel()}


def _plain_sum(kind: str, x: Array, *, is_ortho: bool) -> Array:
    """An orthonormal one still lacks its factor of sqrt(2 / n)."""
    n = len(x)
    whole, halves = range(0, 2 * n, 2), range(1, 2 * n, 2)
    weights = np.where(np.arange(n) != 0, 1, np.sqrt(0.5) if is_ortho else 0.5 if kind == "dct3" else 1)
    if kind == "dct2":
        return np.array(weights * _sums(x, halves, whole, n).real)
    if kind == "dct3":
        return _sums(weights * x, whole, halves, n).real
    return _sums(x, halves, halves, n).real if kind == "dct4" else -_sums(x, halves, halves, n).imag


def _sums(x: Array, inputs: range, outputs: range, n: int) -> np.ndarray[tuple[int], np.dtype[np.complex128]]:
    """The ranges hold twice the positions. The sums of x exp(-i pi input output / 4n) are part of a DFT of 8n."""
    spread = np.zeros(8 * n)
    spread[list(inputs)] = x
    return np.array(np.fft.fft(spread)[list(outputs)])
