"""DFTs of real samples. Only the bins up to n/2 are returned: the rest are their conjugates."""

from collections.abc import Callable, Sequence
from fractions import Fraction

from generator.algorithms.complex_value import Complex
from generator.algorithms.dft import dft, smallest_factor
from generator.graph import Node


def real_dft(x: Sequence[Node]) -> list[Complex]:
    """The bins at the frequencies 0, 1, 2, ..."""
    n = len(x)
    if n == 1:
        return [Complex(x[0])]
    if n % 2 == 1:
        return _odd_length(x)
    # z^n - 1 = (z^h - 1)(z^h + 1): the even bins see sums, and the odd bins differences.
    h = n // 2
    folded = [(x[j] + x[j + h], x[j] - x[j + h]) for j in range(h)]
    even = real_dft([pair[0] for pair in folded])
    odd = shifted_real_dft([pair[1] for pair in folded])
    return [(odd if k % 2 else even)[k // 2] for k in range(h + 1)]


def shifted_real_dft(
    x: Sequence[Node], rotate: Callable[[Complex, Fraction], Complex] = Complex.rotated
) -> list[Complex]:
    """The bins at the frequencies 1/2, 3/2, 5/2, ..."""
    n = len(x)
    h = n // 2
    if n % 2 == 1:
        # Alternating signs move every frequency by n/2, onto the integers.
        bins = real_dft([-value if j % 2 else value for j, value in enumerate(x)])
        return [value.conjugate() for value in reversed(bins)]
    # Modulo z^h + i the samples pair up as complex numbers, which gives the bins 2k + 1/2.
    bins = dft([rotate(Complex(x[j], -x[j + h]), Fraction(j, 2 * n)) for j in range(h)])
    return [bins[(n - 1 - k) // 2].conjugate() if k % 2 else bins[k // 2] for k in range(h)]


def two_real_dfts(x: Sequence[Complex]) -> list[Complex]:
    """The real parts give the bins at whole frequencies, and the imaginary parts those between. The two real bins, at 0
    and at n/2, share the first result."""
    whole, shifted = real_dft([value.re for value in x]), shifted_real_dft([value.im for value in x])
    bins = [(shifted if twice % 2 else whole)[twice // 2] for twice in range(len(x) + 1)]
    return [Complex(bins[0].re, bins[-1].re), *bins[1:-1]]


def _odd_length(x: Sequence[Node]) -> list[Complex]:
    """Decimation in time that computes one column of each conjugate pair."""
    n = len(x)
    radix = smallest_factor(n)
    m = n // radix
    if m % radix != 0:
        return dft([Complex(value) for value in x])[: n // 2 + 1]
    parts = [real_dft(x[j::radix]) for j in range(radix)]
    bins: dict[int, Complex] = {}
    for k in range(m // 2 + 1):
        column = dft([parts[j][k].rotated(Fraction(j * k, n)) for j in range(radix)])
        bins.update({k + m * digit: value for digit, value in enumerate(column)})
    return [bins[k] if k in bins else bins[n - k].conjugate() for k in range(n // 2 + 1)]
