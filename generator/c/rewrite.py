"""What the passes over a whole module share."""

from collections.abc import Callable, Hashable, Sequence
from dataclasses import replace
from itertools import groupby

from generator.c.kernel import Branch, Call, Function, Loop, Module, Statement, Step, steps_of


def with_steps(body: Sequence[Statement], rewrite: Callable[[list[Step]], Sequence[Step]]) -> list[Statement]:
    """Replaces each run of steps. No step uses one of another run."""
    result: list[Statement] = []
    for are_steps, group in groupby(body, lambda statement: isinstance(statement, Step)):
        statements = list(group)
        if are_steps:
            result += rewrite(steps_of(statements))
            continue
        for each in statements:
            result.append(replace(each, body=with_steps(each.body, rewrite)) if isinstance(each, Loop) else each)
    return result


def with_calls(body: Sequence[Statement], rewrite: Callable[[Call], Call]) -> list[Statement]:
    def rewritten(statement: Statement) -> Statement:
        if isinstance(statement, Branch):
            branches = (with_calls(branch, rewrite) for branch in (statement.if_given, statement.if_null))
            return Branch(statement.pointer, *branches)
        return rewrite(statement) if isinstance(statement, Call) else statement

    return list(map(rewritten, body))


def add_variant(module: Module, name: str, function: Function) -> str:
    """Transforms may need different forms of a pass that they shared. Returns the name of this form."""
    variant, number = name, 1
    while _content(module.functions.setdefault(variant, function)) != _content(function):
        number += 1
        variant = f"{name}_form{number}"
    return variant


def _content(function: Function) -> Hashable:
    numbers = {step: number for number, step in enumerate(function.steps)}
    steps = tuple((step.op, step.address, step.constant, *map(numbers.get, step.operands)) for step in numbers)
    return function.integers, steps
