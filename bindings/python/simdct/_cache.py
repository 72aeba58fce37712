"""The plans that calls leave behind for later ones."""

import sys
from typing import NamedTuple

from simdct import _core
from simdct._arguments import as_integer


class CacheInfo(NamedTuple):
    """What the cache of plans holds."""

    plans: int
    """The number of plans."""
    size: int
    """An upper bound on their bytes."""
    limit: int
    """The most that `size` may be."""


def cache_info() -> CacheInfo:
    """What the cache of plans holds. All threads share it."""
    return CacheInfo(*_core.cache_state())


def set_cache_limit(limit: int) -> None:
    """Sets the most bytes of plans to keep, which at first is 256 MiB; 0 keeps none.

    Plans that were used only once go first, and then the least recently used.
    """
    limit = as_integer(limit, "limit")
    if limit < 0:
        raise ValueError(f"limit is {limit}, but must be at least 0")
    _core.set_cache_limit(min(limit, sys.maxsize))
