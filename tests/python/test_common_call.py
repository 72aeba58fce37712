"""The extension answers the common call by itself, and no caller can tell."""

import inspect
import pickle
import sys

import numpy as np
import pytest
import scipy.fft
from test_against_scipy import assert_same

import simdct

X = np.random.default_rng(1).uniform(-1, 1, (3, 8, 5))
NAMES = ["dct", "idct", "dst", "idst", "dctn", "idctn", "dstn", "idstn"]


def takes_the_general_path(call):
    """Also gives the result."""
    names = set()
    sys.setprofile(lambda frame, event, _: names.add(frame.f_code.co_name))
    try:
        result = call()
    finally:
        sys.setprofile(None)
    return bool(names & {"along_one", "along_many"}), result


@pytest.mark.parametrize("name", NAMES)
@pytest.mark.parametrize("dtype", ["f4", "f8", "c8", "c16"])
def test_ordinary_arguments_stay_out_of_python(name, dtype):
    x = (X + 1j * X[::-1] if "c" in dtype else X).astype(dtype)
    choices = [{}, {"type": 1}, {"type": 3, "norm": "ortho"}, {"norm": "forward", "orthogonalize": True}]
    choices += [{"norm": "ortho", "orthogonalize": False}, {"workers": 2}, {"workers": -1}]
    choices += [{"axes": 1}, {"axes": (-1, 0)}, {"axes": [1, 2]}] if name.endswith("n") else [{"axis": -2, "n": 8}]
    for view in (x, x.T, x[::-1, ::-1], pickle.loads(pickle.dumps(x))):
        for options in choices:
            expected = getattr(scipy.fft, name)(view, **options)
            served = simdct.scipy_backend.served
            for module in (simdct, scipy.fft):
                with scipy.fft.set_backend(simdct.scipy_backend):
                    is_general, result = takes_the_general_path(lambda: getattr(module, name)(view, **options))  # noqa: B023
                assert not is_general
                assert result.flags.c_contiguous and result.flags.owndata
                assert_same(result, expected)
            assert simdct.scipy_backend.served == served + 1


def test_a_packed_out_and_overwrite_x_stay_out_of_python():
    x, out = X.copy(), np.empty_like(X)
    for call, target in [(lambda: simdct.dct(x, out=out), out), (lambda: simdct.dct(x, overwrite_x=True), x)]:
        is_general, result = takes_the_general_path(call)
        assert result is target and not is_general
        assert_same(result, scipy.fft.dct(X))


def test_other_calls_take_the_general_path():
    read_only = X.copy()
    read_only.flags.writeable = False
    for x, options in [
        (X.tolist(), {}),
        (X.astype(X.dtype.newbyteorder()), {}),
        (X.view(np.recarray), {}),
        (np.arange(6).astype("M8[s]"), {}),  # it has no buffer
        (X, {"n": 4}),
        (X, {"n": 7, "axis": 0}),
        (X, {"type": np.int8(3)}),
        (read_only, {"overwrite_x": True}),
    ]:
        is_general, result = takes_the_general_path(lambda: simdct.dct(x, **options))  # noqa: B023
        assert is_general and type(result) is np.ndarray
        assert_same(result, scipy.fft.dct(np.array(x), **options))
    assert np.array_equal(read_only, X)


@pytest.mark.parametrize(
    ("name", "x", "options"),
    [
        ("dct", np.array(3.0), {}),
        ("dct", np.ones((2, 0)), {}),
        ("dct", np.ones((2, 1)), {"type": 1}),
        *[("dct", X, {"type": type}) for type in (0, 9, 2.0, None, 1 << 70)],
        *[("dct", X, {"axis": axis}) for axis in (3, -4, 1.0, None, 1 << 70)],
        *[("dct", X, {"n": n}) for n in (0, -1, 5.0)],
        *[("dst", X, {"norm": norm}) for norm in ("unit", 1, [])],
        *[("dst", X, {"workers": workers}) for workers in (0, 1.0, -(1 << 70))],
        *[("dctn", X, {"axes": axes}) for axes in (3, (0, -3), [0, 1.0], (0, 3))],
        *[("dctn", X, {"out": np.empty(X.shape, dtype)}) for dtype in ("f4", "c16", "i8", "M8[s]")],
        *[("dctn", X, {"out": np.empty(shape)}) for shape in ((3, 8, 4), (3, 8), (3, 8, 5, 1), ())],
        ("dctn", X, {"out": np.frombuffer(X.tobytes()).reshape(X.shape)}),
        ("idct", X, {"keep": 2}),
    ],
)
def test_an_array_gets_the_error_that_the_general_path_words(name, x, options):
    with pytest.raises((ValueError, TypeError, IndexError)) as general:
        getattr(simdct, name)(x.view(np.recarray), **options)
    with pytest.raises(general.type) as common:
        getattr(simdct, name)(x, **options)
    assert str(common.value) == str(general.value)


def test_no_reference_is_kept_or_lost():
    x, out, axes = X.copy(), np.empty_like(X), [0, 1]
    before = [sys.getrefcount(value) for value in (x, out, axes)]
    for _ in range(10):
        simdct.dctn(x, axes=axes, out=out)
        simdct.dctn(x, axes=axes, out=out.T.copy().T)
        result, fresh = simdct.dct(x), np.empty(1)
        assert sys.getrefcount(result) == sys.getrefcount(fresh)
    assert [sys.getrefcount(value) for value in (x, out, axes)] == before


@pytest.mark.parametrize("name", NAMES)
def test_the_transforms_are_ordinary_functions(name):
    function = getattr(simdct, name)
    assert function.__name__ == name and f"scipy.fft.{name}" in function.__doc__
    assert pickle.loads(pickle.dumps(function)) is function
    theirs = inspect.signature(getattr(scipy.fft, name)).parameters
    assert list(inspect.signature(function).parameters) == [*theirs, "keep", "out", "dtype"]
