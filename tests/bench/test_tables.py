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
