"""Programs that were written for FFTW give its results on the shim, whose log proves that it served them."""

import os
import re

import numpy as np
import pytest
from PIL import Image
from shim_tools import FFTW, HERE, SYSTEM_PYTHON, aborted, built, linking, logged
from tools import ROOT, run


def assert_same_numbers(ours, theirs, tolerance):
    assert len(theirs.split()) >= 4
    assert list(map(float, ours.split())) == pytest.approx(list(map(float, theirs.split())), rel=tolerance)


@pytest.mark.parametrize("precision", ["-DDOUBLE", "-DSINGLE"])
def test_random_guru_plans_match_the_real_fftw(precision, shim, tmp_path):
    run("c++", "-std=c++17", "-O1", precision, HERE / "random_plans.cc", "-o", tmp_path / "app", *linking(shim), "-ldl")
    text, [(served, forwarded)] = logged(tmp_path / "app")
    assert text.decode() == f"expected: served {served} plans, forwarded {forwarded}\n"
    assert served > 900
    assert forwarded > 100


@pytest.mark.parametrize("n", [16, 1000, 20000])
def test_a_run_on_arrays_that_do_not_suit_the_plan_says_why_and_writes_nothing(n, shim, tmp_path):
    (tmp_path / "main.c").write_text(f"""#include <fftw3.h>
        #include <signal.h>
        #include <unistd.h>
        static double x[2 * {n}] = {{1}}, y[{n}];
        static void Check(int signal) {{ if (x[0] != 1 || y[0] != 0) _exit(signal); }}
        int main(int argc, char** argv) {{
          const int n = {n};
          const fftw_r2r_kind kind = FFTW_REDFT10;
          fftw_plan plan = fftw_plan_many_r2r(1, &n, 1, x, 0, 2, 0, y, 0, 1, 0, &kind, FFTW_ESTIMATE);
          signal(SIGABRT, Check);
          argc == 1 ? fftw_execute_r2r(plan, 0, y) : fftw_execute_r2r(plan, x, x);
        }}""")
    run("cc", "main.c", "-o", "app", *linking(shim), cwd=tmp_path)
    assert "in is a null pointer" in aborted(tmp_path / "app")
    assert "in and out are the same pointer" in aborted(tmp_path / "app", "in place")


@pytest.fixture(scope="module")
def on_fftw(tmp_path_factory):
    app = tmp_path_factory.mktemp("fftw") / "app"
    run("cc", "-DWITH_COMPLEX", HERE / "meanings.c", "-o", app, *FFTW)
    return app


def test_fftws_meanings_hold_when_preloaded_or_linked_ahead(on_fftw, shim, tmp_path):
    theirs, none = logged(on_fftw, "all", cwd=tmp_path)
    run("cc", "-DWITH_COMPLEX", HERE / "meanings.c", "-o", tmp_path / "ahead", *linking(shim), *FFTW)
    assert none == []
    for ours, counts in (
        logged(on_fftw, "all", cwd=tmp_path, LD_PRELOAD=shim),
        logged(tmp_path / "ahead", "all", cwd=tmp_path),
    ):
        assert_same_numbers(ours, theirs, 1e-9)
        assert counts == [(13, 3)]
    assert "simdct" not in run(on_fftw, cwd=tmp_path, env={**os.environ, "LD_PRELOAD": str(shim)})


@pytest.mark.parametrize("static", [False, True])
def test_the_shim_alone_serves_a_program_of_dcts(static, on_fftw, shim, tmp_path):
    environment = {**os.environ, "PKG_CONFIG_PATH": str(shim.parent / "pkgconfig")}
    flags = run("pkg-config", "--static", "--libs", "simdct_fftw", env=environment).split()
    flags = [flag.replace("-lsimdct_fftw", "-l:libsimdct_fftw.a") for flag in flags] if static else linking(shim)
    run("cc", HERE / "meanings.c", "-o", tmp_path / "app", *flags, "-lm", "-pthread")
    assert "libfftw3" not in run("ldd", tmp_path / "app")
    assert "libfftw3" not in run(tmp_path / "app", cwd=tmp_path, env={**os.environ, "LD_DEBUG": "files"})
    ours, counts = logged(tmp_path / "app", "none", cwd=tmp_path, SIMDCT_FFTW_LOAD=0)
    assert_same_numbers(ours, logged(on_fftw, cwd=tmp_path)[0], 1e-9)
    assert counts == [(13, 0)]
    assert logged(tmp_path / "app", "all", cwd=tmp_path)[1] == [(13, 3)]


def test_the_shim_alone_keeps_a_file_of_fftws_wisdom(on_fftw, shim, tmp_path):
    logged(on_fftw, cwd=tmp_path)
    (tmp_path / "main.c").write_text("""#include <fftw3.h>
        int main(void) {
          return !fftw_import_wisdom_from_filename("wisdom") || !fftw_export_wisdom_to_filename("b");
        }""")
    run("cc", "main.c", *linking(shim), cwd=tmp_path)
    run(tmp_path / "a.out", cwd=tmp_path)
    assert (tmp_path / "b").read_text() == (tmp_path / "wisdom").read_text()


def test_wisdom_adds_up_and_reaches_an_fftw_that_is_loaded_later(shim, tmp_path):
    (tmp_path / "main.c").write_text("""#include <fftw3.h>
        #include <stdlib.h>
        int main(int argc, char** argv) {
          double* x = fftw_alloc_real(100);
          if (argc == 2) return !fftw_plan_r2r_1d(atoi(argv[1]), x, x, FFTW_DHT, FFTW_MEASURE) ||
                                !fftw_export_wisdom_to_filename(argv[1]);
          return !fftw_import_wisdom_from_filename("64") || !fftw_import_wisdom_from_filename("100") ||
                 !fftw_plan_r2r_1d(64, x, x, FFTW_DHT, FFTW_WISDOM_ONLY) ||
                 !fftw_plan_r2r_1d(100, x, x, FFTW_DHT, FFTW_WISDOM_ONLY);
        }""")
    run("cc", "main.c", *linking(shim), cwd=tmp_path)
    for arguments, plans in (([64], (0, 1)), ([100], (0, 1)), ([], (0, 2))):
        assert logged(tmp_path / "a.out", *arguments, cwd=tmp_path)[1] == [plans]


def test_a_thread_safe_planner_stays_so_when_the_linker_drops_fftw(shim, tmp_path):
    (tmp_path / "main.c").write_text("""#include <fftw3.h>
        #include <pthread.h>
        static void* Plan(void* x) {
          for (int n = 2; n < 300; ++n) fftw_destroy_plan(fftw_plan_r2r_1d(n, x, x, FFTW_DHT, FFTW_ESTIMATE));
          return NULL;
        }
        int main(void) {
          pthread_t threads[4];
          fftw_make_planner_thread_safe();
          for (int i = 0; i < 4; ++i) pthread_create(&threads[i], NULL, Plan, fftw_alloc_real(300));
          for (int i = 0; i < 4; ++i) pthread_join(threads[i], NULL);
        }""")
    run("cc", "main.c", "-Wl,--as-needed", *linking(shim), *FFTW, cwd=tmp_path)
    assert logged(tmp_path / "a.out")[1] == [(0, 4 * 298)]


def test_a_program_that_takes_its_functions_from_fftw_itself_keeps_fftws_plans(shim):
    script = """
import ctypes
fftw, x = ctypes.CDLL("libfftw3.so.3"), (ctypes.c_double * 3)(1, 2, 4)
fftw.fftw_plan_r2r_1d.restype = ctypes.c_void_p
fftw.fftw_execute(ctypes.c_void_p(fftw.fftw_plan_r2r_1d(3, x, x, 5, 64)))
print(x[0])
"""
    assert logged(SYSTEM_PYTHON, "-c", script, LD_PRELOAD=shim) == (b"14.0\n", [(0, 1)])


def test_cmake_finds_the_shim_and_the_manuals_program_runs(prefix, tmp_path):
    page = (ROOT / "docs/fftw.md").read_text()
    blocks = dict(re.findall(r"^```(c fftw|cmake|text)\n(.*?)^```$", page, flags=re.MULTILINE | re.DOTALL))
    (tmp_path / "main.c").write_text(blocks["c fftw"])
    (tmp_path / "CMakeLists.txt").write_text(blocks["cmake"])
    run("cmake", "-B", "build", f"-DCMAKE_PREFIX_PATH={prefix}", cwd=tmp_path)
    run("cmake", "--build", "build", cwd=tmp_path)
    assert logged(tmp_path / "build/app") == (blocks["text"].encode(), [(1, 0)])


def test_the_shim_exports_only_fftws_names_and_links_no_fftw(shim):
    names = [line.split()[-1] for line in run("nm", "--dynamic", "--defined-only", shim).splitlines()]
    assert [name for name in names if not re.match(r"(fftwf?|[ds]fftw)_", name)] == []
    assert {"dfftw_execute__", "sfftw_execute_r2r_", "fftwf_copy_plan"} <= set(names)
    assert "libfftw3" not in run("ldd", shim)


@pytest.mark.parametrize(("program", "plans"), [("legacy", (7, 1)), ("modern", (2, 0))])
def test_fortran(program, plans, shim, tmp_path):
    for name, libraries in (("theirs", FFTW), ("alone", linking(shim))):
        run("gfortran", "-I/usr/include", HERE / f"{program}.f90", "-o", tmp_path / name, *libraries)
    theirs, _ = logged(tmp_path / "theirs")
    for ours, counts in (logged(tmp_path / "theirs", LD_PRELOAD=shim), logged(tmp_path / "alone")):
        assert_same_numbers(ours, theirs, 1e-5)
        assert counts == [plans]


def test_debians_tone_mapper(shim, tmp_path):
    Image.open(ROOT / "tests/data/grace_hopper.jpg").save(tmp_path / "in.ppm")
    picture, _ = logged("pfsinppm", tmp_path / "in.ppm")
    theirs, _ = logged("pfstmo_fattal02", data=picture)
    ours, counts = logged("pfstmo_fattal02", data=picture, LD_PRELOAD=shim)
    pixels = [np.frombuffer(stream.partition(b"ENDH")[2], np.float32) for stream in (ours, theirs)]
    assert pixels[1].size == 3 * 512 * 600
    assert np.abs(pixels[0] - pixels[1]).max() < 1e-5 < pixels[1].std()
    assert counts == [(2, 0)]


def test_debians_pyfftw(shim):
    script = """
import numpy as np, pyfftw
x = np.random.default_rng(1).normal(size=(30, 64))
for dtype in (np.float32, np.float64):
    for kinds in (["FFTW_REDFT10", "FFTW_RODFT00"], ["FFTW_REDFT11", "FFTW_REDFT01"]):
        plan = pyfftw.FFTW(np.empty(x.shape, dtype), np.empty(x.shape, dtype), (0, 1), kinds, ["FFTW_ESTIMATE"], 2)
        print(np.sum(plan(x.astype(dtype)) * x))
print(np.sum(pyfftw.interfaces.numpy_fft.fft(x).real * x))
"""
    ours, counts = logged(SYSTEM_PYTHON, "-c", script, LD_PRELOAD=shim)
    assert_same_numbers(ours, logged(SYSTEM_PYTHON, "-c", script)[0], 1e-5)
    assert counts == [(4, 0)]


def test_a_plan_with_periodic_axes_is_served(shim, tmp_path):
    source = """
        int main(void) {
          double x[2][3][4] = {{{0}, {0, 1}}};
          double* const all = x[0][0];
          fftw_execute(fftw_plan_r2r_3d(2, 3, 4, all, all, FFTW_REDFT10, FFTW_R2HC, FFTW_R2HC, FFTW_ESTIMATE));
          printf("%.3f ", x[0][2][3]);
          fftw_execute(fftw_plan_r2r_3d(2, 3, 4, all, all, FFTW_REDFT01, FFTW_HC2R, FFTW_HC2R, FFTW_ESTIMATE));
          printf("%.3f\\n", x[0][1][1]);
        }"""
    assert logged(built(tmp_path / "app", source, *linking(shim))) == (b"1.732 48.000\n", [(2, 0)])


@pytest.mark.parametrize("ranks", [1, 2, 4])
def test_poisson_under_mpi(ranks, shim):
    launcher = ["mpirun", "--allow-run-as-root", "--oversubscribe", "--mca", "btl", "self,vader", "-n", ranks]
    text, counts = logged(*launcher, "-x", f"LD_PRELOAD={shim}", SYSTEM_PYTHON, ROOT / "examples/poisson_mpi.py", 50)
    assert float(re.search(rf"on {ranks} ranks: largest error (\S+),", text.decode())[1]) < 1e-12
    assert [plans for plans in counts if plans != (0, 0)] == [(2 if ranks == 1 else 4, 0)] * ranks
