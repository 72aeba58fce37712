"""The tables that ci/bench writes into the manual."""

import shutil

import pytest
from test_tables import cells
from tools import ROOT

from bench import manual, overview
from bench.results import Key, Results


def whole_run():
    """Every job has a case, in which simdct is twice as fast as IPP and as its rival."""
    results = Results({Key("error", "dct2", "float", "16", name): 1.25 for name in ("AVX3", "fftw")})
    results.values |= {key._replace(precision="double"): 1.5 for key in results.values}
    for job in overview.JOBS + overview.CHOICES:
        rival = job.rival.split("|")[0].replace("+", "AVX3+") if job.rival.startswith("+") else "ipp"
        for contender, time in ("AVX3", 10), (rival, 20):
            results.record(Key(job.suite, (*job.cases, "dct2")[0], "float", "16", contender), time)
    return results


def test_the_pages_get_their_tables_or_nothing(tmp_path, monkeypatch):
    monkeypatch.setattr(overview, "CHOICES", tuple(job for job in overview.CHOICES if job.rival != "AVX2"))
    shutil.copytree(ROOT / "docs", tmp_path / "docs")
    shutil.copy(ROOT / "README.md", tmp_path)
    run = whole_run()
    with pytest.raises(ValueError, match=r"lack: DCT-II and IV of 32 to 65536, with cold caches$"):
        partial = Results({key: time for key, time in run.values.items() if key.suite != "cold"})
        manual.write([partial], "a test", ROOT / "docs", tmp_path)
    assert (tmp_path / "README.md").read_text() == (ROOT / "README.md").read_text()

    run.record(Key("once", "dct2", "float", "64", "AVX3"), 80)
    run.record(Key("once", "dct2", "float", "64", "ipp"), 10)
    manual.write([run], "a test", ROOT / "docs", tmp_path)
    readme, page, errors = ((tmp_path / name).read_text() for name in manual._PAGES)
    assert cells(readme, "DCT-IV") == cells(page, "DCT-IV") == ["IPP", "2.0", ""]
    assert "one run on a test" in readme
    assert "a first call" not in readme
    assert cells(page, "a first call") == ["IPP", "0.50", ""]
    assert cells(page, "`once`") == ["AVX-512", "IPP", "dct2, 64, float", "0.12", "1 of 2"]
    assert cells(page, "two threads") == ["2.0"] * 3
    assert cells(errors, "FFTW") == ["1.25", "1.50"]
