"""The MDCT of whole signals, framed as the library's streams frame them."""

import warnings
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, DTypeLike

from simdct import _arguments as arguments
from simdct import _core
from simdct._arguments import Array, NotAnIntegerError, as_floats, as_integer, with_type
from simdct._core import lap
from simdct._windows import reconstructs_within, window_values

Window: TypeAlias = str | tuple[str, float] | ArrayLike

_WINDOW_TOLERANCE = 1e-5  # lets a codec's table of six digits pass
_MOST_CHANNELS = 8


class _DefaultAxis(int):
    """A -1 that the caller did not write. Whoever names the axis gets no warning about it."""


_LAST = _DefaultAxis(-1)


def mdct(
    x: ArrayLike,
    n: int,
    window: Window = "sine",
    axis: int = _LAST,
    *,
    workers: int | None = None,
    out: Array | None = None,
    dtype: DTypeLike | None = None,
) -> Array:
    """The modified discrete cosine transform: frames of 2n samples, overlapping by half, to n coefficients each.

    Args:
        x: Real samples.
        n: An even number of coefficients for each frame.
        window: "sine", "vorbis", "kbd", ("kbd", alpha), ("low_overlap", overlap), or 2n values.
        axis: The axis of the samples.
        workers: The most threads to use, as for `dct`. The result is the same with any number.
        out: An array for the result, with its shape and dtype. It may overlap `x`.
        dtype: float32 or float64, to which `x` is converted. Without it, integers become float64.

    Returns:
        `x` with that axis replaced by two, of frames and of coefficients. The first frame is n zeros and the first n
        samples, and there are ceil(samples / n) + 1 frames, or none for no samples.

    Warns:
        UserWarning: If the window does not reconstruct, or if no axis is given and the last one seems to hold channels.
    """
    signal = np.asarray(x)
    if signal.dtype == np.int16:  # the extension converts it as it reads
        precision = arguments.precision(dtype)
    else:
        signal = _real(signal, dtype)
        precision = signal.dtype
    place = axis_place(axis, signal.ndim)
    signal = np.moveaxis(signal, place, -1)
    n = as_integer(n, "n")
    check_length(n)
    if axis is _LAST and 0 < signal.shape[-1] < min(n, max(signal.shape)):
        warnings.warn(
            f"mdct takes the samples from axis -1, where x of shape {signal.shape} has fewer than n = {n}; "
            f"pass axis={signal.shape.index(max(signal.shape))} for its longest axis, or axis=-1 if this is meant",
            stacklevel=2,
        )
    count = frame_count(signal.shape[-1], n)
    return _lap(signal, (count, n), precision, place, window, workers, out)


def imdct(
    coefficients: ArrayLike,
    window: Window = "sine",
    length: int | None = None,
    axis: int = _LAST,
    *,
    workers: int | None = None,
    out: Array | None = None,
    dtype: DTypeLike | None = None,
) -> Array:
    """The inverse of `mdct` with the same window and axis: overlaps and adds the frames.

    Args:
        coefficients: What `mdct` gave.
        window: As for `mdct`.
        length: The number of samples, which trims the padding of the last frames. By default (frames - 1) n.
        axis: The axis of the samples in the result.
        workers: As for `mdct`.
        out: As for `mdct`.
        dtype: As for `mdct`.

    Warns:
        UserWarning: As `mdct` does.
    """
    frames = _real(coefficients, dtype)
    if frames.ndim < 2:
        raise ValueError(f"coefficients has the shape {frames.shape}, but needs an axis of frames and one of n")
    place = axis_place(axis, frames.ndim - 1)
    frames = np.moveaxis(frames, (place, place + 1), (-2, -1))
    *others, count, n = frames.shape
    check_length(n)
    if axis is _LAST and others and n <= _MOST_CHANNELS and n < min(others[-1], count) and count % 2 == 0:
        warnings.warn(
            f"imdct takes n from axis -1, where coefficients of shape {frames.shape} has only {n}; "
            "pass the axis that mdct was given, or axis=-1 if this is meant",
            stacklevel=2,
        )
    return _lap(frames, (sample_count(count, n, length),), frames.dtype, place, window, workers, out)


def frame_count(samples: int, n: int) -> int:
    return (samples + n - 1) // n + 1 if samples else 0


def sample_count(frames: int, n: int, length: int | None) -> int:
    most = max(frames - 1, 0) * n
    if length is not None and not 0 <= as_integer(length, "length") <= most:
        raise ValueError(f"length is {length}, but {frames} frames of {n} hold from 0 to {most} samples")
    return most if length is None else int(length)


def _real(x: ArrayLike, dtype: DTypeLike | None) -> Array:
    array = as_floats(x) if dtype is None else arguments.in_precision(x, dtype)
    if array.dtype.kind == "c":
        raise TypeError("the MDCT takes real values")
    return array


def axis_place(axis: int, rank: int) -> int:
    if not -rank <= as_integer(axis, "axis") < rank:
        raise np.exceptions.AxisError(axis, rank)
    return axis % rank


def check_length(n: int) -> None:
    if not 2 <= n <= 1 << 30 or n % 2:
        raise ValueError(f"n is {n}, but an MDCT needs an even n from 2 to 2^30")


def _lap(
    x: Array,
    lengths: tuple[int, ...],
    dtype: np.dtype[Any],
    place: int,
    window: Window,
    workers: int | None,
    out: Array | None,
) -> Array:
    """The samples or the frames are last in `x`. The result has axes of these lengths for them, from `place` on."""
    others = x.shape[: len(lengths) - 3]
    last, placed = range(-len(lengths), 0), range(place, place + len(lengths))
    if out is None:
        out = np.moveaxis(np.empty((*others, *lengths), dtype), last, placed)
    else:
        arguments.check_out(out, (*others[:place], *lengths, *others[place:]), dtype)
    described, parameter = describe_window(window, dtype)
    threads = 1 if workers is None else arguments.thread_count(workers) or arguments.usable_cpus()
    run_lapped(x, np.moveaxis(out, placed, last), described, parameter, threads)
    if isinstance(described, bytes):  # every window with a name reconstructs
        values = np.frombuffer(described, dtype)
        if not reconstructs_within(values, values, _WINDOW_TOLERANCE):
            warnings.warn(
                "the window does not reconstruct: imdct does not undo mdct if both use it; "
                "window_reconstructs(analysis, synthesis) checks a pair of different windows",
                stacklevel=3,
            )
    return out


def run_lapped(x: Array, out: Array, window: str | bytes, parameter: float, threads: int) -> None:
    """From (..., samples) to (..., frames, n), or back."""
    request = (window, parameter, threads)
    if not lap(x, out, *request):
        result = np.empty(out.shape, out.dtype)
        if not lap(x, result, *request) and not lap(x.copy(), result, *request):
            raise TypeError(f"simdct cannot address this array of {x.dtype}")
        out[...] = result


def named_window(name: str, length: int, parameter: float) -> Array:
    """The values of what `describe_window` gave."""
    return np.frombuffer(_core.named_window(name, length // 2, parameter), np.float64).copy()


def describe_window(window: Window, dtype: DTypeLike) -> tuple[str | bytes, float]:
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
    return window_values(window, "window").astype(dtype).tobytes(), 0
