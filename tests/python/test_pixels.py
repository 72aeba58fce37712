"""`PixelDct` against its formula, which SciPy computes."""

import pickle

import numpy as np
import pytest
import scipy.fft

import simdct

RANDOM = np.random.default_rng(1)
JPEG = simdct.PixelDct(np.full((8, 8), 16))


def blocks_of(image, side):
    *planes, height, width = image.shape
    padded = np.pad(image, [(0, 0)] * len(planes) + [(0, -height % side), (0, -width % side)], "edge")
    return padded.reshape(*planes, -(-height // side), side, -(-width // side), side).swapaxes(-2, -3)


@pytest.mark.parametrize("bits", [8, 9, 12, 16])
@pytest.mark.parametrize("side", [4, 8, 16, 32])
def test_both_ways_on_any_strides_and_partial_blocks(side, bits):
    steps, middle = RANDOM.integers(1, 60, (side, side)), 1 << bits - 1
    dct = simdct.PixelDct(steps, bits)
    assert (dct.side, dct.bits, dct.steps.tolist()) == (side, bits, steps.tolist())
    x = RANDOM.integers(0, 1 << bits, (2, 96, 128, 3), np.uint8 if bits == 8 else np.uint16)
    plane = x[0, ..., 0].copy()
    images = [plane, plane[::-1, 3:100], plane[:67].T, plane[:1, :1], np.moveaxis(x, -1, 1)[..., :45, ::-1]]
    images += [np.broadcast_to(plane[0], (9, 128)), plane.astype(plane.dtype.newbyteorder())]
    for image in images:
        coefficients = dct.forward(image)
        exact = scipy.fft.dctn(blocks_of(image, side) - float(middle), axes=(-2, -1), norm="ortho") / steps
        assert (coefficients.dtype, coefficients.shape) == (np.int16, exact.shape)
        assert np.abs(coefficients - exact.clip(-32768, 32767)).max() < 0.55

        exact = scipy.fft.idctn(coefficients * steps, axes=(-2, -1), norm="ortho") + middle
        whole = dct.inverse(coefficients)
        assert whole.dtype == x.dtype
        assert np.abs(blocks_of(whole, side) - exact.clip(0, 2 * middle - 1)).max() < 0.55
        for shape in (image.shape, image.shape[-2:]):
            cut = dct.inverse(np.asfortranarray(coefficients), shape)
            assert np.array_equal(cut, whole[..., : shape[-2], : shape[-1]])


def test_empty_images_copies_and_the_default_bits():
    assert JPEG.forward(np.zeros((0, 9), np.uint8)).shape == (0, 2, 8, 8)
    assert JPEG.inverse(np.zeros((0, 1, 2, 8, 8), np.int16), (5, 9)).shape == (0, 5, 9)
    assert pickle.loads(pickle.dumps(JPEG)).forward(np.full((8, 8), 130, np.uint8))[0, 0, 0, 0] == 1
    with pytest.warns(UserWarning, match="12 bits"):
        assert JPEG.forward(np.full((8, 8), 2054, np.uint16))[0, 0, 0, 0] == 3


@pytest.mark.parametrize(
    ("call", "error", "cause"),
    [
        (lambda: simdct.PixelDct(np.ones(64, int)), ValueError, "shape"),
        (lambda: simdct.PixelDct(np.ones((6, 6), int)), ValueError, "side"),
        (lambda: simdct.PixelDct(np.full((4, 4), "1")), TypeError, "dtype"),
        *[(lambda s=s: simdct.PixelDct(np.full((4, 4), s)), ValueError, f"has {s}") for s in (0, 1.5, 65536, np.nan)],
        (lambda: simdct.PixelDct(JPEG.steps, 17), ValueError, "bits is 17"),
        (lambda: simdct.PixelDct(JPEG.steps, 8.0), TypeError, "bits is 8.0"),
        (lambda: JPEG.forward(np.zeros((8, 8))), TypeError, "float64"),
        (lambda: JPEG.forward(np.zeros(8, np.uint8)), ValueError, "height"),
        (lambda: simdct.PixelDct(JPEG.steps, 8).forward(np.zeros((8, 8), np.uint16)), TypeError, "8 bits need uint8"),
        (lambda: simdct.PixelDct(JPEG.steps, 9).forward(np.zeros((8, 8), np.uint8)), TypeError, "9 bits need uint16"),
        (lambda: JPEG.inverse(np.zeros((1, 1, 8, 8), np.int32)), TypeError, "int32"),
        (lambda: JPEG.inverse(np.zeros((1, 1, 4, 4), np.int16)), ValueError, "8, 8"),
        *[
            (lambda s=s: JPEG.inverse(np.zeros((1, 2, 8, 8), np.int16), s), ValueError, "no such image")
            for s in [(8, 8), (9, 16), (16,), (2, 8, 16), (-1, 16)]
        ],
    ],
)
def test_errors(call, error, cause):
    with pytest.raises(error, match=cause):
        call()
