"""Runs a job on any device, through `torch.fft`. None of this uses simdct's kernels."""

import functools
from collections.abc import Callable

import numpy as np
import torch
from torch import Tensor
from torch.nn.functional import pad

from simdct import _core
from simdct._engine import DCT
from simdct._mdct import frame_count, named_window
from simdct.torch._jobs import ON_INPUTS, Lapped, Transform, is_sine, mirrors, twice_shifts

Runner = Callable[[Tensor, Transform], Tensor]


@functools.lru_cache(64)
def _factors(kind: int, n: int, power: int, weights: int, dtype: torch.dtype, device: torch.device) -> list[Tensor]:
    """Those before and after a DFT of P = 2D points, since (j + a)(k + b) is j k + j b + a (k + b)."""
    period, (twice_a, twice_b), places = _core.logical_size(kind, n), twice_shifts(kind), np.arange(n)
    before = np.exp(-1j * np.pi * places * twice_b / period)
    after = np.exp(-0.5j * np.pi * twice_a * (2 * places + twice_b) / period)
    before[mirrors(kind, n, twice_a, n)] *= 0.5 ** (1 - weights / 2)
    after[mirrors(kind, n, twice_b, n)] *= 0.5 ** (weights / 2)
    after *= (2j if is_sine(kind) else 2) / period ** (power / 2)
    return [torch.from_numpy(factors).to(device, dtype.to_complex()) for factors in (before, after)]


def transform(x: Tensor, job: Transform) -> Tensor:
    if x.numel() == 0:
        return x.new_zeros(job.result_shape(x.shape))
    for dim, n, outputs in zip(job.dims, job.lengths, job.outputs, strict=True):
        before, after = _factors(job.kind, n, job.power, job.weights, x.dtype, x.device)
        spectrum = torch.fft.fft(x.movedim(dim, -1) * before[: x.shape[dim]], _core.logical_size(job.kind, n))
        x = (spectrum[..., :outputs] * after[:outputs]).real.movedim(-1, dim)
    return x.clone(memory_format=torch.contiguous_format)


def lapped(x: Tensor, job: Lapped) -> Tensor:
    window = torch.from_numpy(named_window(job.window, 2 * job.n, job.parameter)).to(x.device, x.dtype)
    result = synthesize(x, window, job.length, transform) if job.inverse else analyze(x, window, transform)
    return (result * job.scale).contiguous()


def _twice_dct4(n: int) -> Transform:
    return Transform(DCT.kinds[4], (-1,), (n,), (n,), 0, ON_INPUTS)


def analyze(x: Tensor, window: Tensor, run: Runner) -> Tensor:
    """The MDCT in PyTorch's own operations, around a DCT-IV. So the window can have a gradient too."""
    n = window.shape[0] // 2
    count = frame_count(x.shape[-1], n)
    blocks = torch.unflatten(pad(x, (n, count * n - x.shape[-1])), -1, (count + 1, n))
    a, b = (blocks[..., :-1, :] * window[:n]).chunk(2, -1)
    c, d = (blocks[..., 1:, :] * window[n:]).chunk(2, -1)
    return run(torch.cat([-c.flip(-1) - d, a - b.flip(-1)], -1), _twice_dct4(n)) / 2


def synthesize(frames: Tensor, window: Tensor, length: int, run: Runner) -> Tensor:
    """The transpose of `analyze`, times 2 / n."""
    n = window.shape[0] // 2
    first, second = run(frames, _twice_dct4(n)).chunk(2, -1)
    rising = torch.cat([second, -second.flip(-1)], -1) * window[:n]
    falling = torch.cat([-first.flip(-1), -first], -1) * window[n:]
    return (falling[..., :-1, :] + rising[..., 1:, :]).flatten(-2)[..., :length] / n
