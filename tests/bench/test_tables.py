"""The report's arithmetic."""

from bench import tables
from bench.results import Key, Results


def cells(text, label):
    (row,) = (line for line in text.splitlines() if line.startswith(f"| {label}"))
    return [cell.strip() for cell in row.split("|")[2:-1]]


def test_ratios_take_the_best_try_and_only_sizes_that_both_ran():
    results = Results()
    for size, contender, time in [
        ("512", "AVX2", 50),
        ("512", "AVX2", 10),
        ("512", "fftw", 20),
        ("512", "fftw_fft", 8),
        ("1024", "AVX2", 10),
        ("1024", "fftw", 80),
        ("2048", "AVX2", 1),
    ]:
        results.record(Key("powers", "dct4", "float", size, contender), time)
    text = tables.render(results)
    assert cells(text, "DCT-II, III, IV: geometric mean") == ["4.0", ""]
    assert cells(text, "DCT-II, III, IV: the worst size") == ["2.0", ""]
    assert cells(text, "dct4") == ["1.25", ""]
    assert "MDCT" not in text
    assert cells(tables.render_times(results), "2048") == ["1.00", "", ""]


def test_the_better_peer_is_chosen_for_each_size():
    results = Results()
    for size, times in {
        "77": {"AVX2": 10, "fftw": 80, "ipp": 200},
        "1366": {"AVX2": 10, "fftw": 90, "ipp": 20},
    }.items():
        for contender, time in times.items():
            results.record(Key("ordinary", "dct2", "float", size, contender), time)
    text = tables.render(results)
    assert cells(text, "DCT-II, III of 77 to 44100: geometric mean") == ["4.0", ""]
    assert cells(text, "DCT-II, III of 77 to 44100: the worst size") == ["2.0", ""]


def run_of(suite, case, times_by_size):
    return Results(
        {
            Key(suite, case, "float", size, contender): time
            for size, times in times_by_size.items()
            for contender, time in times.items()
        }
    )


def test_a_figure_is_the_median_of_the_ratios_within_each_run(tmp_path):
    # The ratios are 2, 9 and 3. Their mean is 4.7, and the ratio of the median times is 4.5.
    runs = [run_of("powers", "dct2", {"16": {"AVX2": a, "fftw": b}}) for a, b in ((20, 40), (10, 90), (100, 300))]
    runs.append(run_of("mdct", "forward", {"128": {"AVX2": 1, "av_tx": 5}}))
    for index, run in enumerate(runs):
        run.save(tmp_path / str(index))
    text = tables.render(*(Results.load(tmp_path / str(index)) for index in range(len(runs))))
    assert cells(text, "DCT-II, III, IV: geometric mean") == ["3.0", ""]
    assert cells(text, "DCT-II and III of powers of two") == ["FFTW", "3.0", "3.0"]
    assert cells(text, "the MDCT, forward") == ["FFmpeg", "5.0", ""]


def test_the_overview_takes_the_strongest_peer_at_each_size_and_names_each_loss():
    times = {
        "64": {"AVX2": 10, "fftw": 320, "ipp": 5},
        "256": {"AVX2": 10, "fftw": 160, "ipp": 40},
        "441": {"AVX2": 10, "fftw": 40, "ipp": 90},
    }
    text = tables.render(run_of("once", "dct2", times))
    assert cells(text, "a first call") == ["IPP, FFTW", "2.0", "12.7"]
    assert cells(text, "once/") == ["IPP", "0.50"]
