"""The general path of the transforms, from SciPy's arguments to the extension.

The extension answers the common call before it gets here. It reads the arguments of `along_one` and `along_many`, and
the fields of a `Family`, by position.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from simdct import _arguments as arguments
from simdct._arguments import Array, Integers, Norm
from simdct._core import inverse_kind, shortcut_along_many, shortcut_along_one, transform

_AXES_AT_ONCE = 6  # of a plan's 8, which leaves room for loops
_SLAB_SIZE = 1 << 16  # in elements, which stay in the cache


class Family(NamedTuple):
    kinds: dict[int, int]  # by type, the library's number
    powers: dict[Norm, int]  # by norm: the sum is divided by the period to half this power


def _there_and_back(kinds: range) -> tuple[Family, Family]:
    return (
        Family(dict(enumerate(kinds, 1)), {None: 0, "backward": 0, "ortho": 1, "forward": 2}),
        Family(dict(enumerate(map(inverse_kind, kinds), 1)), {None: 2, "backward": 2, "ortho": 1, "forward": 0}),
    )


DCT, IDCT = _there_and_back(range(1, 9))
DST, IDST = _there_and_back(range(9, 17))
RDFT, IRDFT = _there_and_back(range(17, 18))


class TooShortError(ValueError, RuntimeError):
    """A DCT-I of one point. SciPy's error for that is a RuntimeError."""


class Sum(NamedTuple):
    """What is done along each transformed axis."""

    kind: int
    power: int
    orthogonal: bool


def sum_of(
    family: Family, type: int, norm: Norm, orthogonalize: bool | None, whole: tuple[int, ...], axes: list[int]
) -> Sum:
    kind, power = family.kinds.get(arguments.as_integer(type, "type")), family.powers.get(norm)
    if power is None:
        raise ValueError(f'Invalid norm value {norm!r}, should be "backward", "ortho" or "forward"')
    if kind is None:
        raise ValueError(f"invalid type {type}: it must be from 1 to 8")
    if kind == 1 and all(whole) and any(whole[axis] < 2 for axis in axes):
        raise TooShortError("a DCT-I needs at least 2 points")
    return Sum(kind, power, power == 1 if orthogonalize is None else bool(orthogonalize))


@shortcut_along_one
def along_one(
    family: Family,
    x: ArrayLike,
    type: int,
    n: int | None,
    axis: int,
    norm: Norm,
    overwrite_x: bool,
    workers: int | None,
    orthogonalize: bool | None,
    keep: int | None,
    out: Array | None,
) -> Array:
    array = arguments.as_floats(x)
    axes, lengths = arguments.axis_and_length(array.shape, n, axis)
    return _along(family, array, type, axes, lengths, norm, overwrite_x, workers, orthogonalize, keep, out)


@shortcut_along_many
def along_many(
    family: Family,
    x: ArrayLike,
    type: int,
    s: Integers,
    axes: Integers,
    norm: Norm,
    overwrite_x: bool,
    workers: int | None,
    orthogonalize: bool | None,
    keep: Integers,
    out: Array | None,
) -> Array:
    array = arguments.as_floats(x)
    chosen, lengths = arguments.axes_and_lengths(array.shape, s, axes)
    return _along(family, array, type, chosen, lengths, norm, overwrite_x, workers, orthogonalize, keep, out)


def _along(
    family: Family,
    x: Array,
    type: int,
    axes: list[int],
    lengths: list[int],
    norm: Norm,
    overwrite_x: bool,
    workers: int | None,
    orthogonalize: bool | None,
    keep: Integers,
    out: Array | None,
) -> Array:
    whole = arguments.whole_shape(x.shape, axes, lengths)
    if whole != x.shape:
        x = x[tuple(map(slice, whole))]
    # SciPy ignores the choice for complex input.
    sum = sum_of(family, type, norm, None if x.dtype.kind == "c" else orthogonalize, whole, axes)
    threads = 1 if workers is None else arguments.thread_count(workers)
    shape = whole if keep is None else arguments.kept_shape(whole, axes, keep)
    if out is not None:
        arguments.check_out(out, shape, x.dtype)
    elif overwrite_x and keep is None and whole == x.shape and arguments.can_be_overwritten(x):
        # Programs rely on SciPy leaving the result in a view. What we return is in C order all the same.
        run(x, x, sum, axes, whole, threads)
        return _in_c_order(x)
    else:
        out = np.empty(shape, x.dtype)
    run(x, out, sum, axes, whole, threads)
    return out


def _in_c_order(x: Array) -> Array:
    """The array itself, or a copy. A transform along no axis is a copy that transposes in tiles."""
    if x.flags.c_contiguous:
        return x
    copy = np.empty(x.shape, x.dtype)
    if not (x.flags.f_contiguous and transform(x, copy, DCT.kinds[2], 0, 0, False, 1)):
        copy[...] = x
    return copy


def run(x: Array, out: Array, sum: Sum, axes: list[int], whole: tuple[int, ...], threads: int) -> None:
    """Transforms `x`, padded to the shape `whole`, and writes as many of the first results as `out` holds."""
    pads = x.shape != whole
    if not axes or not x.size:
        out[...] = x if x.size else 0
    elif pads and out.shape != whole and len(axes) == 1:
        _pad_and_cut(x, out, sum, axes[0], whole[axes[0]], threads)
    elif len(axes) > (at_once := 1 if pads and out.shape != whole else _AXES_AT_ONCE):
        first, rest = axes[:at_once], axes[at_once:]
        between = np.empty(_with_lengths_of(out.shape, first, x.shape), x.dtype)
        run(x, between, sum, first, _with_lengths_of(whole, first, x.shape), threads)
        run(between, out, sum, rest, _with_lengths_of(whole, rest, between.shape), threads)
    else:
        mask = 0
        for axis in axes:
            mask |= 1 << axis
        request = (sum.kind, mask, sum.power, sum.orthogonal, threads)
        # A plan that pads cannot read elements that share their memory.
        if (pads and arguments.overlapping_axis(x) is not None) or not transform(x, out, *request):
            # One of them is not aligned, or they overlap.
            result = out if out.flags.aligned and out.flags.forc else np.empty(out.shape, x.dtype)
            if not transform(np.array(x, order="C"), result, *request):
                raise TypeError(f"simdct cannot address this array of {x.dtype}")
            out[...] = result


def _with_lengths_of(model: tuple[int, ...], axes: list[int], shape: tuple[int, ...]) -> tuple[int, ...]:
    return arguments.with_lengths(shape, axes, [model[axis] for axis in axes])


def _pad_and_cut(x: Array, out: Array, sum: Sum, axis: int, n: int, threads: int) -> None:
    """A plan either pads its input or cuts its output. So here slabs of the input pass through a padded buffer."""
    x = x.copy() if np.may_share_memory(x, out) else x
    x, out, axis = x[None], out[None], axis + 1  # so that there is another axis
    across = max((other for other in range(x.ndim) if other != axis), key=lambda other: x.shape[other])
    step = max(_SLAB_SIZE * x.shape[axis] * x.shape[across] // (x.size * n), 1)
    buffer = np.zeros(arguments.with_lengths(x.shape, [axis, across], [n, min(step, x.shape[across])]), x.dtype)
    for start in range(0, x.shape[across], step):
        slab = (slice(None),) * across + (slice(start, start + step),)
        buffer[tuple(map(slice, x[slab].shape))] = x[slab]
        padded = buffer[(slice(None),) * across + (slice(x[slab].shape[across]),)]
        run(padded, out[slab], sum, [axis], padded.shape, threads)
