"""What an operator is asked to do. Each job is linear, so its gradient is another job: its transpose."""

from typing import NamedTuple

from simdct import _core
from simdct._arguments import with_lengths
from simdct._engine import DST
from simdct._mdct import frame_count

# Where a sample or a result on a mirror counts half. An orthogonal matrix has the root of that on both sides.
ON_INPUTS, ON_BOTH, ON_OUTPUTS = range(3)

_INVERSES = {kind: _core.inverse_kind(kind) for kind in range(1, 17)}


class Transform(NamedTuple):
    """One kind along several dimensions. They count from the end, so that a batch can be put in front."""

    kind: int
    dims: tuple[int, ...]
    lengths: tuple[int, ...]  # to which the input is padded
    outputs: tuple[int, ...]  # that are kept
    power: int  # twice the sum is divided by the period to half this power
    weights: int

    def result_shape(self, shape: tuple[int, ...]) -> tuple[int, ...]:
        return with_lengths(shape, self.dims, self.outputs)

    def transposed(self, shape: tuple[int, ...]) -> "Transform":
        inputs = tuple([shape[dim] for dim in self.dims])
        return Transform(_INVERSES[self.kind], self.dims, self.lengths, inputs, self.power, ON_OUTPUTS - self.weights)


class Lapped(NamedTuple):
    """The MDCT of the last dimension, or its inverse. The frames are those that `length` samples need."""

    inverse: bool
    n: int
    length: int
    window: str
    parameter: float
    scale: float

    def result_shape(self, shape: tuple[int, ...]) -> tuple[int, ...]:
        return (*shape[:-2], self.length) if self.inverse else (*shape[:-1], frame_count(self.length, self.n), self.n)

    def transposed(self, shape: tuple[int, ...]) -> "Lapped":
        """The inverse is 2 / n times the transpose."""
        return self._replace(inverse=not self.inverse, scale=self.scale * (2 / self.n if self.inverse else self.n / 2))


Job = Transform | Lapped


def is_sine(kind: int) -> bool:
    return kind >= DST.kinds[1]


def twice_shifts(kind: int) -> tuple[int, int]:
    """2a and 2b of the defining sum. A shift is 1/2 where the type, less one, has bit 0 or bit 1."""
    whole = 2 if is_sine(kind) else 0
    return 1 if kind - 1 & 1 else whole, 1 if kind - 1 & 2 else whole


def mirrors(kind: int, n: int, twice_shift: int, count: int) -> list[int]:
    """Those among the first `count` of n inputs or outputs that lie on a mirror."""
    return [j for j in {0, n - 1} if j < count and 2 * j + twice_shift in (0, _core.logical_size(kind, n))]
