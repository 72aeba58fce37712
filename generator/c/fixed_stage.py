"""Turns one run of steps into integer arithmetic. fixed.py says how."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import mpmath

from generator.c.body import Body, Value
from generator.c.bounds import Extent
from generator.c.kernel import FUSED, Step
from generator.c.transform import WINDOWS, Transform
from generator.constants import Real

# 2^31 is 4 times the limit. The rest is far more than all roundings together can add.
_ROOM = 3.9
# The error of the results that the rounding of one stage may cause is about the stated bound over this.
_SHARES = 2.8


class Limits:
    def __init__(self, extents: dict[Step, Extent], transform: Transform) -> None:
        self._extents = extents
        n, gain = transform.n, abs(float(transform.gain))
        terms = n * n / 4 if transform.is_block else n / 2
        self._needed = _SHARES * gain * math.sqrt(terms) / (1 + math.sqrt(n * gain))

    def ceiling(self, step: Step) -> int:
        return math.floor(math.log2(_ROOM / max(self._extents[step].peak, 2.0**-64)))

    def floor(self, step: Step) -> int:
        """The stages are nearly orthogonal, so an error grows from here to the results as the signal does."""
        return min(self.ceiling(step), math.ceil(math.log2(self._needed / max(self._extents[step].norm, 2.0**-64))))


class Arrays(NamedTuple):
    """Their exponents. The caller's own arrays have 0."""

    factors: dict[str, int]  # tables and windows
    before: dict[str, int]
    after: dict[str, int | None]  # None while it is still open


class _Held(NamedTuple):
    value: Value
    exponent: int
    bias: float = 0  # the mean error, as far as it is known


class Stage:
    def __init__(self, steps: list[Step], names: dict[str, str], arrays: Arrays, limits: Limits) -> None:
        self.body = Body(1)
        self.stored: list[tuple[str, int]] = []
        self._names, self._arrays, self._limits = names, arrays, limits
        self._held: dict[Step, _Held] = {}
        self._shifted: dict[tuple[Step, int], _Held] = {}
        self._multiples: dict[tuple[Step, Real, int], _Held] = {}
        self._factors = {step for step in steps if step.op == "constant" or self._array(step) in arrays.factors}
        self._lowest = min(limits.ceiling(step) for step in steps if step not in self._factors)
        self._stored_at = {
            step.operands[0]: arrays.after.get(self._array(step), 0) for step in steps if step.op == "store"
        }
        for step in steps:
            if step.op == "store":
                self._store(step)
            elif step.op != "constant":
                self._held[step] = held = self._lowered(step)
                assert step in self._factors or step.op == "mul" or held.exponent <= limits.ceiling(step)

    def _array(self, step: Step) -> str:
        return "" if step.address is None else self._names.get(step.address.array, step.address.array)

    def _store(self, step: Step) -> None:
        assert step.address is not None
        (value,) = step.operands
        exponent = self._arrays.after.get(self._array(step), 0)
        if exponent is None:
            exponent = min(self._held[value].exponent, self._limits.ceiling(step))
            self.stored.append((self._array(step), exponent))
        self.body.store(step.address, self._at(value, exponent).value)

    def _lowered(self, step: Step) -> _Held:
        if step.address is not None:
            exponent = {**self._arrays.before, **self._arrays.factors}.get(self._array(step), 0)
            return _Held(self.body.load(step.address), exponent)
        if step.op == "neg":
            return _signed(self._held[step.operands[0]], -1)
        if step.op in ("add", "sub"):
            exponent = self._exponent_of_sum(step, [self._held[each].exponent for each in step.operands], step.operands)
            a, b = (self._at(each, exponent) for each in step.operands)
            return self._sum(a, _signed(b, 1 if step.op == "add" else -1))
        factor, value, *addend = step.operands
        signs = FUSED.get(step.op, (1, 1))
        if factor.op != "constant":
            product = _signed(self._times_entry(factor, value), signs[0])
            if not addend:
                return product
            exponent = self._exponent_of_sum(step, [product.exponent, self._held[addend[0]].exponent], addend)
            return self._sum(self._shift(product, exponent), _signed(self._at(addend[0], exponent), signs[1]))
        if not addend:
            return self._plus_multiple(None, factor.constant, value, self._exponent_of_multiple(step))
        own = self._held[addend[0]].exponent
        exponent = self._exponent_of_sum(step, [own, max(own, self._limits.floor(step))], addend)
        return self._plus_multiple(
            _signed(self._at(addend[0], exponent), signs[1]), signs[0] * factor.constant, value, exponent
        )

    def _exponent_of_sum(self, step: Step, exponents: list[int], shifted: Sequence[Step]) -> int:
        """One that has to fall goes as far as the stage will need, so that later sums need no shift."""
        floor = self._limits.floor(step)
        ceiling = min(map(self._limits.ceiling, (step, *shifted)))
        exponent = max(min(exponents), min(max(exponents), floor))
        return exponent if exponent <= ceiling else min(ceiling, max(floor, self._lowest))

    def _exponent_of_multiple(self, step: Step) -> int:
        factor, value = step.operands
        if (stored := self._stored_at.get(step)) is not None:
            return stored
        size = float(mpmath.log(abs(factor.constant), 2))
        kept = self._held[value].exponent - (0 if -2 < size < 0.6 else math.ceil(size))
        return min(self._limits.ceiling(step), max(self._limits.floor(step), kept))

    def _times_entry(self, factor: Step, value: Step) -> _Held:
        """The upper half loses a bit or more. Under a window the value gains one first, as the result needs it."""
        entry, exponent = self._held[factor], self._held[value].exponent
        wanted = self._limits.floor(value) + 1
        if self._array(factor) in WINDOWS:
            wanted = max(wanted, 1)
        held = self._at(value, max(exponent, min(wanted, self._limits.ceiling(value))))
        product = self.body.apply("high", held.value.step, entry.value.step).signed(held.value.sign)
        return _Held(product, held.exponent + entry.exponent - 32, -0.5 * product.sign)

    def _plus_multiple(self, total: _Held | None, constant: Real, value: Step, exponent: int) -> _Held:
        """The two sums of a butterfly share their multiple."""
        sign, key = 1 if constant > 0 else -1, (value, abs(constant), exponent)
        if key not in self._multiples:
            self._multiples[key] = self._multiple(
                abs(constant), self._held[value], exponent, sign * total.bias if total else 0
            )
        multiple = _signed(self._multiples[key], sign)
        return self._sum(total, multiple) if total else multiple

    def _multiple(self, constant: Real, held: _Held, exponent: int, later_bias: float) -> _Held:
        """The constant is split into an integer, and a rest of at most 1/2. Their sum may wrap, and come back later."""
        ratio, step = mpmath.ldexp(constant, exponent - held.exponent), held.value.step
        if 0.5 < ratio < 0.99:  # ARM shifts an operand for free
            return self._shift(self._multiple(constant, held, exponent - 1, later_bias), exponent)
        whole, rest = divmod(int(mpmath.nint(mpmath.ldexp(ratio * held.value.sign, 32))) + 2**31, 2**32)
        rest, bias = rest - 2**31, float(ratio) * held.bias
        multiple = self.body.apply("times", step, constant=abs(whole) % 2**32) if abs(whole) != 1 else Value(step)
        multiple = multiple.signed(1 if whole > 0 else -1)
        if rest == 0:
            return _Held(multiple, exponent, bias)
        # Subtracting the negated product rounds up instead, which offsets earlier truncations.
        sign = -1 if bias + later_bias < 0 and rest != -(2**31) else 1
        product = self.body.apply("high", step, self.body.constant(sign * rest).step).signed(sign)
        return _Held(self.body.add(multiple, product) if whole else product, exponent, bias - 0.5 * sign)

    def _sum(self, a: _Held, b: _Held) -> _Held:
        return _Held(self.body.add(a.value, b.value), a.exponent, a.bias + b.bias)

    def _at(self, step: Step, exponent: int) -> _Held:
        if (step, exponent) not in self._shifted:
            self._shifted[step, exponent] = self._shift(self._held[step], exponent)
        return self._shifted[step, exponent]

    def _shift(self, held: _Held, exponent: int) -> _Held:
        bits = exponent - held.exponent
        if bits == 0:
            return held
        if bits > 0:
            value = self.body.apply("times", held.value.step, constant=2**bits % 2**32)
            return _Held(value.signed(held.value.sign), exponent, held.bias * 2**bits)
        value = self.body.apply("shift", held.value.step, constant=min(-bits, 31)).signed(held.value.sign)
        return _Held(value, exponent, held.bias * 2.0**bits - value.sign * (1 - 2.0**bits) / 2)


def _signed(held: _Held, sign: int) -> _Held:
    return _Held(held.value.signed(sign), held.exponent, held.bias * sign)
