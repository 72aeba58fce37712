"""From jobs to the functions and tables of one file."""

from collections.abc import Iterable, Sequence

from generator.c.blocks import block_function
from generator.c.ends import End
from generator.c.kernel import Function, Module
from generator.c.shapes import FLOATS, Chip, best_shape
from generator.c.short import columns_function, short_function
from generator.c.transform import Transform
from generator.c.type_four import TypeFour


def build(name: str, jobs: Iterable[Sequence[Transform]], lanes: int, chip: Chip = FLOATS) -> Module:
    module = Module()
    for job in jobs:
        first = job[0]
        if first.is_block or first.columns > 1 or first.kind in ("dct2", "dct3"):
            make = block_function if first.is_block else columns_function if first.columns > 1 else short_function
            module.functions[f"{name}_{first.name}"] = make(module, first, lanes)
            continue
        frame = {"dct4": None, "dst4": None}.get(first.kind, End(first.n, "frame"))
        prefix = f"mdct_{first.n}" if frame else first.name
        if any(transform.kind.endswith("_overlap") for transform in job):
            frame, prefix = End(first.n, "halves"), f"overlap_{first.n}"
        passes = TypeFour(module, prefix, first.n, best_shape(first.n, lanes, frame, chip), lanes)
        for transform in job:
            module.functions[f"{name}_{transform.name}"] = _type_four(passes, transform)
    return module


def _type_four(passes: TypeFour, transform: Transform) -> Function:
    """A frame is negated, and its middle half is the negated DCT-IV in reverse."""
    n, gain = transform.n, transform.gain
    plain, frame = End(n, "plain"), End(n, "frame", is_windowed=transform.window == "windowed")
    halves = End(n, "halves", is_windowed=True)
    source, sink, signed_gain, direction = {
        "dct4": (plain, plain, gain, "last"),
        "dst4": (End(n, "reversed"), End(n, "alternating"), gain, "last"),
        "mdct": (frame, plain, -gain, "forward"),
        "mdct_overlap": (halves, plain, -gain, "forward"),
        "imdct": (plain, frame, -gain, "inverse"),
        "imdct_overlap": (plain, halves, -gain, "inverse"),
        "imdct_half": (plain, End(n, "reversed"), -gain, "inverse"),
    }[transform.kind]
    return passes.function(transform.parameters, source, sink, signed_gain, direction)
