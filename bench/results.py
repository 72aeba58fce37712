"""Measurements, by case, size and contender."""

import json
import math
import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from statistics import median
from typing import NamedTuple

PRECISIONS = ("float", "double")
_TARGET_LIST = Path(__file__).parents[1] / "runtime/src/cpu/target_list.h"
TARGETS = tuple(re.findall(r'{"(\w+)",', _TARGET_LIST.read_text()))
TARGET_NAMES = {target: "AVX-512" if target == "AVX3" else target for target in TARGETS}


class Key(NamedTuple):
    suite: str
    case: str
    precision: str
    size: str
    contender: str


def geometric_mean(values: Iterable[float]) -> float:
    logarithms = [math.log(value) for value in values]
    return math.exp(sum(logarithms) / len(logarithms))


@dataclass
class Results:
    """One run's nanoseconds. The suite `error` has relative RMS errors in epsilons, and `emitting` names its units."""

    values: dict[Key, float] = field(default_factory=dict)
    context: dict[str, str] = field(default_factory=dict)

    def record(self, key: Key, value: float) -> None:
        """Keeps the best of several tries, since other programs can only slow one down."""
        self.values[key] = min(value, self.values.get(key, math.inf))

    def save(self, path: Path) -> None:
        path.write_text(json.dumps({"context": self.context, "values": list(self.values.items())}))

    @classmethod
    def load(cls, path: Path) -> "Results":
        saved = json.loads(path.read_text())
        return cls({Key(*key): value for key, value in saved["values"]}, saved["context"])

    def series(self, suite: str, case: str, precision: str, contender: str) -> dict[str, float]:
        wanted = (suite, case, precision)
        return {
            key.size: value for key, value in self.values.items() if key[:3] == wanted and key.contender == contender
        }

    def speedups(self, suite: str, case: str, precision: str, contender: str, peer: str) -> dict[str, float]:
        """By size, how many times as fast as the peer, wherever both were measured. `a|b` is the faster of two."""
        theirs: dict[str, float] = {}
        for name in peer.split("|"):
            for size, time in self.series(suite, case, precision, name).items():
                theirs[size] = min(time, theirs.get(size, math.inf))
        ours = self.series(suite, case, precision, contender)
        return {size: theirs[size] / time for size, time in ours.items() if size in theirs}

    def cases(self, suite: str) -> list[str]:
        return list(dict.fromkeys(key.case for key in self.values if key.suite == suite))

    def targets(self) -> list[str]:
        """Those that were timed, best first."""
        timed = {key.contender for key in self.values if key.suite != "error"}
        return [target for target in TARGETS if target in timed]


@contextmanager
def kept_if_stopped(path: Path, resumes: bool) -> Iterator[Results]:
    """A run to fill. If filling it fails, the file keeps what was timed so far."""
    if resumes and not path.exists():
        raise ValueError(f"there is no stopped run in {path.parent} to resume")
    results = Results.load(path) if resumes else Results()
    try:
        yield results
    except BaseException:
        if results.values:
            results.save(path)
        raise
    if resumes:
        path.unlink()


def medians(runs: Sequence[Results]) -> Results:
    """Each value's median over the runs that have it. Ratios are better taken within each run."""
    keys = dict.fromkeys(key for run in runs for key in run.values)
    values = {key: median(run.values[key] for run in runs if key in run.values) for key in keys}
    return Results(values, {name: value for run in runs for name, value in run.context.items()})
