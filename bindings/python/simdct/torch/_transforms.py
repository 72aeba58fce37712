"""The eight transforms. Their arguments mean what they do for NumPy's arrays."""

from __future__ import annotations

import functools
from typing import Any

import torch
from torch import Tensor

from simdct import _arguments as arguments
from simdct._arguments import Integers, Norm
from simdct._engine import DCT, DST, IDCT, IDST, sum_of
from simdct._transforms import refuse_keep
from simdct.torch._arguments import READY, DimensionError, prepared
from simdct.torch._jobs import ON_BOTH, ON_INPUTS, Transform
from simdct.torch._operators import apply, in_graph

_FAMILIES = {"dct": DCT, "idct": IDCT, "dst": DST, "idst": IDST}


def dct(
    x: Tensor,
    type: int = 2,
    n: int | None = None,
    dim: int = -1,
    norm: Norm = None,
    orthogonalize: bool | None = None,
    *,
    keep: int | None = None,
    dtype: torch.dtype | None = None,
) -> Tensor:
    """The discrete cosine transform along one dimension, as `simdct.dct`.

    Args:
        x: A tensor on any device. float16 and bfloat16 are computed in float32, and keep their dtype. Integers become
            float64.
        type: From 1 to 8.
        n: The length of the transform. The input is cut to it, or padded with zeros.
        dim: The dimension to transform.
        norm: "backward" or None leaves this direction unscaled, "forward" the inverse, and "ortho" scales both alike.
        orthogonalize: Whether to weight the ends so that the matrix is orthogonal. By default, only for "ortho".
        keep: Gives only this many of the first outputs.
        dtype: torch.float32 or torch.float64, to which `x` is converted first.

    Returns:
        A new, contiguous tensor on the device of `x`.
    """
    return _along(x, dtype, "dct", type, n, dim, norm, orthogonalize, keep)


def idct(
    x: Tensor,
    type: int = 2,
    n: int | None = None,
    dim: int = -1,
    norm: Norm = None,
    orthogonalize: bool | None = None,
    *,
    keep: None = None,
    dtype: torch.dtype | None = None,
) -> Tensor:
    """The inverse of `dct` with the same type and norm.

    `keep` must be None. To undo a transform that had `keep`, give the whole `n`.
    """
    return _along(x, dtype, "idct", type, n, dim, norm, orthogonalize, refuse_keep(keep))


def dst(
    x: Tensor,
    type: int = 2,
    n: int | None = None,
    dim: int = -1,
    norm: Norm = None,
    orthogonalize: bool | None = None,
    *,
    keep: int | None = None,
    dtype: torch.dtype | None = None,
) -> Tensor:
    """The discrete sine transform along one dimension. The arguments are those of `dct`."""
    return _along(x, dtype, "dst", type, n, dim, norm, orthogonalize, keep)


def idst(
    x: Tensor,
    type: int = 2,
    n: int | None = None,
    dim: int = -1,
    norm: Norm = None,
    orthogonalize: bool | None = None,
    *,
    keep: None = None,
    dtype: torch.dtype | None = None,
) -> Tensor:
    """The inverse of `dst` with the same type and norm.

    `keep` must be None. To undo a transform that had `keep`, give the whole `n`.
    """
    return _along(x, dtype, "idst", type, n, dim, norm, orthogonalize, refuse_keep(keep))


def dctn(
    x: Tensor,
    type: int = 2,
    s: Integers = None,
    dim: Integers = None,
    norm: Norm = None,
    orthogonalize: bool | None = None,
    *,
    keep: Integers = None,
    dtype: torch.dtype | None = None,
) -> Tensor:
    """The discrete cosine transform along several dimensions, as `simdct.dctn`.

    Args:
        s: The length of the transform on each dimension; -1 keeps the input's.
        dim: By default all of them, or with `s` the last `len(s)`.
        keep: The number of first outputs to give on each of those dimensions, or one number for all.

    The other arguments are those of `dct`.
    """
    return _along(x, dtype, "dctn", type, s, dim, norm, orthogonalize, keep)


def idctn(
    x: Tensor,
    type: int = 2,
    s: Integers = None,
    dim: Integers = None,
    norm: Norm = None,
    orthogonalize: bool | None = None,
    *,
    keep: None = None,
    dtype: torch.dtype | None = None,
) -> Tensor:
    """The inverse of `dctn` with the same type and norm.

    `keep` must be None. To undo a transform that had `keep`, give the whole `s`.
    """
    return _along(x, dtype, "idctn", type, s, dim, norm, orthogonalize, refuse_keep(keep))


def dstn(
    x: Tensor,
    type: int = 2,
    s: Integers = None,
    dim: Integers = None,
    norm: Norm = None,
    orthogonalize: bool | None = None,
    *,
    keep: Integers = None,
    dtype: torch.dtype | None = None,
) -> Tensor:
    """The discrete sine transform along several dimensions. The arguments are those of `dctn`."""
    return _along(x, dtype, "dstn", type, s, dim, norm, orthogonalize, keep)


def idstn(
    x: Tensor,
    type: int = 2,
    s: Integers = None,
    dim: Integers = None,
    norm: Norm = None,
    orthogonalize: bool | None = None,
    *,
    keep: None = None,
    dtype: torch.dtype | None = None,
) -> Tensor:
    """The inverse of `dstn` with the same type and norm.

    `keep` must be None. To undo a transform that had `keep`, give the whole `s`.
    """
    return _along(x, dtype, "idstn", type, s, dim, norm, orthogonalize, refuse_keep(keep))


def _job(
    shape: tuple[int, ...],
    call: str,
    type: int,
    s: Any,
    dim: Any,
    norm: Norm,
    orthogonalize: bool | None,
    keep: Integers,
) -> tuple[Transform, tuple[slice, ...] | None]:
    """Also gives the part of the input that it reads, unless that is all."""
    is_many = call.endswith("n")
    dims = None if dim is None else arguments.integers(dim, "dim")
    for each in dims or ():
        if not -len(shape) <= each < len(shape):
            raise DimensionError(f"dim has {each}, but x has {len(shape)} dimensions")
    axes, lengths = arguments.axes_and_lengths(shape, s, dims) if is_many else arguments.axis_and_length(shape, s, dim)
    whole = arguments.whole_shape(shape, axes, lengths)
    kind, power, orthogonal = sum_of(_FAMILIES[call.removesuffix("n")], type, norm, orthogonalize, whole, axes)
    kept = whole if keep is None else arguments.kept_shape(whole, axes, keep)
    from_end, outputs = tuple(axis - len(shape) for axis in axes), tuple(kept[axis] for axis in axes)
    part = tuple(map(slice, whole)) if any(whole[axis] < shape[axis] for axis in axes) else None
    return Transform(kind, from_end, tuple(lengths), outputs, power, ON_BOTH if orthogonal else ON_INPUTS), part


_remembered_job = functools.lru_cache(256, typed=True)(_job)
_IMMUTABLE = frozenset({int, bool, str, tuple, type(None)})


@in_graph
def _along(x: Tensor, dtype: torch.dtype | None, *request: Any) -> Tensor:
    if dtype is not None or not isinstance(x, Tensor) or x.dtype not in READY or x.layout != torch.strided:
        x, result_dtype = prepared(x, "x", dtype)
        if not x.is_complex():
            return _along(x, None, *request).to(result_dtype)
        # As in SciPy, the norm alone says whether the matrix is orthogonal.
        real, imaginary = (_along(part, None, *request[:-2], None, request[-1]) for part in (x.real, x.imag))
        return torch.complex(real, imaginary).to(result_dtype)
    try:
        job, part = (_remembered_job if _IMMUTABLE.issuperset(map(type, request)) else _job)(x.shape, *request)
    except TypeError:  # a symbolic size cannot be a key
        job, part = _job(x.shape, *request)
    return apply(x if part is None else x[part], job)
