"""--scratch with one lane: values that would wait on the stack wait in the scratch instead."""

from collections import deque
from dataclasses import replace

from generator.c.index import Index
from generator.c.kernel import Address, Call, Function, Module, Step, flattened, most_live
from generator.c.rewrite import with_calls, with_steps

SPILL = "spill"  # it is volatile, or a compiler would keep the values itself after all


def with_spills(module: Module, most_values: int) -> Module:
    result = Module(tables=module.tables)
    sizes: dict[str, int] = {}

    def with_room(call: Call) -> Call:
        return Call(call.function, (*call.arguments, SPILL)) if sizes[call.function] else call

    for name, function in module.functions.items():
        spilled, size = _spilled(function, most_values) if most_live(function) > most_values else (function, 0)
        calls = [call for call in flattened(function.body) if isinstance(call, Call)]
        sizes[name] = size = max([size, *(sizes[call.function] for call in calls)])
        if size and function.is_public:
            spilled = replace(
                spilled, body=with_calls(spilled.body, with_room), buffers={**function.buffers, SPILL: size}
            )
        elif size:
            spilled = replace(spilled, parameters={**function.parameters, SPILL: "written"})
        result.functions[name] = spilled
    return result


def _spilled(function: Function, most_values: int) -> tuple[Function, int]:
    places: list[int] = []

    def rewritten(steps: list[Step]) -> list[Step]:
        allocation = _Allocation(steps, most_values)
        places.append(allocation.size)
        return allocation.steps

    return replace(function, body=with_steps(function.body, rewritten)), max(places)


class _Allocation:
    """Belady's rule: the value that leaves the registers is the one that is needed last."""

    def __init__(self, steps: list[Step], most_values: int) -> None:
        self.steps: list[Step] = []
        self.size = 0
        self._uses: dict[Step, deque[int]] = {step: deque() for step in steps}
        for position, step in enumerate(steps):
            for operand in dict.fromkeys(step.operands):
                self._uses[operand].append(position)
        self._held: dict[Step, Step] = {}
        self._places: dict[Step, int] = {}
        self._free: list[int] = []
        for step in steps:
            self._run(step)
            while len(self._held) > most_values:
                self._evict(max(self._held, key=lambda value: self._uses[value][0]))

    def _run(self, step: Step) -> None:
        operands = {operand: self._fetched(operand) for operand in step.operands}
        self.steps.append(
            step if step.op == "constant" else replace(step, operands=tuple(map(operands.__getitem__, step.operands)))
        )
        if step.op not in ("constant", "store"):
            self._held[step] = self.steps[-1]
        for operand in operands:
            self._uses[operand].popleft()
            if not self._uses[operand]:
                self._held.pop(operand, None)
                self._free += [self._places.pop(operand)] if operand in self._places else []

    def _fetched(self, value: Step) -> Step:
        if value.op != "constant" and value not in self._held:
            self.steps.append(Step("load", address=Address(SPILL, Index.of(self._places[value]))))
            self._held[value] = self.steps[-1]
        return self._held.get(value, value)

    def _evict(self, value: Step) -> None:
        held = self._held.pop(value)
        if value not in self._places:
            self._places[value] = self._free.pop() if self._free else self.size
            self.size = max(self.size, self._places[value] + 1)
            self.steps.append(Step("store", (held,), Address(SPILL, Index.of(self._places[value]))))
