"""A run that stops is kept, and goes on where it stopped."""

import json
import subprocess

import pytest

from bench import native
from bench.results import kept_if_stopped

NAMES = ["powers/dct2/float/16/AVX2", "mdct/forward/float/120/AVX2"]


def test_a_resumed_run_times_only_what_is_missing(tmp_path, monkeypatch):
    started, broken = [], {NAMES[1]}

    def run(_program, *arguments):
        if "--benchmark_list_tests" in arguments:
            return "\n".join(NAMES)
        name = next(name for name in NAMES if name in arguments[0])
        started.append(name)
        if name in broken:
            raise subprocess.CalledProcessError(1, name)
        timed = {"name": name, "family_index": 0, "run_type": "iteration", "real_time": len(started)}
        return json.dumps({"context": dict.fromkeys(native._VERSIONS, "1"), "benchmarks": [timed]})

    def measure(resumes):
        with kept_if_stopped(tmp_path / "stopped.json", resumes) as results:
            native.measure_times(tmp_path, "", ["AVX2"], 1, tmp_path, results)
        return {"/".join(key): time for key, time in results.values.items()}

    monkeypatch.setattr(native, "_run", run)
    monkeypatch.setenv("SIMDCT_WISDOM", "")
    with pytest.raises(subprocess.CalledProcessError):
        measure(False)
    broken.clear()
    assert measure(True) == {NAMES[0]: 1, NAMES[1]: 3}
    with pytest.raises(ValueError, match="no stopped run"):
        measure(True)
