"""Times what Python's options spare, each beside the calls that it replaces, and PyTorch in its own process."""

import json
import re
import subprocess
import timeit
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

import simdct
from bench.results import Key, Results

Call = Callable[[], NDArray[Any]]
# The case, the size, the call, the other way, and by how much their results may differ.
Pair = tuple[str, str, Call, Call, float]
_PADDED = [((2000, 400), (512,)), ((10000, 30), (32,)), ((100_000,), (131072,)), ((1000, 1000), (1024, 1024))]


def measure(pattern: str, tries: int, torch_python: Path | None, results: Results) -> None:
    ours = simdct.targets()[0]
    for case, size, call, other, tolerance in _pairs():
        key = Key("python_options", case, "float", size, "")
        if not re.search(pattern, "/".join(key)):
            continue
        if not np.abs(call() - other()).max() <= tolerance:
            raise ValueError(f"{'/'.join(key)} is wrong, and is not timed")
        for _ in range(tries):
            for name, each in (ours, call), (f"{ours}+other", other):
                results.record(key._replace(contender=name), timeit.timeit(each, number=3) * 1e9 / 3)
    if re.search(pattern, "torch/"):
        _measure_tensors(tries, torch_python, results)


def _measure_tensors(tries: int, python: Path | None, results: Results) -> None:
    if python is None:
        results.context["torch"] = "skipped, as it could not be installed"
        return
    report = json.loads(subprocess.check_output([python, "-m", "bench.tensors", str(tries)]))
    results.context["torch"] = report["version"]
    for size, contender, time in report["times"]:
        results.record(Key("torch", "one tensor" if size.startswith("1x") else "batch", "float", size, contender), time)


def _pairs() -> Iterator[Pair]:
    random = np.random.default_rng(1)
    plane, steps = random.integers(0, 256, (1080, 1920), np.uint8), random.integers(2, 100, (8, 8))
    dct, reciprocals = simdct.PixelDct(steps), (1 / steps).astype(np.float32)

    def in_floats() -> NDArray[np.int16]:
        blocks = np.subtract(plane.reshape(135, 8, 240, 8).swapaxes(1, 2), 128, dtype=np.float32, order="C")
        simdct.dctn(blocks, axes=(2, 3), norm="ortho", out=blocks)
        blocks *= reciprocals
        np.rint(blocks, out=blocks)
        return np.array(blocks, np.int16)

    yield "pixels", "1080x1920", lambda: dct.forward(plane), in_floats, 1
    audio = random.integers(-30000, 30000, (2, 48000 * 30), np.int16)
    yield (
        "int16",
        "30 s of stereo",
        lambda: simdct.mdct(audio, 1024, dtype=np.float32),
        lambda: simdct.mdct(audio.astype(np.float64), 1024),
        1,
    )
    for shape, lengths in _PADDED:
        yield _padding(random.uniform(-1, 1, shape).astype(np.float32), lengths)


def _padding(x: NDArray[np.float32], lengths: tuple[int, ...]) -> Pair:
    whole = x.shape[: -len(lengths)] + lengths
    padded = np.pad(x, [(0, n - given) for n, given in zip(whole, x.shape, strict=True)])
    size = " to ".join("x".join(map(str, shape)) for shape in (x.shape, whole))
    axes = tuple(range(-len(lengths), 0))
    return "padding", size, lambda: simdct.dctn(x, s=lengths), lambda: simdct.dctn(padded, axes=axes), 0.01
