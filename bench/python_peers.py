"""Times SciPy and ducc0 on one thread. Each call does a batch, so that Python's overhead does not count."""

import sys
import timeit
from collections.abc import Callable
from importlib.metadata import version
from typing import Any

import ducc0
import numpy as np
import scipy.fft
from numpy.typing import NDArray

from bench.results import Key, Results

Array = NDArray[np.floating[Any]]

_POINTS_PER_CALL = 1 << 16
_TYPES = {"float": np.float32, "double": np.float64}
_PEERS: dict[str, Callable[[Array, int, Array], Array]] = {
    "scipy": lambda x, kind, _: scipy.fft.dct(x, type=kind, workers=1),
    "ducc0": lambda x, kind, out: ducc0.fft.dct(x, type=kind, axes=(1,), out=out, nthreads=1),
}


def measure(tries: int, results: Results) -> None:
    """Covers the DCTs of powers of two that FFTW was timed on."""
    print("SciPy and ducc0", file=sys.stderr, flush=True)
    results.context.update({name: version(name) for name in _PEERS})
    for key in list(results.values):
        if key.suite == "powers" and key.contender == "fftw" and key.case.startswith("dct"):
            for peer in _PEERS:
                _measure(key._replace(contender=peer), tries, results)


def _measure(key: Key, tries: int, results: Results) -> None:
    kind, half_period = int(key.case[-1]), int(key.size)
    shape = (_POINTS_PER_CALL // half_period, half_period + 1 if kind == 1 else half_period)
    x = np.random.default_rng(half_period).uniform(-1, 1, shape).astype(_TYPES[key.precision])
    out = np.empty_like(x)
    transform = _PEERS[key.contender]

    exact = scipy.fft.dct(x.astype(np.longdouble), type=kind)
    error = float(np.linalg.norm(transform(x, kind, out) - exact) / np.linalg.norm(exact) / np.finfo(x.dtype).eps)
    if not error < 20:
        raise ValueError(f"{'/'.join(key)} is wrong, and is not timed")
    results.record(key._replace(suite="error"), error)
    seconds = min(timeit.repeat(lambda: transform(x, kind, out), number=2, repeat=tries)) / 2
    results.record(key, seconds * 1e9 / shape[0])
