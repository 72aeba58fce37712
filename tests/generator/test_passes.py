"""Each pass does its job, and none changes the matrix."""

import random

import mpmath
import pytest

from generator import definitions, families
from generator.codelet import Codelet, compile_codelet
from generator.graph import ZERO, Graph
from generator.machine import ARM64, MACHINES
from generator.passes.fold import fold
from generator.passes.fuse import fuse
from generator.passes.schedule import move_count, schedule, spill_count
from generator.passes.share import share
from generator.passes.transpose import transpose
from generator.program import Op, OperationCounts

THIRD = mpmath.mpf(1) / 3


def counts(input_count, algorithm):
    return OperationCounts.of(fuse(share(fold(Graph.trace(input_count, algorithm)))))


def matrix_of(graph):
    rows = {}
    for node in graph.nodes():
        rows[node] = [
            (node.source == j) + sum(term.constant * rows[term.node][j] for term in node.terms)
            for j in range(graph.input_count)
        ]
    return [rows[node] for node in graph.outputs]


def random_graph(seed):
    rng = random.Random(seed)

    def algorithm(inputs):
        nodes = [*inputs, ZERO]
        for _ in range(25):
            factors = [mpmath.mpf(rng.choice([1, 1, -1, -1, 0, 3, 0.5, -0.25])) for _ in range(rng.randint(1, 3))]
            nodes.append(sum((rng.choice(nodes) * factor for factor in factors), ZERO))
        return [*rng.choices(nodes, k=4), sum(inputs, ZERO)]

    return Graph.trace(4, algorithm)


def test_zeros_signs_and_constants_fold_away():
    assert counts(1, lambda x: [-(-(x[0] * THIRD) * mpmath.mpf(3)) + ZERO + x[0] * mpmath.mpf(0)]).total == 0
    assert counts(2, lambda x: [-x[0] + x[1], -(x[0] - x[1])]) == OperationCounts(2, 0, 0)


def test_equal_subexpressions_are_shared_in_either_order():
    assert counts(3, lambda x: [(x[0] + x[1]) + x[2], (x[1] + x[0]) - x[2]]) == OperationCounts(3, 0, 0)


def test_products_fuse_into_the_sums_that_use_them():
    assert counts(3, lambda x: [x[0] + (x[1] * THIRD - x[2] * (THIRD / 7))]) == OperationCounts(0, 0, 2)


@pytest.mark.parametrize("machine", MACHINES, ids=lambda machine: machine.name)
@pytest.mark.parametrize("seed", range(40))
def test_random_graphs_compile_to_their_matrix_and_its_transpose(seed, machine):
    graph = random_graph(seed)
    matrix = matrix_of(graph)
    codelet = Codelet("Random", seed, lambda: graph, lambda _: matrix)
    assert compile_codelet(codelet, machine).program
    assert compile_codelet(codelet.transposed(), machine).program
    difference = mpmath.matrix(matrix_of(transpose(graph))) - mpmath.matrix(definitions.transposed(matrix))
    assert mpmath.norm(difference) < 1e-40


def test_scheduling_keeps_the_instructions_and_spills_less():
    program = fuse(share(fold(families.real(32, shifted=True).graph())))
    scheduled = schedule(program)
    assert sorted(map(id, scheduled)) == sorted(map(id, program))
    assert spill_count(scheduled) < spill_count(program) / 2


@pytest.mark.parametrize("codelet", [families.real(32, shifted=True), families.leaf(8), families.scaled_dct3(16)])
def test_codelets_for_arm_never_subtract_an_addend_and_need_fewer_instructions_there(codelet):
    def instructions_on_arm(program):
        negated_addends = sum(step.op in (Op.MUL_SUB, Op.NEG_MUL_SUB) for step in program)
        return OperationCounts.of(program).total + move_count(program) + negated_addends

    general, for_arm = (compile_codelet(codelet, machine).program for machine in MACHINES)
    assert not any(step.op in (Op.MUL_SUB, Op.NEG_MUL_SUB) for step in for_arm)
    assert instructions_on_arm(for_arm) < instructions_on_arm(general)


def test_codelets_for_arm_move_both_parts_of_a_complex_value_together():
    program = compile_codelet(families.butterfly(8), ARM64).program
    steps = [(step.op, step.index) for step in program]
    for op in (Op.LOAD, Op.STORE):
        assert all(steps.index((op, 2 * k + 1)) == steps.index((op, 2 * k)) + 1 for k in range(8))


@pytest.mark.parametrize("machine", MACHINES, ids=lambda machine: machine.name)
@pytest.mark.parametrize("codelet", [families.butterfly(8), families.trigonometric("dct2", 16), families.leaf(1)])
def test_every_load_precedes_the_first_store(codelet, machine):
    memory = [step.op for step in compile_codelet(codelet, machine).program if step.op in (Op.LOAD, Op.STORE)]
    assert memory == sorted(memory, key=lambda op: op is Op.STORE)
