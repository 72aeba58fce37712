"""What each row of the tables measures, in one run."""

from collections.abc import Callable, Iterator, Sequence

from bench.overview import DETOURS
from bench.results import Key, Results, geometric_mean

_MAIN_KINDS = ("dct2", "dct3", "dct4")
_BEATEN = 1 / 1.15
# A figure for one target and precision, or None where nothing was measured.
Figure = Callable[[str, str], float | None]
Reduce = Callable[[list[float]], float]


def by_table(results: Results) -> dict[str, Iterator[tuple[str, Figure]]]:
    """For the title of each table, the label and the figure of each row."""
    return {
        "Powers of two, 16 to 65536: times as fast as FFTW": _powers(results),
        "Other lengths: times as fast as FFTW": _other_lengths(results),
        "DCT-II: time for each value, as a multiple of that at 1024": _by_method(results),
        "Ordinary lengths: times as fast as the better of FFTW and IPP": _ordinary(results),
        "A plan that is made, run once and freed: times as fast as the better of FFTW and IPP": _used_once(results),
        "Arrays of ordinary lengths: times as fast as FFTW": _each_size(results, "arrays"),
        "Batches, blocks and grids: times as fast as FFTW": _each_size(results, "layouts"),
        "Periodic axes: times as fast as FFTW": _periodic(results),
        "240 short rows or columns: times as fast as libxsmm": _short(results),
        "With cold caches: times as fast as the better of FFTW and IPP": _cold(results),
        "Speed as a share of that of the best detour, or of a friendlier layout": _detours(results),
        "Requests that a detour beats by 15%: its share of the time": _cliffs(results),
        "Pixels, with quantizing: times as fast as libjpeg-turbo": _each_case(results, "pixels", "libjpeg"),
        "Pixels, with quantizing: times as fast as IPP": _each_case(results, "pixels", "ipp"),
        "Blocks and images: times as fast as IPP": _each_case(results, "images", "ipp"),
        "Inverse blocks: time as a multiple of the forward ones": _inverse_blocks(results),
        "Keeping the first outputs: times as fast as the whole": _each_case(results, "keep", "+whole"),
        "Two threads: times as fast as one": _each_case(results, "threads", "+alone"),
        "Whole programs: times as fast with simdct": _each_case(results, "programs", "plain"),
        "Through the shim, with FFTW_ESTIMATE: times as fast as FFTW": _shim(results),
        "MDCT of 120 to 2048: times as fast as FFmpeg's av_tx": _mdcts(results),
        "MDCT of 60 to 240: the cost of a value at the next power of two, as a share": _short_mdcts(results),
        "A bank's inverse: times as fast as a loop of Mdct::inverse and an overlap": _banks(results),
        "Emitted files, over the codec sizes: speed as a share of the library's": _emitted(results),
        "Emitted overlap: times as fast as imdct and the caller's loop": _mean_and_worst(
            results, "6 to 8192", "emitted_overlap", ["inverse"], "+loop"
        ),
        "Emitted files: size and time": _emitting(results),
        "DCT-II from Python: times as fast": _python(results),
        "Python: times as fast as floats, as a padded array, and as doubles": _each_case(
            results, "python_options", "+other"
        ),
        "PyTorch, forward and backward: times as fast as the better of torch-dct and a matrix": _each_case(
            results, "torch", "torch_dct|matrix"
        ),
        "AVX-512: times as fast as AVX2": _widest(results),
        "Time as a multiple of FFTW's complex FFT of N/2: the worst size from 512": _yardstick(results),
        "Time as a multiple of an aligned call out of place, DCT-II to IV": _placings(results),
        "Making a plan, the slowest of DCT-I to IV: microseconds": _planning(results),
        "DCT-II: time as a multiple of one run with scratch": _first_call(results),
        "Largest error of DCT-I to IV: epsilons": _errors(results),
    }


def _speedup(
    results: Results, suite: str, cases: Sequence[str], reduce: Reduce, peer: str = "fftw", size: str = ""
) -> Figure:
    def figure(target: str, precision: str) -> float | None:
        rival = peer.replace("+", f"{target}+")  # other ways to run the same target
        by_case = [results.speedups(suite, case, precision, target, rival) for case in cases]
        ratios = [ratio for by_size in by_case for name, ratio in by_size.items() if size in ("", name)]
        return reduce(ratios) if ratios else None

    return figure


def _powers(results: Results) -> Iterator[tuple[str, Figure]]:
    yield "DCT-II, III, IV: geometric mean", _speedup(results, "powers", _MAIN_KINDS, geometric_mean)
    yield "DCT-II, III, IV: the worst size", _speedup(results, "powers", _MAIN_KINDS, min)
    yield "DCT-I: geometric mean", _speedup(results, "powers", ["dct1"], geometric_mean)
    yield "DCT-I: the worst size", _speedup(results, "powers", ["dct1"], min)
    yield "DST-II, III, IV: geometric mean", _speedup(results, "powers", ["dst2", "dst3", "dst4"], geometric_mean)
    yield "DST-I: geometric mean", _speedup(results, "powers", ["dst1"], geometric_mean)
    yield "DCT-II at 2^22", _speedup(results, "huge", ["dct2"], min)
    yield from _mean_and_worst(results, "DCT-II, III over IPP instead", "powers", ["dct2", "dct3"], "ipp")
    yield from _mean_and_worst(results, "DCT-IV over IPP's FFT instead", "powers", ["dct4"], "ipp")
    yield from _mean_and_worst(results, "DCT-IV over FFmpeg instead", "powers", ["dct4"], "av_tx")


def _other_lengths(results: Results) -> Iterator[tuple[str, Figure]]:
    yield "DCT-II, III, IV of 120 to 48000, smooth", _speedup(results, "smooth", _MAIN_KINDS, geometric_mean)
    yield "DCT-II, III, IV of 127, 1009, 10007", _speedup(results, "primes", _MAIN_KINDS, geometric_mean)
    yield from _each_size(results, "long")
    yield from _mean_and_worst(results, "the sweep from 16 to 20000", "sweep", results.cases("sweep"), "fftw")


def _mean_and_worst(
    results: Results, label: str, suite: str, cases: Sequence[str], peer: str
) -> Iterator[tuple[str, Figure]]:
    yield f"{label}: geometric mean", _speedup(results, suite, cases, geometric_mean, peer)
    yield f"{label}: the worst size", _speedup(results, suite, cases, min, peer)


def _by_method(results: Results) -> Iterator[tuple[str, Figure]]:
    for suite, n, factors in (
        ("smooth", 1000, "8 x 125"),
        ("ordinary", 1001, "7 x 11 x 13"),
        ("ordinary", 2040, "120 x 17"),
        ("ordinary", 1366, "2 x 683"),
        ("primes", 1009, "a prime"),
    ):

        def figure(target: str, precision: str, suite: str = suite, n: int = n) -> float | None:
            time = results.series(suite, "dct2", precision, target).get(str(n))
            yardstick = results.series("powers", "dct2", precision, target).get("1024")
            return time / n / (yardstick / 1024) if time and yardstick else None

        yield f"{n}, which is {factors}", figure


def _ordinary(results: Results) -> Iterator[tuple[str, Figure]]:
    yield from _mean_and_worst(results, "DCT-II, III of 77 to 44100", "ordinary", ["dct2", "dct3"], "fftw|ipp")


def _periodic(results: Results) -> Iterator[tuple[str, Figure]]:
    for label, suite in (
        ("even lengths of 128 to 32768", "periodic_even"),
        ("odd lengths of 127 to 32805", "periodic_odd"),
        ("every length from 2 to 126", "periodic_short"),
        ("batches and grids", "periodic_arrays"),
    ):
        yield from _mean_and_worst(results, label, suite, results.cases(suite), "fftw")


def _short(results: Results) -> Iterator[tuple[str, Figure]]:
    yield from _mean_and_worst(results, "3 to 48 points", "short", results.cases("short"), "xsmm")
    yield from _mean_and_worst(results, "`keep`", "short_keep", ["dct2"], "xsmm")


def _cold(results: Results) -> Iterator[tuple[str, Figure]]:
    yield from _mean_and_worst(results, "DCT-II, IV of 32 to 65536", "cold", results.cases("cold"), "fftw|ipp")


def _detours(results: Results) -> Iterator[tuple[str, Figure]]:
    for label, suite, peer in (
        ("32 MB of rows of 1 to 24 KB", "memory", DETOURS),
        ("columns at a pitch of 1024 or 4096", "pitch", "+padded"),
        ("small blocks with a transposed result", "transposed", "+straight"),
        ("random requests", "detours", DETOURS),
    ):
        yield from _mean_and_worst(results, label, suite, results.cases(suite), peer)

    def per_cent_beaten(shares: list[float]) -> float:
        return 100 * sum(share < _BEATEN for share in shares) / len(shares)

    beaten = _speedup(results, "detours", results.cases("detours"), per_cent_beaten, DETOURS)
    yield "random requests: per cent that a detour beats by 15%", beaten


def _cliffs(results: Results) -> Iterator[tuple[str, Figure]]:
    for case, size in dict.fromkeys((key.case, key.size) for key in results.values if key.suite == "detours"):
        for detour in DETOURS.split("|"):
            share = _speedup(results, "detours", [case], min, detour, size)

            def figure(target: str, precision: str, share: Figure = share) -> float | None:
                value = share(target, precision)
                return value if value is not None and value < _BEATEN else None

            yield f"{size}: {case}, {detour[1:].replace('_', ' ')}", figure


def _used_once(results: Results) -> Iterator[tuple[str, Figure]]:
    for size in dict.fromkeys(key.size for key in results.values if key.suite == "once"):
        yield size, _speedup(results, "once", ["dct2"], min, "fftw|ipp", size)


def _widest(results: Results) -> Iterator[tuple[str, Figure]]:
    for label, suite in (
        ("powers of two", "powers"),
        ("smooth lengths", "smooth"),
        ("ordinary lengths", "ordinary"),
        ("the MDCT", "mdct"),
        ("batches, blocks and grids", "layouts"),
        ("blocks of pixels", "pixels"),
    ):
        for name, figure in _mean_and_worst(results, label, suite, results.cases(suite), "AVX2"):

            def of_the_widest(target: str, precision: str, figure: Figure = figure) -> float | None:
                return figure(target, precision) if target == "AVX3" else None

            yield name, of_the_widest


def _each_size(results: Results, suite: str) -> Iterator[tuple[str, Figure]]:
    for size in dict.fromkeys(key.size for key in results.values if key.suite == suite):
        cases = list(dict.fromkeys(key.case for key in results.values if (key.suite, key.size) == (suite, size)))
        yield f"{size}: {', '.join(cases)}", _speedup(results, suite, cases, geometric_mean, size=size)


def _each_case(results: Results, suite: str, peer: str) -> Iterator[tuple[str, Figure]]:
    for size in dict.fromkeys(key.size for key in results.values if key.suite == suite):
        for case in results.cases(suite):
            yield f"{size}: {case}", _speedup(results, suite, [case], min, peer, size)


def _inverse_blocks(results: Results) -> Iterator[tuple[str, Figure]]:
    def figure(target: str, precision: str) -> float | None:
        forward, inverse = (results.series("layouts", case, precision, target) for case in ("dct2", "dct3"))
        sizes = {f"{side}x{side} blocks" for side in (8, 16, 32, 64)} & forward.keys() & inverse.keys()
        return max((inverse[size] / forward[size] for size in sizes), default=None)

    yield "the worst side from 8 to 64", figure


def _emitted(results: Results) -> Iterator[tuple[str, Figure]]:
    for case in results.cases("emitted"):
        yield from _mean_and_worst(results, case, "emitted", [case], "+library")
    yield from _mean_and_worst(results, "all of these", "emitted", results.cases("emitted"), "+library")


def _emitting(results: Results) -> Iterator[tuple[str, Figure]]:
    for case, size in dict.fromkeys((key.case, key.size) for key in results.values if key.suite == "emitting"):

        def figure(target: str, precision: str, case: str = case, size: str = size) -> float | None:
            return results.series("emitting", case, precision, target).get(size)

        yield f"{size}: {case}", figure


def _shim(results: Results) -> Iterator[tuple[str, Figure]]:
    for case in results.cases("shim"):
        yield from _mean_and_worst(results, case, "shim", [case], "fftw")


def _mdcts(results: Results) -> Iterator[tuple[str, Figure]]:
    for case in results.cases("mdct"):
        yield from _mean_and_worst(results, case, "mdct", [case], "av_tx")


def _short_mdcts(results: Results) -> Iterator[tuple[str, Figure]]:
    for label, reduce in (("geometric mean", geometric_mean), ("the worst size", min)):

        def figure(target: str, precision: str, reduce: Reduce = reduce) -> float | None:
            shares = []
            for case in results.cases("short_mdct"):
                times = results.series("short_mdct", case, precision, target)
                costs = {int(size): time / int(size) for size, time in times.items()}
                shares += [
                    costs[above] / costs[n] for n in costs if (above := 1 << (n - 1).bit_length()) in costs.keys() - {n}
                ]
            return reduce(shares) if shares else None

        yield f"forward and half inverse: {label}", figure


def _banks(results: Results) -> Iterator[tuple[str, Figure]]:
    yield from _each_case(results, "bank", "+loop")
    yield "one channel: geometric mean", _speedup(results, "bank", ["one channel"], geometric_mean, "+loop")


def _python(results: Results) -> Iterator[tuple[str, Figure]]:
    for label, peer in (("SciPy", "scipy"), ("ducc0", "ducc0")):
        yield from _mean_and_worst(results, f"rows of 16 to 65536, over {label}", "python", ["rows"], peer)
    better = "scipy|ducc0"
    for size, label in (("32", "one `dct` of 32"), ("8x8", "one `dctn` of 8x8")):
        yield f"{label}, over the better", _speedup(results, "python", ["one call"], min, better, size)
        yield f"{label} through the backend, over SciPy", _speedup(results, "python", ["backend"], min, "scipy", size)
    for size in dict.fromkeys(key.size for key in results.values if key[:2] == ("python", "grid")):
        yield f"C order, {size}, over the better", _speedup(results, "python", ["grid"], min, better, size)
    yield (
        "a picture in Fortran order, over the better",
        _speedup(results, "python", ["transposed picture"], min, better),
    )
    for case, label in (("transposed", "Fortran order"), ("used once", "lengths used once")):
        for size in dict.fromkeys(key.size for key in results.values if key[:2] == ("python", case)):
            yield f"{label}, {size}, over the better", _speedup(results, "python", [case], min, better, size)
        yield f"{label}: geometric mean", _speedup(results, "python", [case], geometric_mean, better)
        yield f"{label}: the worst", _speedup(results, "python", [case], min, better)


def _yardstick(results: Results) -> Iterator[tuple[str, Figure]]:
    for case in _MAIN_KINDS:

        def figure(target: str, precision: str, case: str = case) -> float | None:
            ours = results.series("powers", case, precision, target)
            fft = results.series("powers", "dct4", precision, "fftw_fft")
            return max(
                (time / fft[size] for size, time in ours.items() if int(size) >= 512 and size in fft), default=None
            )

        yield case, figure


def _placings(results: Results) -> Iterator[tuple[str, Figure]]:
    for placing in ("unaligned", "in_place"):
        yield (
            f"{placing.replace('_', ' ')}: geometric mean",
            _speedup(results, "powers", _MAIN_KINDS, geometric_mean, f"+{placing}"),
        )
        yield (
            f"{placing.replace('_', ' ')}: the worst size",
            _speedup(results, "powers", _MAIN_KINDS, max, f"+{placing}"),
        )


def _largest(results: Results, wanted: Callable[[Key], bool], unit: float = 1, contender: str = "") -> Figure:
    def figure(target: str, precision: str) -> float | None:
        owner = (precision, contender or target)
        values = (
            value for key, value in results.values.items() if wanted(key) and (key.precision, key.contender) == owner
        )
        return max((value / unit for value in values), default=None)

    return figure


def _planning(results: Results) -> Iterator[tuple[str, Figure]]:
    yield "256", _largest(results, lambda key: (key.suite, key.size) == ("planning", "256"), 1000)
    yield "1024", _largest(results, lambda key: (key.suite, key.size) == ("planning", "1024"), 1000)
    yield "2^20", _largest(results, lambda key: (key.suite, key.size) == ("planning", str(2**20)), 1000)


def _first_call(results: Results) -> Iterator[tuple[str, Figure]]:
    for n in (360, 1024, 5003, 48000):
        yield f"making a plan of {n}", _speedup(results, "first_call", ["dct2"], min, "+making", str(n))
    yield "a run of 2^24 without scratch", _speedup(results, "first_call", ["dct2"], min, "+no_scratch", str(2**24))


def _errors(results: Results) -> Iterator[tuple[str, Figure]]:
    yield "simdct, 16 to 2^20", _largest(results, lambda key: key.suite == "error")
    yield "FFTW, 16 to 2^20", _largest(results, lambda key: key.suite == "error", contender="fftw")
