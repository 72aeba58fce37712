"""Padding, `dtype`, and the MDCT's `out` and `workers`: the values, and the copies that they spare."""

import itertools
import time
import tracemalloc

import numpy as np
import pytest
from test_against_scipy import assert_same

import simdct

RANDOM = np.random.default_rng(1)


def with_peak(call):
    tracemalloc.start()
    try:
        return call(), tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()


@pytest.mark.parametrize("type", range(1, 9))
@pytest.mark.parametrize("name", ["dctn", "idctn", "dstn", "idstn"])
def test_padding_gives_what_a_padded_array_does(name, type):
    call, x = getattr(simdct, name), RANDOM.normal(size=(5, 6, 37))
    frames = np.lib.stride_tricks.sliding_window_view(x[..., 0], 3, axis=1)
    views = [x, x.T, x[::-1, :1] * 1j, frames, np.broadcast_to(x[0], x.shape), x.astype("f4")]
    norms = [{}, {"norm": "ortho"}, {"norm": "forward"}, {"orthogonalize": True}]
    for view, norm, extra in itertools.product(views, norms, [(0, 1, 0), (3, 2, 27)]):
        padded = np.pad(view, [(0, n) for n in extra])
        expected = call(padded, type, **norm)
        assert_same(call(view, type, padded.shape, **norm), expected)
        if name[0] != "i":
            kept = call(view, type, padded.shape, keep=(2, 2, 3), **norm)
            np.testing.assert_allclose(
                kept, expected[:2, :2, :3], atol=50 * np.finfo(kept.dtype).eps * abs(expected).max()
            )


@pytest.mark.parametrize(
    ("shape", "options"),
    [
        ((2000, 400), {"s": 512, "axes": 1}),
        ((400, 2000), {"s": 512, "axes": 0}),
        ((1000, 900), {"s": (1024, 1024)}),
        ((2001, 400), {"s": 512, "axes": 1, "keep": 13}),
        ((400, 3, 701), {"s": 512, "axes": 0, "keep": 450}),
    ],
)
def test_padding_makes_no_padded_copy(shape, options):
    x = RANDOM.normal(size=shape)
    result, peak = with_peak(lambda: simdct.dctn(x, **options))
    assert peak < result.nbytes + x.nbytes / 8
    padded = np.pad(x, [(0, {400: 112, 1000: 24, 900: 124}.get(n, 0)) for n in shape])
    assert_same(result, simdct.dctn(padded, **options))


def test_a_padded_result_may_overlap_its_input():
    for keep in (None, 350):
        memory = RANDOM.normal(size=600 * 400)
        x, out = memory[: 600 * 300].reshape(600, 300), memory[: 600 * (keep or 400)].reshape(600, -1)
        expected = simdct.dct(x, n=400, keep=keep)
        assert_same(simdct.dct(x, n=400, keep=keep, out=out), expected)


CALLS = [getattr(simdct, name) for name in ("dct", "idct", "dst", "idst", "dctn", "idctn", "dstn", "idstn")]
CALLS += [simdct.rdft, simdct.irdft, simdct.imdct, lambda x, **options: simdct.mdct(x, 4, **options)]


@pytest.mark.parametrize("call", CALLS)
def test_dtype_sets_the_precision(call):
    x = RANDOM.integers(-30000, 30000, (6, 20))
    for given, dtype in itertools.product(["i2", ">i2", "i4", "f4", "f8"], [np.float32, "float64"]):
        for view in (x.astype(given), x.astype(given)[::-1, ::2]):
            result = call(view, dtype=dtype)
            assert result.dtype == dtype
            assert_same(result, call(view.astype(dtype)))
    assert call(x.astype("i2")).dtype == np.float64
    for wrong in (np.float16, int, complex):
        with pytest.raises(TypeError, match="must be float32 or float64"):
            call(x.astype("i2"), dtype=wrong)


def test_dtype_keeps_a_complex_array_complex():
    assert_same(simdct.dct([1, 2j], dtype="f4"), simdct.dct(np.complex64([1, 2j])))


def test_the_mdct_reads_int16_and_fills_out_without_a_copy():
    x, out = RANDOM.integers(-30000, 30000, (2, 100_000), np.int16), np.empty((2, 99, 1024), np.float32)
    result, peak = with_peak(lambda: simdct.mdct(x, 1024, out=out, dtype=np.float32))
    assert result is out and peak < x.nbytes / 10
    assert np.array_equal(out, simdct.mdct(x.astype(np.float32), 1024))


@pytest.mark.parametrize("axis", [0, 1])
def test_the_mdct_takes_any_out(axis):
    x = RANDOM.normal(size=(24, 40))
    frames = simdct.mdct(x, 8, axis=axis)
    for call, given, expected in (
        (lambda x, **options: simdct.mdct(x, 8, axis=axis, **options), x, frames),
        (lambda x, **options: simdct.imdct(x, axis=axis, **options), frames, simdct.imdct(frames, axis=axis)),
    ):
        memory = np.zeros(2000)
        shared = memory[: given.size].reshape(given.shape)
        shared[...] = given
        for out in np.empty(expected.shape, order="F"), memory[5 : 5 + expected.size].reshape(expected.shape):
            assert call(shared, out=out) is out
            assert np.array_equal(out, expected)
        with pytest.raises(ValueError, match="out has the shape"):
            call(given, out=np.empty(3))
        with pytest.raises(TypeError, match="array of float64"):
            call(given, out=expected.astype("f4"))
        with pytest.raises(ValueError, match="workers is 0"):
            call(given, workers=0)


@pytest.mark.parametrize("shape", [(1_000_003,), (3, 300_001), (4001, 250)])
def test_the_threads_of_the_mdct_give_the_same_bits(shape):
    x = RANDOM.normal(size=shape).astype(np.float32)
    frames = simdct.mdct(x, 120)
    samples = simdct.imdct(frames, length=shape[-1])
    for workers in (2, 3, -1):
        assert np.array_equal(simdct.mdct(x, 120, workers=workers, out=np.full_like(frames, np.nan)), frames)
        back = simdct.imdct(frames, length=shape[-1], workers=workers, out=np.full_like(samples, np.nan))
        assert np.array_equal(back, samples)


def test_the_mdct_works_on_other_threads():
    x = np.ones(1 << 21, np.float32)
    start = time.process_time() - time.thread_time()
    simdct.mdct(x, 1024, workers=2)
    simdct.imdct(x.reshape(-1, 1024), workers=2)
    assert time.process_time() - time.thread_time() > start + 1e-4
