"""What the calls on tensors share: their dtypes, and their errors."""

from __future__ import annotations

import torch
from torch import Tensor

READY = (torch.float32, torch.float64)


class DimensionError(IndexError, ValueError):
    """PyTorch's error for a `dim` out of range is an IndexError, and that of the NumPy calls is a ValueError."""


def prepared(x: Tensor, name: str, dtype: torch.dtype | None) -> tuple[Tensor, torch.dtype]:
    """`x` in single or double precision, and the dtype of the result. A complex tensor stays complex."""
    if not isinstance(x, Tensor):
        raise TypeError(f"{name} must be a Tensor, not {type(x).__name__}")
    if x.layout != torch.strided or x.is_nested or x.is_quantized:
        raise TypeError(f"{name} is sparse, nested or quantized, but must be a dense tensor")
    if dtype is not None and dtype not in READY:
        raise TypeError(f"dtype is {dtype!r}, but must be torch.float32 or torch.float64")
    is_integer = not (x.is_floating_point() or x.is_complex())
    real = dtype or (torch.float64 if is_integer or x.dtype.to_real() == torch.float64 else torch.float32)
    computed = real.to_complex() if x.is_complex() else real
    return x.to(computed), computed if dtype or is_integer else x.dtype
