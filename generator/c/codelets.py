"""The generator's codelets that emitted files use, each compiled and checked once."""

import functools

from generator import families
from generator.codelet import CompiledCodelet, compile_codelet
from generator.program import Program


@functools.cache
def trigonometric(kind: str, n: int) -> CompiledCodelet:
    """Its gains are owed to the inputs of a DCT-III, and to the outputs of the others."""
    return compile_codelet(families.scaled_dct3(n) if kind == "dct3" else families.trigonometric(kind, n))


@functools.cache
def outer(radix: int) -> Program:
    return compile_codelet(families.real(radix, shifted=True)).program


@functools.cache
def inner(radix: int, *, is_leaf: bool) -> Program:
    return compile_codelet(families.leaf(radix) if is_leaf else families.butterfly(radix)).program


@functools.cache
def cross(radix: int) -> Program:
    return compile_codelet(families.shifted_transposed(radix)).program


@functools.cache
def rotation() -> Program:
    return compile_codelet(families.rotation()).program
