"""Fast discrete cosine and sine transforms, with SciPy's calls, and the MDCT."""

from simdct import _core
from simdct._backend import scipy_backend
from simdct._cache import CacheInfo, cache_info, set_cache_limit
from simdct._core import targets
from simdct._mdct import imdct, mdct
from simdct._transforms import dct, dctn, dst, dstn, idct, idctn, idst, idstn

__all__ = [
    "CacheInfo",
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
    "mdct",
    "scipy_backend",
    "set_cache_limit",
    "targets",
]
__version__ = ".".join(map(str, _core.version))
