"""Complex arithmetic on pairs of graph nodes."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from fractions import Fraction

from generator.constants import Real, cos_turns, sin_turns
from generator.graph import ZERO, Node


@dataclass(frozen=True)
class Complex:
    re: Node
    im: Node = ZERO

    def __add__(self, other: Complex) -> Complex:
        return Complex(self.re + other.re, self.im + other.im)

    def __sub__(self, other: Complex) -> Complex:
        return Complex(self.re - other.re, self.im - other.im)

    def __mul__(self, constant: Real) -> Complex:
        return Complex(self.re * constant, self.im * constant)

    def conjugate(self) -> Complex:
        return Complex(self.re, -self.im)

    def times_minus_i(self) -> Complex:
        return Complex(self.im, -self.re)

    def rotated(self, turns: Fraction) -> Complex:
        """Times exp(-2 pi i turns)."""
        c, s = cos_turns(turns), sin_turns(turns)
        re, im = self.re * c + self.im * s, self.im * c - self.re * s
        if (4 * turns).denominator == 1 or self.im.is_zero:
            return Complex(re, im)
        sheared = self.sheared(turns)
        return Complex(Node(re.terms, as_shears=sheared.re), Node(im.terms, as_shears=sheared.im))

    def sheared(self, turns: Fraction) -> Complex:
        """The same as `rotated`, by three shears. That is one multiply-add more, but leaves no factor.
        Quarter turns are taken out first, so no constant exceeds sin(pi/4)."""
        if abs(turns) > Fraction(1, 8):
            return self.times_minus_i().sheared((turns + Fraction(1, 4)) % 1 - Fraction(1, 2))
        tangent = sin_turns(turns / 2) / cos_turns(turns / 2)
        re = self.re + self.im * tangent
        im = self.im - re * sin_turns(turns)
        return Complex(re + im * tangent, im)

    def twiddled(self, index: int) -> Complex:
        """Times the run-time number whose parts are coefficients 2 index and 2 index + 1."""
        c, s = 2 * index, 2 * index + 1
        return Complex(
            self.re.times_twiddle(c) - self.im.times_twiddle(s),
            self.im.times_twiddle(c) + self.re.times_twiddle(s),
        )


def from_parts(parts: Sequence[Node]) -> list[Complex]:
    return [Complex(re, im) for re, im in zip(parts[::2], parts[1::2], strict=True)]


def to_parts(values: Iterable[Complex]) -> list[Node]:
    return [part for value in values for part in (value.re, value.im)]
