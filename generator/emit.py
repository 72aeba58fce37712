"""Renders compiled codelets and the registry as C++ through the Jinja2 templates."""

from fractions import Fraction
from pathlib import Path

import jinja2

from generator import kinds, listing, manifest
from generator.codelet import CompiledCodelet, compile_codelet
from generator.constants import PI, cos_turns, head_and_tail, literal, sin_turns
from generator.machine import ARM64, GENERAL, MACHINES, Machine
from generator.program import Instruction, Op, Program

_PREFIXES = {Op.LOAD: "x", Op.TWIDDLE: "w", Op.CONSTANT: "k"}
_CIRCLE_SIZE = 256  # the series in runtime/src/math/unit_roots.h are as long as this many points need


def render_all() -> dict[str, str]:
    """The text of every generated file, by its name."""
    files = {
        _file_name(stem, machine): render_codelets(stem, [compile_codelet(codelet, machine) for codelet in codelets])
        for stem, codelets in listing.codelet_files().items()
        for machine in MACHINES
    }
    variants = [listing.kernels(left_out) for left_out in ({}, *manifest.LEFT_OUT.values())]
    files["registry.h"] = template("registry.h.j2").render(manifest=manifest, variants=variants)
    files["kinds.h"] = template("kinds.h.j2").render(kinds=kinds)
    turns = [Fraction(point, _CIRCLE_SIZE) for point in range(_CIRCLE_SIZE)]
    points = [(cos_turns(turn), sin_turns(turn)) for turn in turns]
    files["circle.h"] = template("circle.h.j2").render(points=points, step=2 * PI / _CIRCLE_SIZE)
    return files


def render_codelets(stem: str, codelets: list[CompiledCodelet]) -> str:
    families = {compiled.codelet.family: compiled.codelet.summary for compiled in codelets}
    with_gains = [compiled for compiled in codelets if compiled.codelet.defers_gains or compiled.codelet.input_gains]
    machine = codelets[0].machine
    return template("codelets-inl.h.j2").render(
        stem=stem,
        machine=machine,
        arm64_file=_file_name(stem, ARM64) if machine is GENERAL else None,
        families=families,
        codelets=codelets,
        with_gains=with_gains,
    )


def _file_name(stem: str, machine: Machine) -> str:
    return f"{stem}-inl.h" if machine is GENERAL else f"{stem}_{machine.name}-inl.h"


def constants_of(program: Program) -> list[Instruction]:
    """Those that multiply, in the order of their first use."""
    return [step for step in program if step.op is Op.CONSTANT and step.constant != 0]


def named(program: Program) -> list[tuple[Instruction, str, list[str]]]:
    """Each instruction with the names of its result and its operands."""
    names: dict[Instruction, str] = {}
    for position, instruction in enumerate(program):
        number = instruction.index if instruction.op in (Op.LOAD, Op.TWIDDLE) else position
        names[instruction] = f"{_PREFIXES.get(instruction.op, 't')}{number}"
    return [(step, names[step], [names[operand] for operand in step.operands]) for step in program]


def template(name: str) -> jinja2.Template:
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(Path(__file__).parent / "templates"),
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    environment.filters.update(literal=literal, head_and_tail=head_and_tail, named=named, constants_of=constants_of)
    return environment.get_template(name, globals={"Op": Op})
