"""Cosine and sine transforms with D a power of two, from butterflies and rotations alone.

Reductions that divide by a cosine or keep a running sum save a little arithmetic and lose digits.
No sample is halved here: the runtime weights the samples on a mirror.
"""

import functools
from collections.abc import Sequence
from fractions import Fraction

from generator.algorithms.complex_value import Complex
from generator.algorithms.dft import dft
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
    if len(x) == 1:
        return list(x)
    sums, differences = _fold(x)
    return _interleave(dct2(sums), dct4(differences))


def dct3(x: Sequence[Node]) -> list[Node]:
    return apply_transposed(_dct2_graph(len(x)), x)


@functools.cache
def _dct2_graph(n: int) -> Graph:
    return Graph.trace(n, dct2)


def dct4(x: Sequence[Node]) -> list[Node]:
    """A complex DFT of n/2 points between two rotations."""
    n = len(x)
    if n == 1:
        return [x[0] * cos_turns(Fraction(1, 8))]
    bins = dft([Complex(x[2 * j], x[n - 1 - 2 * j]).rotated(Fraction(j, 2 * n)) for j in range(n // 2)])
    bins = [value.rotated(Fraction(4 * k + 1, 8 * n)) for k, value in enumerate(bins)]
    return _interleave([value.re for value in bins], [-value.im for value in reversed(bins)])


def dst1(x: Sequence[Node]) -> list[Node]:
    if len(x) == 1:
        return list(x)
    sums, differences = _fold(x)
    # A DST-III is the DCT-III of the reversed samples, with alternating signs.
    odd_frequencies = [-value if k % 2 else value for k, value in enumerate(dct3(sums[::-1]))]
    return _interleave(odd_frequencies, dst1(differences))
