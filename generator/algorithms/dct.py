"""Cosine and sine transforms from butterflies and rotations alone: types II to IV at any length, and type I where D is
a power of two. An even length halves (Wang, 1984), and an odd one is a permuted real DFT (Heideman, 1992).

Reductions that divide by a cosine or keep a running sum save a little arithmetic and lose digits.
No sample is halved here: the runtime weights the samples on a mirror.
"""

import functools
from collections.abc import Sequence
from fractions import Fraction

from generator.algorithms.complex_value import Complex
from generator.algorithms.dft import dft
from generator.algorithms.real_dft import real_dft
from generator.constants import cos_turns
from generator.graph import Graph, Node
from generator.passes.transpose import apply_transposed


def _fold(x: Sequence[Node]) -> tuple[list[Node], list[Node]]:
    """Sums and differences of mirrored samples. A middle sample joins the sums."""
    n = len(x)
    pairs = [(x[j] + x[n - 1 - j], x[j] - x[n - 1 - j]) for j in range(n // 2)]
    return [pair[0] for pair in pairs] + list(x[n // 2 : (n + 1) // 2]), [pair[1] for pair in pairs]


def _interleave(even: Sequence[Node], odd: Sequence[Node]) -> list[Node]:
    return [(odd if k % 2 else even)[k // 2] for k in range(len(even) + len(odd))]


def dct1(x: Sequence[Node]) -> list[Node]:
    sums, differences = _fold(x)
    if len(x) == 2:
        return sums + differences
    return _interleave(dct1(sums), dct3(differences))


def dct2(x: Sequence[Node]) -> list[Node]:
    if len(x) % 2 == 1:
        return _odd_dct2(x)
    sums, differences = _fold(x)
    return _interleave(dct2(sums), dct4(differences))


def _odd_dct2(x: Sequence[Node]) -> list[Node]:
    """Count m from the middle sample. Output 2l is a cosine sum at the frequency l, and output n - 2l a sine sum in
    which the odd m change sign, so those change sides instead."""
    n = len(x)
    middle = n // 2
    bins = real_dft([x[middle + (-m if m % 2 else m)] for m in (*range(middle + 1), *range(-middle, 0))])
    values = [bins[(n - k) // 2].im if k % 2 else bins[k // 2].re for k in range(n)]
    return [-value if k % 4 in (1, 2) else value for k, value in enumerate(values)]


def dct3(x: Sequence[Node]) -> list[Node]:
    return apply_transposed(_dct2_graph(len(x)), x)


@functools.cache
def _dct2_graph(n: int) -> Graph:
    return Graph.trace(n, dct2)


def dct4(x: Sequence[Node]) -> list[Node]:
    """A complex DFT of n/2 points between two rotations."""
    n = len(x)
    if n % 2 == 1:
        return _odd_dct4(x)
    bins = dft([Complex(x[2 * j], x[n - 1 - 2 * j]).rotated(Fraction(j, 2 * n)) for j in range(n // 2)])
    bins = [value.rotated(Fraction(4 * k + 1, 8 * n)) for k, value in enumerate(bins)]
    return _interleave([value.re for value in bins], [-value.im for value in reversed(bins)])


def _odd_dct4(x: Sequence[Node]) -> list[Node]:
    """With A = 2j + 1 and B = 2k + 1 the angle is A B / 8n turns. As 8 and n are coprime, that is an odd number of
    eighths, whose cosine and sine are mere signs, plus a multiple of 1/n."""
    n = len(x)

    def cosine_signed(eighths: int, value: Node) -> Node:
        return value if eighths % 8 in (1, 7) else -value

    samples = list(x)
    for j, value in enumerate(x):
        samples[(-1) ** j * (2 * j + 1) % n] = cosine_signed(2 * j + 1, value)
    bins = real_dft(samples)
    outputs = []
    for k in range(n):
        eighths, frequency = (2 * k + 1) * pow(n, -1, 8), (2 * k + 1) * pow(8, -1, n) % n
        found = bins[frequency] if 2 * frequency < n else bins[n - frequency].conjugate()
        total = cosine_signed(eighths, found.re) + cosine_signed(eighths - 2, found.im)
        outputs.append(total * cos_turns(Fraction(1, 8)))
    return outputs


def dst1(x: Sequence[Node]) -> list[Node]:
    if len(x) == 1:
        return list(x)
    sums, differences = _fold(x)
    # A DST-III is the DCT-III of the reversed samples, with alternating signs.
    odd_frequencies = [-value if k % 2 else value for k, value in enumerate(dct3(sums[::-1]))]
    return _interleave(odd_frequencies, dst1(differences))
