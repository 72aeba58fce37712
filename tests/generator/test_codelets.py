"""The algorithms are right and lean, and the check that guards them can fail."""

from dataclasses import replace

import pytest

from generator import definitions, families
from generator.codelet import compile_codelet
from generator.constants import ONE
from generator.emit import render_codelets
from generator.program import Op
from generator.verify import WrongCodeletError, verify


def test_the_definition_matches_known_values():
    assert [float(row[0]) for row in definitions.trigonometric_matrix("dct4", 2)] == pytest.approx(
        [0.923880, 0.382683], abs=1e-6
    )
    products = [float(row[0] + 2 * row[1] + 3 * row[2]) for row in definitions.trigonometric_matrix("dct2", 3)]
    assert products == pytest.approx([6, -1.732051, 0], abs=1e-6)


@pytest.mark.parametrize("n", [1, 2, 3, 7, 9, 14, 18, 21, 25])
def test_sizes_beyond_the_manifest_compile_too(n):
    transforms = [families.trigonometric(kind, n) for kind in ("dct2", "dct3", "dct4")]
    assert all(compile_codelet(codelet).gains for codelet in transforms)
    for codelet in (families.butterfly(n), families.real(n, shifted=False), families.real(n, shifted=True)):
        for variant in (codelet, codelet.transposed()):
            assert any(step.op is Op.STORE for step in compile_codelet(variant).program)


@pytest.mark.parametrize(
    ("codelet", "operations"),
    [
        (families.trigonometric("dct2", 8), 26),
        (families.trigonometric("dct3", 64), 456),
        (families.real(32, shifted=False), 156),
        (families.butterfly(16), 144 + 15 * 4),
    ],
)
def test_operation_counts_are_those_of_split_radix(codelet, operations):
    assert compile_codelet(codelet).counts.total == operations


def test_gains_on_the_inputs_trade_multiply_adds_for_additions_and_are_checked():
    scaled, plain = families.scaled_dct3(32), families.trigonometric("dct3", 32)
    assert compile_codelet(scaled).counts.total == compile_codelet(plain).counts.total
    assert compile_codelet(scaled).counts.fused < compile_codelet(plain).counts.fused
    with pytest.raises(WrongCodeletError, match="weights input"):
        compile_codelet(replace(scaled, input_gains=lambda: (ONE,) * 32))


def test_a_wrong_algorithm_is_caught():
    with pytest.raises(WrongCodeletError, match="Dct2<8> weights input"):
        compile_codelet(replace(families.trigonometric("dct2", 8), graph=families.trigonometric("dct4", 8).graph))


def test_a_slightly_wrong_gain_or_a_missing_output_is_caught():
    compiled = compile_codelet(families.trigonometric("dct4", 4))
    definition = compiled.codelet.definition
    with pytest.raises(WrongCodeletError, match="weights input"):
        verify("off", compiled.program, [gain * (ONE + 1e-20) for gain in compiled.gains], definition)
    with pytest.raises(WrongCodeletError, match="stores outputs"):
        verify("short", compiled.program[:-1], compiled.gains, definition)


def test_the_text_states_the_counts_of_its_own_code():
    text = render_codelets("sample", [compile_codelet(families.leaf(5))])
    additions = text.count("hn::Add(") + text.count("hn::Sub(")
    fused = text.count("MulAdd(") + text.count("MulSub(")
    assert f"// {additions} additions, {text.count('hn::Mul(')} multiplications, {fused} fused" in text
