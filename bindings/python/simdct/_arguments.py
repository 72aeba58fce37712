"""What SciPy's arguments mean, and the errors that it raises for them."""

import operator
import os
import sys
from collections.abc import Iterable
from typing import Any, Literal, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, DTypeLike, NDArray

Array: TypeAlias = NDArray[Any]
Norm: TypeAlias = Literal["backward", "ortho", "forward"] | None
Integers: TypeAlias = int | Iterable[int] | None

_READY = frozenset(map(np.dtype, "fdFD"))


class NotAnIntegerError(TypeError, ValueError):
    """For arguments such as `axes`, where SciPy's error for a wrong type is a ValueError."""


def as_floats(x: ArrayLike, name: str = "x") -> Array:
    """The array itself if it has single or double precision in this machine's byte order, and otherwise a copy."""
    array = np.asarray(x)
    if array.dtype in _READY:
        return array
    if is_too_wide(array):
        raise TypeError(f"{name} has the dtype {array.dtype}, which simdct would have to narrow; convert it to 64 bits")
    if array.dtype.kind == "c":
        return array.astype(array.dtype.newbyteorder("="))
    return array.astype(np.float32 if array.dtype.kind == "f" and array.itemsize <= 4 else np.float64)


def precision(dtype: DTypeLike | None) -> np.dtype[Any]:
    """None is float64."""
    chosen = np.dtype(dtype)
    if chosen not in (np.float32, np.float64):
        raise TypeError(f"dtype is {chosen}, but must be float32 or float64")
    return chosen


def in_precision(x: ArrayLike, dtype: DTypeLike) -> Array:
    """A complex array stays complex."""
    array, real = np.asarray(x), precision(dtype)
    return array.astype(np.promote_types(real, np.complex64) if array.dtype.kind == "c" else real, copy=False)


def is_too_wide(array: Array) -> bool:
    return array.dtype.kind in "fc" and array.itemsize > (16 if array.dtype.kind == "c" else 8)


def with_type(value: object) -> str:
    """For a message, since 2.0 looks like an integer."""
    return f"{value!r}, of type {type(value).__name__}"


def as_integer(value: int, name: str) -> int:
    try:
        return operator.index(value)
    except TypeError:
        raise TypeError(f"{name} is {with_type(value)}, but must be an integer") from None


def thread_count(workers: int) -> int:
    """A negative number counts back from the usable CPUs. So -1 is all of them, for which the library's number is 0."""
    count = as_integer(workers, "workers")
    if count > 0:
        return min(count, 1 << 16)
    cpus = os.cpu_count() or 1  # SciPy's bound, whatever the process may use
    if count == 0 or count < -cpus:
        raise ValueError(f"workers is {count}, but must not be zero, or less than {-cpus}")
    return 0 if count == -1 else max(usable_cpus() + 1 + count, 1)


def usable_cpus() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def as_size(value: int, name: str) -> int:
    """An integer that the library can take. It checks the rest."""
    size = as_integer(value, name)
    if not 0 <= size <= sys.maxsize:
        raise ValueError(f"{name} is {size}, which is {'negative' if size < 0 else 'too large'}")
    return size


def integers(values: int | Iterable[int], name: str) -> list[int]:
    found = []
    for value in values if np.iterable(values) else [values]:
        try:
            found.append(operator.index(value))
        except TypeError:
            message = f"{name} must be a scalar or iterable of integers, but has {with_type(value)}"
            raise NotAnIntegerError(message) from None
    return found


def axes_and_lengths(shape: tuple[int, ...], s: Integers, axes: Integers) -> tuple[list[int], list[int]]:
    """The axes of an n-D call, counted from 0, and the length of the transform on each."""
    lengths = None if s is None else integers(s, "shape")
    if axes is not None:
        chosen = [axis + len(shape) if axis < 0 else axis for axis in integers(axes, "axes")]
        if not all(0 <= axis < len(shape) for axis in chosen):
            raise ValueError("axes exceeds dimensionality of input")
        if len(set(chosen)) < len(chosen):
            raise ValueError("all axes must be unique")
    elif lengths is not None and len(lengths) > len(shape):
        raise ValueError("shape requires more axes than are present")
    else:
        chosen = list(range(0 if lengths is None else len(shape) - len(lengths), len(shape)))
    if lengths is None or not chosen:
        lengths = [-1] * len(chosen)
    if len(lengths) != len(chosen):
        raise ValueError("when given, axes and shape arguments have to be of the same length")
    return chosen, [shape[axis] if n == -1 else n for axis, n in zip(chosen, lengths, strict=True)]


def axis_and_length(shape: tuple[int, ...], n: int | None, axis: int) -> tuple[list[int], list[int]]:
    """The same for a call on one axis."""
    axis = as_integer(axis, "axis")
    try:
        length = shape[axis]
    except IndexError:
        raise np.exceptions.AxisError(axis, len(shape)) from None
    return [axis % len(shape)], [length if n is None else as_integer(n, "n")]


def whole_shape(shape: tuple[int, ...], axes: list[int], lengths: list[int]) -> tuple[int, ...]:
    """That of the input, once it is cut or padded."""
    if min(lengths, default=1) < 1:
        raise ValueError(f"invalid number of data points ({min(lengths)}) specified")
    return with_lengths(shape, axes, lengths)


def with_lengths(shape: tuple[int, ...], axes: Iterable[int], lengths: Iterable[int]) -> tuple[int, ...]:
    changed = list(shape)
    for axis, n in zip(axes, lengths, strict=True):
        changed[axis] = n
    return tuple(changed)


def kept_shape(shape: tuple[int, ...], axes: list[int], keep: int | Iterable[int]) -> tuple[int, ...]:
    """One number serves every axis."""
    counts = integers(keep, "keep") * (1 if np.iterable(keep) else len(axes))
    if len(counts) != len(axes):
        raise ValueError(f"keep has {len(counts)} numbers, but {len(axes)} axes are transformed")
    for axis, count in zip(axes, counts, strict=True):
        if not 1 <= count <= shape[axis]:
            raise ValueError(f"keep is {count} on axis {axis}, but must be from 1 to its length, {shape[axis]}")
    return with_lengths(shape, axes, counts)


def can_be_overwritten(x: Array) -> bool:
    """SciPy overwrites whatever is aligned. We also spare an array whose elements share memory, which cannot work."""
    return x.flags.aligned and overlapping_axis(x) is None and x.flags.writeable


def overlapping_axis(x: Array) -> int | None:
    """An axis along which two elements share their memory, if there is one."""
    if x.flags.forc:
        return None
    # If two elements meet, then so do two of which one is in the first slice of the first axis where they differ.
    # With the longest stride first, the bounds alone settle it for an ordinary view.
    order = sorted(range(x.ndim), key=lambda axis: -abs(x.strides[axis]))
    rest = x.transpose(order)
    for axis in order:
        if np.shares_memory(rest[:1], rest[1:]):
            return axis
        rest = rest[0, ...]
    return None


def check_out(out: Array, shape: tuple[int, ...], dtype: np.dtype[Any]) -> None:
    if not isinstance(out, np.ndarray) or out.dtype != dtype:
        raise TypeError(f"out must be an array of {dtype}, and not {getattr(out, 'dtype', type(out).__name__)}")
    if out.shape != shape:
        raise ValueError(f"out has the shape {out.shape}, but the result has {shape}")
    if not out.flags.writeable:
        raise ValueError("out is read-only")
    if (axis := overlapping_axis(out)) is not None:
        raise ValueError(f"out has elements that share their memory, along axis {axis}")
