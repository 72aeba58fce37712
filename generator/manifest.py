"""The one list of codelets, radices and kernel sizes. The runtime builds its kernel tables from the registry that
follows from it. docs/glossary.md defines the words."""

from collections.abc import Iterable
from typing import NamedTuple

from generator import families
from generator.codelet import Codelet

# Whole transforms of types I to IV on columns, by D.
COLUMN_HALF_PERIODS = (2, 4, 8, 16, 32, 64)
# The scalar target ends here, for its size.
LONGEST_SCALAR_COLUMN = 32
# At 64, type I runs as two halves: its codelets would be the largest, and need the most stack.
TYPE_ONE_HALF_PERIODS = COLUMN_HALF_PERIODS[:-1]
# Further lengths on the vector targets, by type: those of MP3, of speech features and of small images.
SHORT_COLUMNS = {2: (6, 12, 18, 23, 26, 28, 40), 3: (6, 12, 18, 23, 26, 28, 40), 4: (6, 12, 18)}
# (n, k) of a DCT-II that computes only its first k outputs: for MFCCs and for image hashes.
FIRST_OUTPUTS = ((26, 13), (32, 8), (40, 13))
# The sides of 2-D blocks, each of them a D above. Only vectors of eight floats get the long ones, for their size.
BLOCK_SIDES = (4, 8, 16, 32)
LONG_BLOCK_SIDES = (64,)
PIXEL_SIDES = (4, 8, 16, 32)
# Beyond this length a product with the matrix loses to a convolution.
LONGEST_MATRIX = 64

# The passes of an FFT on whole vectors. A larger prime than these gets a generic pass.
OUTER_RADICES = (3, 4, 5, 7, 8, 11, 13, 16, 32)
# A split has an even number of rows, so its outer pass has these too. They spare a short one its inner passes.
SPLIT_OUTER_RADICES = (10, 12, 14)
# On vectors of 32 bytes, these have a loop for DCTs that takes two turns at once.
PAIRED_RADICES = (8,)
PAIRED_TRANSPOSED_RADICES = (8, 16)
# Those that can also fold an MDCT's frame as they load it. Each is a multiple of 4.
FOLDING_RADICES = (8, 12, 16, 32)
MIDDLE_RADICES = (2, 3, 4, 5, 7, 8, 11, 13)
LEAF_RADICES = (2, 3, 4, 5, 6, 8, 10, 16)
# The radices that can follow an outer pass which packs its real segments. With another middle one, that pass is odd.
PACKED_RADICES = tuple(sorted({*LEAF_RADICES, *(radix for radix in MIDDLE_RADICES if radix <= 8)}))
# A small target has 16 registers of at most 16 bytes. Larger radices than these would spill too much to gain there.
SMALL_TARGET_OUTER_RADIX = 16
SMALL_TARGET_LEAF_RADIX = 10

# The cross pass transposes, so its radices depend on the lane count. Half of a radix, rounded up to whole vectors, must
# not exceed the radix. A length without a radix in one list takes the vectors of a narrower target.
CROSS_RADICES = {
    1: (2, 3, 5, 7, 8, 11, 13),
    2: (3, 4, 5, 7, 8, 11, 13),
    4: (5, 6, 7, 8, 9, 11, 13, 16),
    8: (9, 10, 11, 12, 13, 14, 15, 16, 25),
    16: (25, 27, 28, 30, 32),
}
# The one of those that also has a kernel with factored twiddles, and one that unfolds an MDCT's frame.
FACTORED_CROSS_RADIX = {1: 8, 2: 8, 4: 8, 8: 16, 16: 32}


class Unrolled(NamedTuple):
    """A split of D = P Q in one kernel."""

    lanes: int
    cross_radix: int  # P
    half_rows: int  # Q
    types: tuple[int, ...]


class Dual(NamedTuple):
    """A dual split of D = rows * lanes, for types II to IV."""

    lanes: int
    rows: int


_EVERY_TYPE = (1, 2, 3, 4)
_OF_FOUR_LANES = (Unrolled(4, 8, 4, _EVERY_TYPE), Unrolled(4, 8, 8, _EVERY_TYPE), Unrolled(4, 16, 8, _EVERY_TYPE))
_OF_EIGHT_LANES = (
    Unrolled(4, 8, 4, _EVERY_TYPE),
    Unrolled(4, 8, 8, (1,)),
    Unrolled(8, 16, 8, _EVERY_TYPE),
    Unrolled(8, 16, 16, _EVERY_TYPE),
    # Type IV is left out: on a busy core it ran up to a third slower than the passes do.
    Unrolled(8, 16, 32, (2, 3)),
)
# By the lanes and the bytes of a target's vector. A kernel may use fewer. Where a dual split has the length, only
# type I is left.
UNROLLED = {
    (4, 16): _OF_FOUR_LANES,
    (4, 32): (*_OF_FOUR_LANES, Unrolled(4, 16, 16, (2, 3, 4))),
    (8, 32): _OF_EIGHT_LANES,
    (8, 64): _OF_EIGHT_LANES,
    (16, 64): (
        Unrolled(4, 8, 4, _EVERY_TYPE),
        Unrolled(4, 8, 8, (1,)),
        Unrolled(8, 16, 8, (1,)),
        Unrolled(8, 16, 16, (1,)),
    ),
}
# Those of type IV, on whole vectors and with one group of phases, that also fold and unfold.
LAPPED_UNROLLED = {8: (Unrolled(8, 16, 8, (4,)), Unrolled(8, 16, 16, (4,)))}
# At 32 points, four rows of eight lanes are no quicker than half-width vectors.
DUAL = {4: (Dual(4, 4),), 8: (Dual(4, 4), Dual(8, 8)), 16: (Dual(4, 4), Dual(8, 8), Dual(16, 8), Dual(16, 16))}


def _both_ways(codelets: Iterable[Codelet]) -> list[Codelet]:
    return [variant for codelet in codelets for variant in (codelet, codelet.transposed())]


def codelet_files() -> dict[str, list[Codelet]]:
    """The codelets of each generated header."""
    cross = {radix for radices in CROSS_RADICES.values() for radix in radices}
    unrolled = [size for sizes in UNROLLED.values() for size in sizes]
    whole = {*OUTER_RADICES, *SPLIT_OUTER_RADICES, *(2 * size.half_rows for size in unrolled)}
    shifted = {
        *OUTER_RADICES,
        *SPLIT_OUTER_RADICES,
        *cross,
        *(2 * size.half_rows for size in unrolled if 4 in size.types),
    }
    # A convolution finishes with one butterfly as wide as the vector.
    butterflies = {*MIDDLE_RADICES, *CROSS_RADICES}
    return {
        "dct1": [families.trigonometric("dct1", d + 1) for d in TYPE_ONE_HALF_PERIODS],
        "dct2": [families.trigonometric("dct2", n) for n in sorted((*COLUMN_HALF_PERIODS, *SHORT_COLUMNS[2]))],
        "dct3": [families.scaled_dct3(n) for n in sorted((*COLUMN_HALF_PERIODS, *SHORT_COLUMNS[3]))],
        "dct4": [families.trigonometric("dct4", n) for n in sorted((*COLUMN_HALF_PERIODS, *SHORT_COLUMNS[4]))],
        "dst1": [families.trigonometric("dst1", d - 1) for d in TYPE_ONE_HALF_PERIODS],
        "real_dft": [
            *(families.real(n, shifted=False) for n in sorted({2, *whole})),
            *(families.real(n, shifted=False).transposed() for n in sorted(whole | cross)),
        ],
        "shifted_dft": [
            *(families.real(n, shifted=True) for n in sorted(shifted)),
            *(families.shifted_transposed(n) for n in sorted(shifted)),
        ],
        "butterfly": _both_ways(families.butterfly(n) for n in sorted(butterflies)),
        "leaf": _both_ways(families.leaf(n) for n in LEAF_RADICES),
        "packed_butterfly": _both_ways(families.packed_butterfly(n) for n in PACKED_RADICES),
        "rotation": _both_ways([families.rotation()]),
        "mixture": _both_ways(families.mixture(n) for n in (2, 4, 8)),
    }
