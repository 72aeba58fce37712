"""The one list of codelets. The registry that the runtime builds its kernels from follows from it."""

from collections.abc import Iterable

from generator import families
from generator.codelet import Codelet

# Whole transforms on columns, by D, which is a power of two.
COLUMN_PERIODS = (2, 4, 8, 16, 32, 64)
# The sides of fused 2-D blocks, each of them one of those periods.
BLOCK_SIDES = (4, 8, 16, 32)

# The passes of a long transform. The outer pass reads or writes the caller's data in vector rows.
OUTER_RADICES = (3, 4, 5, 8, 16, 32)
# A transform in one kernel has no inner passes, so for types II and III its outer pass may be this large.
ONE_KERNEL_RADIX = 64
MIDDLE_RADICES = (2, 3, 4, 5, 8)
LEAF_RADICES = (2, 3, 4, 5, 6, 8, 10, 16)
# The cross pass transposes, so its radices depend on the lane count. Each list has a power of 2, 3 and 5.
# Half of a radix, rounded up to whole vectors, must not exceed the radix.
CROSS_RADICES = {
    1: (2, 3, 5, 8),
    2: (3, 4, 5, 8),
    4: (5, 6, 8, 9, 16),
    8: (9, 10, 12, 15, 16, 25),
    16: (25, 27, 30, 32),
}

REGISTRY = {
    "ColumnPeriods": COLUMN_PERIODS,
    "BlockSides": BLOCK_SIDES,
    "OuterRadices": OUTER_RADICES,
    "MiddleRadices": MIDDLE_RADICES,
    "LeafRadices": LEAF_RADICES,
}


def _both_ways(codelets: Iterable[Codelet]) -> list[Codelet]:
    return [variant for codelet in codelets for variant in (codelet, codelet.transposed())]


def codelet_files() -> dict[str, list[Codelet]]:
    """The codelets of each generated header."""
    real_sizes = sorted({*OUTER_RADICES, *(radix for radices in CROSS_RADICES.values() for radix in radices)})
    # A convolution finishes with one butterfly as wide as the vector.
    butterfly_sizes = sorted({*MIDDLE_RADICES, *CROSS_RADICES})
    return {
        "dct1": [families.trigonometric("dct1", period + 1) for period in COLUMN_PERIODS],
        "dct2": [families.trigonometric("dct2", period) for period in COLUMN_PERIODS],
        "dct3": [families.trigonometric("dct3", period) for period in COLUMN_PERIODS],
        "dct4": [families.trigonometric("dct4", period) for period in COLUMN_PERIODS],
        "dst1": [families.trigonometric("dst1", period - 1) for period in COLUMN_PERIODS],
        "real_dft": [
            *(families.real(n, shifted=False) for n in (2, *OUTER_RADICES, ONE_KERNEL_RADIX)),
            *(families.real(n, shifted=False).transposed() for n in (*real_sizes, ONE_KERNEL_RADIX)),
        ],
        "shifted_dft": _both_ways(families.real(n, shifted=True) for n in real_sizes),
        "butterfly": _both_ways(families.butterfly(n) for n in butterfly_sizes),
        "leaf": _both_ways(families.leaf(n) for n in LEAF_RADICES),
        "rotation": _both_ways([families.rotation()]),
        "mixture": _both_ways(families.mixture(n) for n in (2, 4, 8)),
    }
