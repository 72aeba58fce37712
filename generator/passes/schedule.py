"""Orders a program so that few values are live at once.

Several orders are tried, and the one that spills least on the machine wins. In each of them
every load precedes the first store, so a codelet can run in place.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator

from generator.machine import GENERAL, Machine
from generator.passes.pair import pair
from generator.program import FUSED, Instruction, Op, Program

_SOURCES = (Op.LOAD, Op.TWIDDLE, Op.CONSTANT)


def schedule(program: Program, machine: Machine = GENERAL) -> Program:
    stores = [instruction for instruction in program if instruction.op is Op.STORE]
    arithmetic = [instruction for instruction in program if instruction.op not in _SOURCES]
    goals = (arithmetic, stores, list(_by_halves(stores)))
    orders = (_Scheduler(program, machine).run(order) for order in goals)
    return min(map(pair, orders) if machine.pairs_memory else orders, key=lambda order: overhead(order, machine))


def overhead(program: Program, machine: Machine) -> int:
    """The instructions that the compiler must add. Each reload has a store too."""
    return 2 * spill_count(program, machine.data_registers) + (move_count(program) if machine.overwrites_addend else 0)


def move_count(program: Program) -> int:
    """The multiply-adds whose addend is needed later."""
    last_user = {operand: instruction for instruction in program for operand in instruction.operands}
    return sum(step.op in FUSED.values() and last_user[step.operands[-1]] is not step for step in program)


def spill_count(program: Program, registers: int = GENERAL.data_registers) -> int:
    """Reloads under Belady's rule, which evicts the value that is needed last."""
    uses: defaultdict[Instruction, list[int]] = defaultdict(list)
    for time, instruction in reversed(list(enumerate(program))):
        for operand in _data_operands(instruction):
            uses[operand].append(time)
    resident: set[Instruction] = set()
    reloads = 0
    for instruction in program:
        for operand in _data_operands(instruction):
            reloads += operand not in resident
            resident.add(operand)
            uses[operand].pop()
        resident = {value for value in (*resident, instruction) if uses[value]}
        while len(resident) > registers:
            resident.remove(max(resident, key=lambda value: (uses[value][-1], uses[value])))
    return reloads


def live_counts(program: Program) -> list[int]:
    """After each instruction, how many values a later one still needs. Constants are not counted."""
    last_use = {operand: time for time, step in enumerate(program) for operand in _data_operands(step)}
    counts, live = [], 0
    for time, instruction in enumerate(program):
        live += (instruction in last_use) - sum(last_use[operand] == time for operand in _data_operands(instruction))
        counts.append(live)
    return counts


def _data_operands(instruction: Instruction) -> list[Instruction]:
    return [operand for operand in dict.fromkeys(instruction.operands) if operand.op is not Op.CONSTANT]


def _by_halves(stores: list[Instruction]) -> Iterator[Instruction]:
    """Outputs in bit-reversed order, the order in which decimation in frequency finishes them."""
    if len(stores) <= 2:
        yield from stores
        return
    for parity in (0, 1):
        yield from _by_halves([store for k, store in enumerate(stores) if k // 2 % 2 == parity])


class _Scheduler:
    """Computes each goal depth first, and at once anything that needs no new register."""

    def __init__(self, program: Program, machine: Machine) -> None:
        self._machine = machine
        self._loads = [instruction for instruction in program if instruction.op is Op.LOAD]
        self._users: defaultdict[Instruction, list[Instruction]] = defaultdict(list)
        for instruction in program:
            for operand in _data_operands(instruction):
                self._users[operand].append(instruction)
        self._issued: dict[Instruction, None] = {}

    def run(self, goals: Iterable[Instruction]) -> Program:
        for goal in goals:
            self._compute(goal)
        order = list(self._issued)
        last_load = max(order.index(load) for load in self._loads)
        head, tail = order[: last_load + 1], order[last_load + 1 :]
        return [*sorted(head, key=lambda instruction: instruction.op is Op.STORE), *tail]

    def _compute(self, instruction: Instruction) -> None:
        for operand in sorted(instruction.operands, key=lambda operand: operand.op in _SOURCES):
            if operand not in self._issued:
                self._compute(operand)
        for reader in self._readers_before(instruction):
            self._compute(reader)
        if instruction in self._issued:
            return
        self._issued[instruction] = None
        for value in (*_data_operands(instruction), instruction):
            for user in self._users[value]:
                if self._is_free(user):
                    self._compute(user)

    def _readers_before(self, instruction: Instruction) -> list[Instruction]:
        """Those that can run now, and only read the addend that this instruction overwrites."""
        if not self._machine.overwrites_addend or instruction.op not in FUSED.values():
            return []
        addend = instruction.operands[-1]
        return [
            user
            for user in self._users[addend]
            if user.op not in FUSED.values() and all(operand in self._issued for operand in _data_operands(user))
        ]

    def _is_free(self, instruction: Instruction) -> bool:
        operands = _data_operands(instruction)
        if instruction in self._issued or any(operand not in self._issued for operand in operands):
            return False
        return instruction.op is Op.STORE or any(
            all(user is instruction or user in self._issued for user in self._users[operand]) for operand in operands
        )
