"""The small language that drivers are stated in. The template prints it as C, and the check runs it."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from generator.c.index import Index
from generator.constants import Real

# The signs of the product and of the addend.
FUSED = {"mul_add": (1, 1), "mul_sub": (1, -1), "neg_mul_add": (-1, 1), "neg_mul_sub": (-1, -1)}


def shuffles(lanes: int) -> dict[str, list[int]]:
    """The source of each lane, among those of two vectors. A zip stays within each group of four lanes."""
    half = lanes // 2
    zipped = [lane // 4 * 4 + lane % 4 // 2 + lane % 2 * lanes for lane in range(lanes)]
    halves = [lane % half + lane // half * lanes for lane in range(lanes)] if half else []
    return {
        "reverse": list(reversed(range(lanes))),
        "zip_low": zipped,
        "zip_high": [source + 2 for source in zipped],
        "low_halves": halves,
        "high_halves": [source + half for source in halves],
    }


@dataclass(frozen=True)
class Address:
    array: str
    index: Index
    is_aligned: bool = False


@dataclass(frozen=True, eq=False)
class Step:
    """One operation on vectors: load, splat, store, constant, add, sub, neg, mul, a fused one or a shuffle.

    In fixed point the products are `high`, the upper half, and `times` its constant. `shift` goes to the right.
    """

    op: str
    operands: tuple[Step, ...] = ()
    address: Address | None = None
    constant: Real = None


@dataclass(frozen=True)
class Clamp:
    """name = min(index, limit)"""

    name: str
    index: Index
    limit: int


@dataclass(frozen=True)
class Lookup:
    """name = an entry of a table of integers"""

    name: str
    address: Address


@dataclass(frozen=True)
class Loop:
    counter: str
    count: int
    body: Sequence[Statement]


@dataclass(frozen=True)
class Call:
    function: str
    arguments: tuple[str, ...]


@dataclass(frozen=True)
class Branch:
    """On whether a pointer is null."""

    pointer: str
    if_given: Sequence[Statement]
    if_null: Sequence[Statement]


Statement = Step | Clamp | Lookup | Loop | Call | Branch


def flattened(body: Sequence[Statement]) -> Iterator[Statement]:
    for statement in body:
        yield statement
        if isinstance(statement, Loop):
            yield from flattened(statement.body)
        elif isinstance(statement, Branch):
            yield from flattened([*statement.if_given, *statement.if_null])


def steps_of(statements: Sequence[Statement]) -> list[Step]:
    return [step for step in flattened(statements) if isinstance(step, Step)]


@dataclass(frozen=True)
class Function:
    comment: str
    parameters: dict[str, str]  # the role of each: "read", "written" or "pitch"
    lanes: int
    body: Sequence[Statement]
    buffers: dict[str, int] = field(
        default_factory=dict
    )  # aligned arrays on the stack or in the scratch, with their lengths
    is_public: bool = False
    integers: frozenset[str] = frozenset()  # arrays of int32_t, whose loads and stores convert from and to float

    @property
    def steps(self) -> list[Step]:
        return steps_of(self.body)


def most_live(function: Function) -> int:
    steps = [step for step in function.steps if step.op != "constant"]
    last_users = {operand: step for step in steps for operand in step.operands if operand.op != "constant"}
    freed = Counter(last_users.values())
    live = most = 0
    for step in steps:
        live += step.op != "store"
        most = max(most, live)
        live -= freed[step]
    return most


@dataclass(frozen=True)
class Table:
    comment: str
    values: Sequence[Real]
    is_integer: bool = False


@dataclass
class Module:
    """Each function comes after those that it calls."""

    functions: dict[str, Function] = field(default_factory=dict)
    tables: dict[str, Table] = field(default_factory=dict)

    def call(self, name: str, function: Function, *arguments: str) -> Call:
        self.functions.setdefault(name, function)
        return Call(name, arguments)
