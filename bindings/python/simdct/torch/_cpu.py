"""Runs a job on simdct's kernels. They read the tensor where it lies, through NumPy."""

import functools
from typing import NamedTuple

import numpy as np
import torch
from torch import Tensor

from simdct._arguments import with_lengths
from simdct._engine import Sum, run
from simdct._mdct import run_lapped
from simdct.torch._jobs import ON_BOTH, ON_OUTPUTS, Lapped, Transform, mirrors, twice_shifts

_Index = tuple[slice | int, ...]


class _Steps(NamedTuple):
    sum: Sum
    axes: list[int]
    whole: tuple[int, ...]
    shape: tuple[int, ...]
    # The library halves the inputs that lie on a mirror. These move that weight to the outputs.
    doubled: list[_Index]
    halved: list[_Index]


@functools.lru_cache(256)
def _steps(job: Transform, shape: tuple[int, ...]) -> _Steps:
    axes = [dim % len(shape) for dim in job.dims]
    result = job.result_shape(shape)

    def on_mirrors(twice_shift: int, counts: tuple[int, ...]) -> list[_Index]:
        pairs = zip(axes, job.lengths, strict=True) if job.weights == ON_OUTPUTS else ()
        return [
            (*[slice(None)] * axis, j) for axis, n in pairs for j in mirrors(job.kind, n, twice_shift, counts[axis])
        ]

    sum, whole = Sum(job.kind, job.power, job.weights == ON_BOTH), with_lengths(shape, axes, job.lengths)
    return _Steps(sum, axes, whole, result, *map(on_mirrors, twice_shifts(job.kind), (shape, result)))


def transform(x: Tensor, job: Transform) -> Tensor:
    array = x.numpy(force=True)
    sum, axes, whole, shape, doubled, halved = _steps(job, array.shape)
    if doubled:
        array = array.copy()
        for index in doubled:
            array[index] *= 2
    out = array if doubled and shape == array.shape else np.empty(shape, array.dtype)
    run(array, out, sum, axes, whole, torch.get_num_threads())
    for index in halved:
        out[index] *= 0.5
    return torch.from_numpy(out)


def lapped(x: Tensor, job: Lapped) -> Tensor:
    array = x.numpy(force=True)
    out = np.empty(job.result_shape(array.shape), array.dtype)
    run_lapped(array, out, job.window, job.parameter, torch.get_num_threads())
    if job.scale != 1:
        out *= job.scale
    return torch.from_numpy(out)
