"""Bounds the stack of a call: its buffers, and what a compiler moves out of the registers.

Only the buffers are known exactly. The factors are fitted to the frames that the compilers in the file's head make for
some hundreds of jobs, with a margin. tests/emitted/test_platforms.py checks that the bounds hold, and are not loose.
"""

import math
from typing import NamedTuple

from generator.c.kernel import Address, Branch, Call, Function, Loop, Module, flattened, most_live

_NEAR_BYTES = 256  # from a pointer, which an instruction's own offset reaches


class _Costs(NamedTuple):
    """In bytes."""

    call: int  # return addresses, saved registers, alignment, and the red zone of x86-64
    registers: int  # how many live values cost nothing
    value: float  # for each further one: a compiler's own order keeps more alive than ours
    constant: float  # for each one that is made once, ahead of the loops
    pointer: float  # for each place in an array that a loop steps through
    splat: float = 0  # for each input of a product with a matrix
    sample: float = 0  # for each load that GCC moves ahead of the test for a window, since both branches make it


def stack_bytes(
    module: Module, name: str, real_bytes: int, *, on_cortex_m: bool, has_scratch: bool, is_fixed: bool
) -> int:
    """On x86-64 and aarch64, or else on a Cortex-M."""
    function = module.functions[name]
    calls = [call for call in flattened(function.body) if isinstance(call, Call)]
    passes = [module.functions[call.function] for call in calls] or [function]
    costs = (
        _cortex_m_costs(real_bytes) if on_cortex_m else _desktop_costs(function, passes, real_bytes, is_fixed=is_fixed)
    )
    loops = bool(function.buffers) or any(map(_has_loop, passes))
    # Passes that are inlined into one frame share the room for their values, but not that for their constants.
    constants = {abs(step.constant) for each in passes for step in each.steps if step.op == "constant"}
    values = costs.value * max(0, max(map(most_live, passes)) - costs.registers)
    samples = costs.sample * _inputs(passes[0], "load") if isinstance(function.body[0], Branch) else 0
    splats = costs.splat * max(_inputs(each, "splat") for each in passes)
    total = (
        (0 if has_scratch else sum(function.buffers.values()) * real_bytes)
        + costs.call
        + (max(values, samples) + splats if calls else max(values, samples, splats))
        + costs.constant * (len(constants) if loops else 0)
        + costs.pointer * max(_pointers(each, module, real_bytes) for each in passes)
    )
    return math.ceil(total / 32) * 32


def _cortex_m_costs(real_bytes: int) -> _Costs:
    return _Costs(
        call=36 * real_bytes,
        registers=10,
        value=2.5 * real_bytes,
        constant=real_bytes / 2,
        pointer=real_bytes + 3,
    )


def _desktop_costs(function: Function, passes: list[Function], real_bytes: int, *, is_fixed: bool) -> _Costs:
    vector = max(each.lanes for each in passes) * real_bytes
    if vector > real_bytes:
        # Without AVX a splat from memory takes two instructions, so GCC keeps the result.
        splat = vector if vector == 16 else 0
        has_32_registers = vector == 64  # AVX-512
        return _Costs(
            call=288 + vector,
            registers=14 if has_32_registers else 10,
            value=(2.25 if has_32_registers else 3) * vector,
            constant=1.25 * vector,
            pointer=10,
            splat=splat,
            sample=0 if has_32_registers else 1.4 * vector,
        )
    # Compilers vectorize scalar code by themselves. That costs most in a block or in columns, and least where there is
    # no loop. A product of integers needs lanes of twice the width.
    if _has_loop(function) or (not function.buffers and any(map(_has_loop, passes))):
        return _Costs(call=448, registers=10, value=320 if is_fixed else 160, constant=24, pointer=8)
    if function.buffers:
        return _Costs(call=320, registers=10, value=80 + 4 * real_bytes, constant=20, pointer=8)
    return _Costs(
        call=288, registers=14, value=32 if is_fixed else 72 if real_bytes == 4 else 56, constant=0, pointer=0
    )


def _addresses(function: Function, *ops: str) -> list[Address]:
    return [step.address for step in function.steps if step.op in ops and step.address is not None]


def _has_loop(function: Function) -> bool:
    return any(isinstance(statement, Loop) for statement in function.body)


def _pointers(function: Function, module: Module, real_bytes: int) -> int:
    if not _has_loop(function):
        return 0
    places = set()
    for address in _addresses(function, "load", "store"):
        if address.array not in module.tables:
            terms = dict(address.index.terms)
            offset = terms.pop((), 0) * real_bytes
            places.add((address.array, frozenset(terms.items()), offset // _NEAR_BYTES))
    return len(places)


def _inputs(function: Function, op: str) -> int:
    return sum(address.array == "in" for address in _addresses(function, op))
