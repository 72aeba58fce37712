"""Prints the tables of one study. ci/model builds the program, and calls this."""

import argparse
import re
import subprocess
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from bench.model import traces
from bench.model.cycles import cycles, disassemble
from bench.model.studies import STUDIES, Study
from bench.results import geometric_mean
from bench.tables import table

_QEMU = {
    "aarch64": ["qemu-aarch64", "-L", "/usr/aarch64-linux-gnu", "-cpu", "cortex-a76"],
    "x86_64": ["qemu-x86_64", "-cpu", "max"],
}


def _listings(study: Study, program: str, jobs: list[str]) -> dict[tuple[str, str], list[str]]:
    """The instructions that ran, by job and contender."""
    command = [program, "trace", *study.contenders, *jobs]
    if "AVX3" in study.contenders:
        found = traces.under_bochs(command)
    else:
        found = traces.under_qemu(_QEMU[study.architecture], command)
    keys = [(job, contender) for job in jobs for contender in study.contenders]
    return {key: disassemble(code, study.architecture) for key, code in zip(keys, found, strict=True)}


def _timed_ratios(study: Study, program: str, jobs: list[str]) -> dict[str, float]:
    output = subprocess.check_output([program, "time", *study.contenders, *jobs], text=True)
    return {job: float(first) / float(second) for job, first, second in map(str.split, output.splitlines())}


def _summary(label: str, ratios: list[list[float]], timed: list[float]) -> list[str]:
    """`ratios` has a list for each job, with an entry for each CPU."""
    means = [geometric_mean(job) for job in ratios]
    figures = [*map(geometric_mean, zip(*ratios, strict=True)), geometric_mean(means), min(means)]
    if timed:
        figures.append(geometric_mean(timed))
    return [label, *(f"{figure:.2f}" for figure in figures)]


def main() -> None:
    parser = argparse.ArgumentParser(prog="ci/model", description=__doc__)
    parser.add_argument("study", choices=STUDIES)
    parser.add_argument("pattern", nargs="?", default="", help="take only the jobs that match, such as 'mdct:128'")
    parser.add_argument("--program", required=True, help="a build of bench/model/traced.cc")
    parser.add_argument("--listings", type=Path, required=True, help="the folder for the instructions of each call")
    options = parser.parse_args()
    study = STUDIES[options.study]
    groups = {
        name: chosen
        for name, jobs in study.groups.items()
        if (chosen := [job for job in jobs if re.search(options.pattern, job)])
    }
    if not groups:
        parser.error(f"no job matches {options.pattern}")
    jobs = [job for group in groups.values() for job in group]
    timed = _timed_ratios(study, options.program, jobs) if study.is_timed else {}
    listings = _listings(study, options.program, jobs)
    options.listings.mkdir(parents=True, exist_ok=True)
    for (job, contender), lines in listings.items():
        (options.listings / f"{job}.{contender}.s").write_text("\n".join(lines) + "\n")

    def costs_of(lines: list[str]) -> list[int]:
        return [len(lines), *(cycles(lines, study.architecture, cpu) for cpu in study.cpus)]

    with ThreadPoolExecutor(2) as pool:
        costs = dict(zip(listings, pool.map(costs_of, listings.values()), strict=True))
    pairs = {job: list(zip(*(costs[job, side] for side in study.contenders), strict=True)) for job in jobs}
    last = ["timed"] * study.is_timed
    rows = [
        [job, *(f"{a} / {b} = {a / b:.2f}" for a, b in pairs[job]), *(f"{timed[job]:.2f}" for _ in last)]
        for job in jobs
    ]
    print(table(" over ".join(study.contenders), ["", "instructions", *study.cpus, *last], rows))
    if "peer" not in study.contenders:
        groups["all of these"] = jobs
    rows = [
        _summary(name, [[a / b for a, b in pairs[job][1:]] for job in group], [timed[job] for job in group if timed])
        for name, group in groups.items()
    ]
    print(table(study.title, ["", *study.cpus, "mean", "worst job", *last], rows))


if __name__ == "__main__":
    main()
