"""A public function of an emitted file: its name, its arrays, and the factor in its sum."""

from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple

import mpmath

from generator.constants import ONE, Real

WINDOWS = ("window", "rise", "fall")


class Array(NamedTuple):
    role: str  # read or written
    length: int


@dataclass(frozen=True)
class Transform:
    kind: str  # dct2, dct3, dct4, dst4, mdct, imdct, imdct_half, mdct_overlap or imdct_overlap
    n: int
    is_block: bool
    scale: Fraction
    window: str | None = None  # of an mdct or an imdct: optional, windowed or unwindowed
    is_ortho: bool = False
    keep: int | None = None
    columns: int = 1

    @property
    def stem(self) -> str:
        return self.kind if self.window in (None, "optional") else f"{self.kind}_{self.window}"

    @property
    def name(self) -> str:
        return f"{self.stem}_{self.n}x{self.n}" if self.is_block else f"{self.stem}_{self.n}"

    @property
    def outputs(self) -> int:
        """Of each column of a DCT or a DST."""
        return self.keep or self.n

    @property
    def arrays(self) -> dict[str, Array]:
        """In the order of the parameters. The last one is the result."""
        n = self.n
        half, lines = Array("read", n), Array("written", n)
        window = {"window": Array("read", 2 * n)} if self.window in ("optional", "windowed") else {}
        width = n if self.is_block else self.columns
        return {
            "mdct": {"samples": Array("read", 2 * n), **window, "coefficients": lines},
            "imdct": {"coefficients": half, **window, "samples": Array("written", 2 * n)},
            "imdct_half": {"coefficients": half, "samples": lines},
            "mdct_overlap": {"older": half, "newer": half, "rise": half, "fall": half, "coefficients": lines},
            "imdct_overlap": {"coefficients": half, "rise": half, "fall": half, "overlap": lines, "samples": lines},
        }.get(self.kind, {"in": Array("read", n * width), "out": Array("written", self.outputs * width)})

    @property
    def parameters(self) -> dict[str, str]:
        if self.is_block:
            return {"in": "read", "in_pitch": "pitch", "out": "written", "out_pitch": "pitch"}
        return {name: array.role for name, array in self.arrays.items()}

    @property
    def gain(self) -> Real:
        """G: the scale, with any 2/N or norm."""
        scale = ONE * self.scale.numerator / self.scale.denominator
        if self.is_block or self.kind.startswith("imdct"):
            return scale * 2 / self.n
        return scale * mpmath.sqrt(ONE * 2 / self.n) if self.is_ortho else scale

    @property
    def weights(self) -> list[Real]:
        """Of a DCT or a DST: the factor of each input of a DCT-III, or else of each output."""
        if self.kind in ("dct4", "dst4"):
            return [self.gain] * self.n
        first = mpmath.sqrt(ONE / 2) if self.is_ortho else ONE / 2 if self.kind == "dct3" else ONE
        return [self.gain * first] + [self.gain] * (self.n - 1)
