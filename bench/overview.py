"""The main jobs, each beside the quickest peer at each of its sizes, and every benchmark that a peer wins."""

import re
from collections.abc import Callable, Iterator, Sequence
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
    cases: tuple[str, ...] = ()  # none for all
    sizes: str = ""  # a regular expression for how they start
    rival: str = ""  # in place of the peers, another way to run simdct
    is_headline: bool = False

    def ratios(
        self,
        runs: Sequence[Results],
        target: str,
        precision: str,
        peer: str | None = None,
        reduce: Callable[[list[float]], float] | None = None,
    ) -> list[float]:
        """For each run that has the job, how many times as fast as this peer, or else as the quickest at each size."""
        means, others = [], peer or self.rival.replace("+", f"{target}+") or _ANY_PEER
        for run in runs:
            by_case = [run.speedups(self.suite, case, precision, target, others) for case in self._cases(run)]
            if ratios := [ratio for by_size in by_case for size, ratio in by_size.items() if self._has(size)]:
                means.append((reduce or geometric_mean)(ratios))
        return means

    def strongest_peers(self, results: Results) -> list[str]:
        """The names of those that are the quickest at some size, with the most frequent first."""
        winners = [
            min(times, key=times.__getitem__)
            for case in self._cases(results)
            for precision in PRECISIONS
            for size, times in _peers_times(results, self.suite, case, precision).items()
            if self._has(size)
        ]
        return [PEER_NAMES[peer] for peer in sorted(dict.fromkeys(winners), key=winners.count, reverse=True)]

    def _has(self, size: str) -> bool:
        return re.match(self.sizes, size) is not None

    def _cases(self, results: Results) -> Sequence[str]:
        return self.cases or results.cases(self.suite)


_ANY_PEER = "|".join(PEER_NAMES)
_II_AND_III = ("dct2", "dct3")
DETOURS = "+narrower|+one_by_one|+copied|+copied_one_by_one"
JOBS = (
    Job("DCT-II and III of powers of two, 16 to 65536", "powers", _II_AND_III, is_headline=True),
    Job("DCT-IV of the same", "powers", ("dct4",), is_headline=True),
    Job("DCT-II and IV of 32 to 65536, with cold caches", "cold", is_headline=True),
    Job("DCT-II and III of ordinary lengths, such as 441", "ordinary", _II_AND_III),
    Job("a first call, with making its plan", "once", ("dct2",)),
    Job("240 rows or columns of 3 to 48 points", "short", is_headline=True),
    Job("240 that keep their first outputs, as 13 of 40", "short_keep"),
    Job("a batch of 64 blocks of 8x8", "images", _II_AND_III, "64 blocks"),
    Job("whole images of 512x512 to 2048x2048", "images", _II_AND_III, r"\d+x"),
    Job("periodic, even lengths of 128 to 32768", "periodic_even"),
    Job("periodic, odd lengths of 127 to 32805", "periodic_odd"),
    Job("periodic, every length from 2 to 126", "periodic_short"),
    Job("periodic batches and grids", "periodic_arrays", is_headline=True),
    Job("the MDCT, forward, of 120 to 2048", "mdct", ("forward",)),
    Job("the MDCT, half inverse, of 120 to 2048", "mdct", ("inverse_half",), is_headline=True),
    Job("a row of 64 JPEG blocks, forward", "pixels", ("forward",), "a row"),
    Job("a row of 64 JPEG blocks, inverse", "pixels", ("inverse",), "a row", is_headline=True),
    Job("FFTW's calls of 4 to 65536, through the shim", "shim", ("running",)),
    Job("Python: a batch of rows", "python", ("rows",), is_headline=True),
    Job("Python: an image or a grid", "python", ("grid",)),
    Job("Python: an array in Fortran order", "python", ("transposed", "transposed picture")),
    Job("Python: a short call", "python", ("one call",)),
    Job("Python: a first call", "python", ("used once",)),
    Job("PyTorch: a batch, forward and backward", "torch", ("batch",), is_headline=True),
    Job("PyTorch: one tensor of 64, forward and backward", "torch", ("one tensor",)),
    Job("decoding with libvorbis", "programs", sizes="Vorbis|oggdec"),
    Job("decoding with stb_vorbis", "programs", sizes="stb"),
    Job("decoding with libopus", "programs", sizes="Opus"),
    Job("a Poisson solve of 256^3 under MPI", "programs", sizes="a Poisson"),
    Job("tone mapping with pfstmo", "programs", sizes="pfstmo"),
)
# Each sets one way to call simdct beside another.
CHOICES = (
    Job("a bank of 2 to 32 channels, over a loop of `Mdct`s", "bank", ("side by side",), rival="+loop"),
    Job("a bank of one channel, over `Mdct` and an overlap", "bank", ("one channel",), rival="+loop"),
    Job("`keep`, over the whole transform", "keep", rival="+whole"),
    Job("two threads, over one", "threads", rival="+alone"),
    Job("aligned buffers, over unaligned ones", "powers", rival="+unaligned"),
    Job("out of place, over in place", "powers", rival="+in_place"),
    Job("columns at a pitch of 1024 or 4096, over a padded pitch", "pitch", rival="+padded"),
    Job("32 MB of rows, over the best detour", "memory", rival=DETOURS),
    Job("random requests, over the best detour", "detours", rival=DETOURS),
    Job("AVX-512 over AVX2, at powers of two", "powers", rival="AVX2"),
    Job("an emitted file of 8 lanes, over the library's AVX2", "emitted", rival="+library"),
    Job("Python: `PixelDct` on 1080p, over floats", "python_options", ("pixels",), rival="+other"),
    Job("Python: `mdct` of int16 as `float32`, over doubles", "python_options", ("int16",), rival="+other"),
    Job("Python: padding by `n`, over a padded array", "python_options", ("padding",), rival="+other"),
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
