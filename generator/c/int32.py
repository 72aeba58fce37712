"""--int32: the caller's arrays hold integers, and all between them is float."""

from dataclasses import replace
from functools import partial

import mpmath

from generator.c.kernel import Call, Function, Module, Step
from generator.c.rewrite import add_variant, with_calls, with_steps
from generator.c.transform import WINDOWS


def with_integer_ends(module: Module) -> Module:
    result = Module(tables=module.tables)

    def converted(integers: frozenset[str], call: Call) -> Call:
        callee = module.functions[call.function]
        own = frozenset(
            name for name, given in zip(callee.parameters, call.arguments, strict=True) if given in integers
        )
        return Call(add_variant(result, call.function, _with_integers(callee, own)), call.arguments)

    for name, function in module.functions.items():
        if function.is_public:
            integers = frozenset(parameter for parameter, role in function.parameters.items() if role != "pitch")
            body = with_calls(function.body, partial(converted, integers))
            result.functions[name] = _with_integers(replace(function, body=body), integers)
    return result


def _with_integers(function: Function, integers: frozenset[str]) -> Function:
    return replace(function, integers=integers, body=with_steps(function.body, _with_windows_in_q31))


def _with_windows_in_q31(steps: list[Step]) -> list[Step]:
    result: list[Step] = []
    new: dict[Step, Step] = {}
    for step in steps:
        result.append(replace(step, operands=tuple(new[operand] for operand in step.operands)))
        if step.address is not None and step.address.array in WINDOWS:
            unit = Step("constant", constant=mpmath.ldexp(1, -31))
            result += [unit, Step("mul", (unit, result[-1]))]
        new[step] = result[-1]
    return result
