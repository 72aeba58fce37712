"""Times simdct beside its peers, prints the ratios, and writes tables and plots. Run nothing else meanwhile."""

import argparse
import re
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import simdct
from bench import emitted, manual, native, plots, programs, python_options, python_peers, tables
from bench.results import Results, kept_if_stopped


def main() -> int:
    parser = argparse.ArgumentParser(prog="ci/bench", description=__doc__)
    parser.add_argument("pattern", nargs="?", default="", help="times only what matches, such as powers/dct4/float")
    parser.add_argument(
        "--targets", type=lambda text: text.split(","), help="such as AVX2,SSE4; by default the best two"
    )
    parser.add_argument("--tries", type=int, default=15, help="the best of this many counts (default 15)")
    parser.add_argument("--runs", type=int, default=1, help="repeats it all, and gives the median of each figure")
    parser.add_argument("--add", action="store_true", help="also counts the runs that earlier commands saved")
    parser.add_argument("--resume", action="store_true", help="goes on with a run that failed or was stopped")
    parser.add_argument("--write", metavar="MACHINE", help="puts the figures into the manual, as timed on this machine")
    parser.add_argument("--programs", type=Path, required=True, help="the folder of the built benchmarks")
    parser.add_argument("--output", type=Path, required=True, help="the folder for runs, tables and plots")
    parser.add_argument("--torch-python", type=Path, help="a Python that has PyTorch and torch-dct")
    options = parser.parse_args()
    if options.tries < 1:
        parser.error("--tries must be at least 1")
    if options.runs < (0 if options.add else 1):
        parser.error("--runs must be at least 1, or 0 with --add")

    try:
        options.output.mkdir(parents=True, exist_ok=True)
        saved = sorted(options.output.glob("run-*.json"))
        runs = [Results.load(path) for path in saved] if options.add else []
        with tempfile.TemporaryDirectory() as wisdom:
            for number in range(options.runs):
                with kept_if_stopped(options.output / "stopped.json", options.resume and number == 0) as results:
                    _measure(options, Path(wisdom), results)
                runs.append(results)
                runs[-1].save(options.output / f"run-{time.time_ns()}.json")
                # The old runs go only once a new one is saved.
                while saved and not options.add:
                    saved.pop().unlink()
        if not runs:
            raise ValueError(f"{options.output} has no saved run")
    except (OSError, ValueError, re.error, subprocess.CalledProcessError) as error:
        print(error, file=sys.stderr)
        return 1

    summary = tables.render(*runs)
    (options.output / "summary.md").write_text(summary)
    (options.output / "times.md").write_text(tables.render_times(*runs))
    plots.write(runs, options.output)
    print(summary)
    print(f"Tables and plots are in {options.output}", file=sys.stderr)
    try:
        if options.write:
            manual.write(runs, options.write, options.output, Path(__file__).parents[1])
    except ValueError as error:
        print(error, file=sys.stderr)
        return 1
    return 0


def _measure(options: argparse.Namespace, wisdom: Path, results: Results) -> None:
    targets = native.chosen_targets(options.programs, options.targets)
    emitted.prepare(options.output.resolve() / "emitted", options.pattern, targets, results)
    native.measure_times(options.programs, options.pattern, targets, options.tries, wisdom, results)
    python_peers.measure(options.pattern, options.tries, results)
    python_options.measure(options.pattern, options.tries, options.torch_python, results)
    programs.measure(options.programs.parent, options.pattern, options.tries, simdct.targets(), results)
    if not results.values:
        raise ValueError(f"no benchmark matches {options.pattern!r} on {', '.join(targets)}")
    if not options.pattern:
        native.measure_errors(options.programs, results)


if __name__ == "__main__":
    sys.exit(main())
