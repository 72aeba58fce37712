"""Times the Python package beside SciPy and ducc0. They take turns in this process, each on one thread."""

import re
import timeit
from collections.abc import Callable
from importlib.metadata import version
from typing import Any

import ducc0
import numpy as np
import scipy.fft
from numpy.typing import NDArray

import simdct
from bench.results import Key, Results

Array = NDArray[np.floating[Any]]

_POINTS_PER_CALL = 1 << 16
_TYPES = {"float": np.float32, "double": np.float64}


def measure(pattern: str, tries: int, results: Results) -> None:
    """The DCT-II of batches of rows, and one call on a short row. Each call allocates its result."""
    contenders: dict[str, Callable[[Array], Array]] = {
        simdct.targets()[0]: lambda x: simdct.dct(x),
        "scipy": lambda x: scipy.fft.dct(x),
        "ducc0": lambda x: ducc0.fft.dct(x, type=2, axes=(x.ndim - 1,), nthreads=1),
    }
    shapes = [("rows", (_POINTS_PER_CALL >> power, 1 << power)) for power in range(4, 17)]
    for precision in _TYPES:
        for case, shape in (*shapes, ("one call", (32,))):
            key = Key("python", case, precision, str(shape[-1]), "")
            if re.search(pattern, "/".join(key)):
                _measure(key, shape, contenders, tries, results)
                results.context.update({name: version(name) for name in ("scipy", "ducc0")})


def _measure(
    key: Key, shape: tuple[int, ...], contenders: dict[str, Callable[[Array], Array]], tries: int, results: Results
) -> None:
    x: Array = np.random.default_rng(shape).uniform(-1, 1, shape).astype(_TYPES[key.precision])
    exact = scipy.fft.dct(x.astype(np.longdouble))
    for name, transform in contenders.items():
        if not np.linalg.norm(transform(x) - exact) < 20 * np.finfo(x.dtype).eps * np.linalg.norm(exact):
            raise ValueError(f"{'/'.join(key)}{name} is wrong, and is not timed")
    calls = 5 if x.ndim == 2 else 500
    for _ in range(tries):
        for name, transform in contenders.items():
            seconds = timeit.timeit("transform(x)", globals={"transform": transform, "x": x}, number=calls)
            results.record(key._replace(contender=name), seconds * 1e9 / calls)
