"""Exact-enough real constants, from mpmath and never from the C library."""

import functools
from fractions import Fraction
from typing import Any, TypeAlias

import mpmath

Real: TypeAlias = Any  # mpmath.mpf, which has no type stubs

ONE: Real = mpmath.mpf(1)
_SIGNIFICANT_DIGITS = 36
_HEAD_BITS = 12
PI: Real = +mpmath.pi


@functools.cache
def cos_turns(turns: Fraction) -> Real:
    return mpmath.cospi(mpmath.mpf(2 * turns.numerator) / turns.denominator)


def sin_turns(turns: Fraction) -> Real:
    return cos_turns(turns - Fraction(1, 4))


@functools.cache
def canonical(value: Real) -> Real:
    """Drops the guard digits, so that equal constants reached by different routes compare equal."""
    if abs(value) < mpmath.mpf(10) ** -_SIGNIFICANT_DIGITS:
        return mpmath.mpf(0)
    return mpmath.mpf(mpmath.nstr(value, _SIGNIFICANT_DIGITS))


@functools.cache
def is_unit(value: Real) -> bool:
    return bool(abs(abs(value) - 1) < mpmath.mpf(10) ** (6 - _SIGNIFICANT_DIGITS))


def literal(value: Real) -> str:
    """The nearest double, as C++."""
    return repr(float(value))


def head_and_tail(value: Real, *, on_grid: bool = False) -> str:
    """A HeadTail of the runtime, as C++. Its head has 12 significant bits, or is a multiple of 2^-12."""
    unit = mpmath.ldexp(1, (0 if on_grid else mpmath.frexp(value)[1]) - _HEAD_BITS)
    head = mpmath.nint(value / unit) * unit
    return f"{{{literal(head)}, {literal(canonical(value - head))}}}"
