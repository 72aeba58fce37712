"""Prints the statements of one function as C."""

import textwrap
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Protocol

from generator.c.kernel import Address, Branch, Call, Clamp, Function, Lookup, Loop, Statement, Step, flattened
from generator.constants import Real

# {0} to {2} are the operands. Every product goes through the macro {times}, which is where NAME_NO_FMA acts.
ARITHMETIC = {
    "add": "{0} + {1}",
    "sub": "{0} - {1}",
    "neg": "-{0}",
    "mul": "{times}({0}, {1})",
    "mul_add": "{times}({0}, {1}) + {2}",
    "mul_sub": "{times}({0}, {1}) - {2}",
    "neg_mul_add": "{2} - {times}({0}, {1})",
    "neg_mul_sub": "-{times}({0}, {1}) - {2}",
}
_IN_FIXED_POINT = {
    "add": "{name}_add({0}, {1})",
    "sub": "{name}_sub({0}, {1})",
    "neg": "{name}_sub(0, {0})",
    "high": "{name}_high({0}, {1})",
    "times": "{name}_times({0}, {constant}u)",
    "shift": "{0} >> {constant}",
}


class File(Protocol):
    @property
    def name(self) -> str: ...
    @property
    def real(self) -> str: ...
    def symbol(self, name: str) -> str: ...
    def vector(self, lanes: int) -> str: ...
    def literal(self, value: Real) -> str: ...


def macro_of(step: Step, function: Function) -> str:
    if step.address is not None and step.op != "splat" and step.address.array in function.integers:
        return f"{step.op}_int"
    if step.address is not None and step.address.is_aligned:
        return f"{step.op}_aligned"
    return "splat" if step.op == "constant" else step.op


class BodyPrinter:
    """A constant gets no variable. Nor does a load or a reversal whose only user comes next."""

    def __init__(self, printer: File, function: Function) -> None:
        self._printer, self._function, self._lanes = printer, function, function.lanes
        steps = function.steps
        uses = Counter(operand for step in steps for operand in step.operands)
        self._nested = {step for step in steps if step.op == "constant"}
        steps = [step for step in steps if step not in self._nested]
        for step, following in pairwise(steps):
            is_simple = step.op in ("load", "splat", "reverse") or following.op == "store"
            if is_simple and uses[step] == 1 and step in following.operands:
                self._nested.add(step)
        named = (step for step in steps if step not in self._nested and step.op != "store")
        self._names = {step: f"t{number}" for number, step in enumerate(named)}

    def declarations(self) -> Iterator[str]:
        integers = {
            each.counter if isinstance(each, Loop) else each.name: None
            for each in flattened(self._function.body)
            if isinstance(each, Loop | Clamp | Lookup)
        }
        kind = self._printer.real if self._lanes == 1 else self._printer.vector(self._lanes)
        for declared, names in (("ptrdiff_t", list(integers)), (kind, list(self._names.values()))):
            yield from (f"{declared} {line.rstrip(',')};" for line in textwrap.wrap(", ".join(names), 100))

    def lines(self, body: Sequence[Statement]) -> Iterator[str]:
        for statement in body:
            match statement:
                case Step(op="store"):
                    yield f"{self._expression(statement)};"
                case Step() if statement not in self._nested:
                    yield f"{self._names[statement]} = {self._expression(statement)};"
                case Clamp(name, index, limit):
                    yield f"{name} = {index} < {limit} ? {index} : {limit};"
                case Lookup(name, address):
                    yield f"{name} = {self._element(address)};"
                case Loop(counter, count, inner):
                    yield f"for ({counter} = 0; {counter} < {count}; ++{counter}) {{"
                    yield from (f"  {line}" for line in self.lines(inner))
                    yield "}"
                case Call(function, arguments):
                    yield f"{self._printer.symbol(function)}({', '.join(map(self._printer.symbol, arguments))});"
                case Branch(pointer, if_given, if_null):
                    yield f"if ({pointer} != NULL) {{"
                    yield from (f"  {line}" for line in self.lines(if_given))
                    yield "} else {"
                    yield from (f"  {line}" for line in self.lines(if_null))
                    yield "}"

    def _element(self, address: Address) -> str:
        return f"{self._printer.symbol(address.array)}[{address.index}]"

    def _expression(self, step: Step) -> str:
        operands = [self._names.get(operand) or self._expression(operand) for operand in step.operands]
        if step.op == "constant":
            operands = [self._printer.literal(step.constant)]
        if step.address is not None:
            is_pointer = self._lanes > 1 and step.op != "splat"
            is_integer = step.address.array in self._function.integers
            before = "&" if is_pointer else "(float)" * (is_integer and step.op != "store")
            operands.insert(0, before + self._element(step.address))
            if is_integer and step.op == "store" and not is_pointer:
                operands[1] = f"{self._printer.name}_rounded({operands[1]})"
        name = self._printer.name
        if self._lanes > 1:
            return f"{self._printer.vector(self._lanes)}_{macro_of(step, self._function)}({', '.join(operands)})"
        forms = _IN_FIXED_POINT if self._printer.real == "int32_t" else ARITHMETIC
        form = forms.get(step.op, "{0} = {1}" if step.op == "store" else "{0}")
        return form.format(*operands, name=name, times=f"{name}_times", constant=step.constant)
