"""One seeded sequence of calls shows the same with the shim as without, however the libraries are arranged."""

import pytest
from shim_tools import CC, FFTW, HERE, built, built_in_fftw, linking, logged, other_fftw

SEQUENCE = HERE / "sequence.c"
OPENMP = ["-lfftw3_omp", "-lfftw3", "-lm", "-Wl,--no-as-needed", "-l:libgomp.so.1"]
STEPS = ["call", "Step", 100, "call", "Finish", 1, "close"]


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    """With the files of wisdom that the sequence imports."""
    folder = tmp_path_factory.mktemp("arrangements")
    logged(built(folder / "writer", SEQUENCE, *FFTW), "write", cwd=folder)
    return folder


def assert_agree(theirs, ours, folder, seeds=8, **environment):
    seeds = seeds if CC == ["cc"] else 2  # under a sanitizer each takes seconds
    served = forwarded = 0
    for seed in range(seeds):
        expected, none = logged(*theirs, cwd=folder, SEED=seed)
        actual, counts = logged(*ours, cwd=folder, SEED=seed, **environment)
        assert none == []
        served, forwarded = served + sum(count[0] for count in counts), forwarded + sum(count[1] for count in counts)
        lines = list(zip(actual.decode().splitlines(), expected.decode().splitlines(), strict=False))
        for index, (mine, wanted) in enumerate(lines):
            where = f"seed {seed}: {lines[max(index - 10, 0) : index + 1]}"
            if wanted.startswith("sum") and mine.startswith("sum"):
                assert float(mine[4:]) == pytest.approx(float(wanted[4:]), rel=1e-9, abs=1e-6), where
            else:
                assert mine == wanted, where
        assert actual.count(b"\n") == expected.count(b"\n") > 200
    assert served > 10 * seeds
    assert forwarded > seeds


@pytest.mark.parametrize("libraries", [FFTW, OPENMP], ids=["threads", "openmp"])
def test_preloaded(libraries, shim, folder, tmp_path):
    app = built(tmp_path / "app", SEQUENCE, "-DWITH_COMPLEX", *libraries)
    assert_agree([app], [app], folder, LD_PRELOAD=shim)


@pytest.mark.parametrize(
    ("flags", "libraries"),
    [
        pytest.param(["-Wl,--no-as-needed"], FFTW, id="all kept"),
        pytest.param(["-Wl,--as-needed", "-DWITH_COMPLEX"], FFTW, id="threads dropped"),
        pytest.param(["-Wl,--as-needed", "-DWITH_COMPLEX"], OPENMP, id="openmp dropped"),
        pytest.param(["-Wl,--as-needed"], FFTW, id="all dropped"),
    ],
)
def test_linked_ahead(flags, libraries, shim, folder, tmp_path):
    theirs = built(tmp_path / "theirs", SEQUENCE, *flags, *libraries)
    assert_agree([theirs], [built(tmp_path / "ours", SEQUENCE, *flags, *linking(shim), *libraries)], folder)


@pytest.mark.parametrize("static", [False, True])
def test_linked_alone(static, shim, folder, tmp_path):
    archives = [shim.with_suffix(".a"), shim.with_name("libsimdct.a"), "-lstdc++", "-ldl", "-pthread"]
    ours = built(tmp_path / "ours", SEQUENCE, *(archives if static else linking(shim)), "-lm")
    assert_agree([built(tmp_path / "theirs", SEQUENCE, *FFTW)], [ours], folder, seeds=8 if static else 40)


@pytest.fixture(scope="module")
def plugins(folder):
    built_in = built_in_fftw(folder)
    libraries = {"shared": FFTW, "other": other_fftw(folder), "built_in": built_in, "built_in_too": built_in}
    return {
        name: built(folder / f"{name}.so", SEQUENCE, "-DWITH_COMPLEX", f"-DOFFSET={index}", *flags)
        for index, (name, flags) in enumerate(libraries.items())
    }


@pytest.mark.parametrize(
    "opened",
    [
        "local shared",
        "global shared",
        "local built_in",
        "global built_in",
        "local shared local other",
        "local other local built_in local built_in_too",
        "local shared global other",
    ],
)
def test_plugins_that_are_closed_and_opened_again(opened, host, plugins, shim, folder):
    words = [plugins.get(word, word) for word in opened.split()]
    command = [host, *words, *STEPS, *words, *STEPS]
    assert_agree(command, command, folder, seeds=4, LD_PRELOAD=shim)


def test_plugins_that_are_linked_ahead_of_two_fftws(host, shim, folder, tmp_path):
    def command(name, *ahead):
        words = []
        for index, libraries in enumerate([FFTW, other_fftw(tmp_path)]):
            flags = "-DWITH_COMPLEX", f"-DOFFSET={index}", "-Wl,--no-as-needed", *ahead, *libraries
            words += ["local", built(tmp_path / f"{name}{index}.so", SEQUENCE, *flags)]
        return [host, *words, *STEPS]

    assert_agree(command("theirs"), command("ours", *linking(shim)), folder, seeds=4)
