"""The complex DFT, X[k] = sum x[j] exp(-2 pi i j k / n), for any n."""

import math
from collections.abc import Sequence
from fractions import Fraction

from generator.algorithms.complex_value import Complex
from generator.constants import cos_turns, sin_turns
from generator.graph import ZERO


def smallest_factor(n: int) -> int:
    return next(p for p in range(2, n + 1) if n % p == 0)


def dft(x: Sequence[Complex]) -> list[Complex]:
    n = len(x)
    if n == 1:
        return list(x)
    if n == 2:
        return [x[0] + x[1], x[0] - x[1]]
    prime = smallest_factor(n)
    if prime == n:
        return _odd_prime(x)
    prime_power = math.gcd(n, prime**n)
    if prime_power < n:
        return _prime_factor(x, prime_power)
    return _split_radix(x) if prime == 2 else _cooley_tukey(x, prime)


def _odd_prime(x: Sequence[Complex]) -> list[Complex]:
    """Sums of mirrored samples meet only cosines, and their differences only sines."""
    n = len(x)
    half = range(1, n // 2 + 1)
    sums = {j: x[j] + x[n - j] for j in half}
    differences = {j: x[j] - x[n - j] for j in half}
    result = [x[0]] * n
    for k in half:
        result[0] = result[0] + sums[k]
        even, odd = x[0], Complex(ZERO)
        for j in half:
            even = even + sums[j] * cos_turns(Fraction(j * k, n))
            odd = odd + differences[j] * sin_turns(Fraction(j * k, n))
        result[k], result[n - k] = even + odd.times_minus_i(), even - odd.times_minus_i()
    return result


def _prime_factor(x: Sequence[Complex], p: int) -> list[Complex]:
    """Good-Thomas: coprime factors need no twiddles between them."""
    n = len(x)
    q = n // p
    rows = [dft([x[(q * a + p * b) % n] for b in range(q)]) for a in range(p)]
    columns = [dft([row[k] for row in rows]) for k in range(q)]
    return [columns[k % q][k % p] for k in range(n)]


def _cooley_tukey(x: Sequence[Complex], radix: int) -> list[Complex]:
    n = len(x)
    m = n // radix
    parts = [dft(x[j::radix]) for j in range(radix)]
    columns = [dft([parts[j][k].rotated(Fraction(j * k, n)) for j in range(radix)]) for k in range(m)]
    return [columns[k % m][k // m] for k in range(n)]


def _split_radix(x: Sequence[Complex]) -> list[Complex]:
    """The conjugate-pair form, whose two twiddles share their constants."""
    n = len(x)
    quarter = n // 4
    even = dft(x[::2])
    after = dft(x[1::4])
    before = dft([x[j - 1] for j in range(0, n, 4)])
    result = list(x)
    for k in range(quarter):
        a, b = after[k].rotated(Fraction(k, n)), before[k].rotated(Fraction(-k, n))
        for low, odd in ((k, a + b), (k + quarter, (a - b).times_minus_i())):
            result[low], result[low + 2 * quarter] = even[low] + odd, even[low] - odd
    return result
