"""--fixed: the same steps in 32-bit integers.

A value is held as its true size times 2^exponent. Its bound sets a ceiling on that exponent, and the share of the error
that its rounding may add sets a floor. Between the two, a value takes the exponent that needs no shift. So a small gain
is spread over the passes, and a large one is applied early.

The only product is the upper half of a 64-bit one, which is one instruction on most chips. It truncates.
"""

from collections.abc import Iterable, Sequence
from dataclasses import replace

import mpmath

from generator.c.bounds import extents_of
from generator.c.fixed_stage import Arrays, Limits, Stage
from generator.c.kernel import Branch, Call, Function, Module, Statement, Step, Table
from generator.c.rewrite import add_variant, with_steps
from generator.c.transform import WINDOWS, Transform


def in_fixed_point(module: Module, prefix: str, transforms: Iterable[Transform]) -> Module:
    result, exponents = Module(), dict.fromkeys(WINDOWS, 31)
    for name, table in module.tables.items():
        result.tables[name], exponents[name] = (table, 0) if table.is_integer else _in_integers(table)
    for transform in transforms:
        name = f"{prefix}_{transform.name}"
        lowering = _TransformLowering(module, result, exponents, Limits(extents_of(module, name, transform), transform))
        result.functions[name] = lowering.public(module.functions[name])
    return result


def _in_integers(table: Table) -> tuple[Table, int]:
    """With as many bits as its largest entry leaves."""
    exponent = 31 - int(mpmath.ceil(mpmath.log(max(map(abs, table.values)), 2) - 1e-12))
    values = [max(1 - 2**31, min(2**31 - 1, int(mpmath.nint(mpmath.ldexp(v, exponent))))) for v in table.values]
    return Table(f"{table.comment} All are times 2^{exponent}.", values), exponent


class _TransformLowering:
    """Follows the exponents of the arrays through the passes of one transform."""

    def __init__(self, module: Module, result: Module, factors: dict[str, int], limits: Limits) -> None:
        self._module, self._result, self._factors, self._limits = module, result, factors, limits
        self._buffers: dict[str, int] = {}
        self._own: Sequence[str] = ()

    def public(self, function: Function) -> Function:
        self._own = list(function.buffers)
        if not isinstance(function.body[0], Call | Branch):
            return replace(function, body=with_steps(function.body, lambda steps: self._stages([(steps, {})])[0]))
        return replace(function, body=list(map(self._statement, function.body)))

    def _statement(self, statement: Statement) -> Statement:
        alternatives = [*statement.if_given, *statement.if_null] if isinstance(statement, Branch) else [statement]
        calls = [call for call in alternatives if isinstance(call, Call)]
        callees = [self._module.functions[call.function] for call in calls]
        stages: list[tuple[list[Step], dict[str, str]]] = []
        for call, callee in zip(calls, callees, strict=True):
            stages.append((callee.steps, dict(zip(callee.parameters, call.arguments, strict=True))))
        lowered = []
        for call, callee, steps in zip(calls, callees, self._stages(stages), strict=True):
            function = replace(callee, body=with_steps(callee.body, lambda _, steps=steps: steps))  # type: ignore[misc]
            lowered.append(Call(add_variant(self._result, call.function, function), call.arguments))
        return Branch(statement.pointer, lowered[:1], lowered[1:]) if isinstance(statement, Branch) else lowered[0]

    def _stages(self, alternatives: list[tuple[list[Step], dict[str, str]]]) -> list[list[Step]]:
        """Each comes with the caller's names for its arrays. A first trial finds the exponent for each buffer."""

        def lowered(written: dict[str, int]) -> list[Stage]:
            arrays = Arrays(self._factors, self._buffers, {**dict.fromkeys(self._own), **written})
            return [Stage(steps, names, arrays, self._limits) for steps, names in alternatives]

        written: dict[str, int] = {}
        for stage in lowered({}):
            for buffer, exponent in stage.stored:
                written[buffer] = min(exponent, written.get(buffer, exponent))
        stages = lowered(written)
        self._buffers = {**self._buffers, **written}
        return [stage.body.steps() for stage in stages]
