"""Regenerates the codelets, checks that the checked-in ones are current, or shows one."""

import argparse
import sys
from pathlib import Path

from generator import output, show
from generator.emit import render_all
from generator.machine import GENERAL, MACHINES


def main(arguments: list[str] | None = None) -> int:
    parser = argparse.ArgumentParser(prog="python -m generator", description=__doc__)
    parser.add_argument("--check", action="store_true", help="write nothing, and fail if any file differs")
    parser.add_argument("--directory", type=Path, default=Path(__file__).parent.parent / "generated")
    parser.add_argument("--show", metavar="CODELET", help="write nothing, and list one codelet, such as 'Dct2<8>'")
    machines = {machine.name: machine for machine in MACHINES}
    parser.add_argument("--machine", choices=machines, default=GENERAL.name, help="the one that --show compiles for")
    options = parser.parse_args(arguments)
    if options.show is not None:
        try:
            print(show.listing(show.find(options.show), machines[options.machine]))
        except LookupError as error:
            parser.error(str(error))
        return 0
    try:
        found = (output.differences if options.check else output.synchronize)(options.directory, render_all())
    except OSError as error:
        print(error, file=sys.stderr)
        return 1
    for name, state in found.items():
        print(f"{name}: {state}" if options.check else f"{name}: was {state}")
    if options.check and found:
        print("The generated code is out of date: run ci/generate.", file=sys.stderr)
        return 1
    return 0


if __name__ == "__main__":
    sys.exit(main())
