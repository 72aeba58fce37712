"""The main jobs, each beside the quickest peer at each of its sizes, and every benchmark that a peer wins."""

from collections.abc import Iterator, Sequence
from statistics import median
from typing import NamedTuple

from bench.results import PRECISIONS, TARGETS, Key, Results, geometric_mean

PEER_NAMES = {
    "fftw": "FFTW",
    "ipp": "IPP",
    "av_tx": "FFmpeg",
    "libjpeg": "libjpeg-turbo",
    "xsmm": "libxsmm",
    "ducc0": "ducc0",
    "scipy": "SciPy",
    "torch_dct": "torch-dct",
    "matrix": "a matrix product",
    "plain": "the program alone",
}


class Job(NamedTuple):
    label: str
    suite: str
    cases: tuple[str, ...]
    sizes: tuple[str, ...] = ()  # none for all

    def ratios(self, runs: Sequence[Results], target: str, precision: str, peer: str | None = None) -> list[float]:
        """For each run that has the job, how many times as fast as this peer, or else as the quickest at each size."""
        means = []
        for run in runs:
            by_case = [run.speedups(self.suite, case, precision, target, peer or _ANY_PEER) for case in self.cases]
            if ratios := [ratio for by_size in by_case for size, ratio in by_size.items() if self._has(size)]:
                means.append(geometric_mean(ratios))
        return means

    def strongest_peers(self, results: Results) -> list[str]:
        """The names of those that are the quickest at some size, with the most frequent first."""
        winners = [
            min(times, key=times.__getitem__)
            for case in self.cases
            for precision in PRECISIONS
            for size, times in _peers_times(results, self.suite, case, precision).items()
            if self._has(size)
        ]
        return [PEER_NAMES[peer] for peer in sorted(dict.fromkeys(winners), key=winners.count, reverse=True)]

    def _has(self, size: str) -> bool:
        return not self.sizes or size in self.sizes


_ANY_PEER = "|".join(PEER_NAMES)
_II_AND_III = ("dct2", "dct3")
JOBS = (
    Job("DCT-II and III of powers of two", "powers", _II_AND_III),
    Job("DCT-IV of powers of two", "powers", ("dct4",)),
    Job("DCT-II and III of ordinary lengths", "ordinary", _II_AND_III),
    Job("batches of 3 to 48 points", "short", ("dct2", "dct3", "dct4", "dst1", "dst7", "dct8")),
    Job("a call with cold caches", "cold", ("dct2", "dct4")),
    Job("a first call, with making its plan", "once", ("dct2",)),
    Job("the MDCT, forward", "mdct", ("forward",)),
    Job("the MDCT, half inverse", "mdct", ("inverse_half",)),
    Job("JPEG's blocks, forward", "pixels", ("forward",), ("a row of 64 blocks",)),
    Job("JPEG's blocks, inverse", "pixels", ("inverse",), ("a row of 64 blocks",)),
    Job("8x8 blocks of floats", "images", _II_AND_III, ("64 blocks of 8x8",)),
    Job("whole images", "images", _II_AND_III, ("512x512", "1024x1024", "2048x2048")),
    Job("Python: a batch of rows", "python", ("rows",)),
    Job("Python: an image or a grid", "python", ("grid",)),
    Job("Python: a short call", "python", ("one call",)),
    Job("Python: a first call", "python", ("used once",)),
    Job("PyTorch: batches, forward and backward", "torch", ("batch",)),
)


def losses(runs: Sequence[Results]) -> Iterator[tuple[Key, str, float]]:
    """Each benchmark and peer for which simdct's median ratio is below 1, with that ratio."""
    ratios: dict[tuple[Key, str], list[float]] = {}
    for run in runs:
        for key, time in run.values.items():
            for peer in PEER_NAMES if key.contender in TARGETS and key.suite != "error" else ():
                if theirs := run.values.get(key._replace(contender=peer)):
                    ratios.setdefault((key, peer), []).append(theirs / time)
    for (key, peer), each in ratios.items():
        if median(each) < 1:
            yield key, peer, median(each)


def _peers_times(results: Results, suite: str, case: str, precision: str) -> dict[str, dict[str, float]]:
    by_size: dict[str, dict[str, float]] = {}
    for peer in PEER_NAMES:
        for size, time in results.series(suite, case, precision, peer).items():
            by_size.setdefault(size, {})[peer] = time
    return by_size
