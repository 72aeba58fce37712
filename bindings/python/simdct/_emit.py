"""The command simdct-emit, which runs the copy of the generator that a wheel carries."""

import importlib
import sys
from pathlib import Path

_SOURCES = Path(__file__).with_name("_sources")


def main() -> int:
    if not _SOURCES.is_dir():
        sys.exit("simdct-emit: this copy of simdct is not installed from a wheel. In a clone, run ci/emit")
    sys.path.insert(0, str(_SOURCES))
    try:
        command = importlib.import_module("generator.c.__main__")
    except ModuleNotFoundError as error:
        sys.exit(f"simdct-emit needs the package {error.name}. Install it with: pip install 'simdct[emit]'")
    return int(command.main(command="simdct-emit"))
