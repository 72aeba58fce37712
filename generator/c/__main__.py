"""Writes NAME.c and NAME.h with the transforms that you name. They need no library.

The manual's page "One C file for a codec" says more.
"""

import argparse
import contextlib
import os
import re
import sys
import tempfile
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import TypeVar

from generator.c.build import build
from generator.c.check import check
from generator.c.definition import LIMIT
from generator.c.fixed import in_fixed_point
from generator.c.int32 import with_integer_ends
from generator.c.interpreter import IntegerInterpreter, Interpreter, WrongTransformError
from generator.c.jobs import JobError, parse_jobs
from generator.c.self_test import trials_of
from generator.c.shapes import FLOATS, SMALL
from generator.c.spill import with_spills
from generator.c.text import MARK, Printer
from generator.c.transform import Transform

_JOBS = """jobs:
  dct4:N, dst4:N       a DCT-IV or DST-IV of up to 8192 points
  mdct:N               the MDCT with N coefficients, its inverse, and the middle half of that
  overlap:N            the MDCT and its inverse with half windows, and with the overlap added
  dct2:N, dct3:N       a DCT-II or DCT-III of up to 64 points
  dct2:NxN, dct3:NxN   one orthonormal block, with a side from 4 to 32

options of a job follow it after commas:
  dct4:64,scale=1/32
  dct4:64,ortho        the orthonormal transform
  dct2:128,keep=20     only the first outputs, of up to 256 points
  dct4:18,columns=32   transforms side by side, of up to 64 points
  mdct:960,forward_scale=2/960,inverse_scale=480
  mdct:960,inverse     only some of forward, inverse and inverse_half
  mdct:960,forward_windowed,inverse_unwindowed
                       smaller functions, which always take a window or never do
"""
_Item = TypeVar("_Item")
_MOST_LIVE_BYTES = 80  # with --scratch and one lane


def main(arguments: list[str] | None = None, command: str = "ci/emit") -> int:
    options, jobs = _parsed(arguments, command)
    name, lanes, arithmetic = options.name, options.lanes, options.arithmetic
    transforms = [transform for job in jobs for transform in job]
    labels = [transform.name for transform in transforms]
    is_small = arithmetic == "fixed" or (lanes == 1 and options.scratch)
    module = build(name, _with_progress(command, "building", jobs, options.jobs), lanes, SMALL if is_small else FLOATS)
    if arithmetic == "fixed":
        module = in_fixed_point(module, name, _with_progress(command, "bounding", transforms, labels))
    if arithmetic == "int32":
        module = with_integer_ends(module)
    if lanes == 1 and options.scratch:
        module = with_spills(module, _MOST_LIVE_BYTES // (8 if arithmetic == "double" else 4))
    printer = Printer(name, arithmetic, module, options.scratch, is_small)
    interpreter = (IntegerInterpreter if arithmetic == "fixed" else Interpreter)(module, printer.rounded)
    flags = f" --{arithmetic}" * (arithmetic != "float") + " --scratch" * options.scratch
    try:
        for transform in _with_progress(command, "checking", transforms, labels):
            check(interpreter, f"{name}_{transform.name}", transform, arithmetic)
        trials = [t for each in transforms for t in trials_of(interpreter, f"{name}_{each.name}", each, arithmetic)]
        head = [f"{command} --name {name} --lanes {lanes}{flags}", *options.jobs]
        _write(options.out, printer.files(head, transforms, trials), command)
    except (OSError, WrongTransformError) as error:
        print(f"{command}: error: {error}", file=sys.stderr)
        return 1
    return 0


def _parsed(arguments: list[str] | None, command: str) -> tuple[argparse.Namespace, list[list[Transform]]]:
    parser = argparse.ArgumentParser(
        prog=command, description=__doc__, epilog=_JOBS, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("--name", required=True, help="of the two files, and the start of each function's name")
    parser.add_argument("--lanes", type=int, choices=(1, 4, 8), help="values in a vector (default 4; 1 with --fixed)")
    parser.add_argument("--double", action="store_true", help="use double instead of float")
    parser.add_argument("--int32", action="store_true", help="take and give int32_t, and compute in float")
    parser.add_argument("--fixed", action="store_true", help="take and give int32_t, and compute in integers alone")
    parser.add_argument("--scratch", action="store_true", help="take working memory as an argument, not from the stack")
    parser.add_argument("--out", type=Path, default=Path(), metavar="DIR", help="the folder (default: the current one)")
    parser.add_argument("jobs", nargs="+", metavar="JOB")
    options = parser.parse_intermixed_args(arguments)
    if not re.fullmatch(r"[A-Za-z][A-Za-z0-9_]*", options.name):
        parser.error(f"the name '{options.name}' must start with a letter, and have only letters, digits and _")
    chosen = [name for name in ("double", "int32", "fixed") if getattr(options, name)]
    if len(chosen) > 1:
        parser.error(f"--{chosen[0]} and --{chosen[1]} are two kinds of arithmetic, but a file has one")
    options.arithmetic = chosen[0] if chosen else "float"
    options.lanes = options.lanes or (1 if options.fixed else 4)
    if options.fixed and options.lanes != 1:
        parser.error("--fixed has one lane. For integers on a CPU with vectors, take --int32")
    try:
        jobs = parse_jobs(options.jobs)
    except JobError as error:
        parser.error(str(error))
    for text, job in zip(options.jobs, jobs, strict=True):
        if options.fixed and not all(1 / LIMIT <= abs(transform.gain) <= LIMIT for transform in job):
            parser.error(
                f"{text}: with --fixed, the scale with any 2/N or norm must be from 2^-29 to 2^29 in magnitude"
            )
    return options, jobs


def _with_progress(command: str, verb: str, items: Sequence[_Item], labels: Sequence[str]) -> Iterator[_Item]:
    """Names each item on the standard error as its turn comes. If nobody listens there, the work still goes on."""
    for number, (item, label) in enumerate(zip(items, labels, strict=True), 1):
        with contextlib.suppress(OSError):
            os.write(2, f"{command}: {verb} {label} ({number} of {len(items)})\n".encode())
        yield item


def _write(directory: Path, files: dict[str, str], command: str) -> None:
    """Neither file is replaced until both are known to be ours, and both new ones are complete."""
    for path in (directory / name for name in files):
        if (path.exists() or path.is_symlink()) and not (
            path.is_file() and path.read_bytes().startswith(MARK.encode())
        ):
            raise FileExistsError(f"{path} exists, and {command} did not write it. Choose another --name or --out")
    directory.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=directory) as staging:
        for name, text in files.items():
            Path(staging, name).write_bytes(text.encode())
        for name in files:
            Path(staging, name).replace(directory / name)


if __name__ == "__main__":
    sys.exit(main())
