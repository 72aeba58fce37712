"""From jobs to the functions and tables of one file."""

from collections.abc import Iterable, Sequence

from generator.c.blocks import block_function
from generator.c.ends import End
from generator.c.jobs import Transform
from generator.c.kernel import Function, Module
from generator.c.shapes import best_shape
from generator.c.short import short_function
from generator.c.type_four import TypeFour
from generator.constants import ONE, Real


def build(name: str, jobs: Iterable[Sequence[Transform]], lanes: int) -> Module:
    module = Module()
    for job in jobs:
        first = job[0]
        if first.kind in ("dct2", "dct3"):
            make = block_function if first.is_block else short_function
            module.functions[f"{name}_{first.name}"] = make(
                module, first.name, first.kind, first.n, _scale(first), lanes
            )
            continue
        is_lapped = first.kind != "dct4"
        prefix = f"mdct_{first.n}" if is_lapped else first.name
        passes = TypeFour(module, prefix, first.n, best_shape(first.n, lanes, is_lapped=is_lapped), lanes)
        for transform in job:
            module.functions[f"{name}_{transform.name}"] = _type_four(passes, transform)
    return module


def _scale(transform: Transform) -> Real:
    return ONE * transform.scale.numerator / transform.scale.denominator


def _type_four(passes: TypeFour, transform: Transform) -> Function:
    """A frame is negated, and its middle half is the negated DCT-IV in reverse."""
    n, scale = transform.n, _scale(transform)
    plain, frame = End(n, "plain"), End(n, "frame", is_windowed=transform.window == "windowed")
    window = {"window": "read"} if transform.takes_window else {}
    if transform.kind == "dct4":
        return passes.function({"in": "read", "out": "written"}, plain, plain, scale, "last")
    if transform.kind == "mdct":
        parameters = {"samples": "read", **window, "coefficients": "written"}
        return passes.function(parameters, frame, plain, -scale, "forward")
    if transform.kind == "imdct":
        parameters, sink = {"coefficients": "read", **window, "samples": "written"}, frame
    else:
        parameters, sink = {"coefficients": "read", "samples": "written"}, End(n, "reversed")
    return passes.function(parameters, plain, sink, -2 * scale / n, "inverse")
