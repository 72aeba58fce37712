"""Times simdct beside its peers, prints the ratios, and writes tables and plots. Run nothing else meanwhile."""

import argparse
import re
import subprocess
import sys
from pathlib import Path

import simdct
from bench import emitted, native, plots, programs, python_peers, tables
from bench.results import Results


def main() -> int:
    parser = argparse.ArgumentParser(prog="ci/bench", description=__doc__)
    parser.add_argument("pattern", nargs="?", default="", help="times only what matches, such as powers/dct4/float")
    parser.add_argument(
        "--targets", type=lambda text: text.split(","), help="such as AVX2,SSE4; by default the best two"
    )
    parser.add_argument("--tries", type=int, default=15, help="the best of this many counts (default 15)")
    parser.add_argument("--programs", type=Path, required=True, help="the folder of the built benchmarks")
    parser.add_argument("--output", type=Path, required=True, help="the folder for tables and plots")
    options = parser.parse_args()
    if options.tries < 1:
        parser.error("--tries must be at least 1")

    results = Results()
    try:
        options.output.mkdir(parents=True, exist_ok=True)
        targets = native.chosen_targets(options.programs, options.targets)
        emitted.prepare(options.output.resolve() / "emitted", options.pattern, targets, results)
        native.measure_times(options.programs, options.pattern, targets, options.tries, results)
        python_peers.measure(options.pattern, options.tries, results)
        programs.measure(options.programs.parent, options.pattern, options.tries, simdct.targets()[0], results)
        if not results.values:
            raise ValueError(f"no benchmark matches {options.pattern!r} on {', '.join(targets)}")
        if not options.pattern:
            native.measure_errors(options.programs, results)
    except (OSError, ValueError, re.error, subprocess.CalledProcessError) as error:
        print(error, file=sys.stderr)
        return 1

    summary = tables.render(results)
    (options.output / "summary.md").write_text(summary)
    (options.output / "times.md").write_text(tables.render_times(results))
    plots.write(results, options.output)
    print(summary)
    print(f"Tables and plots are in {options.output}", file=sys.stderr)
    return 0


if __name__ == "__main__":
    sys.exit(main())
