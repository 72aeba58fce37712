"""Writes NAME.c and NAME.h with the transforms that you name. They need no library. docs/emit.md is the manual."""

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
from generator.c.interpreter import Interpreter, WrongTransformError
from generator.c.jobs import JobError, parse_jobs
from generator.c.text import MARK, Printer

_JOBS = """jobs:
  dct4:N               a DCT-IV of up to 8192 points
  mdct:N               the MDCT with N coefficients, its inverse, and the middle half of that
  dct2:N, dct3:N       a DCT-II or DCT-III of up to 64 points
  dct2:NxN, dct3:NxN   one orthonormal block, with a side from 4 to 32

options of a job follow it after commas:
  dct4:64,scale=1/32
  mdct:960,forward_scale=2/960,inverse_scale=480
  mdct:960,inverse     only some of forward, inverse and inverse_half
  mdct:960,forward_windowed,inverse_unwindowed
                       smaller functions, which always take a window or never do
"""
_Item = TypeVar("_Item")


def main(arguments: list[str] | None = None) -> int:
    parser = argparse.ArgumentParser(
        prog="ci/emit", description=__doc__, epilog=_JOBS, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("--name", required=True, help="of the two files, and the start of each function's name")
    parser.add_argument("--lanes", type=int, choices=(1, 4, 8), default=4, help="values in a vector (default 4)")
    parser.add_argument("--double", action="store_true", help="use double instead of float")
    parser.add_argument("--out", type=Path, default=Path(), metavar="DIR", help="the folder (default: the current one)")
    parser.add_argument("jobs", nargs="+", metavar="JOB")
    options = parser.parse_intermixed_args(arguments)
    if not re.fullmatch(r"[A-Za-z][A-Za-z0-9_]*", options.name):
        parser.error(f"the name '{options.name}' must start with a letter, and have only letters, digits and _")
    try:
        jobs = parse_jobs(options.jobs)
    except JobError as error:
        parser.error(str(error))

    transforms = [transform for job in jobs for transform in job]
    module = build(options.name, _with_progress("building", jobs, options.jobs), options.lanes)
    printer = Printer(options.name, "double" if options.double else "float", module)
    interpreter = Interpreter(printer.module, printer.rounded)
    settings = f"ci/emit --name {options.name} --lanes {options.lanes}{' --double' * options.double}"
    try:
        for transform in _with_progress("checking", transforms, [transform.name for transform in transforms]):
            check(interpreter, f"{options.name}_{transform.name}", transform, printer.real)
        _write(options.out, printer.files([settings, *options.jobs], transforms))
    except (OSError, WrongTransformError) as error:
        print(f"ci/emit: error: {error}", file=sys.stderr)
        return 1
    return 0


def _with_progress(verb: str, items: Sequence[_Item], labels: Sequence[str]) -> Iterator[_Item]:
    """Names each item on the standard error as its turn comes. If nobody listens there, the work still goes on."""
    for number, (item, label) in enumerate(zip(items, labels, strict=True), 1):
        with contextlib.suppress(OSError):
            os.write(2, f"ci/emit: {verb} {label} ({number} of {len(items)})\n".encode())
        yield item


def _write(directory: Path, files: dict[str, str]) -> None:
    """Neither file is replaced until both are known to be ours, and both new ones are complete."""
    for path in (directory / name for name in files):
        if (path.exists() or path.is_symlink()) and not (
            path.is_file() and path.read_bytes().startswith(MARK.encode())
        ):
            raise FileExistsError(f"{path} exists, and ci/emit did not write it. Choose another --name or --out")
    directory.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=directory) as staging:
        for name, text in files.items():
            Path(staging, name).write_bytes(text.encode())
        for name in files:
            Path(staging, name).replace(directory / name)


if __name__ == "__main__":
    sys.exit(main())
