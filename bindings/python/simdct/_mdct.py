"""The MDCT of whole signals, framed as the library's streams frame them."""

import warnings
from typing import TypeAlias

import numpy as np
from numpy.typing import ArrayLike

from simdct._arguments import Array, NotAnIntegerError, as_floats, as_integer, with_type
from simdct._core import lap
from simdct._windows import reconstructs_within, window_values

Window: TypeAlias = str | tuple[str, float] | ArrayLike

_WINDOW_TOLERANCE = 1e-5  # lets a codec's table of six digits pass
_MOST_CHANNELS = 8


class _DefaultAxis(int):
    """A -1 that the caller did not write. Whoever names the axis gets no warning about it."""


_LAST = _DefaultAxis(-1)


def mdct(x: ArrayLike, n: int, window: Window = "sine", axis: int = _LAST) -> Array:
    """The modified discrete cosine transform: frames of 2n samples, overlapping by half, to n coefficients each.

    Args:
        x: Real samples.
        n: An even number of coefficients for each frame.
        window: "sine", "vorbis", "kbd", ("kbd", alpha), ("low_overlap", overlap), or 2n values.
        axis: The axis of the samples.

    Returns:
        `x` with that axis replaced by two, of frames and of coefficients. The first frame is n zeros and the first n
        samples, and there are ceil(samples / n) + 1 frames, or none for no samples.

    Warns:
        UserWarning: If the window does not reconstruct, or if no axis is given and the last one seems to hold channels.
    """
    signal = _real(x)
    place = _place(axis, signal.ndim)
    signal = np.moveaxis(signal, place, -1)
    n = as_integer(n, "n")
    _check_length(n)
    if axis is _LAST and 0 < signal.shape[-1] < min(n, max(signal.shape)):
        warnings.warn(
            f"mdct takes the samples from axis -1, where x of shape {signal.shape} has fewer than n = {n}; "
            f"pass axis={signal.shape.index(max(signal.shape))} for its longest axis, or axis=-1 if this is meant",
            stacklevel=2,
        )
    count = -(-signal.shape[-1] // n) + 1 if signal.shape[-1] else 0
    frames = _lap(signal, (*signal.shape[:-1], count, n), window)
    return np.moveaxis(frames, (-2, -1), (place, place + 1))


def imdct(coefficients: ArrayLike, window: Window = "sine", length: int | None = None, axis: int = _LAST) -> Array:
    """The inverse of `mdct` with the same window and axis: overlaps and adds the frames.

    Args:
        coefficients: What `mdct` gave.
        window: As for `mdct`.
        length: The number of samples, which trims the padding of the last frames. By default (frames - 1) n.
        axis: The axis of the samples in the result.

    Warns:
        UserWarning: As `mdct` does.
    """
    frames = _real(coefficients)
    if frames.ndim < 2:
        raise ValueError(f"coefficients has the shape {frames.shape}, but needs an axis of frames and one of n")
    place = _place(axis, frames.ndim - 1)
    frames = np.moveaxis(frames, (place, place + 1), (-2, -1))
    *others, count, n = frames.shape
    _check_length(n)
    if axis is _LAST and others and n <= _MOST_CHANNELS and n < min(others[-1], count) and count % 2 == 0:
        warnings.warn(
            f"imdct takes n from axis -1, where coefficients of shape {frames.shape} has only {n}; "
            "pass the axis that mdct was given, or axis=-1 if this is meant",
            stacklevel=2,
        )
    most = max(count - 1, 0) * n
    if length is not None and not 0 <= as_integer(length, "length") <= most:
        raise ValueError(f"length is {length}, but {count} frames of {n} hold from 0 to {most} samples")
    return np.moveaxis(_lap(frames, (*others, most if length is None else length), window), -1, place)


def _real(x: ArrayLike) -> Array:
    array = as_floats(x)
    if array.dtype.kind == "c":
        raise TypeError("the MDCT takes real values")
    return array


def _place(axis: int, rank: int) -> int:
    if not -rank <= as_integer(axis, "axis") < rank:
        raise np.exceptions.AxisError(axis, rank)
    return axis % rank


def _check_length(n: int) -> None:
    if not 2 <= n <= 1 << 30 or n % 2:
        raise ValueError(f"n is {n}, but an MDCT needs an even n from 2 to 2^30")


def _lap(x: Array, shape: tuple[int, ...], window: Window) -> Array:
    out = np.empty(shape, x.dtype)
    described, parameter = _described(window, x)
    if not lap(x, out, described, parameter) and not lap(x.copy(), out, described, parameter):
        raise TypeError(f"simdct cannot address this array of {x.dtype}")
    if isinstance(described, bytes):  # every window with a name reconstructs
        values = np.frombuffer(described, x.dtype)
        if not reconstructs_within(values, values, _WINDOW_TOLERANCE):
            warnings.warn(
                "the window does not reconstruct: imdct does not undo mdct if both use it; "
                "window_reconstructs(analysis, synthesis) checks a pair of different windows",
                stacklevel=3,
            )
    return out


def _described(window: Window, like: Array) -> tuple[str | bytes, float]:
    match window:
        case str("sine" | "vorbis" | "kbd" as name):
            return name, 4
        case (str("kbd"), alpha):
            return "kbd", float(alpha)  # type: ignore[arg-type]
        case (str("low_overlap"), int() | np.integer() as overlap) if overlap >= 0:
            return "low_overlap", int(overlap)
        case (str("low_overlap"), overlap) if not isinstance(overlap, int | np.integer):
            raise NotAnIntegerError(f"the window's overlap is {with_type(overlap)}, but must be an integer")
        case str() | (str(), *_):
            names = '"sine", "vorbis", "kbd", ("kbd", alpha), ("low_overlap", overlap)'
            raise ValueError(f"window is {window!r}, but must be {names} or 2n values")
    if isinstance(window, int):
        raise ValueError(
            f"window is {window}, but must be a name or a row of 2n values; imdct takes a length as length="
        )
    return window_values(window, "window").astype(like.dtype).tobytes(), 0
