"""Lets calls of `scipy.fft` run on simdct."""

import inspect
import sys
from collections.abc import Callable, Mapping, Sequence
from typing import Any

import numpy as np

from simdct import _core, _transforms
from simdct._arguments import is_too_wide

_FUNCTIONS: dict[str, Callable[..., Any]] = {
    name: getattr(_transforms, name) for name in ("dct", "dst", "idct", "idst", "dctn", "dstn", "idctn", "idstn")
}
_PARAMETERS = {name: tuple(inspect.signature(function).parameters)[:8] for name, function in _FUNCTIONS.items()}


class ScipyBackend:
    """For `scipy.fft.register_backend` or `set_backend`. It passes on FFTs, long double and foreign arrays."""

    __ua_domain__ = "numpy.scipy.fft"

    @property
    def served(self) -> int:
        """The number of calls that simdct has answered, in all threads. It may be set."""
        return _core.served()

    @served.setter
    def served(self, count: int) -> None:
        _core.set_served(count)

    def __ua_function__(self, method: Callable[..., Any], args: Sequence[Any], kwargs: Mapping[str, Any]) -> Any:
        names = _PARAMETERS.get(method.__name__)
        if names is None:
            return NotImplemented
        given = dict(zip(names, args, strict=False))
        # SciPy words the errors of a call that is not its own.
        if len(args) > len(names) or not kwargs.keys() <= set(names) - given.keys():
            return NotImplemented
        given.update(kwargs)
        x = given.get("x")
        if x is None or given.get("type", 2) not in (1, 2, 3, 4):
            return NotImplemented
        if not isinstance(x, np.ndarray) and hasattr(x, "__dlpack__"):
            return NotImplemented
        given["x"] = np.asarray(x)
        if is_too_wide(given["x"]):
            return NotImplemented
        if given.get("workers") is None and "scipy.fft" in sys.modules:
            given["workers"] = sys.modules["scipy.fft"].get_workers()
        result = _FUNCTIONS[method.__name__](**given)
        _core.count_served()
        return result


scipy_backend = ScipyBackend()
