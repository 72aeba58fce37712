"""The one table of the kinds, in the order of `simdct::Kind`. The runtime's table is generated from it."""

from typing import NamedTuple

PERIODIC = 9  # the type of the real DFT and of its way back


class Kind(NamedTuple):
    """The sum of f(pi (j + a)(k + b) / D). A periodic kind has 2 D = n, and both cosines and sines."""

    type: int
    sine: bool
    twice_a: int
    twice_b: int
    twice_excess: int  # of D over n
    inverse: str


KINDS = {
    "none": Kind(0, False, 0, 0, 0, "none"),
    "dct1": Kind(1, False, 0, 0, -2, "dct1"),
    "dct2": Kind(2, False, 1, 0, 0, "dct3"),
    "dct3": Kind(3, False, 0, 1, 0, "dct2"),
    "dct4": Kind(4, False, 1, 1, 0, "dct4"),
    "dct5": Kind(5, False, 0, 0, -1, "dct5"),
    "dct6": Kind(6, False, 1, 0, -1, "dct7"),
    "dct7": Kind(7, False, 0, 1, -1, "dct6"),
    "dct8": Kind(8, False, 1, 1, 1, "dct8"),
    "dst1": Kind(1, True, 2, 2, 2, "dst1"),
    "dst2": Kind(2, True, 1, 2, 0, "dst3"),
    "dst3": Kind(3, True, 2, 1, 0, "dst2"),
    "dst4": Kind(4, True, 1, 1, 0, "dst4"),
    "dst5": Kind(5, True, 2, 2, 1, "dst5"),
    "dst6": Kind(6, True, 1, 2, 1, "dst7"),
    "dst7": Kind(7, True, 2, 1, 1, "dst6"),
    "dst8": Kind(8, True, 1, 1, -1, "dst8"),
    "r2hc": Kind(PERIODIC, False, 0, 0, 0, "hc2r"),
    "hc2r": Kind(PERIODIC, False, 0, 0, 0, "r2hc"),
}
