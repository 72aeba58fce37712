"""Long double of 8 bytes, as on Windows and Apple's ARM. Elsewhere NumPy has none, so the tests forge its buffers."""

import ctypes
from ctypes import c_char_p, c_int, c_ssize_t, c_void_p

import numpy as np
import pytest

import simdct
from simdct import _engine, _mdct


class Buffer(ctypes.Structure):
    """Python's Py_buffer."""

    _fields_ = (
        *[("buf", c_void_p), ("obj", c_void_p), ("len", c_ssize_t), ("itemsize", c_ssize_t)],
        *[("readonly", c_int), ("ndim", c_int), ("format", c_char_p)],
        *[(name, c_void_p) for name in ("shape", "strides", "suboffsets", "internal")],
    )


def as_long_double(array):
    shape, strides = array.ctypes.shape, array.ctypes.strides
    letters = b"Zg" if array.dtype.kind == "c" else b"g"
    buffer = Buffer(array.ctypes.data, None, array.nbytes, array.itemsize, 0, array.ndim, letters)
    buffer.shape, buffer.strides = ctypes.addressof(shape), ctypes.addressof(strides)
    view = ctypes.PYFUNCTYPE(ctypes.py_object, c_void_p)(("PyMemoryView_FromBuffer", ctypes.pythonapi))
    return view(ctypes.addressof(buffer))


@pytest.mark.parametrize(
    "call",
    [simdct.dct, lambda x: simdct.idstn(x * (1 + 2j)), lambda x: simdct.mdct(x, 4), simdct.imdct],
    ids=["real", "complex", "mdct", "imdct"],
)
def test_long_double_of_eight_bytes_is_transformed_as_double(call, monkeypatch):
    forged = []

    def forging(function):
        def forge(x, out, *rest):
            forged.append(function)
            return function(as_long_double(x), as_long_double(out), *rest)

        return forge

    x = np.arange(24.0).reshape(3, 8)
    expected = call(x)
    if np.dtype(np.longdouble).itemsize == 8:
        x = x.astype(np.longdouble)
    else:
        x = x.view(np.recarray)  # a subclass takes the general path, where the buffers can be swapped
        monkeypatch.setattr(_engine, "transform", forging(_engine.transform))
        monkeypatch.setattr(_mdct, "lap", forging(_mdct.lap))
    assert np.array_equal(call(x), expected)
    assert forged or x.dtype.char == "g"
