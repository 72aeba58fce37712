"""The transform of an image codec, for whole images."""

import warnings
from collections.abc import Iterable

import numpy as np
from numpy.typing import ArrayLike, NDArray

from simdct import _core
from simdct._arguments import Array, as_integer, integers

_SIDES = (4, 8, 16, 32)


class PixelDct:
    """Square blocks of pixels to quantized coefficients, and back. With blocks of 8 by 8, that is JPEG's transform.

    It cannot be changed, and any number of threads may use it at once.

    Args:
        steps: The quantizer's steps, from 1 to 65535, in a square of integers. Its side is 4, 8, 16 or 32.
        bits: The bits of a sample: 8 for images of uint8, or 9 to 16 for uint16. Without it, `inverse` gives 8 bits.
    """

    def __init__(self, steps: ArrayLike, bits: int | None = None) -> None:
        table = np.asarray(steps)
        if table.shape not in [(side, side) for side in _SIDES]:
            raise ValueError(f"steps has the shape {table.shape}, but must be a square with a side in {_SIDES}")
        if table.dtype.kind not in "iuf":
            raise TypeError(f"steps has the dtype {table.dtype}, but must hold whole numbers")
        if (wrong := table[~((table >= 1) & (table < 1 << 16) & (table == np.floor(table)))]).size:
            raise ValueError(f"steps has {wrong[0]}, but each must be a whole number from 1 to 65535")
        self._bits = None if bits is None else as_integer(bits, "bits")
        if self._bits is not None and not 8 <= self._bits <= 16:
            raise ValueError(f"bits is {bits}, but must be from 8 to 16")
        self._side = len(table)
        self._steps = table.astype(np.uint16).tobytes()

    @property
    def side(self) -> int:
        """The side of a block."""
        return self._side

    @property
    def bits(self) -> int:
        """The bits of the samples that `inverse` gives."""
        return self._bits or 8

    @property
    def steps(self) -> NDArray[np.uint16]:
        """The quantizer's steps, which are read-only."""
        return np.frombuffer(self._steps, np.uint16).reshape(self._side, self._side)

    def forward(self, image: ArrayLike) -> NDArray[np.int16]:
        """Subtracts the middle level, takes the orthogonal DCT-II of each block, divides by the steps, and rounds.

        Args:
            image: uint8 or uint16, of the shape (..., height, width), with any strides. A partial block repeats its
                last row and column, as in JPEG.

        Returns:
            The shape (..., ceil(height / side), ceil(width / side), side, side). A value beyond int16 saturates.

        Warns:
            UserWarning: If the image is uint16 and no `bits` was given. It is then taken to have 12.
        """
        pixels, bits = np.asarray(image), self.bits
        if pixels.dtype.kind != "u" or pixels.itemsize > 2:
            raise TypeError(f"image has the dtype {pixels.dtype}, but must be uint8 or uint16")
        if pixels.ndim < 2:
            raise ValueError(f"image has the shape {pixels.shape}, but needs a height and a width")
        if pixels.itemsize == 2 and self._bits is None:
            warnings.warn("a uint16 image is taken to have 12 bits; pass bits, or inverse gives only 8", stacklevel=2)
            bits = 12
        if pixels.itemsize != np.dtype(_sample(bits)).itemsize:
            raise TypeError(f"image has the dtype {pixels.dtype}, but {bits} bits need {_sample(bits)}")
        *planes, height, width = pixels.shape
        side = self._side
        coefficients = np.empty((*planes, -(-height // side), -(-width // side), side, side), np.int16)
        _core.pixels_forward(self._steps, bits, np.require(pixels, _sample(bits), "A"), coefficients)
        return coefficients

    def inverse(self, coefficients: ArrayLike, shape: Iterable[int] | None = None) -> Array:
        """Multiplies by the steps, transforms back, adds the middle level, rounds, and clamps to the samples' range.

        Args:
            coefficients: int16, in the shape that `forward` gives.
            shape: The image's (height, width), or its whole shape. It cuts off what partial blocks repeated.

        Returns:
            The image, as uint8 for 8 bits and as uint16 for more.
        """
        blocks, side = np.asarray(coefficients), self._side
        if blocks.dtype.kind != "i" or blocks.itemsize != 2:
            raise TypeError(f"coefficients has the dtype {blocks.dtype}, but must be int16")
        if blocks.ndim < 4 or blocks.shape[-2:] != (side, side):
            raise ValueError(
                f"coefficients has the shape {blocks.shape}, but needs (..., rows, columns, {side}, {side})"
            )
        *planes, rows, columns = blocks.shape[:-2]
        lengths = [rows * side, columns * side] if shape is None else integers(shape, "shape")
        if lengths[:-2] not in ([], planes) or [-(-n // side) for n in lengths[-2:] if n >= 0] != [rows, columns]:
            raise ValueError(
                f"shape is {tuple(lengths)}, but no such image has coefficients of the shape {blocks.shape}"
            )
        image = np.empty((*planes, *lengths[-2:]), _sample(self.bits))
        _core.pixels_inverse(self._steps, self.bits, np.require(blocks, np.int16, ["A", "C"]), image)
        return image


def _sample(bits: int) -> str:
    return "uint8" if bits == 8 else "uint16"
