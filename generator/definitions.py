"""The matrices that codelets must equal, straight from their defining sums."""

from collections.abc import Sequence
from fractions import Fraction

from generator.constants import ONE, Real, cos_turns, sin_turns
from generator.kinds import KINDS

Matrix = list[list[Real]]


def trigonometric_matrix(name: str, n: int) -> Matrix:
    kind = KINDS[name]
    wave, turn = sin_turns if kind.sine else cos_turns, 4 * (2 * n + kind.twice_excess)
    return [[wave(Fraction((2 * j + kind.twice_a) * (2 * k + kind.twice_b), turn)) for j in range(n)] for k in range(n)]


def real_dft_matrix(n: int, shifted: bool) -> Matrix:
    """Rows alternate between real and imaginary parts, up to the frequency n/2."""
    frequencies = [Fraction(twice, 2) for twice in range(int(shifted), n + 1, 2)]
    return [
        [cos_turns(j * frequency / n + phase) for j in range(n)]
        for frequency in frequencies
        for phase in (Fraction(0), Fraction(1, 4))
    ]


def butterfly_matrix(n: int, twiddles: Sequence[Real], conjugate_from: int) -> Matrix:
    """A complex DFT whose inputs after the first are multiplied by twiddles."""
    factors = [ONE + 0j] + [twiddles[2 * j] + 1j * twiddles[2 * j + 1] for j in range(n - 1)]
    rows: Matrix = []
    for k in range(n):
        turns = [Fraction(j * k, n) for j in range(n)]
        entries = [factor * (cos_turns(t) - 1j * sin_turns(t)) for factor, t in zip(factors, turns, strict=True)]
        sign = -1 if k >= conjugate_from else 1
        rows.append([part for entry in entries for part in (entry.real, -entry.imag)])
        rows.append([sign * part for entry in entries for part in (entry.imag, entry.real)])
    return rows


def two_real_dfts_matrix(n: int) -> Matrix:
    """Bin k has the frequency k/2, and is of the real parts if k is even. Bin n takes the place of bin 0's zero."""

    def row(k: int, phase: Fraction) -> list[Real]:
        return [cos_turns(Fraction(j * k, 2 * n) + phase) * (part == k % 2) for j in range(n) for part in (0, 1)]

    rows = [row(k, phase) for k in range(n) for phase in (Fraction(0), Fraction(1, 4))]
    rows[1] = row(n, Fraction(0))
    return rows


def rotation_matrix(twiddles: Sequence[Real]) -> Matrix:
    return [[twiddles[0], -twiddles[1]], [twiddles[1], twiddles[0]]]


def mixture_matrix(twiddles: Sequence[Real]) -> Matrix:
    return [list(twiddles[0::2]), list(twiddles[1::2])]


def transposed(matrix: Matrix) -> Matrix:
    return [list(column) for column in zip(*matrix, strict=True)]
