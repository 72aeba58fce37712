"""Runs the C++ benchmark programs."""

import json
import os
import re
import subprocess
import sys
from pathlib import Path

from bench.results import TARGETS, Key, Results

_VERSIONS = ("compiler", "fftw", "ipp", "ffmpeg", "libjpeg-turbo", "libxsmm")
_SECONDS_PER_TRY = 0.004
_SWEEPS = ("sweep", "detours", "periodic_short")  # they have thousands of cases
_SECONDS_PER_TRY_IN_SWEEP = 0.0005


def chosen_targets(programs: Path, wanted: list[str] | None) -> list[str]:
    """Those that are wanted, or else the best two."""
    contenders = {name.rsplit("/", 1)[1] for name in _list(programs)}
    usable = [target for target in TARGETS if target in contenders]
    if wanted and not set(wanted) <= set(usable):
        raise ValueError(f"--targets has {','.join(wanted)}, but this CPU has only {', '.join(usable)}")
    return wanted or usable[:2]


def measure_times(programs: Path, pattern: str, targets: list[str], tries: int, wisdom: Path, results: Results) -> None:
    """The contenders of one case take turns in one process, in random order. FFTW keeps its plans in `wisdom`.

    A group of cases that `results` already has is not timed again.
    """
    names = [
        name
        for name in _list(programs)
        if re.search(pattern, name) and name.rsplit("/", 1)[1].split("+")[0] not in set(TARGETS) - set(targets)
    ]
    groups: dict[tuple[str, ...], list[str]] = {}
    for name in names:
        groups.setdefault(tuple(name.split("/")[:3]), []).append(name)
    for key in results.values:
        groups.pop(key[:3], None)
    for number, (group, members) in enumerate(groups.items(), 1):
        print(f"[{number}/{len(groups)}] {' '.join(group)}", file=sys.stderr, flush=True)
        selection = "|".join(re.sub(r"[][+^()]", ".", name) for name in members)
        os.environ["SIMDCT_WISDOM"] = str(wisdom / "-".join(group))
        report = json.loads(
            _run(
                programs / "simdct_bench",
                f"--benchmark_filter=^({selection})(/|$)",
                f"--benchmark_min_time={_SECONDS_PER_TRY_IN_SWEEP if group[0] in _SWEEPS else _SECONDS_PER_TRY}",
                f"--benchmark_repetitions={tries}",
                "--benchmark_enable_random_interleaving=true",
                "--benchmark_format=json",
            )
        )
        results.context.update({name: report["context"][name] for name in _VERSIONS})
        for run in sorted(report["benchmarks"], key=lambda run: run["family_index"]):
            if run["run_type"] == "iteration":
                results.record(Key(*run["name"].split("/")[:5]), run["real_time"])


def measure_errors(programs: Path, results: Results) -> None:
    print("errors against long double", file=sys.stderr, flush=True)
    for line in _run(programs / "simdct_accuracy").splitlines():
        case, precision, size, contender, error = line.split(",")
        results.record(Key("error", case, precision, size, contender), float(error))


def _list(programs: Path) -> list[str]:
    """Without the options that follow some names."""
    # Every name has a slash. With no filter, Google Benchmark takes quadratic time to list them.
    names = _run(programs / "simdct_bench", "--benchmark_list_tests", "--benchmark_filter=/").splitlines()
    return ["/".join(name.split("/")[:5]) for name in names]


def _run(program: Path, *arguments: str) -> str:
    return subprocess.run([program, *arguments], stdout=subprocess.PIPE, text=True, check=True).stdout
