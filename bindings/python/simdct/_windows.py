"""The MDCT's windows as arrays. A `length` is that of a whole frame, 2n, so it is even and at least 2."""

from typing import SupportsFloat

import numpy as np
from numpy.typing import ArrayLike, NDArray

from simdct import _core
from simdct._arguments import Array, as_floats, as_size


def sine_window(length: int) -> NDArray[np.float64]:
    """The window of MP3 and AAC, for frames of `length` = 2n samples."""
    return _array(_core.sine_window(as_size(length, "length")))


def vorbis_window(length: int) -> NDArray[np.float64]:
    """The window of Vorbis, for frames of `length` = 2n samples."""
    return _array(_core.vorbis_window(as_size(length, "length")))


def kbd_window(length: int, alpha: float = 4) -> NDArray[np.float64]:
    """The Kaiser-Bessel-derived window, for frames of `length` = 2n samples.

    `alpha` is from 0 to 100. AAC has 4 for long blocks and 6 for short ones; AC-3 has 5.
    """
    if not isinstance(alpha, SupportsFloat):
        raise TypeError(f"alpha is {alpha!r}, but must be a real number")
    return _array(_core.kbd_window(as_size(length, "length"), float(alpha)))


def low_overlap_window(length: int, overlap: int) -> NDArray[np.float64]:
    """The window of Opus, for frames of `length` = 2n samples.

    Each half has zeros, a Vorbis slope of `overlap` samples in its middle, and ones. `overlap` is at most n, and
    differs from it by an even number.
    """
    return _array(_core.low_overlap_window(as_size(length, "length"), as_size(overlap, "overlap")))


def window_reconstructs(window: ArrayLike, synthesis: ArrayLike | None = None) -> bool:
    """Whether `imdct` gives back the signal that `mdct` took under this window.

    Args:
        window: 2n values.
        synthesis: The window of `imdct`, if that is another.

    Returns:
        Whether it does so to within 8 epsilons of the less precise window. False for an empty window, an odd length,
        or two lengths that differ.
    """
    first = window_values(window, "window")
    second = first if synthesis is None else window_values(synthesis, "synthesis")
    return reconstructs_within(first, second, 8 * max(float(np.finfo(each.dtype).eps) for each in (first, second)))


def reconstructs_within(analysis: Array, synthesis: Array, tolerance: float) -> bool:
    first, second = (np.asarray(each, np.float64).tobytes() for each in (analysis, synthesis))
    return _core.window_reconstructs(first, second, tolerance)


def window_values(window: ArrayLike, name: str) -> Array:
    if isinstance(window, str):
        raise TypeError(f"{name} is {window!r}, but must be a row of 2n values")
    values = as_floats(window, name)
    if values.dtype.kind == "c":
        raise TypeError(f"{name} is complex, but the MDCT takes real values")
    if values.ndim != 1:
        raise ValueError(f"{name} has the shape {values.shape}, but must be a row of 2n values")
    return values


def _array(values: bytes) -> NDArray[np.float64]:
    return np.frombuffer(values, np.float64).copy()
