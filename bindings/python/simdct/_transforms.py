"""SciPy's eight calls, with types up to 8, `keep`, `out` and `dtype`, and the real DFT."""

from __future__ import annotations  # so that help() shows the names of the types, and not all that they stand for

from numpy.typing import ArrayLike, DTypeLike

from simdct._arguments import Array, Integers, Norm, in_precision
from simdct._engine import DCT, DST, IDCT, IDST, IRDFT, RDFT, along_many, along_one


def dct(
    x: ArrayLike,
    type: int = 2,
    n: int | None = None,
    axis: int = -1,
    norm: Norm = None,
    overwrite_x: bool = False,
    workers: int | None = None,
    orthogonalize: bool | None = None,
    *,
    keep: int | None = None,
    out: Array | None = None,
    dtype: DTypeLike | None = None,
) -> Array:
    """The discrete cosine transform along one axis, as `scipy.fft.dct`.

    Args:
        x: Any array. Single and double precision, real or complex, are read where they lie. Half precision becomes
            single, and integers become double.
        type: From 1 to 8.
        n: The length of the transform. The input is cut to it, or padded with zeros.
        axis: The axis to transform.
        norm: "backward" or None leaves this direction unscaled, "forward" the inverse, and "ortho" scales both alike.
        overwrite_x: Whether the result may take the place of `x`, as it does wherever it would in SciPy. If `x` is not
            in C order, the call returns a copy in C order.
        workers: The most threads to use. A negative number counts back from the usable CPUs, so -1 is all of them.
        orthogonalize: Whether to weight the ends so that the matrix is orthogonal. By default, only for "ortho".
        keep: Gives only this many of the first outputs, and skips work where it can.
        out: An array for the result, with its shape and dtype. It may overlap `x`.
        dtype: float32 or float64, to which `x` is converted first. Without it, integers become float64.

    Returns:
        The transform, in the precision of `x`. It is in C order, unless it is `out`.
    """
    x = x if dtype is None else in_precision(x, dtype)
    return along_one(DCT, x, type, n, axis, norm, overwrite_x, workers, orthogonalize, keep, out)


def idct(
    x: ArrayLike,
    type: int = 2,
    n: int | None = None,
    axis: int = -1,
    norm: Norm = None,
    overwrite_x: bool = False,
    workers: int | None = None,
    orthogonalize: bool | None = None,
    *,
    keep: None = None,
    out: Array | None = None,
    dtype: DTypeLike | None = None,
) -> Array:
    """The inverse of `dct` with the same type and norm, as `scipy.fft.idct`.

    `keep` must be None. To undo a transform that had `keep`, give the whole `n`.
    """
    x = x if dtype is None else in_precision(x, dtype)
    return along_one(IDCT, x, type, n, axis, norm, overwrite_x, workers, orthogonalize, refuse_keep(keep), out)


def dst(
    x: ArrayLike,
    type: int = 2,
    n: int | None = None,
    axis: int = -1,
    norm: Norm = None,
    overwrite_x: bool = False,
    workers: int | None = None,
    orthogonalize: bool | None = None,
    *,
    keep: int | None = None,
    out: Array | None = None,
    dtype: DTypeLike | None = None,
) -> Array:
    """The discrete sine transform along one axis, as `scipy.fft.dst`. The arguments are those of `dct`."""
    x = x if dtype is None else in_precision(x, dtype)
    return along_one(DST, x, type, n, axis, norm, overwrite_x, workers, orthogonalize, keep, out)


def idst(
    x: ArrayLike,
    type: int = 2,
    n: int | None = None,
    axis: int = -1,
    norm: Norm = None,
    overwrite_x: bool = False,
    workers: int | None = None,
    orthogonalize: bool | None = None,
    *,
    keep: None = None,
    out: Array | None = None,
    dtype: DTypeLike | None = None,
) -> Array:
    """The inverse of `dst` with the same type and norm, as `scipy.fft.idst`.

    `keep` must be None. To undo a transform that had `keep`, give the whole `n`.
    """
    x = x if dtype is None else in_precision(x, dtype)
    return along_one(IDST, x, type, n, axis, norm, overwrite_x, workers, orthogonalize, refuse_keep(keep), out)


def dctn(
    x: ArrayLike,
    type: int = 2,
    s: Integers = None,
    axes: Integers = None,
    norm: Norm = None,
    overwrite_x: bool = False,
    workers: int | None = None,
    orthogonalize: bool | None = None,
    *,
    keep: Integers = None,
    out: Array | None = None,
    dtype: DTypeLike | None = None,
) -> Array:
    """The discrete cosine transform along several axes, as `scipy.fft.dctn`.

    Args:
        s: The length of the transform on each axis; -1 keeps the input's.
        axes: By default all of them, or with `s` the last `len(s)`.
        keep: The number of first outputs to give on each of those axes, or one number for all.

    The other arguments are those of `dct`.
    """
    x = x if dtype is None else in_precision(x, dtype)
    return along_many(DCT, x, type, s, axes, norm, overwrite_x, workers, orthogonalize, keep, out)


def idctn(
    x: ArrayLike,
    type: int = 2,
    s: Integers = None,
    axes: Integers = None,
    norm: Norm = None,
    overwrite_x: bool = False,
    workers: int | None = None,
    orthogonalize: bool | None = None,
    *,
    keep: None = None,
    out: Array | None = None,
    dtype: DTypeLike | None = None,
) -> Array:
    """The inverse of `dctn` with the same type and norm, as `scipy.fft.idctn`.

    `keep` must be None. To undo a transform that had `keep`, give the whole `s`.
    """
    x = x if dtype is None else in_precision(x, dtype)
    return along_many(IDCT, x, type, s, axes, norm, overwrite_x, workers, orthogonalize, refuse_keep(keep), out)


def dstn(
    x: ArrayLike,
    type: int = 2,
    s: Integers = None,
    axes: Integers = None,
    norm: Norm = None,
    overwrite_x: bool = False,
    workers: int | None = None,
    orthogonalize: bool | None = None,
    *,
    keep: Integers = None,
    out: Array | None = None,
    dtype: DTypeLike | None = None,
) -> Array:
    """The discrete sine transform along several axes, as `scipy.fft.dstn`. The arguments are those of `dctn`."""
    x = x if dtype is None else in_precision(x, dtype)
    return along_many(DST, x, type, s, axes, norm, overwrite_x, workers, orthogonalize, keep, out)


def idstn(
    x: ArrayLike,
    type: int = 2,
    s: Integers = None,
    axes: Integers = None,
    norm: Norm = None,
    overwrite_x: bool = False,
    workers: int | None = None,
    orthogonalize: bool | None = None,
    *,
    keep: None = None,
    out: Array | None = None,
    dtype: DTypeLike | None = None,
) -> Array:
    """The inverse of `dstn` with the same type and norm, as `scipy.fft.idstn`.

    `keep` must be None. To undo a transform that had `keep`, give the whole `s`.
    """
    x = x if dtype is None else in_precision(x, dtype)
    return along_many(IDST, x, type, s, axes, norm, overwrite_x, workers, orthogonalize, refuse_keep(keep), out)


def rdft(
    x: ArrayLike,
    axes: Integers = None,
    norm: Norm = None,
    overwrite_x: bool = False,
    workers: int | None = None,
    *,
    out: Array | None = None,
    dtype: DTypeLike | None = None,
) -> Array:
    """The real DFT along each of several axes in turn, as FFTW's R2HC. It suits a periodic axis.

    An axis of n values keeps its length. It gets the real parts of bins 0 to n // 2, and then the imaginary parts from
    bin (n - 1) // 2 down to 1. That is the halfcomplex order.

    Args:
        axes: By default all of them.
        norm: "backward" or None leaves this direction unscaled, and "forward" the inverse. "ortho" gives an orthogonal
            matrix: all bins but 0 and n / 2 are then sqrt(2) times those of `numpy.fft.rfft(x, norm="ortho")`.

    The other arguments are those of `dct`.
    """
    x = x if dtype is None else in_precision(x, dtype)
    return along_many(RDFT, x, 1, None, axes, norm, overwrite_x, workers, None, None, out)


def irdft(
    x: ArrayLike,
    axes: Integers = None,
    norm: Norm = None,
    overwrite_x: bool = False,
    workers: int | None = None,
    *,
    out: Array | None = None,
    dtype: DTypeLike | None = None,
) -> Array:
    """The inverse of `rdft` with the same axes and norm."""
    x = x if dtype is None else in_precision(x, dtype)
    return along_many(IRDFT, x, 1, None, axes, norm, overwrite_x, workers, None, None, out)


def refuse_keep(keep: object) -> int | None:
    if keep is not None:
        raise ValueError("keep is for the forward transforms; an inverse pads its input to `n` or `s`")
    return None
