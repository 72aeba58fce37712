"""The transforms and the MDCT for PyTorch's tensors, with gradients. Each call has `dim` where NumPy's has `axis`."""

from importlib.util import find_spec

if find_spec("torch") is None:
    raise ModuleNotFoundError("simdct.torch needs PyTorch: pip install 'simdct[torch]'", name="torch")

from simdct.torch._mdct import imdct, mdct
from simdct.torch._transforms import dct, dctn, dst, dstn, idct, idctn, idst, idstn

__all__ = ["dct", "dctn", "dst", "dstn", "idct", "idctn", "idst", "idstn", "imdct", "mdct"]
