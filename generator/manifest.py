"""The one list of radices and kernel sizes. The codelets and the runtime's kernel tables follow from it, and the
planner reads those tables. So any radix may be taken out of a list here, and nothing else needs an edit.
docs/glossary.md defines the words."""

from typing import NamedTuple

# The lanes and the bytes of every vector that some target has. One lane is the scalar target.
VECTORS = ((1, 4), (1, 8), (2, 16), (4, 16), (4, 32), (8, 32), (8, 64), (16, 64))

# Whole transforms of types I to IV on columns, by D.
COLUMN_HALF_PERIODS = (2, 4, 8, 16, 32, 64)
# At 64, type I runs as two halves: its codelets would be the largest, and need the most stack.
TYPE_ONE_HALF_PERIODS = COLUMN_HALF_PERIODS[:-1]
# Further lengths on the vector targets, by type: those of MP3, of speech features and of small images. On a Zen 3
# a batch of such rows is 1.3 to 2.1 times as fast as by an FFT.
SHORT_COLUMNS = {2: (6, 12, 18, 23, 26, 28, 40), 3: (6, 12, 18, 23, 26, 28, 40), 4: (6, 12, 18)}
# The sides of 2-D blocks, each of them a D above.
BLOCK_SIDES = (4, 8, 16, 32, 64)
PIXEL_SIDES = (4, 8, 16, 32)
# Beyond this length a product with the matrix loses to a convolution.
LONGEST_MATRIX = 64

# The passes of an FFT on whole vectors. An odd prime that no middle radix divides gets a generic pass.
OUTER_RADICES = (3, 4, 5, 7, 8, 11, 13, 16, 32)
# A split has an even number of rows, so its outer pass has these too. They spare a short one its inner passes.
SPLIT_OUTER_RADICES = (10, 12, 14)
# Those that can also fold an MDCT's frame as they load it. Each is a multiple of 4.
FOLDING_RADICES = (8, 12, 16, 32)
# Each is odd, or a power of two. A convolution needs at least one of the latter.
MIDDLE_RADICES = (2, 3, 4, 5, 7, 8, 11, 13)
LEAF_RADICES = (2, 3, 4, 5, 6, 8, 10, 16)
# The leaves, and the middle radices up to this one, can follow an outer pass that packs its real segments.
LARGEST_PACKED_MIDDLE_RADIX = 8

# The cross pass transposes, so its radices depend on the lane count. Half of a radix, rounded up to whole vectors, must
# not exceed the radix. A length without a radix in one list takes the vectors of a narrower target.
CROSS_RADICES = {
    1: (2, 3, 5, 7, 8, 11, 13),
    2: (3, 4, 5, 7, 8, 11, 13),
    4: (5, 6, 7, 8, 9, 11, 13, 16),
    8: (9, 10, 11, 12, 13, 14, 15, 16, 25),
    16: (25, 27, 28, 30, 32),
}
# The one for long powers of two. While it is in its list, it also has a kernel with factored twiddles, and one that
# unfolds an MDCT's frame.
MAIN_CROSS_RADIX = {1: 8, 2: 8, 4: 8, 8: 16, 16: 32}

# An emitted file holds only the passes that it uses, so it can choose among more. Its outer radix is even.
EMITTED_OUTER_RADICES = range(2, max(OUTER_RADICES) + 1, 2)
EMITTED_INNER_RADICES = tuple(sorted({*MIDDLE_RADICES, *LEAF_RADICES, 12, 15}))
EMITTED_CROSS_RADICES = {lanes: range(max(lanes, 2), 9 if lanes == 1 else 17) for lanes in (1, 4, 8)}

# The radices that one target goes without, by its name and then by pass: "outer", "middle", "leaf" or "cross".
# For example {"NEON": {"outer": (32,), "cross": (9, 13)}}.
LEFT_OUT: dict[str, dict[str, tuple[int, ...]]] = {}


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
# The lengths of Opus and LC3 from 60 to 240.
_OF_CODECS = (
    Unrolled(4, 6, 10, (4,)),
    Unrolled(8, 10, 8, (4,)),
    Unrolled(8, 15, 8, (4,)),
    Unrolled(8, 10, 16, (4,)),
    Unrolled(8, 15, 12, (4,)),
    Unrolled(8, 15, 16, (4,)),
)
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
UNROLLED: dict[tuple[int, int], tuple[Unrolled, ...]] = {
    (4, 16): _OF_FOUR_LANES,
    (4, 32): (*_OF_FOUR_LANES, Unrolled(4, 16, 16, (2, 3, 4))),
    (8, 32): (*_OF_EIGHT_LANES, *_OF_CODECS),
    (8, 64): _OF_EIGHT_LANES,
    (16, 64): (
        Unrolled(4, 8, 4, _EVERY_TYPE),
        Unrolled(4, 8, 8, (1,)),
        Unrolled(8, 16, 8, (1,)),
        Unrolled(8, 16, 16, (1,)),
        *_OF_CODECS,
    ),
}
# Those of type IV, with one group of phases, that also fold an MDCT's frame of floats if Q is even. They unfold
# one if P is a multiple of 4, and Q of the lanes.
_LAPPED_IN_EIGHT_LANES = (Unrolled(8, 16, 8, (4,)), Unrolled(8, 16, 16, (4,)))
LAPPED_UNROLLED = {
    4: (Unrolled(4, 8, 16, (4,)),),
    8: (*_LAPPED_IN_EIGHT_LANES, *_OF_CODECS),
    16: _LAPPED_IN_EIGHT_LANES,
}
# At 32 points, four rows of eight lanes are no quicker than half-width vectors.
DUAL = {4: (Dual(4, 4),), 8: (Dual(4, 4), Dual(8, 8)), 16: (Dual(4, 4), Dual(8, 8), Dual(16, 8), Dual(16, 16))}
