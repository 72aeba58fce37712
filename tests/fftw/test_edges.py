"""Single calls on which a shim could do harm without a word."""

import pytest
from shim_tools import CC, FFTW, aborted, built, linking, logged, other_fftw, started
from tools import run

FFT_AND_DCT = """
    void Both(void) {
      fftw_complex z[8] = {{1}, {1}, {1}, {1}, {1}, {1}, {1}, {1}};
      double x[] = {1, 2, 4};
      fftw_plan plans[] = {fftw_plan_dft_1d(8, z, z, FFTW_FORWARD, FFTW_ESTIMATE),
                           fftw_plan_r2r_1d(3, x, x, FFTW_REDFT10, FFTW_ESTIMATE)};
      for (int i = 0; i < 2; ++i) fftw_execute(plans[i]);
      for (int i = 0; i < 2; ++i) fftw_destroy_plan(plans[i]);
      fftw_cleanup();
      printf("%g %g\\n", z[0][0], x[0]);
    }
    int main(int argc, char** argv) {
      Both();
      if (argc > 1) fftw_export_wisdom_to_filename(argv[1]);
    }"""


@pytest.mark.parametrize("hashes", ["gnu", "sysv"])
def test_a_plugin_with_fftw_built_in(hashes, host, shim, tmp_path):
    plugin = built(tmp_path / "plugin.so", FFT_AND_DCT, "-l:libfftw3.a", "-lm", f"-Wl,--hash-style={hashes}")
    assert logged(host, "local", plugin, "call", "Both", 1, LD_PRELOAD=shim) == (b"8 14\n", [(1, 0)])


@pytest.mark.parametrize("flags", [[], ["-no-pie", "-Wl,--gc-sections"]])
def test_linked_ahead_of_a_static_fftw(flags, shim, tmp_path):
    app = built(tmp_path / "app", FFT_AND_DCT, *flags, *linking(shim), "-l:libfftw3.a", "-lm")
    assert logged(app) == (b"8 14\n", [(1, 0)])
    (tmp_path / "wisdom").write_text("dear")
    assert "link the shared FFTW" in aborted(app, tmp_path / "wisdom")
    assert (tmp_path / "wisdom").read_text() == "dear"


def test_two_static_libraries_do_not_link(shim, tmp_path):
    (tmp_path / "main.c").write_text("#include <fftw3.h>\n" + FFT_AND_DCT)
    archives = shim.with_suffix(".a"), shim.with_name("libsimdct.a"), "-l:libfftw3.a", "-lstdc++", "-lm"
    assert "multiple definition" in run(*CC, "main.c", *archives, cwd=tmp_path, status=1)


def test_fftws_own_functions_take_a_served_plan(shim, tmp_path):
    source = """#include <dlfcn.h>
        #define REAL(name) ((__typeof__(&name))dlsym(dlopen("libfftw3.so.3", RTLD_NOW), #name))
        int main(void) {
          double x[] = {1, 2, 4}, y[] = {1, 1, 1};
          fftw_plan plan = fftw_plan_r2r_1d(3, x, x, FFTW_REDFT10, FFTW_ESTIMATE);
          REAL(fftw_execute)(plan);
          REAL(fftw_execute_r2r)(plan, y, y);
          char* text = REAL(fftw_sprint_plan)(plan);
          printf("%g %g %d %.7s\\n", x[0], y[0], REAL(fftw_cost)(plan) == fftw_cost(plan), text);
          free(text);
          REAL(fftw_destroy_plan)(plan);
        }"""
    assert logged(built(tmp_path / "app", source, *linking(shim), "-ldl")) == (b"14 6 1 (simdct\n", [(1, 0)])


@pytest.mark.parametrize("call", ["fftw_execute(plan)", "fftw_destroy_plan(plan)", "fftw_cost(plan)"])
def test_a_plan_without_an_owner(call, shim, tmp_path):
    app = built(tmp_path / "app", f"int main(void) {{ fftw_plan plan = calloc(9, 9); {call}; }}", *linking(shim))
    assert "made this plan" in aborted(app)


def test_a_call_that_ends_its_function(host, shim, tmp_path):
    source = """
        static double x[67];
        static fftw_plan plan;
        void Plan(void) { plan = fftw_plan_r2r_1d(67, x, x, FFTW_DHT, FFTW_ESTIMATE); x[0] = 5; }
        void Run(void) { fftw_execute(plan); }
        void Destroy(void) { fftw_destroy_plan(plan); }
        #ifdef FORGETS
        void Forget(void) { fftw_forget_wisdom(); }
        #else
        void Forget(void) {}
        #endif
        void Show(void) {
          fftw_plan again = fftw_plan_r2r_1d(67, x, x, FFTW_DHT, FFTW_ESTIMATE | FFTW_WISDOM_ONLY);
          fftw_destroy_plan(again);
          fftw_cleanup();
          printf("%g %d\\n", x[1], again != NULL);
        }"""
    calls = [word for name in ("Plan", "Run", "Destroy", "Forget", "Show") for word in ("call", name, 1)]
    other = other_fftw(tmp_path)
    forgets = ["local", built(tmp_path / "a.so", source, "-DFORGETS", *other)]
    remembers = ["local", built(tmp_path / "b.so", source, *FFTW)]
    forgets_too = ["local", built(tmp_path / "c.so", source, "-DFORGETS", *FFTW)]
    assert logged(host, *remembers, *forgets, *calls, LD_PRELOAD=shim) == (b"5 1\n5 0\n", [(0, 3)])
    undecided = started([host, *forgets_too, *forgets, *calls], {"LD_PRELOAD": shim})
    assert (undecided.returncode, undecided.stdout) == (0, b"5 1\n5 1\n")
    assert b"several FFTWs" in undecided.stderr


def test_a_plugin_may_clean_up_while_it_is_closed(host, shim, tmp_path):
    source = """
        static double x[67];
        static fftw_plan plans[2];
        __attribute__((constructor)) static void Start(void) {
          for (int i = 0; i < 2; ++i) plans[i] = fftw_plan_r2r_1d(67, x, x, i ? FFTW_DHT : FFTW_REDFT10, FFTW_ESTIMATE);
        }
        __attribute__((destructor)) static void End(void) {
          for (int i = 0; i < 2; ++i) fftw_destroy_plan(plans[i]);
          fftw_cleanup();
        }"""
    twice = ["global", built(tmp_path / "plugin.so", source, *FFTW), "close"] * 2
    assert logged(host, *twice, LD_PRELOAD=shim) == (b"closed 1\n" * 2, [(2, 2)])


@pytest.mark.parametrize("then", ["", "fftw_plan_with_nthreads(2);"])
def test_a_program_that_loads_and_saves_its_wisdom_loses_none(then, shim, tmp_path):
    source = f"""
        int main(int argc, char** argv) {{
          static double x[200];
          fftw_init_threads();
          fftw_plan_with_nthreads(1);
          fftw_import_wisdom_from_filename("wisdom");
          for (int n = atoi(argv[1]); n < atoi(argv[2]); ++n)
            fftw_destroy_plan(fftw_plan_r2r_1d(n, x, x, FFTW_DHT, FFTW_ESTIMATE));
          {then}
          const int saved = fftw_export_wisdom_to_filename("wisdom");
          fftw_cleanup_threads();
          return !saved;
        }}"""
    logged(built(tmp_path / "theirs", source, *FFTW), 20, 40, cwd=tmp_path)
    before = set((tmp_path / "wisdom").read_text().splitlines())
    ours = built(tmp_path / "ours", source, "-Wl,--as-needed", *linking(shim), *FFTW)
    assert logged(ours, 101, 102, cwd=tmp_path)[1] == [(0, 1)]
    assert len(before) > 24
    assert before < set((tmp_path / "wisdom").read_text().splitlines())


@pytest.mark.parametrize("preloaded", [False, True])
def test_the_programs_openmp_team_does_the_work(preloaded, shim, tmp_path):
    source = """
        #include <dlfcn.h>
        #include <pthread.h>
        void GOMP_parallel(void (*)(void*), void*, unsigned, unsigned);
        int omp_get_thread_num(void);
        static int started;
        static double x[2][1 << 20];
        static fftw_plan plan;
        int pthread_create(pthread_t* thread, const pthread_attr_t* attributes, void* (*run)(void*), void* context) {
          __atomic_add_fetch(&started, 1, __ATOMIC_SEQ_CST);
          return ((__typeof__(&pthread_create))dlsym(RTLD_NEXT, "pthread_create"))(thread, attributes, run, context);
        }
        static void Run(void* unused) { fftw_execute_r2r(plan, x[omp_get_thread_num()], x[omp_get_thread_num()]); }
        int main(void) {
          fftw_init_threads();
          fftw_plan_with_nthreads(2);
          plan = fftw_plan_r2r_2d(1024, 1024, x[0], x[0], FFTW_REDFT10, FFTW_REDFT10, FFTW_ESTIMATE);
          x[0][0] = 1;
          fftw_execute(plan);
          printf("%g, with %d started, ", x[0][0], started);
          GOMP_parallel(Run, NULL, 2, 0);
          fftw_destroy_plan(fftw_plan_r2r_1d(8, x[0], x[0], FFTW_DHT, FFTW_ESTIMATE));
          printf("then %d; %d\\n", started, dlopen("libfftw3_threads.so.3", RTLD_LAZY | RTLD_NOLOAD) != NULL);
        }"""
    if len(CC) > 1:
        pytest.skip("the sanitizers replace pthread_create themselves")
    ahead = [] if preloaded else ["-Wl,--as-needed", *linking(shim)]
    app = built(tmp_path / "app", source, "-D_GNU_SOURCE", *ahead, "-lfftw3_omp", "-lfftw3", "-l:libgomp.so.1", "-ldl")
    environment = {"OMP_NUM_THREADS": 2, "OMP_PROC_BIND": "true", **({"LD_PRELOAD": shim} if preloaded else {})}
    assert logged(app, **environment) == (b"4, with 1 started, then 1; 0\n", [(1, 1)])


def test_a_transposition_is_fftws_if_there_is_one(shim, tmp_path):
    source = """
        int main(void) {
          static double x[60000] = {0, 7}, y[60000];
          const fftw_iodim loops[] = {{300, 200, 1}, {200, 1, 300}};
          fftw_plan plan = fftw_plan_guru_r2r(0, NULL, 2, loops, x, y, NULL, FFTW_ESTIMATE);
          fftw_execute(plan);
          fftw_destroy_plan(plan);
          printf("%g\\n", y[300]);
        }"""
    app = built(tmp_path / "app", source, *linking(shim))
    assert logged(app) == (b"7\n", [(0, 1)])
    assert logged(app, SIMDCT_FFTW_LOAD=0) == (b"7\n", [(1, 0)])


def test_without_fftw(shim, tmp_path):
    source = """
        int main(void) {
          const int n = 8;
          double x[8] = {3};
          for (fftw_r2r_kind kind = FFTW_R2HC; kind <= FFTW_RODFT11; ++kind) {
            fftw_plan plan = fftw_plan_many_r2r(1, &n, 0, x, NULL, 1, 0, x, NULL, 1, 0, &kind, FFTW_ESTIMATE);
            fftw_execute(plan);
            fftw_destroy_plan(plan);
          }
          const char* of_floats = "(fftw-3.3.10 fftwf_wisdom #x1 #x2 #x3 #x4\\n)\\n";
          printf("%g %d ", x[0], fftw_import_wisdom_from_string(of_floats));
          printf("%d ", fftwf_import_wisdom_from_string(of_floats));
          printf("%d\\n", fftw_plan_r2r_1d(n, x, x, FFTW_DHT, FFTW_ESTIMATE) == NULL);
        }"""
    result = started([built(tmp_path / "app", source, *linking(shim))], {"SIMDCT_FFTW_LOAD": 0})
    assert result.stdout == b"3 0 1 1\n"
    assert b"only FFTW has such a plan" in result.stderr


def test_threads_plan_while_others_open_and_close_plugins(shim, tmp_path):
    source = """#include <dlfcn.h>
        #include <pthread.h>
        static void* Work(void* path) {
          for (int n = 2; n < 150; ++n) {
            double x[150] = {1};
            void* plugin = path != NULL ? dlopen(path, RTLD_NOW) : NULL;
            fftw_plan plan = fftw_plan_r2r_1d(n, x, x, n % 2 ? FFTW_DHT : FFTW_REDFT01, FFTW_ESTIMATE);
            fftw_execute(plan);
            fftw_destroy_plan(plan);
            if (x[0] < 0.99 || x[0] > 1.01 || (path != NULL && dlclose(plugin) != 0)) abort();
          }
          return NULL;
        }
        int main(int argc, char** argv) {
          pthread_t threads[4];
          fftw_make_planner_thread_safe();
          for (int i = 0; i < 4; ++i) pthread_create(&threads[i], NULL, Work, i == 0 ? argv[1] : NULL);
          for (int i = 0; i < 4; ++i) pthread_join(threads[i], NULL);
          fftw_cleanup();
        }"""
    other_fftw(tmp_path)
    app = built(tmp_path / "app", source, *linking(shim), "-pthread", "-ldl")
    assert logged(app, tmp_path / "libfftw3.so.9")[1] == [(4 * 74, 4 * 74)]
