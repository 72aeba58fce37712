"""Writes the tables and the plots of a whole run into the README and the manual.

A table stands between a line `<!-- ci/bench NAME -->` and a line `<!-- end -->`.
"""

import re
import shutil
from collections import Counter
from collections.abc import Sequence
from pathlib import Path
from statistics import median

from bench import overview, tables
from bench.results import PRECISIONS, TARGET_NAMES, TARGETS, Key, Results, medians

_PAGES = ("README.md", "docs/performance.md", "docs/accuracy.md")
_PLOTS = ("jobs.png", "speed.png", "lengths.png", "error.png")
_MARKED = re.compile(r"(?s)(<!-- ci/bench (\w+) -->\n).*?(<!-- end -->)")


def write(runs: Sequence[Results], machine: str, plots: Path, root: Path) -> None:
    """Raises ValueError, and changes nothing, if the runs lack a job."""
    merged = medians(runs)
    missing = [
        job.label for job in overview.JOBS + overview.CHOICES if job.suite not in {key.suite for key in merged.values}
    ]
    if missing or not merged.cases("error"):
        raise ValueError(f"--write needs a whole run, and these lack: {'; '.join(missing) or 'the errors'}")
    best = merged.targets()[0]
    headline = [job for job in overview.JOBS if job.is_headline]
    runs_text = "one run" if len(runs) == 1 else f"the median of {len(runs)} runs"
    versions = ", ".join(f"{name} {value}" for name, value in merged.context.items())
    texts = {
        "machine": f"Each figure is {runs_text} on {machine}.\n",
        "versions": f"The versions are: {versions}.\n",
        "headline": tables.grid(*tables.overview_cells(runs, headline, [best])),
        "overview": tables.grid(*tables.overview_cells(runs, overview.JOBS, merged.targets())),
        "losses": _losses(runs, merged),
        "choices": _choices(runs, merged),
        "errors": _errors(merged),
    }
    for page in _PAGES:
        text = (root / page).read_text()
        (root / page).write_text(_MARKED.sub(lambda match: f"{match[1]}\n{texts[match[2]]}\n{match[3]}", text))
    for plot in _PLOTS:
        shutil.copy(plots / plot, root / "docs")


def _losses(runs: Sequence[Results], merged: Results) -> str:
    """A row for each benchmark, peer and target, with the best target first. A case is one size in one precision."""
    groups: dict[tuple[str, str, str], list[tuple[float, Key]]] = {}
    for key, peer, ratio in overview.losses(runs):
        groups.setdefault((key.contender, key.suite, peer), []).append((ratio, key))
    timed = Counter(
        (key.contender, key.suite, peer)
        for key in merged.values
        for peer in overview.PEER_NAMES
        if key._replace(contender=peer) in merged.values
    )
    rows = []
    for target, suite, peer in sorted(groups, key=lambda group: TARGETS.index(group[0])):
        lost = groups[target, suite, peer]
        ratio, key = min(lost)
        worst = f"{key.case}, {key.size}, {key.precision}"
        count = f"{len(lost)} of {timed[target, suite, peer]}"
        rows.append([f"`{suite}`", TARGET_NAMES[target], overview.PEER_NAMES[peer], worst, f"{ratio:.2f}", count])
    return tables.grid(["Benchmark", "Target", "Peer", "The worst case", "Its figure", "Cases lost"], rows, texts=4)


def _choices(runs: Sequence[Results], merged: Results) -> str:
    rows = []
    for job in overview.CHOICES:
        target = next(target for target in merged.targets() if job.ratios(runs, target, "float"))
        if target == job.rival:  # the CPU has nothing wider
            continue
        cells = [
            [job.ratios(runs, target, precision, reduce=reduce) for precision in PRECISIONS]
            for reduce in (None, min, max)
        ]
        rows.append([job.label, *(" / ".join(tables.number(median(each)) for each in cell if each) for cell in cells)])
    return tables.grid(["Choice", "Mean", "Least", "Most"], rows)


def _errors(merged: Results) -> str:
    def largest(contender: str, precision: str) -> str:
        cases = (merged.series("error", case, precision, contender) for case in merged.cases("error"))
        return f"{max(error for by_size in cases for error in by_size.values()):.2f}"

    names = {target: f"simdct with {TARGET_NAMES[target]}" for target in merged.targets()} | {"fftw": "FFTW"}
    rows = [[name, *(largest(contender, precision) for precision in PRECISIONS)] for contender, name in names.items()]
    return tables.grid(["Epsilons, from 16 to 2^20 points", *PRECISIONS], rows)
