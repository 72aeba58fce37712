"""The matrices that codelets must equal, straight from their defining sums."""

from collections.abc import Callable, Sequence
from fractions import Fraction

from generator.constants import ONE, Real, cos_turns, sin_turns

Matrix = list[list[Real]]

_HALF = Fraction(1, 2)
# The offsets a and b, and D - n, in f(pi (j + a)(k + b) / D).
_TRIGONOMETRIC: dict[str, tuple[Callable[[Fraction], Real], Fraction, Fraction, int]] = {
    "dct1": (cos_turns, Fraction(0), Fraction(0), -1),
    "dct2": (cos_turns, _HALF, Fraction(0), 0),
    "dct3": (cos_turns, Fraction(0), _HALF, 0),
    "dct4": (cos_turns, _HALF, _HALF, 0),
    "dst4": (sin_turns, _HALF, _HALF, 0),
    "dst1": (sin_turns, Fraction(1), Fraction(1), 1),
}


def trigonometric_matrix(kind: str, n: int) -> Matrix:
    wave, a, b, excess = _TRIGONOMETRIC[kind]
    return [[wave((j + a) * (k + b) / (2 * (n + excess))) for j in range(n)] for k in range(n)]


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
