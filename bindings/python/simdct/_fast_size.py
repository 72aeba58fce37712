"""The lengths that are worth padding to."""

from simdct import _core
from simdct._arguments import as_size
from simdct._engine import DCT, DST

_KINDS = {f"{name}{type}": kind for name, family in (("dct", DCT), ("dst", DST)) for type, kind in family.kinds.items()}


def next_fast_size(n: int, kind: str = "dct2") -> int:
    """The least length from `n` up whose half period has no prime factor above 5.

    Args:
        n: The least length that will do.
        kind: "dct1" to "dct8", or "dst1" to "dst8". Types 5 to 8 get `n` itself.
    """
    if not isinstance(kind, str) or kind not in _KINDS:
        raise ValueError(f'kind is {kind!r}, but must be "dct1" to "dct8" or "dst1" to "dst8"')
    return _core.next_fast_size(_KINDS[kind], as_size(n, "n"))
