"""Fast discrete cosine and sine transforms, with SciPy's calls, the MDCT, and quantized blocks of pixels."""

from simdct import _core
from simdct._backend import scipy_backend
from simdct._cache import CacheInfo, cache_info, set_cache_limit
from simdct._fast_size import next_fast_size
from simdct._mdct import imdct, mdct
from simdct._pixels import PixelDct
from simdct._transforms import dct, dctn, dst, dstn, idct, idctn, idst, idstn, irdft, rdft
from simdct._windows import kbd_window, low_overlap_window, sine_window, vorbis_window, window_reconstructs

__all__ = [
    "CacheInfo",
    "PixelDct",
    "cache_info",
    "dct",
    "dctn",
    "dst",
    "dstn",
    "idct",
    "idctn",
    "idst",
    "idstn",
    "imdct",
    "irdft",
    "kbd_window",
    "low_overlap_window",
    "mdct",
    "next_fast_size",
    "rdft",
    "scipy_backend",
    "set_cache_limit",
    "sine_window",
    "targets",
    "vorbis_window",
    "window_reconstructs",
]
__version__ = ".".join(map(str, _core.version))


def targets() -> list[str]:
    """The instruction sets that are built in and run on this CPU, best first. "AVX3" means AVX-512."""
    return _core.targets()
