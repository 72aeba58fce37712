"""Integer expressions in a kernel's loop counters and pitches."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass


@dataclass(frozen=True)
class Index:
    """A polynomial. Each term is a product of variables, with its coefficient."""

    terms: tuple[tuple[tuple[str, ...], int], ...] = ()

    @staticmethod
    def of(value: Index | int | str) -> Index:
        if isinstance(value, Index):
            return value
        return Index((((value,), 1),)) if isinstance(value, str) else _collected([((), value)])

    def __add__(self, other: Index | int) -> Index:
        return _collected([*self.terms, *Index.of(other).terms])

    def __sub__(self, other: Index | int) -> Index:
        return self + Index.of(other) * -1

    def __mul__(self, other: Index | int) -> Index:
        return _collected([(a + b, x * y) for a, x in self.terms for b, y in Index.of(other).terms])

    def value(self, variables: Mapping[str, int]) -> int:
        return sum(factor * math.prod(variables[name] for name in names) for names, factor in self.terms)

    def __str__(self) -> str:
        text = ""
        for names, factor in sorted(self.terms, key=lambda term: (term[1] < 0, not term[0])):
            product = " * ".join([str(abs(factor))] * (abs(factor) != 1 or not names) + list(names))
            text += (" - " if factor < 0 else " + ") + product
        return text[3:] if text.startswith(" + ") else text.strip().replace("- ", "-", 1) or "0"


def _collected(terms: list[tuple[tuple[str, ...], int]]) -> Index:
    sums: Counter[tuple[str, ...]] = Counter()
    for names, factor in terms:
        sums[tuple(sorted(names))] += factor
    return Index(tuple((names, factor) for names, factor in sorted(sums.items()) if factor != 0))
