"""`rdft` and `irdft` against NumPy's FFT."""

import numpy as np
import pytest

import simdct


def halfcomplex(x, axes, norm):
    for axis in axes:
        n = x.shape[axis]
        bins = np.moveaxis(np.fft.rfft(x, axis=axis, norm=norm), axis, 0)
        if norm == "ortho":
            bins[1 : (n + 1) // 2] *= np.sqrt(2)
        x = np.moveaxis(np.concatenate([bins.real, bins.imag[(n - 1) // 2 : 0 : -1]]), 0, axis)
    return x


@pytest.mark.parametrize("dtype", [np.float32, np.float64])
@pytest.mark.parametrize("norm", [None, "backward", "ortho", "forward"])
@pytest.mark.parametrize(
    ("shape", "axes"),
    [((1,), None), ((2,), None), ((441,), 0), ((7, 256), -1), ((48, 35), None), ((6, 5, 16), (0, 2)), ((2,) * 9, None)],
)
def test_both_ways_match_numpy(shape, axes, norm, dtype):
    x = np.random.default_rng(1).normal(size=shape).astype(dtype)[::-1]
    expected = halfcomplex(x.astype(float), range(x.ndim) if axes is None else np.atleast_1d(axes), norm)
    for actual, right in (simdct.rdft(x, axes, norm), expected), (simdct.irdft(expected.astype(dtype), axes, norm), x):
        assert actual.dtype == dtype
        assert actual.flags.c_contiguous
        assert np.linalg.norm(actual - right) <= 8 * np.finfo(dtype).eps * np.linalg.norm(right)


def test_out_overwriting_threads_and_other_dtypes():
    x = np.random.default_rng(2).integers(-99, 99, (1200, 512))
    expected = simdct.rdft(x)
    np.testing.assert_allclose(expected, halfcomplex(x, (0, 1), None), atol=1e-8)
    out = np.empty(x.shape, order="F")
    assert simdct.rdft(x, workers=2, out=out) is out
    np.testing.assert_allclose(out, expected, atol=1e-8)
    np.testing.assert_allclose(simdct.rdft(x + 2j * x), expected + 2j * expected, atol=1e-8)
    assert simdct.irdft(expected, overwrite_x=True) is expected
    np.testing.assert_allclose(expected, x, atol=1e-11)


def test_errors_and_fast_sizes():
    with pytest.raises(ValueError, match="axes exceeds"):
        simdct.rdft([1, 2], axes=1)
    with pytest.raises(ValueError, match="Invalid norm"):
        simdct.irdft([1, 2], norm="fftw")
    with pytest.raises(ValueError, match="data points"):
        simdct.rdft([])
    assert (simdct.next_fast_size(1009, "r2hc"), simdct.next_fast_size(131, "hc2r")) == (1024, 135)
