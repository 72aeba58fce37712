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
    axis = arguments.as_integer(axis, "axis")
    try:
        length = array.shape[axis]
    except IndexError:
        raise np.exceptions.AxisError(axis, array.ndim) from None
    axes = [axis % array.ndim]
    if n is not None or length == 0:
        array = arguments.resized(array, axes, [length if n is None else arguments.as_integer(n, "n")])
    return _run(family, array, type, axes, norm, overwrite_x, workers, orthogonalize, keep, out)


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
    chosen, lengths = arguments.axes_and_lengths(array, s, axes)
    array = arguments.resized(array, chosen, lengths)
    shape = array.shape if keep is None else arguments.kept_shape(array, chosen, keep)
    # The last of several passes reads a copy, so it has to be told where the input was.
    overwrites = len(chosen) > _AXES_AT_ONCE and overwrite_x and keep is None and out is None
    if overwrites:
        out = array if arguments.can_be_overwritten(array) else None
    while len(chosen) > _AXES_AT_ONCE:
        some, chosen = chosen[:_AXES_AT_ONCE], chosen[_AXES_AT_ONCE:]
        array = _run(family, array, type, some, norm, False, workers, orthogonalize, [shape[a] for a in some], None)
    keep = None if keep is None else [shape[axis] for axis in chosen]
    result = _run(family, array, type, chosen, norm, overwrite_x, workers, orthogonalize, keep, out)
    return _in_c_order(result) if overwrites else result


def _in_c_order(x: Array) -> Array:
    """The array itself, or a copy. A transform along no axis is a copy that transposes in tiles."""
    if x.flags.c_contiguous:
        return x
    copy = np.empty(x.shape, x.dtype)
    if not (x.flags.f_contiguous and transform(x, copy, DCT.kinds[2], 0, 0, False, 1)):
        copy[...] = x
    return copy


def _run(
    family: Family,
    x: Array,
    type: int,
    axes: list[int],
    norm: Norm,
    overwrite_x: bool,
    workers: int | None,
    orthogonalize: bool | None,
    keep: Integers,
    out: Array | None,
) -> Array:
    kind, power = family.kinds.get(arguments.as_integer(type, "type")), family.powers.get(norm)
    if power is None:
        raise ValueError(f'Invalid norm value {norm!r}, should be "backward", "ortho" or "forward"')
    if kind is None:
        raise ValueError(f"invalid type {type}: it must be from 1 to 8")
    if kind == 1 and x.size and any(x.shape[axis] < 2 for axis in axes):
        raise TooShortError("a DCT-I needs at least 2 points")
    threads = 1 if workers is None else arguments.thread_count(workers)
    # SciPy ignores the choice for complex input.
    orthogonal = power == 1 if orthogonalize is None or x.dtype.kind == "c" else bool(orthogonalize)

    shape = x.shape if keep is None else arguments.kept_shape(x, axes, keep)
    if out is not None:
        arguments.check_out(out, shape, x.dtype)
    elif overwrite_x and keep is None and arguments.can_be_overwritten(x):
        # Programs rely on SciPy leaving the result in a view. What we return is in C order all the same.
        return _in_c_order(_run(family, x, type, axes, norm, False, workers, orthogonalize, None, x))
    else:
        out = np.empty(shape, x.dtype)

    if not axes:
        out[...] = x
        return out
    mask = 0
    for axis in axes:
        mask |= 1 << axis
    if not transform(x, out, kind, mask, power, orthogonal, threads):
        # One of them is not aligned, or they overlap.
        result = out if out.flags.aligned and out.flags.forc else np.empty(shape, x.dtype)
        if not transform(np.array(x, order="C"), result, kind, mask, power, orthogonal, threads):
            raise TypeError(f"simdct cannot address this array of {x.dtype}")
        out[...] = result
    return out
