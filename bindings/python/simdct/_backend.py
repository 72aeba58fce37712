"""Lets calls of `scipy.fft` run on simdct."""

import sys
from collections.abc import Callable, Mapping, Sequence
from typing import Any

import numpy as np

from simdct import _core
from simdct._arguments import Array, as_integer, is_too_wide
from simdct._engine import DCT, DST, IDCT, IDST, Family, along_many, along_one


# SciPy's two signatures. A call is the quickest way to put its arguments in order.
def _of_one_axis(
    x: Any,
    type: Any = 2,
    n: Any = None,
    axis: Any = -1,
    norm: Any = None,
    overwrite_x: Any = False,
    workers: Any = None,
    orthogonalize: Any = None,
) -> tuple[Any, ...]:
    return x, type, n, axis, norm, overwrite_x, workers, orthogonalize


def _of_many_axes(
    x: Any,
    type: Any = 2,
    s: Any = None,
    axes: Any = None,
    norm: Any = None,
    overwrite_x: Any = False,
    workers: Any = None,
    orthogonalize: Any = None,
) -> tuple[Any, ...]:
    return x, type, s, axes, norm, overwrite_x, workers, orthogonalize


_FAMILIES = {"dct": DCT, "idct": IDCT, "dst": DST, "idst": IDST}
_CALLS: dict[str, tuple[Callable[..., tuple[Any, ...]], Callable[..., Array], Family]] = {
    **{name: (_of_one_axis, along_one, family) for name, family in _FAMILIES.items()},
    **{name + "n": (_of_many_axes, along_many, family) for name, family in _FAMILIES.items()},
}


class ScipyBackend:
    """For `scipy.fft.register_backend` or `set_backend`. SciPy keeps FFTs, long double and other libraries' arrays."""

    __ua_domain__ = "numpy.scipy.fft"

    @property
    def served(self) -> int:
        """The number of calls that simdct has answered, in all threads. It may be set."""
        return _core.served()

    @served.setter
    def served(self, count: int) -> None:
        _core.set_served(as_integer(count, "served"))

    def __ua_function__(self, method: Callable[..., Any], args: Sequence[Any], kwargs: Mapping[str, Any]) -> Any:
        call = _CALLS.get(method.__name__)
        if call is None:
            return NotImplemented
        in_order, along, family = call
        # SciPy words the errors of a call that is not its own.
        try:
            x, type, lengths, axes, norm, overwrite_x, workers, orthogonalize = in_order(*args, **kwargs)
        except TypeError:
            return NotImplemented
        if x is None or type not in (1, 2, 3, 4):
            return NotImplemented
        if not isinstance(x, np.ndarray) and hasattr(x, "__dlpack__"):
            return NotImplemented
        x = np.asarray(x)
        if x.itemsize > 8 and is_too_wide(x):
            return NotImplemented
        if workers is None and "scipy.fft" in sys.modules:
            workers = sys.modules["scipy.fft"].get_workers()
        result = along(family, x, type, lengths, axes, norm, overwrite_x, workers, orthogonalize, None, None)
        _core.count_served()
        return result


scipy_backend = ScipyBackend()
"""Give this to `scipy.fft.register_backend` or `set_backend`, and simdct computes SciPy's DCTs and DSTs.

Its attribute `served` counts the calls that simdct has answered, and may be set.
"""
