"""Exact-enough real constants, from mpmath and never from the C library."""

from fractions import Fraction
from typing import Any, TypeAlias

import mpmath

Real: TypeAlias = Any  # mpmath.mpf, which has no type stubs

ONE: Real = mpmath.mpf(1)
_SIGNIFICANT_DIGITS = 36


def cos_turns(turns: Fraction) -> Real:
    return mpmath.cospi(mpmath.mpf(2 * turns.numerator) / turns.denominator)


def sin_turns(turns: Fraction) -> Real:
    return cos_turns(turns - Fraction(1, 4))


def canonical(value: Real) -> Real:
    """Drops the guard digits, so that equal constants reached by different routes compare equal."""
    if abs(value) < mpmath.mpf(10) ** -_SIGNIFICANT_DIGITS:
        return mpmath.mpf(0)
    return mpmath.mpf(mpmath.nstr(value, _SIGNIFICANT_DIGITS))


def is_unit(value: Real) -> bool:
    return bool(abs(abs(value) - 1) < mpmath.mpf(10) ** (6 - _SIGNIFICANT_DIGITS))


def literal(value: Real) -> str:
    """A C++ long double literal."""
    return f"{mpmath.nstr(value, 24, min_fixed=-10)}L"
