"""Times the Python package beside SciPy and ducc0. They take turns in this process, each on one thread."""

import contextlib
import re
import timeit
from collections.abc import Iterator
from importlib.metadata import version
from typing import Any, NamedTuple

import ducc0
import numpy as np
import scipy.fft
from numpy.typing import NDArray

import simdct
from bench.results import Key, Results, geometric_mean

Array = NDArray[np.floating[Any]]

_POINTS_PER_CALL = 1 << 16
_TYPES = {"float": np.float32, "double": np.float64}
# Each with the number of lengths that are drawn from it.
_BANDS = {
    (100, 1000): 60,
    (1000, 10_000): 60,
    (10_000, 100_000): 30,
    (100_000, 1_000_000): 16,
    (1_000_000, 4_000_000): 8,
}
_TRANSPOSED = (
    ((96, 96, 96), None),
    ((128, 128, 128), None),
    ((700, 900), None),
    ((1024, 1024), None),
    ((48, 48, 30, 100), (3,)),
    ((96, 96, 96), (1, 2)),
)


class _Job(NamedTuple):
    case: str
    size: str
    shape: tuple[int, ...]
    axes: tuple[int, ...] | None  # None for all
    calls: int  # in one try


def measure(pattern: str, tries: int, results: Results) -> None:
    """Every job is a DCT-II, and each call allocates its result."""
    for precision in _TYPES:
        for job in _jobs():
            key = Key("python", job.case, precision, job.size, "")
            if re.search(pattern, "/".join(key)):
                _measure(key, job, tries, results)
        for (low, high), count in _BANDS.items():
            key = Key("python", "used once", precision, f"{low} to {high}", "")
            if re.search(pattern, "/".join(key)):
                exponents = np.random.default_rng(low).uniform(np.log(low), np.log(high), count)
                _measure_first_calls(key, sorted({int(n) for n in np.exp(exponents)}), results)
    if results.cases("python"):
        results.context.update({name: version(name) for name in ("scipy", "ducc0")})


def _jobs() -> Iterator[_Job]:
    for power in range(4, 17):
        yield _Job("rows", str(1 << power), (_POINTS_PER_CALL >> power, 1 << power), (1,), 5)
    for case in ("one call", "backend"):
        yield _Job(case, "32", (32,), None, 500)
        yield _Job(case, "8x8", (8, 8), None, 500)
    yield _Job("grid", "1024x1024", (1024, 1024), None, 1)
    yield _Job("grid", "128x128x128", (128, 128, 128), None, 1)
    yield _Job("transposed picture", "480x640x3 along 0", (480, 640, 3), (0,), 1)
    for shape, axes in _TRANSPOSED:
        along = "" if axes is None else " along " + " and ".join(map(str, axes))
        yield _Job("transposed", "x".join(map(str, shape)) + along, shape, axes, 1)


def _statements(rank: int, axes: tuple[int, ...] | None) -> dict[str, str]:
    """By contender, the call as a person would write it."""
    along = "" if axes is None else f", axes={axes}"
    call = "dct(x)" if rank == 1 or axes == (rank - 1,) else f"dctn(x{along})"
    return {
        simdct.targets()[0]: f"simdct.{call}",
        "scipy": f"scipy.fft.{call}",
        "ducc0": f"ducc0.fft.dct(x, type=2{along})",
    }


def _names(x: Array) -> dict[str, Any]:
    return {"x": x, "simdct": simdct, "scipy": scipy, "ducc0": ducc0}


def _noise(key: Key, shape: tuple[int, ...]) -> Array:
    x: Array = np.random.default_rng(shape).uniform(-1, 1, shape).astype(_TYPES[key.precision])
    return x


def _check(key: Key, name: str, result: Array, exact: Array) -> None:
    if not np.linalg.norm((result - exact).ravel()) < 20 * np.finfo(result.dtype).eps * np.linalg.norm(exact.ravel()):
        raise ValueError(f"{'/'.join(key)}{name} is wrong, and is not timed")


def _measure(key: Key, job: _Job, tries: int, results: Results) -> None:
    x = _noise(key, job.shape)
    names = _names(np.asfortranarray(x) if job.case.startswith("transposed") else x)
    statements, ours = _statements(x.ndim, job.axes), simdct.targets()[0]
    if job.case == "backend":
        statements = {ours: statements["scipy"], "scipy": statements["scipy"]}

    def setting(name: str) -> Any:
        serves = job.case == "backend" and name == ours
        return scipy.fft.set_backend(simdct.scipy_backend, only=True) if serves else contextlib.nullcontext()

    exact = scipy.fft.dctn(x.astype(np.longdouble), axes=job.axes)
    for name, statement in statements.items():
        with setting(name):
            _check(key, name, eval(statement, names), exact)
    for _ in range(tries):
        for name, statement in statements.items():
            with setting(name):
                seconds = timeit.timeit(statement, globals=names, number=job.calls)
            results.record(key._replace(contender=name), seconds * 1e9 / job.calls)


def _measure_first_calls(key: Key, lengths: list[int], results: Results) -> None:
    """Records the geometric mean over the lengths.

    The peers' caches cannot be emptied, so each length has one try. Its result is checked before its time counts.
    """
    times: dict[str, list[float]] = {name: [] for name in _statements(1, None)}
    turns = [(name, compile(text, name, "eval")) for name, text in _statements(1, None).items()]
    limit = simdct.cache_info().limit
    simdct.set_cache_limit(0)
    simdct.set_cache_limit(limit)
    for n in lengths:
        names, answers = _names(_noise(key, (n,))), {}
        turns.append(turns.pop(0))  # whoever goes first finds the memory in another state
        for name, code in turns:
            start = timeit.default_timer()
            answers[name] = eval(code, names)
            times[name].append((timeit.default_timer() - start) * 1e9)
        # Long double would take longer than the benchmark itself, so each answer is compared with another's.
        for name, answer in answers.items():
            _check(key, name, answer, answers["ducc0" if name == "scipy" else "scipy"])
    for name, nanoseconds in times.items():
        results.record(key._replace(contender=name), geometric_mean(nanoseconds))
