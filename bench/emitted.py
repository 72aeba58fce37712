"""Emits and compiles the files that bench/emitted.cc times, and measures the size of two small ones."""

import os
import platform
import re
import subprocess
import sys
import tempfile
import time
from collections.abc import Sequence
from pathlib import Path

from bench.results import Key, Results

_ROOT = Path(__file__).parents[1]
_SIZES = (6, 8, 16, 18, 32, 60, 64, 80, 120, 128, 160, 240, 256, 320, 480, 512, 960, 1024, 1920, 2048, 4096, 8192)
# The lanes and the flags of the file that stands beside each target of the library.
_BESIDE = {"AVX2": (8, ["-mavx2", "-mfma"]), "SSE4": (4, [])} if platform.machine() == "x86_64" else {"NEON": (4, [])}
_SMALL = {"`mdct:1024`": ["mdct:1024"], "Opus's four sizes": [f"mdct:{n}" for n in (120, 240, 480, 960)]}


def prepare(folder: Path, pattern: str, targets: Sequence[str], results: Results) -> None:
    """If there is no pattern, or it names this suite. The benchmark finds the files through the environment."""
    if pattern and not re.search(pattern.split("/")[0], "emitted"):
        return
    os.environ["SIMDCT_EMITTED"] = str(folder)
    for target in [target for target in targets if target in _BESIDE]:
        print(f"emitting for {target}", file=sys.stderr, flush=True)
        lanes, flags = _BESIDE[target]
        source = _emit(folder, lanes, [f"{kind}:{n}" for n in _SIZES for kind in ("mdct", "dct4", "overlap")])
        subprocess.run(["gcc", "-O2", *flags, "-shared", "-fPIC", source, "-o", folder / f"{target}.so"], check=True)
        for label, jobs in _SMALL.items():
            with tempfile.TemporaryDirectory() as scratch:
                start = time.perf_counter()
                source = _emit(Path(scratch), lanes, jobs)
                results.record(Key("emitting", "seconds to emit", "float", label, target), time.perf_counter() - start)
                subprocess.run(["gcc", "-O2", *flags, "-c", source], cwd=scratch, check=True)
                size = int(subprocess.check_output(["size", source.with_suffix(".o")], text=True).split()[9])
                results.record(Key("emitting", "KB of code and tables", "float", label, target), size / 1000)


def _emit(folder: Path, lanes: int, jobs: Sequence[str]) -> Path:
    command = [sys.executable, "-m", "generator.c", "--name=timed", f"--lanes={lanes}", f"--out={folder}", *jobs]
    subprocess.run(command, cwd=_ROOT, check=True)
    return folder / "timed.c"
