"""Lists one codelet for people: what it computes, what it costs, and how many values each step keeps live."""

import mpmath

from generator.codelet import Codelet, compile_codelet
from generator.emit import named
from generator.listing import codelet_files
from generator.machine import Machine
from generator.passes.schedule import live_counts, move_count, spill_count
from generator.program import Instruction, Op


def find(name: str) -> Codelet:
    """The manifest's codelet of this name, such as Dct2<8>."""
    codelets = [codelet for listed in codelet_files().values() for codelet in listed]
    for codelet in codelets:
        if codelet.name == name:
            return codelet
    siblings = [codelet.name for codelet in codelets if codelet.family == name.partition("<")[0]]
    known = siblings or sorted({f"{codelet.family}<n>" for codelet in codelets})
    raise LookupError(f"the manifest has no {name}, but it has {', '.join(known)}")


def listing(codelet: Codelet, machine: Machine) -> str:
    compiled = compile_codelet(codelet, machine)
    reloads = spill_count(compiled.program, machine.data_registers)
    live = live_counts(compiled.program)
    return "\n".join(
        [
            f"{codelet.name}: {codelet.summary}",
            f"{compiled.counts.total} operations: {compiled.counts}.",
            f"At most {max(live)} live values, and {reloads} reloads with {machine.registers} registers.",
            *([f"{move_count(compiled.program)} addends must be copied."] if machine.overwrites_addend else []),
            "",
            "live  instruction",
            *(f"{count:4}  {_text(*step)}" for count, step in zip(live, named(compiled.program), strict=True)),
        ]
    )


def _text(step: Instruction, name: str, operands: list[str]) -> str:
    if step.op is Op.STORE:
        return f"Store({step.index}, {operands[0]})"
    if step.op is Op.CONSTANT:
        return f"{name} = {mpmath.nstr(step.constant, 9)}"
    return f"{name} = {step.op.value}({', '.join(operands) or step.index})"
