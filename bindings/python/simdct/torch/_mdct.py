"""The MDCT of whole signals, framed as `simdct.mdct` frames them."""

from __future__ import annotations

from typing import TypeAlias

import torch
from torch import Tensor

from simdct._arguments import as_integer
from simdct._mdct import Window, check_length, describe_window, frame_count, sample_count
from simdct.torch._arguments import DimensionError, prepared
from simdct.torch._general import analyze, synthesize
from simdct.torch._jobs import Lapped
from simdct.torch._operators import apply, in_graph

AnyWindow: TypeAlias = Window | Tensor


def mdct(x: Tensor, n: int, window: AnyWindow = "sine", dim: int = -1, *, dtype: torch.dtype | None = None) -> Tensor:
    """The modified discrete cosine transform, as `simdct.mdct`.

    Args:
        x: Real samples, of any dtype that `dct` takes.
        n: An even number of coefficients for each frame.
        window: "sine", "vorbis", "kbd", ("kbd", alpha), ("low_overlap", overlap), or 2n values. A tensor of values
            gets a gradient too. A name is quicker.
        dim: The dimension of the samples.
        dtype: torch.float32 or torch.float64, to which `x` is converted first.

    Returns:
        `x` with that dimension replaced by two, of frames and of coefficients.
    """
    return _mdct(x, n, _name_or_tensor(window), dim, dtype)


def imdct(
    coefficients: Tensor,
    window: AnyWindow = "sine",
    length: int | None = None,
    dim: int = -1,
    *,
    dtype: torch.dtype | None = None,
) -> Tensor:
    """The inverse of `mdct` with the same window and dimension, as `simdct.imdct`.

    Args:
        coefficients: What `mdct` gave.
        window: As for `mdct`.
        length: The number of samples, which trims the padding of the last frames. By default (frames - 1) n.
        dim: The dimension of the samples in the result.
        dtype: As for `mdct`.
    """
    return _imdct(coefficients, _name_or_tensor(window), length, dim, dtype)


def _name_or_tensor(window: AnyWindow) -> AnyWindow:
    is_pair = isinstance(window, tuple | list) and len(window) > 0 and isinstance(window[0], str)
    if is_pair or isinstance(window, str | int | Tensor):
        return window
    return torch.asarray(window, dtype=torch.float64 if isinstance(window, tuple | list) else None, copy=True)


@in_graph
def _mdct(x: Tensor, n: int, window: AnyWindow, dim: int, dtype: torch.dtype | None) -> Tensor:
    signal, result_dtype = _real(x, "x", dtype)
    place, n = _place(dim, signal.ndim), as_integer(n, "n")
    check_length(n)
    signal = signal.movedim(place, -1)
    if isinstance(window, Tensor):
        frames = analyze(signal, _values(window, n, signal), apply)
    else:
        frames = apply(signal, Lapped(False, n, signal.shape[-1], *_named(window), 1.0))
    return frames.movedim((-2, -1), (place, place + 1)).to(result_dtype)


@in_graph
def _imdct(coefficients: Tensor, window: AnyWindow, length: int | None, dim: int, dtype: torch.dtype | None) -> Tensor:
    frames, result_dtype = _real(coefficients, "coefficients", dtype)
    if frames.ndim < 2:
        raise ValueError(f"coefficients has the shape {tuple(frames.shape)}, but needs frames and their n values")
    place = _place(dim, frames.ndim - 1)
    frames = frames.movedim((place, place + 1), (-2, -1))
    count, n = frames.shape[-2], int(frames.shape[-1])
    check_length(n)
    length = sample_count(count, n, length)
    if frame_count(length, n) != count:
        frames = frames[..., : frame_count(length, n), :]
    if isinstance(window, Tensor):
        signal = synthesize(frames, _values(window, n, frames), length, apply)
    else:
        signal = apply(frames, Lapped(True, n, length, *_named(window), 1.0))
    return signal.movedim(-1, place).to(result_dtype)


def _real(x: Tensor, name: str, dtype: torch.dtype | None) -> tuple[Tensor, torch.dtype]:
    x, result_dtype = prepared(x, name, dtype)
    if x.is_complex():
        raise TypeError(f"{name} is complex, but the MDCT takes real values")
    return x, result_dtype


def _place(dim: int, rank: int) -> int:
    if not -rank <= as_integer(dim, "dim") < rank:
        raise DimensionError(f"dim is {dim}, but the samples have {rank} dimensions")
    return dim % rank


def _named(window: Window) -> tuple[str, float]:
    name, parameter = describe_window(window, float)
    return str(name), float(parameter)


def _values(window: Tensor, n: int, like: Tensor) -> Tensor:
    if window.shape != (2 * n,):
        raise ValueError(f"window has the shape {tuple(window.shape)}, but must be a row of 2n = {2 * n} values")
    return _real(window, "window", like.dtype)[0].to(like.device)
