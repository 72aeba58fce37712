"""The MDCT warns of likely mistakes, and of nothing else."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

import simdct

pytestmark = pytest.mark.filterwarnings("error")
SINE = np.sin(np.pi * (np.arange(128) + 0.5) / 128)


@pytest.mark.parametrize("dtype", ["f4", "f8"])
@pytest.mark.parametrize("window", [np.hanning(128), np.ones(128), SINE * 1.001, SINE * np.nan])
def test_a_window_that_does_not_reconstruct_warns_at_every_call(window, dtype):
    for call in [lambda x: simdct.imdct(x, window), lambda x: simdct.mdct(x, 64, window)] * 2:
        with pytest.warns(UserWarning, match="the window does not reconstruct") as caught:
            call(np.ones((3, 64), dtype))
        assert [warning.filename for warning in caught] == [__file__]


@pytest.mark.parametrize("dtype", ["f4", "f8"])
@pytest.mark.parametrize("window", [SINE, SINE.astype("f4"), SINE.round(6), list(SINE), "kbd", ("low_overlap", 8)])
def test_a_window_that_reconstructs_but_for_rounding_does_not_warn(window, dtype):
    x = np.linspace(-1, 1, 256, dtype=dtype)
    assert_allclose(simdct.imdct(simdct.mdct(x, 64, window), window), x, atol=1e-5)


@pytest.mark.parametrize(("shape", "n", "axis"), [((44100, 2), 16, 0), ((500, 1), 1024, 0), ((3, 900, 6), 64, 1)])
def test_mdct_warns_of_channels_on_the_default_axis(shape, n, axis):
    x = np.ones(shape, np.float32)
    with pytest.warns(UserWarning, match=f"from axis -1.*pass axis={axis} ") as caught:
        frames = simdct.mdct(x, n)
    assert [warning.filename for warning in caught] == [__file__]
    assert frames.shape == (*shape[:-1], 2, n)
    assert np.array_equal(frames, simdct.mdct(x, n, axis=-1))


def test_imdct_warns_of_channels_on_the_default_axis():
    frames = simdct.mdct(np.ones((44100, 2)), 1024, axis=0)
    with pytest.warns(UserWarning, match="from axis -1.*the axis that mdct was given") as caught:
        signal = simdct.imdct(frames)
    assert [warning.filename for warning in caught] == [__file__]
    assert np.array_equal(signal, simdct.imdct(frames, axis=-1))
    assert simdct.imdct(frames, axis=0).shape == (45056, 2)


@pytest.mark.parametrize(("shape", "n"), [((5,), 64), ((2, 50), 64), ((300, 64), 64), ((2, 594), 6), ((9, 0), 4)])
def test_ordinary_shapes_do_not_warn(shape, n):
    simdct.imdct(simdct.mdct(np.ones(shape), n))
