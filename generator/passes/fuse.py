"""Lowers a folded graph to instructions, fusing each product into the sum that uses it."""

from collections import Counter

from generator.constants import ONE, Real, canonical, is_unit
from generator.graph import Graph, Node, Term
from generator.machine import GENERAL, Machine
from generator.passes.signs import choose_signs
from generator.program import FUSED, Instruction, Op, Program


def fuse(graph: Graph, machine: Machine = GENERAL) -> Program:
    graph = choose_signs(graph) if machine.overwrites_addend else _absorb_output_signs(graph)
    lowering = _Lowering(machine)
    for node in graph.nodes():
        lowering.lower(node)
    stores = [Instruction(Op.STORE, (lowering.values[node],), k) for k, node in enumerate(graph.outputs)]
    return [*lowering.program, *stores]


def _absorb_output_signs(graph: Graph) -> Graph:
    """A negated sum that nothing else uses costs no more than the sum."""
    uses = Counter(term.node for node in graph.nodes() for term in node.terms) + Counter(graph.outputs)

    def absorbed(output: Node) -> Node:
        if len(output.terms) != 1:
            return output
        (scaled,) = output.terms
        is_negation = canonical(scaled.constant) == -1 and scaled.twiddle is None
        if not is_negation or uses[scaled.node] > 1 or not scaled.node.terms:
            return output
        return Node(tuple(Term(-term.constant, term.node, term.twiddle) for term in scaled.node.terms))

    return Graph(graph.input_count, tuple(absorbed(output) for output in graph.outputs))


def _sign(term: Term) -> int:
    return 1 if term.constant > 0 else -1


class _Lowering:
    def __init__(self, machine: Machine) -> None:
        self._machine = machine
        self.program: list[Instruction] = []
        self.values: dict[Node, Instruction] = {}
        self._coefficients: dict[tuple[Op, object], Instruction] = {}

    def lower(self, node: Node) -> None:
        if node.source is not None:
            self.values[node] = self._append(Instruction(Op.LOAD, index=node.source))
        elif node.is_zero:
            self.values[node] = self._constant(0 * ONE)
        elif len(node.terms) == 1:
            self.values[node] = self._product(node.terms[0])
        else:
            self.values[node] = self._sum(*node.terms)

    def _product(self, term: Term) -> Instruction:
        value = self._twiddled(term)
        if not is_unit(term.constant):
            return self._emit(Op.MUL, self._constant(term.constant), value)
        return value if _sign(term) > 0 else self._emit(Op.NEG, value)

    def _sum(self, lead: Term, other: Term) -> Instruction:
        """Folding leaves `lead` with a constant of 1 or -1."""
        addend = self._twiddled(lead)
        if _sign(lead) < 0 and self._machine.overwrites_addend:
            addend, lead = self._emit(Op.NEG, addend), Term(ONE, lead.node)
        fused = FUSED[_sign(other), _sign(lead)]
        if not is_unit(other.constant):
            return self._emit(fused, self._constant(abs(other.constant)), self._twiddled(other), addend)
        value = self.values[other.node]
        if other.twiddle is not None:
            return self._emit(fused, self._twiddle(other.twiddle), value, addend)
        if _sign(lead) > 0:
            return self._emit(Op.ADD if _sign(other) > 0 else Op.SUB, addend, value)
        if _sign(other) > 0:
            return self._emit(Op.SUB, value, addend)
        return self._emit(fused, self._constant(ONE), value, addend)

    def _twiddled(self, term: Term) -> Instruction:
        value = self.values[term.node]
        return value if term.twiddle is None else self._emit(Op.MUL, self._twiddle(term.twiddle), value)

    def _constant(self, value: Real) -> Instruction:
        return self._coefficient(canonical(value), Instruction(Op.CONSTANT, constant=canonical(value)))

    def _twiddle(self, index: int) -> Instruction:
        return self._coefficient(index, Instruction(Op.TWIDDLE, index=index))

    def _coefficient(self, key: object, instruction: Instruction) -> Instruction:
        if (instruction.op, key) not in self._coefficients:
            self._coefficients[instruction.op, key] = self._append(instruction)
        return self._coefficients[instruction.op, key]

    def _emit(self, op: Op, *operands: Instruction) -> Instruction:
        return self._append(Instruction(op, operands))

    def _append(self, instruction: Instruction) -> Instruction:
        self.program.append(instruction)
        return instruction
