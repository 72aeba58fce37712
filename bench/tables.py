"""Markdown tables. Each figure is the median over the runs that have it, and a table with no figure is left out."""

from collections.abc import Iterator, Sequence
from statistics import median

from bench import figures, overview
from bench.results import PRECISIONS, TARGET_NAMES, Results, medians

_UNTIMED = ("error", "emitting")  # these suites are not in nanoseconds


def render(*runs: Results) -> str:
    """The summary."""
    merged = medians(runs)
    context = ", ".join(f"{name} {value}" for name, value in merged.context.items())
    sections = [_overview(runs, merged), _losses(runs), *_details(runs, merged.targets())]
    return "\n".join([context + "\n", *filter(None, sections)])


def render_times(*runs: Results) -> str:
    """Every time that was measured."""
    results, sections = medians(runs), []
    for suite, case, precision in dict.fromkeys(key[:3] for key in results.values if key.suite not in _UNTIMED):
        contenders = list(dict.fromkeys(key.contender for key in results.values if key[:3] == (suite, case, precision)))
        series = [results.series(suite, case, precision, contender) for contender in contenders]
        sizes = dict.fromkeys(size for times in series for size in times)
        rows = [[size, *(number(times.get(size)) for times in series)] for size in sizes]
        sections.append(table(f"{suite}, {case}, {precision}: nanoseconds", ["size", *contenders], rows))
    return "\n".join(sections)


def _overview(runs: Sequence[Results], merged: Results) -> str:
    header, rows, _ = overview_cells(runs, overview.JOBS, merged.targets())
    return table("Times as fast, for float / double", header, rows) if rows else ""


def overview_cells(
    runs: Sequence[Results], jobs: Sequence[overview.Job], targets: list[str]
) -> tuple[list[str], list[list[str]], int]:
    """The arguments of `grid`."""
    columns = [(peer, target) for peer in (None, "fftw") for target in targets]
    merged, rows = medians(runs), []
    for job in jobs:
        cells = [
            " / ".join(filter(None, (_median(job.ratios(runs, target, precision, peer)) for precision in PRECISIONS)))
            for peer, target in columns
        ]
        if any(cells):
            rows.append([job.label, ", ".join(job.strongest_peers(merged)), *cells])
    names = (f"{TARGET_NAMES[target]} over {'FFTW' if peer else 'that peer'}" for peer, target in columns)
    return ["Job", "Strongest peer", *names], rows, 2


def _losses(runs: Sequence[Results]) -> str:
    rows = [["/".join(key), overview.PEER_NAMES[peer], f"{ratio:.2f}"] for key, peer, ratio in overview.losses(runs)]
    return table("Where a peer wins", ["benchmark", "peer", "simdct's share of its speed"], rows) if rows else ""


def _details(runs: Sequence[Results], targets: list[str]) -> Iterator[str]:
    columns = [(target, precision) for target in targets for precision in PRECISIONS]
    values: dict[str, dict[str, list[list[float]]]] = {}  # by title and label, for each column those of all runs
    for run in runs:
        for title, rows in figures.by_table(run).items():
            by_label = values.setdefault(title, {})
            for label, figure in rows:
                for column, cell in zip(columns, by_label.setdefault(label, [[] for _ in columns]), strict=True):
                    if (value := figure(*column)) is not None:
                        cell.append(value)
    for title, by_label in values.items():
        if lines := [[label, *map(_median, cells)] for label, cells in by_label.items() if any(cells)]:
            yield table(title, ["", *(" ".join(column) for column in columns)], lines)


def _median(values: list[float]) -> str:
    return number(median(values) if values else None)


def number(value: float | None) -> str:
    if value is None:
        return ""
    return f"{value:.{0 if value >= 100 else 1 if round(value, 2) >= 2 else 2}f}"


def table(title: str, header: list[str], rows: list[list[str]]) -> str:
    return f"### {title}\n\n{grid(header, rows)}"


def grid(header: list[str], rows: list[list[str]], texts: int = 1) -> str:
    """The first `texts` columns hold text, and the others numbers."""
    widths = [max(3, *map(len, column)) for column in zip(header, *rows, strict=True)]
    rule = ["-" * (width - 1) + ("-" if index < texts else ":") for index, width in enumerate(widths)]

    def line(cells: list[str]) -> str:
        padded = [*map(str.ljust, cells[:texts], widths), *map(str.rjust, cells[texts:], widths[texts:])]
        return f"| {' | '.join(padded)} |\n"

    return "".join(map(line, [header, rule, *rows]))
