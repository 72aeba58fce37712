"""Tensors get the values of the NumPy calls, the dtypes that are promised, and PyTorch's errors."""

import inspect
import itertools
import subprocess
import sys
import tracemalloc

import numpy as np
import pytest
import torch

import simdct
import simdct.torch as st
from simdct.torch import _cpu

NORMS = [{}, {"norm": "forward"}, {"norm": "ortho"}, {"orthogonalize": True}, {"norm": "ortho", "orthogonalize": False}]


def assert_matches(name, x, *arguments, **options):
    actual = getattr(st, name)(x, *arguments, **options)
    if "dim" in options:
        options["axes" if name.endswith("n") else "axis"] = options.pop("dim")
    expected = getattr(simdct, name)(x.numpy(force=True), *arguments, **options)
    assert (actual.shape, actual.numpy().dtype) == (expected.shape, expected.dtype)
    assert np.linalg.norm(actual.numpy() - expected) <= 20 * np.finfo(expected.dtype).eps * np.linalg.norm(expected)


@pytest.mark.parametrize("type", range(1, 9))
@pytest.mark.parametrize("name", ["dct", "idct", "dst", "idst"])
def test_every_kind_and_norm(name, type, path):
    for dtype, norm in itertools.product([torch.float32, torch.float64, torch.complex64], NORMS):
        x = torch.randn(7, 3, 10, dtype=dtype).permute(1, 2, 0).conj()
        keep = {} if name[0] == "i" else {"keep": 4}
        for options in [{}, {"dim": 1}, {"n": 2}, {"n": 40}, {"n": 12, "dim": 0, **keep}, keep]:
            assert_matches(name, x, type, **options, **norm)
        for options in [{}, {"dim": [2, 0]}, {"s": (6, 9), **keep}, {"s": [-1, 4], "dim": (0, 1)}]:
            assert_matches(name + "n", x, type, **options, **norm)
    if (name[-3:], type) != ("dct", 1):
        assert_matches(name, torch.randn(1), type, norm="ortho")


@pytest.mark.parametrize("window", ["sine", "vorbis", ("kbd", 6), ("low_overlap", 4), simdct.sine_window(16)], ids=str)
def test_the_mdct(window, path):
    for length, dim in itertools.product([0, 5, 8, 37], [0, -1]):
        x = torch.randn(3, length, dtype=torch.float64).movedim(-1, dim)
        assert_matches("mdct", x, 8, window, dim=dim)
        assert_matches("mdct", x.float(), 8, window, dim=dim)
        for kept in (None, length, length // 4):
            assert_matches("imdct", st.mdct(x, 8, window, dim), window, kept, dim=dim)


def test_empty_and_broadcast_tensors(path):
    assert_matches("dct", torch.ones(0, 5))
    assert_matches("dct", torch.ones(3, 0), n=4)
    assert_matches("dctn", torch.randn(4, 5), dim=())
    assert_matches("dctn", torch.randn(5).expand(3, 5), s=(4, 7))


@pytest.mark.parametrize("call", [st.dct, st.idstn, lambda x, **options: st.imdct(st.mdct(x, 4, **options))])
def test_dtypes(call, path):
    x = torch.randint(-9, 9, (3, 16))
    assert torch.equal(call(x), call(x.double()))
    assert torch.equal(call(x, dtype=torch.float32), call(x.float()))
    for half in (torch.float16, torch.bfloat16):
        assert call(x.to(half)).dtype == half
        assert torch.equal(st.dct(x.to(half)), st.dct(x.float()).to(half))
        with torch.autocast("cpu", half):
            assert torch.equal(call(x.float()), call(x, dtype=torch.float32))
            assert call(torch.nn.Linear(16, 8)(x.float())).dtype == half


def test_meta_tensors_get_their_shapes():
    x = torch.empty(5, 6, 40, device="meta", requires_grad=True)
    for result, shape in (st.dct(x, n=64, keep=13), (5, 6, 13)), (st.imdct(st.mdct(x, 16), length=33), (5, 6, 33)):
        assert (result.shape, result.device.type) == (shape, "meta")
        assert torch.autograd.grad(result.sum(), x)[0].shape == x.shape


def test_a_tensor_is_read_where_it_lies_with_the_threads_of_torch(monkeypatch):
    x, seen, run = torch.randn(600, 1000)[::2].T, [], _cpu.run
    monkeypatch.setattr(_cpu, "run", lambda *given: seen.append((given[0].ctypes.data, given[-1])) or run(*given))
    threads = torch.get_num_threads()
    torch.set_num_threads(3)
    tracemalloc.start()
    try:
        result = st.dct(x)
        peak = tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
        torch.set_num_threads(threads)
    assert seen == [(x.data_ptr(), 3)]
    assert result.is_contiguous()
    assert result.nbytes <= peak < 1.1 * result.nbytes


X = torch.ones(3, 8)


@pytest.mark.parametrize(
    ("call", "error", "cause"),
    [
        (lambda: st.dct([1.0, 2.0]), TypeError, "must be a Tensor, not list"),
        (lambda: st.dct(X.to_sparse()), TypeError, "dense"),
        (lambda: st.dct(X, dtype=torch.int32), TypeError, "dtype is torch.int32"),
        (lambda: st.dct(X, dim=2), IndexError, "dim has 2, but x has 2"),
        (lambda: st.dctn(X, dim=(0, -3)), IndexError, "dim has -3"),
        (lambda: st.dct(X[0, 0]), IndexError, "x has 0 dimensions"),
        (lambda: st.dctn(X, dim=(1, -1)), ValueError, "unique"),
        (lambda: st.dct(X, n=0), ValueError, "data points"),
        (lambda: st.dct(X, 9), ValueError, "type 9"),
        (lambda: st.dct(X[:, :1], 1), RuntimeError, "at least 2 points"),
        (lambda: st.dct(X, norm="unit"), ValueError, "unit"),
        (lambda: st.dct(X, keep=9), ValueError, "keep is 9"),
        (lambda: st.idct(X, keep=2), ValueError, "forward transforms"),
        (lambda: st.mdct(X, 3), ValueError, "even n"),
        (lambda: st.mdct(X * 1j, 4), TypeError, "real values"),
        (lambda: st.mdct(X, 4, dim=2), IndexError, "dim is 2"),
        (lambda: st.mdct(X, 4, "hann"), ValueError, "hann"),
        (lambda: st.mdct(X, 4, torch.ones(7)), ValueError, "2n = 8"),
        (lambda: st.imdct(X[0]), ValueError, "needs frames"),
        (lambda: st.imdct(X, length=17), ValueError, "length is 17"),
    ],
)
def test_errors(call, error, cause):
    with pytest.raises(error, match=cause):
        call()


@pytest.mark.parametrize("name", st.__all__)
def test_the_arguments_are_those_of_the_numpy_calls(name):
    theirs = inspect.signature(getattr(simdct, name)).parameters
    expected = [
        "dim" if each.startswith("ax") else each for each in theirs if each not in ("overwrite_x", "workers", "out")
    ]
    assert list(inspect.signature(getattr(st, name)).parameters) == expected


def test_simdct_alone_does_not_import_torch():
    program = f"import sys; sys.path[:0] = {sys.path}; import simdct; sys.exit('torch' in sys.modules)"
    subprocess.run([sys.executable, "-c", program], check=True)
