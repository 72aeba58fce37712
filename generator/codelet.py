"""A codelet's specification, and the pipeline that compiles and checks it."""

from __future__ import annotations

import functools
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

from generator.constants import ONE, Real
from generator.definitions import Matrix, transposed
from generator.graph import Graph
from generator.machine import GENERAL, Machine
from generator.passes.fold import fold
from generator.passes.fuse import fuse
from generator.passes.schedule import overhead, schedule
from generator.passes.share import share
from generator.passes.shear import shear
from generator.passes.transpose import transpose
from generator.program import Op, OperationCounts, Program
from generator.verify import verify


@dataclass(frozen=True)
class Codelet:
    family: str  # the C++ class template
    size: int  # its argument
    graph: Callable[[], Graph]
    definition: Callable[[Sequence[Real]], Matrix]  # given the twiddles
    summary: str = ""  # what the family computes, for its header
    # If set, outputs are left short of a constant factor each, for the runtime to merge with its scale.
    defers_gains: bool = False
    # Or else the runtime applies these factors to the inputs, before the graph.
    input_gains: Callable[[], tuple[Real, ...]] | None = None
    transpose_of: Codelet | None = None

    @property
    def name(self) -> str:
        return f"{self.family}<{self.size}>"

    def transposed(self) -> Codelet:
        """Gains that were left off the outputs are then owed to the inputs."""
        if self.defers_gains:
            bare = functools.cache(lambda: _split_gains(share(fold(self.graph()))))
            twin = replace(self, graph=lambda: bare()[0], defers_gains=False).transposed()
            return replace(twin, input_gains=lambda: bare()[1], transpose_of=self)
        return replace(
            self,
            family=f"{self.family}Transposed",
            summary=f"The transpose of {self.family}<n>: it loads what that stores, and stores what that loads.",
            graph=lambda: transpose(self.graph()),
            definition=lambda twiddles: transposed(self.definition(twiddles)),
            transpose_of=self,
        )

    def sheared(self) -> Codelet:
        """With shears for its rotations. Transposing would hide those, so it comes second."""
        if self.transpose_of is None:
            return replace(self, graph=lambda: shear(self.graph()))
        twin = self.transpose_of.sheared().transposed()
        return replace(self, graph=twin.graph, input_gains=twin.input_gains)


@dataclass(frozen=True)
class CompiledCodelet:
    codelet: Codelet
    machine: Machine
    program: Program
    gains: tuple[Real, ...]

    @property
    def counts(self) -> OperationCounts:
        return OperationCounts.of(self.program)


def compile_codelet(codelet: Codelet, machine: Machine = GENERAL) -> CompiledCodelet:
    """A machine that overwrites addends takes shears, and carries constant factors only if that is shorter."""
    if machine.overwrites_addend:
        codelet = codelet.sheared()
    # Gains are carried factors, and a transpose counts on the same ones.
    choices = (True, False) if machine.overwrites_addend and not codelet.defers_gains else (True,)
    best = min(
        (_compile(codelet, machine, carries) for carries in choices),
        key=lambda compiled: compiled.counts.total + overhead(compiled.program, machine),
    )
    _check(best)
    return best


def _compile(codelet: Codelet, machine: Machine, carries: bool) -> CompiledCodelet:
    graph = share(fold(codelet.graph(), carries=carries))
    gains = (ONE,) * len(graph.outputs) if codelet.input_gains is None else codelet.input_gains()
    if codelet.defers_gains:
        graph, gains = _split_gains(graph)
    return CompiledCodelet(codelet, machine, schedule(fuse(graph, machine), machine), gains)


def _check(compiled: CompiledCodelet) -> None:
    codelet, owed = compiled.codelet, compiled.gains
    if codelet.input_gains is None:
        verify(codelet.name, compiled.program, compiled.gains, codelet.definition)
        return

    def without_gains(twiddles: Sequence[Real]) -> Matrix:
        return [[entry / gain for entry, gain in zip(row, owed, strict=True)] for row in codelet.definition(twiddles)]

    verify(
        codelet.name, compiled.program, (ONE,) * sum(step.op is Op.STORE for step in compiled.program), without_gains
    )


def _split_gains(graph: Graph) -> tuple[Graph, tuple[Real, ...]]:
    scaled = [
        (node.terms[0].node, node.terms[0].constant) if len(node.terms) == 1 else (node, ONE) for node in graph.outputs
    ]
    return Graph(graph.input_count, tuple(node for node, _ in scaled)), tuple(gain for _, gain in scaled)
