"""A program fares no worse with the shim than without it."""

import re
from pathlib import Path

import pytest
from shim_tools import CC, FFTW, HERE, SYSTEM_PYTHON, aborted, built, linking, logged, other_fftw
from tools import BUILD, from_conda, run

without_sanitizers = pytest.mark.skipif(len(CC) > 1, reason="the sanitizers replace the heap, locks and C++ runtime")


def library(path):
    return [path, f"-Wl,-rpath,{path.parent}"]


@pytest.fixture
def conda():
    return from_conda("fftw", "")


@pytest.fixture(params=["stand-in", "real"])
def mkl(request, tmp_path):
    if request.param == "real":
        if len(CC) > 1:
            pytest.skip("MKL's OpenMP runtime leaks, which a sanitizer reports")
        return from_conda("mkl", "lib/libmkl_rt.so")
    return built(tmp_path / "libimitation.so", HERE / "imitation.c")


def calls(*names):
    return [word for name in names for word in ("call", name, 1)]


@without_sanitizers
def test_the_shim_has_no_run_path_and_brings_no_library_of_its_own(shim):
    for path in (shim, BUILD / "bindings/fftw/libsimdct_fftw.so"):
        section = run("readelf", "--dynamic", path)
        assert not re.search(r"\((RPATH|RUNPATH)\)", section)
        assert not re.search(r"\(NEEDED\).*(c\+\+|simdct)", section)


@without_sanitizers
def test_a_conda_python_imports_scipy(conda, shim):
    script = """
import ctypes, scipy.fft, scipy.optimize, scipy.signal
shim, x = ctypes.CDLL(None), (ctypes.c_double * 4)(1, 1, 1, 1)
shim.fftw_plan_r2r_1d.restype = ctypes.c_void_p
shim.fftw_execute(ctypes.c_void_p(shim.fftw_plan_r2r_1d(4, x, x, 5, 64)))
print(scipy.fft.dct([1, 1, 1, 1])[0], x[0])
"""
    assert logged(conda / "bin/python", "-c", script, LD_PRELOAD=shim) == (b"8.0 8.0\n", [(1, 0)])


@without_sanitizers
@pytest.mark.parametrize("meanwhile", ["run", "plan", "guarded"])
def test_a_forked_child_plans(meanwhile, shim, tmp_path):
    app = built(tmp_path / "app", HERE / "forks.c", *FFTW)
    text, [(served, forwarded)] = logged(app, meanwhile, LD_PRELOAD=shim)
    assert (text, served > 0, forwarded) == (b"all ended\n", meanwhile != "run", 30)


@without_sanitizers
def test_running_fftws_plans_takes_no_lock_and_asks_no_loader(mkl, shim, tmp_path):
    source = """
        #include <dlfcn.h>
        static int count;
        #define COUNTED(name) \\
          int name(void* a, void* b) { return ++count, ((int (*)(void*, void*))dlsym(RTLD_NEXT, #name))(a, b); }
        COUNTED(dl_iterate_phdr)
        COUNTED(pthread_mutex_lock)
        int main(int argc, char** argv) {
          static fftw_complex x[400] = {{3}}, y[400];
          if (argc > 1 && dlopen(argv[1], RTLD_NOW) == NULL) return 1;
          fftw_plan plans[400];
          for (int i = 0; i < 400; ++i) {
            plans[i] = i % 4 == 3 ? fftw_plan_dft_1d(i + 1, x, y, FFTW_FORWARD, FFTW_ESTIMATE)
                                  : fftw_plan_r2r_1d(i + 1, *x, *y, FFTW_DHT, FFTW_ESTIMATE | FFTW_PRESERVE_INPUT);
            if (i % 4 == 3) fftw_execute(plans[i]);  // the shim has not seen it before
          }
          const int planning = count;
          for (int i = 0; i < 400; ++i) fftw_execute(plans[i]);
          for (int i = 0; i < 400; i += 4) fftw_execute_r2r(plans[i], *x, *y);
          printf("%g %d %d\\n", **y, planning > 0, count - planning);
        }"""
    app = built(tmp_path / "app", source, "-D_GNU_SOURCE", "-rdynamic", *FFTW, "-ldl")
    for loaded in ([], [mkl]):
        assert logged(app, *loaded, LD_PRELOAD=shim) == (b"3 1 0\n", [(0, 300)])


ENDS_IN_CALLS = """
    static double x[67];
    static int HasWisdom(void) {
      fftw_plan plan = fftw_plan_r2r_1d(67, x, x, FFTW_DHT, FFTW_ESTIMATE | FFTW_WISDOM_ONLY);
      fftw_destroy_plan(plan);
      return plan != NULL;
    }
    __attribute__((noinline)) fftw_plan Made(void) { return fftw_plan_r2r_1d(67, x, x, FFTW_DHT, FFTW_ESTIMATE); }
    void Start(void) { fftw_init_threads(); }
    void Plan(void) { fftw_destroy_plan(Made()); }
    void End(void) { ENDING(); }
    void Show(void) { printf("%d\\n", HasWisdom()); }"""
# Like pyFFTW, it starts its own FFTW when it is loaded, and imports the functions that end it.
BYSTANDER = """
    __attribute__((constructor)) static void Load(void) { fftw_init_threads(), fftw_plan_with_nthreads(3), puts(""); }
    void Made(void) {}
    void Start(void) {}
    void Plan(void) {}
    void End(void) {}
    void Show(void) { printf("%d\\n", fftw_planner_nthreads()); }
    void Unused(double* x) {
      fftw_plan_r2r_1d(2, x, x, FFTW_DHT, FFTW_ESTIMATE);
      fftw_forget_wisdom(), fftw_cleanup(), fftw_cleanup_threads();
    }"""


@pytest.mark.parametrize("ending", ["fftw_cleanup", "fftw_cleanup_threads", "fftw_forget_wisdom"])
@pytest.mark.parametrize("before", [[], ["Made"], ["Start", "Plan", "Show"]], ids=["idle", "guessed", "planned"])
def test_a_function_that_ends_in_a_call_beside_an_idle_fftw(ending, before, host, shim, tmp_path):
    if before == ["Made"] and len(CC) > 1:
        pytest.skip("the host drops this plan, which a sanitizer reports as a leak")
    plugin = built(tmp_path / "plugin.so", ENDS_IN_CALLS, f"-DENDING={ending}", *FFTW)
    bystander = built(tmp_path / "bystander.so", BYSTANDER, *other_fftw(tmp_path))
    command = [host, "local", plugin, "local", bystander, *calls(*before, "End", "Show")]
    text, counts = logged(*command, LD_PRELOAD=shim)
    assert text == logged(*command)[0]
    assert text.endswith(b"0\n3\n")
    assert counts == [(0, sum(name != "Start" for name in before))]


def assert_python_cleans_up(loading, shim, tmp_path):
    plugin = built(tmp_path / "plugin.so", ENDS_IN_CALLS, "-DENDING=fftw_cleanup", *other_fftw(tmp_path))
    script = f"import ctypes; p = ctypes.CDLL('{plugin}'); p.Plan(); p.Show(); {loading}; p.End(); p.Show()"
    assert logged(SYSTEM_PYTHON, "-c", script, LD_PRELOAD=shim) == (b"1\n0\n", [(0, 2)])


@without_sanitizers
def test_a_function_that_ends_in_cleanup_beside_pyfftw(shim, tmp_path):
    assert_python_cleans_up("import pyfftw", shim, tmp_path)


@without_sanitizers
@pytest.mark.parametrize("scope", ["RTLD_LOCAL", "RTLD_GLOBAL"])
def test_a_function_that_ends_in_cleanup_beside_mkl(scope, mkl, shim, tmp_path):
    assert_python_cleans_up(f"ctypes.CDLL('{mkl}', ctypes.{scope})", shim, tmp_path)


def test_a_program_on_mkl(mkl, shim, tmp_path):
    source = """
        int main(void) {
          double x[] = {1, 2, 4};
          fftw_complex z[] = {{5}, {0}};
          fftw_plan plans[] = {fftw_plan_r2r_1d(3, x, x, FFTW_DHT, FFTW_ESTIMATE),
                               fftw_plan_r2r_1d(3, x, x, FFTW_REDFT10, FFTW_WISDOM_ONLY),
                               fftw_plan_dft_1d(1, z, z + 1, FFTW_FORWARD, FFTW_ESTIMATE)};
          fftw_execute_r2r(plans[0], x, x);
          for (int i = 0; i < 3; ++i) fftw_execute(plans[i]);
          printf("%d %g %g\\n", plans[0] == NULL, x[0], z[1][0]);
          for (int i = 0; i < 3; ++i) fftw_destroy_plan(plans[i]);
        }"""
    assert logged(built(tmp_path / "app", source, *library(mkl)), LD_PRELOAD=shim) == (b"1 14 5\n", [(1, 0)])


def test_a_null_plan_of_fftws_is_explained(shim, tmp_path):
    app = built(tmp_path / "app", "int main(void) { fftw_execute(NULL); }", *FFTW)
    assert "the plan is a null pointer" in aborted(app, LD_PRELOAD=shim)


def test_plans_of_mkl_and_of_fftw_each_go_back_to_their_maker(mkl, host, shim, tmp_path):
    source = """
        static fftw_complex z[2];
        static fftw_plan plan;
        void Plan(void) { ++z[0][0], plan = fftw_plan_dft_1d(1, z, z + 1, FFTW_FORWARD, FFTW_ESTIMATE); }
        void Run(void) { fftw_execute(plan); }
        void Destroy(void) { printf("%g ", z[1][0]), fftw_destroy_plan(plan); }"""
    plugins = [built(tmp_path / f"{index}.so", source, *flags) for index, flags in enumerate([FFTW, library(mkl)])]
    command = [host, "local", plugins[0], "local", plugins[1], *calls("Plan", "Run", "Destroy") * 3]
    assert logged(*command, LD_PRELOAD=shim) == (b"1 1 2 2 3 3 ", [(0, 0)])


HEAP = """
    #include <malloc.h>
    static double x[1 << 20];
    static size_t HeapKib(void) { return (mallinfo2().uordblks + mallinfo2().hblkhd) >> 10; }"""


@without_sanitizers
@pytest.mark.parametrize("copier", ["fftw_copy_plan", "REAL(fftw_copy_plan)", ""])
def test_fftw_3_3_11_frees_a_served_plan(copier, conda, shim, tmp_path):
    source = """
        #include <dlfcn.h>
        #define REAL(name) ((__typeof__(&name))dlsym(dlopen("libfftw3.so.3", RTLD_NOW), #name))
        int main(void) {
          size_t before = 0;
          for (int i = 0; i <= 1000; ++i) {
            fftw_plan plan = fftw_plan_r2r_1d(8192, x, x, FFTW_REDFT00, FFTW_ESTIMATE), copy = COPIER(plan);
            if (HAS_COPY) fftw_destroy_plan(plan);
            if (i == 0) fftw_execute(copy);
            REAL(fftw_destroy_plan)(copy);
            if (i == 0) before = HeapKib();
          }
          printf("%.11s %d\\n", fftw_version, HeapKib() - before < 16);
        }"""
    flags = f"-DCOPIER={copier}", f"-DHAS_COPY={bool(copier):d}", f"-I{conda}/include", "-ldl"
    app = built(tmp_path / "app", HEAP + source, *flags, *library(conda / "lib/libfftw3.so"))
    assert logged(app, LD_PRELOAD=shim) == (b"fftw-3.3.11 1\n", [(1001, 0)])


@without_sanitizers
@pytest.mark.parametrize(("n", "count"), [(8192, 500), (1000000, 5)], ids=["cached", "beyond the cache"])
def test_equal_plans_share_their_tables_and_scratch(n, count, shim, tmp_path):
    source = """
        int main(void) {
          size_t first = 0;
          for (int i = 0; i < COUNT; ++i) {
            fftw_plan_r2r_1d(N, x, x, FFTW_REDFT00, FFTW_ESTIMATE);
            if (i == 0) first = HeapKib();
          }
          printf("%zu\\n", HeapKib() - first);
        }"""
    text, counts = logged(built(tmp_path / "app", HEAP + source, f"-DN={n}", f"-DCOUNT={count}", *linking(shim)))
    assert int(text) < count + 16
    assert counts == [(count, 0)]


VERSIONS = """
    int main(void) {
      printf("%s %s\\n", fftw_version, fftwf_version);
      printf("%s%s%s%s", fftw_cc, fftwf_cc, fftw_codelet_optim, fftwf_codelet_optim);
    }"""


@pytest.mark.parametrize("static", [False, True])
def test_a_program_that_prints_the_version_links_alone(static, shim, tmp_path):
    app = built(tmp_path / "app", VERSIONS, *([shim.with_suffix(".a")] if static else linking(shim)))
    assert logged(app)[0] == b"fftw-3.3.10-simdct fftw-3.3.10-simdct\n"


@pytest.mark.parametrize("code", ["-fPIE", "-fPIC"])
def test_a_preloaded_shim_leaves_the_version_to_fftw(code, shim, tmp_path):
    app = built(tmp_path / "app", VERSIONS, code, *FFTW)
    assert logged(app, LD_PRELOAD=shim) == (logged(app)[0], [(0, 0)])


@without_sanitizers
def test_a_shim_without_a_run_path_still_finds_the_fftw_beside_it(shim, tmp_path):
    """The program's own dlopen stands for a system that has no FFTW."""
    source = """
        #include <dlfcn.h>
        void* dlopen(const char* name, int flags) {
          if (name != NULL && name[0] != '/') return NULL;
          return ((__typeof__(&dlopen))dlsym(RTLD_NEXT, "dlopen"))(name, flags);
        }
        int main(void) {
          double x[] = {1, 2, 4};
          fftw_plan plan = fftw_plan_r2r_1d(3, x, x, FFTW_DHT, FFTW_ESTIMATE);
          fftw_execute(plan);
          fftw_destroy_plan(plan);
          printf("%g\\n", x[0]);
        }"""
    for path in (shim, shim.resolve(), Path(run("cc", "-print-file-name=libfftw3.so.3").strip())):
        (tmp_path / path.name).symlink_to(path)
    app = built(tmp_path / "app", source, "-D_GNU_SOURCE", *linking(tmp_path / shim.name), "-ldl")
    assert logged(app) == (b"7\n", [(0, 1)])
