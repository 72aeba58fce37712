"""Where a DCT-IV finds its inputs and leaves its outputs: in a plain array, in a reversed one, or in an MDCT's frame.

A frame may come as two halves, whose first is added to an overlap when it is written. An alternating end is that of a
DST-IV: its caller multiplies element e by (-1)^e, and it gives the mirror image the sign that is left.

Element e of either side has the position e + 1/2. The cosines extend both sides to every e: they are even about
position 0, and change sign every 2n. Each end says which signed array entries make up an element. Reading adds those
entries, and writing copies the element to each, which is the transpose. So one rule both folds and unfolds a frame.
"""

from dataclasses import dataclass
from functools import reduce
from typing import Literal, NamedTuple

from generator.c.body import Body, Value
from generator.c.index import Index
from generator.c.kernel import Address

_HALVES = {"read": ("older", "newer"), "written": ("samples", "overlap")}
_SLOPES = ("rise", "fall")


class Row(NamedTuple):
    """A vector of consecutive elements. Over all the turns of its loops, it stays within `lowest` to `highest`."""

    first: Index
    lowest: int
    highest: int


class _Run(NamedTuple):
    sign: int
    start: Index
    falls: bool
    half: int  # 0 unless the halves lie apart


@dataclass(frozen=True)
class End:
    n: int
    layout: Literal["plain", "reversed", "alternating", "frame", "halves"]
    is_windowed: bool = False

    @property
    def is_frame(self) -> bool:
        return self.layout in ("frame", "halves")

    @property
    def label(self) -> str:
        return "windowed_frame" if self.is_windowed and self.layout == "frame" else self.layout

    def parameters(self, array: str, role: str) -> dict[str, str]:
        if self.layout == "halves":
            return {**dict.fromkeys(_HALVES[role], role), **dict.fromkeys(_SLOPES, "read")}
        return {array: role, "window": "read"} if self.is_windowed else {array: role}

    def arguments(self, array: str, role: str) -> tuple[str, ...]:
        return tuple(self.parameters(array, role))

    def sign(self, element: int) -> int:
        """What the caller multiplies an element by."""
        return -1 if self.layout == "alternating" and element % 2 == 1 else 1

    def is_contiguous(self, lowest: int, highest: int) -> bool:
        """Whether these elements lie side by side, with no mirror and no end of the frame between them."""
        pairs = zip(self._entries(lowest), self._entries(highest), strict=True)
        return all(low[0] == high[0] and abs(high[1] - low[1]) == highest - lowest for low, high in pairs)

    def load(self, body: Body, row: Row) -> Value:
        def term(run: _Run) -> Value:
            value = self._windowed(body, run, body.load(self._address("in", "read", run)))
            return (body.reverse(value) if run.falls else value).signed(run.sign)

        return reduce(body.add, map(term, self._runs(row, body.lanes)))

    def store(self, body: Body, row: Row, value: Value) -> None:
        for run in self._runs(row, body.lanes):
            entries = (body.reverse(value) if run.falls else value).signed(run.sign)
            old = body.load_as_it_was(Address("overlap", run.start)) if self.layout == "halves" else None
            if old is not None and run.half == 0:
                entries = body.mul_add(body.load(Address("rise", run.start)), entries, old)
            else:
                entries = self._windowed(body, run, entries)
            body.store(self._address("out", "written", run), entries)

    def _address(self, array: str, role: str, run: _Run) -> Address:
        return Address(_HALVES[role][run.half] if self.layout == "halves" else array, run.start)

    def _windowed(self, body: Body, run: _Run, value: Value) -> Value:
        window = _SLOPES[run.half] if self.layout == "halves" else "window"
        return body.mul(body.load(Address(window, run.start)), value) if self.is_windowed else value

    def _runs(self, row: Row, lanes: int) -> list[_Run]:
        runs = []
        for (sign, low), (_, high) in zip(self._entries(row.lowest), self._entries(row.highest), strict=True):
            offset = row.first - row.lowest
            start = offset * -1 + (low - lanes + 1) if high < low else offset + low
            half = low // self.n if self.layout == "halves" else 0
            runs.append(_Run(sign, start - half * self.n, high < low, half))
        return runs

    def _entries(self, element: int) -> list[tuple[int, int]]:
        """The sign and the place of each."""
        n = self.n
        if self.is_frame:
            # Sample j has the position j + 1/2 + n/2. The frame is negated, which leaves most signs positive.
            places = (divmod(image - n // 2, 2 * n) for image in (element, -1 - element))
            return [(1 if periods % 2 else -1, place) for periods, place in places]
        periods, place = divmod(element + n, 2 * n)
        place = place - n if place >= n else n - 1 - place
        sign = (-1 if periods % 2 else 1) * self.sign(place) * self.sign(element)
        return [(sign, n - 1 - place if self.layout == "reversed" else place)]
