"""Plots of the main jobs, and of speed and error against N."""

import math
from collections.abc import Callable, Sequence
from pathlib import Path
from statistics import median

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, LogLocator, NullFormatter, NullLocator

from bench import overview
from bench.results import PRECISIONS, TARGET_NAMES, Results, medians

# The label, colour and line of each peer.
_PEERS = {
    "fftw": ("FFTW", "#d55e00", "-"),
    "ipp": ("Intel IPP", "#7b3294", "-"),
    "av_tx": ("FFmpeg av_tx", "#009e73", "-"),
    "fftw_fft": ("FFTW's complex FFT of N/2", "#777777", ":"),
}
_TARGET_COLOURS = ("#003f88", "#56b4e9", "#9ecae1", "#c6dbef")
_TITLES = {"dct1": "DCT-I", "dct2": "DCT-II", "dct3": "DCT-III", "dct4": "DCT-IV"}
_SWEPT = {**_TITLES, "dst1": "DST-I"}


def write(runs: Sequence[Results], folder: Path) -> None:
    def points_per_nanosecond(n: int, time: float) -> float:
        return n / time

    results = medians(runs)
    _plot_overview(runs, results, folder / "jobs.png")
    speed = "Points per nanosecond (higher is faster)"
    _plot(results, "powers", ["dct2"], points_per_nanosecond, speed, folder / "speed.png")
    _plot(results, "powers", list(_TITLES), points_per_nanosecond, speed, folder / "speed_all_types.png")
    _plot(results, "error", ["dct4"], lambda _, error: error, "Relative RMS error, in epsilons", folder / "error.png")
    _plot_sweep(results, folder / "lengths.png")


def _plot_overview(runs: Sequence[Results], merged: Results, path: Path) -> None:
    """A mark for each median, on a line from the lowest run to the highest."""
    jobs = [job for job in overview.JOBS if job.strongest_peers(merged)]
    targets = merged.targets()
    if not jobs:
        return
    figure = Figure(figsize=(10, 1.3 + 0.34 * len(jobs)), layout="constrained")
    panels = figure.subplots(1, 2, sharey=True, width_ratios=(3, 2))
    series = [(*pair, precision) for pair in zip(targets, _TARGET_COLOURS, strict=False) for precision in PRECISIONS]
    for axes, peer, title in zip(panels, (None, "fftw"), ("the strongest peer", "FFTW"), strict=True):
        for index, (target, colour, precision) in enumerate(series):
            offset = 0.7 * ((index + 0.5) / len(series) - 0.5)
            rows = {row + offset: job.ratios(runs, target, precision, peer) for row, job in enumerate(jobs)}
            rows = {height: ratios for height, ratios in rows.items() if ratios}
            for height, ratios in rows.items():
                axes.hlines(height, min(ratios), max(ratios), color=colour, linewidth=1)
            marker, label = "o" if precision == "float" else "x", f"{TARGET_NAMES[target]}, {precision}"
            axes.plot(list(map(median, rows.values())), list(rows), marker, color=colour, markersize=4.5, label=label)
        axes.axvline(1, color=_PEERS["fftw"][1])
        axes.set(xlabel=f"Times as fast as {title}", xscale="log", ylim=(len(jobs) - 0.5, -0.5))
        axes.xaxis.set_major_locator(LogLocator(2))
        axes.xaxis.set_major_formatter(FuncFormatter(lambda ratio, _: f"{ratio:g}"))
        axes.xaxis.set_minor_locator(NullLocator())
        axes.grid(axis="x", color="#e5e5e5")
        for row in range(0, len(jobs), 2):
            axes.axhspan(row - 0.5, row + 0.5, color="#f4f4f4", zorder=0)
        axes.spines[["top", "right"]].set_visible(False)
    panels[0].set_yticks(range(len(jobs)), [job.label for job in jobs])
    figure.legend(*panels[0].get_legend_handles_labels(), loc="outside lower center", ncols=4, frameon=False)
    figure.savefig(path, dpi=100, metadata={"Software": None})


def _plot_sweep(results: Results, path: Path) -> None:
    """One dot for each length and kind, so that a cliff can be seen."""
    if not results.cases("sweep"):
        return
    target = results.targets()[0]
    figure = Figure(figsize=(10, 6.4), layout="constrained")
    for axes, precision in zip(figure.subplots(len(PRECISIONS), sharex=True), PRECISIONS, strict=True):
        for case, title in _SWEPT.items():
            ratios = results.speedups("sweep", case, precision, target, "fftw")
            axes.plot([int(size) for size in ratios], list(ratios.values()), ".", markersize=4, label=title)
        axes.axhline(1, color=_PEERS["fftw"][1], label="FFTW")
        _decorate(axes, f"{precision}, {TARGET_NAMES[target]}")
        axes.set(ylabel="Times as fast as FFTW", yscale="log")
        axes.set_yticks([1, 2, 4, 8, 16, 32], ["1", "2", "4", "8", "16", "32"])
        axes.yaxis.set_minor_formatter(NullFormatter())
    figure.legend(*axes.get_legend_handles_labels(), loc="outside lower center", ncols=6, frameon=False)
    figure.savefig(path, dpi=100, metadata={"Software": None})


def _plot(
    results: Results, suite: str, cases: Sequence[str], height: Callable[[int, float], float], label: str, path: Path
) -> None:
    if not set(cases) <= set(results.cases(suite)):
        return
    ours = {
        target: (f"simdct with {TARGET_NAMES[target]}", colour, "-")
        for target, colour in zip(results.targets(), _TARGET_COLOURS, strict=False)
    }
    figure = Figure(figsize=(10, 0.8 + 3.6 * len(cases)), layout="constrained")
    grid = figure.subplots(len(cases), len(PRECISIONS), sharey=True, squeeze=False)
    for row, case in zip(grid, cases, strict=True):
        row[0].set_ylabel(label)
        for axes, precision in zip(row, PRECISIONS, strict=True):
            for contender, (name, colour, line) in {**ours, **_PEERS}.items():
                series = {int(size): value for size, value in results.series(suite, case, precision, contender).items()}
                if series:
                    heights = [height(n, value) for n, value in series.items()]
                    axes.plot(list(series), heights, line, color=colour, label=name, marker="o", markersize=3)
            _decorate(axes, f"{_TITLES[case]}, {precision}")
    grid[0][0].set_ylim(bottom=0)
    figure.legend(*grid[-1][0].get_legend_handles_labels(), loc="outside lower center", ncols=4, frameon=False)
    figure.savefig(path, dpi=100, metadata={"Software": None})


def _decorate(axes: Axes, title: str) -> None:
    axes.set(title=title, xlabel="N")
    axes.set_xscale("log", base=2)
    axes.xaxis.set_major_formatter(
        FuncFormatter(lambda n, _: f"{n:.0f}" if n <= 2**16 else f"$2^{{{math.log2(n):.0f}}}$")
    )
    axes.xaxis.set_minor_formatter(NullFormatter())
    axes.grid(color="#e5e5e5")
    axes.spines[["top", "right"]].set_visible(False)
