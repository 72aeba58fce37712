"""The shape of a split, and the choice among shapes. docs/split.md defines the words."""

import functools
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from generator import manifest
from generator.c.ends import End

# The operations for each value that one prime factor of a radix costs.
_OPERATIONS = {2: 1.4, 3: 2.2, 5: 3.3, 7: 3.9}
PRIMES = tuple(_OPERATIONS)
# A pass of the split that folds or unfolds a longer frame has so many rows that they evict each other from the cache.
_LONGEST_IN_PASSING = 4096


class Chip(NamedTuple):
    registers: int
    largest_radix: int  # of an outer pass; the others have twice as many values


FLOATS = Chip(16, 32)
SMALL = Chip(14, 16)  # for fixed point, and wherever the stack is short


@dataclass(frozen=True)
class Shape:
    lanes: int
    cross_radix: int  # P
    half_rows: int  # Q
    outer_radix: int
    inner_radices: tuple[int, ...]

    @property
    def n(self) -> int:
        return self.cross_radix * self.half_rows

    @property
    def phases(self) -> int:
        return (self.cross_radix + 1) // 2

    @property
    def groups(self) -> int:
        return -(-self.phases // self.lanes)

    @property
    def slots(self) -> int:
        """Of each segment that the outer pass leaves."""
        return 2 * self.half_rows // self.outer_radix

    @property
    def slot_size(self) -> int:
        """A slot has a real and an imaginary vector for each group of phases."""
        return 2 * self.groups * self.lanes

    def outer_span(self, row: int) -> tuple[int, int]:
        """The lowest and the highest element that one input of the outer codelet reads."""
        lowest = self.cross_radix * self.slots * row
        return lowest, lowest + self.cross_radix * (self.slots - 1) + self.groups * self.lanes - 1

    def cross_span(self, row: int) -> tuple[int, int]:
        """The same for one output of the cross codelet. The cross rows fall."""
        lowest = 2 * self.half_rows * (self.phases - 1 - row)
        return lowest, lowest + self.half_rows - 1

    def can_read(self, end: End) -> bool:
        return _can_take(end, map(self.outer_span, range(self.outer_radix)))

    def can_write(self, end: End) -> bool:
        if end.layout == "halves" and self.half_rows % self.lanes != 0:
            return False  # a last chunk that overlaps the one before would be added twice
        return _can_take(end, map(self.cross_span, range(self.cross_radix)))


def _can_take(end: End, spans: Iterator[tuple[int, int]]) -> bool:
    return (not end.is_frame or end.n <= _LONGEST_IN_PASSING) and all(end.is_contiguous(*span) for span in spans)


def rough_part(n: int) -> int:
    """What is left of n without the primes that a radix may have."""
    for prime in PRIMES:
        while n % prime == 0:
            n //= prime
    return n


def best_shape(n: int, most_lanes: int, frame: End | None, chip: Chip) -> Shape | None:
    """That of the fewest estimated instructions. None if the length is too short to gain by a split."""
    best = min(shapes(n, most_lanes, chip), key=lambda shape: cost(shape, frame, chip), default=None)
    if best is None or (n <= 32 and n * (_pass_cost(n, n, chip) + 2) <= cost(best, frame, chip)):
        return None
    return best


def shapes(n: int, most_lanes: int, chip: Chip) -> Iterator[Shape]:
    for lanes, cross_radices in manifest.EMITTED_CROSS_RADICES.items():
        for cross in cross_radices:
            if lanes > most_lanes or n % cross != 0 or n // cross < lanes:
                continue
            rows = 2 * n // cross
            for outer in manifest.EMITTED_OUTER_RADICES:
                if rows % outer == 0 and outer <= chip.largest_radix:
                    yield Shape(lanes, cross, n // cross, outer, _best_inner(rows // outer, chip)[1])


def cost(shape: Shape, frame: End | None, chip: Chip) -> float:
    lanes, padded = shape.lanes, 2 * shape.groups
    transpose = {1: 0, 4: 2, 8: 3}[lanes]
    fft = 2 * shape.half_rows * shape.groups * (_pass_cost(shape.outer_radix, shape.outer_radix, chip) - 1)
    fft += 2 * shape.half_rows * shape.groups * _best_inner(shape.slots, chip)[0]
    chunk = padded * lanes * transpose + shape.cross_radix * (_pass_cost(shape.cross_radix, padded * lanes, chip) + 3)
    total = fft + -(-shape.half_rows // lanes) * chunk
    if frame is not None:
        total += 2 * shape.outer_radix  # the outer pass is in the file three times, and small is worth something
        # The mean of the two directions, each of which may need a pass of its own.
        total += (2 - shape.can_read(frame) - shape.can_write(frame)) * 1.5 * shape.n / lanes
    return total


@functools.cache
def _best_inner(slots: int, chip: Chip) -> tuple[float, tuple[int, ...]]:
    """The cost for each value, and the radices, the largest last."""
    choices = []
    for radix in manifest.EMITTED_INNER_RADICES:
        if slots % radix == 0 and 2 * radix <= chip.largest_radix:
            rest, radices = _best_inner(slots // radix, chip)
            choices.append((round(rest + _pass_cost(radix, 2 * radix, chip) + 1, 6), tuple(sorted((*radices, radix)))))
    return min(choices, default=(0.0, ()))


def _pass_cost(radix: int, live: int, chip: Chip) -> float:
    """For each value: a load, a store, the arithmetic, and spills."""
    total = 2 + 6 * max(0, live + 2 - chip.registers) / live
    for prime, operations in _OPERATIONS.items():
        while radix % prime == 0:
            total, radix = total + operations, radix // prime
    return total
