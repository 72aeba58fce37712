"""The lengths that are worth padding to."""

from simdct import _core
from simdct._arguments import as_size
from simdct._engine import DCT, DST, IRDFT, RDFT

_KINDS = {f"{name}{type}": kind for name, family in (("dct", DCT), ("dst", DST)) for type, kind in family.kinds.items()}
_KINDS |= {"r2hc": RDFT.kinds[1], "hc2r": IRDFT.kinds[1]}


def next_fast_size(n: int, kind: str = "dct2") -> int:
    """The least length from `n` up whose half period has no prime factor above 5.

    Args:
        n: The least length that will do.
        kind: "dct1" to "dct8", "dst1" to "dst8", or "r2hc" and "hc2r" for `rdft` and `irdft`. Types 5 to 8 get `n`
            itself.
    """
    if not isinstance(kind, str) or kind not in _KINDS:
        raise ValueError(f'kind is {kind!r}, but must be "dct1" to "dct8", "dst1" to "dst8", "r2hc" or "hc2r"')
    return _core.next_fast_size(_KINDS[kind], as_size(n, "n"))
