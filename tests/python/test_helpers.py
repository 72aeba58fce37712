"""The windows and the fast lengths, against their formulas."""

import itertools

import numpy as np
import pytest
from numpy.testing import assert_allclose

import simdct


def vorbis_slope(count):
    return np.sin(np.pi / 2 * np.sin(np.pi / 2 * (np.arange(count) + 0.5) / max(count, 1)) ** 2)


def assert_rises_as(window, rise):
    assert window.dtype == np.float64
    assert window.flags.writeable
    assert_allclose(window, np.concatenate([rise, rise[::-1]]), rtol=0, atol=1e-14)
    assert simdct.window_reconstructs(window) is True
    assert simdct.window_reconstructs(window.astype(np.float32))


@pytest.mark.parametrize("n", [1, 2, 9, 18, 1024])
def test_windows_follow_their_formulas(n):
    assert_rises_as(simdct.sine_window(2 * n), np.sin(np.pi * (np.arange(n) + 0.5) / (2 * n)))
    assert_rises_as(simdct.vorbis_window(np.int16(2 * n)), vorbis_slope(n))
    for alpha in (0, 4, 6.5):
        sums = np.cumsum(np.kaiser(n + 1, np.pi * alpha))
        assert_rises_as(simdct.kbd_window(2 * n, alpha), np.sqrt(sums[:-1] / sums[-1]))
    assert np.array_equal(simdct.kbd_window(2 * n), simdct.kbd_window(2 * n, 4))
    for flat in (0, n // 4, n // 2):
        rise = np.concatenate([np.zeros(flat), vorbis_slope(n - 2 * flat), np.ones(flat)])
        assert_rises_as(simdct.low_overlap_window(2 * n, n - 2 * flat), rise)


def test_windows_are_those_that_the_mdct_knows_by_name():
    x = np.random.default_rng(1).normal(size=100)
    for name, values in [
        ("sine", simdct.sine_window(32)),
        ("vorbis", simdct.vorbis_window(32)),
        (("kbd", 6), simdct.kbd_window(32, 6)),
        (("low_overlap", 4), simdct.low_overlap_window(32, 4)),
    ]:
        assert np.array_equal(simdct.mdct(x, 16, name), simdct.mdct(x, 16, values))


def test_which_windows_reconstruct():
    sine = simdct.sine_window(16)
    assert simdct.window_reconstructs([0, 1, 1, 0])
    assert simdct.window_reconstructs(np.repeat(sine, 2)[::2])
    assert simdct.window_reconstructs(np.ones(16), np.full(16, 0.5))
    assert simdct.window_reconstructs(sine, sine.astype(np.float32))
    lopsided = np.concatenate([-sine[:1], sine[1:]])  # the squares add up, but the aliasing stays
    for window in (np.hanning(16), np.ones(16), lopsided, sine + 1e-12, sine * np.nan, [], [1.0], sine[:15]):
        assert simdct.window_reconstructs(window) is False
    assert not simdct.window_reconstructs(sine, simdct.vorbis_window(16))
    assert not simdct.window_reconstructs(sine, simdct.sine_window(32))
    assert not simdct.window_reconstructs(sine, [])


@pytest.mark.parametrize("kind", [f"{name}{type}" for name in ("dct", "dst") for type in range(1, 9)])
def test_fast_sizes_have_a_half_period_of_twos_threes_and_fives(kind):
    def is_fast(n):
        half_period = n + {"dct1": -1, "dst1": 1}.get(kind, 0)
        return n > 0 and half_period > 0 and (kind[-1] > "4" or 30**12 % half_period == 0)

    for n in [*range(200), 1001, 2049]:
        assert simdct.next_fast_size(n, kind) == next(filter(is_fast, itertools.count(n)))
    assert simdct.next_fast_size(np.int32(97)) == 100


@pytest.mark.parametrize(
    ("name", "arguments", "error", "words"),
    [
        ("next_fast_size", (-1,), ValueError, "n is -1"),
        ("next_fast_size", (2**31 - 1,), ValueError, "limit"),
        ("next_fast_size", (2**70,), ValueError, "too large"),
        ("next_fast_size", (8.0,), TypeError, "n is 8.0"),
        ("next_fast_size", ("dct2", 8), ValueError, "kind is 8"),
        ("next_fast_size", (8, "dct9"), ValueError, "kind is 'dct9'"),
        ("sine_window", (0,), ValueError, "length is 0"),
        ("sine_window", (-2,), ValueError, "length is -2"),
        ("sine_window", (2**40,), ValueError, "length is"),
        ("vorbis_window", (7,), ValueError, "even"),
        ("vorbis_window", (8.0,), TypeError, "length is 8.0"),
        ("kbd_window", (8, -1), ValueError, "alpha"),
        ("kbd_window", (8, np.nan), ValueError, "alpha"),
        ("kbd_window", (8, "4"), TypeError, "alpha"),
        ("low_overlap_window", (8, 6), ValueError, "overlap is 6"),
        ("low_overlap_window", (8, 3), ValueError, "overlap is 3"),
        ("low_overlap_window", (8, -2), ValueError, "overlap is -2"),
        ("window_reconstructs", ("sine",), TypeError, "2n values"),
        ("window_reconstructs", ([[1, 1]],), ValueError, "window has the shape"),
        ("window_reconstructs", ([1, 1], [1j, 1]), TypeError, "synthesis is complex"),
    ],
)
def test_bad_arguments_are_named(name, arguments, error, words):
    with pytest.raises(error, match=words):
        getattr(simdct, name)(*arguments)
