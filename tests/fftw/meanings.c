/* A program in C that uses only cosine and sine transforms, and passes on FFTW as well. With an argument, it also
 * makes the plans that only FFTW can serve. It prints its results. */

#include <fftw3.h>
#include <math.h>
#include <pthread.h>
#include <stdlib.h>
#include <string.h>

#define CHECK(condition) ((condition) ? (void)0 : (printf("line %d failed\n", __LINE__), exit(1)))

enum { kSide = 600, kSize = kSide * kSide };

static double *x, *y;

/* A weighted sum of the outputs, which shows their order too. The plan gets every call that takes one. */
static void Show(fftw_plan plan) {
  CHECK(plan != NULL);
  for (int i = 0; i < kSize; ++i) y[i] = cos(i * 0.3);
  fftw_execute(plan);
  double sum = 0;
  for (int i = 0; i < kSize; ++i) sum += y[i] * sin(i * 0.7 + 1);
  printf("%.12e\n", sum);
  double counts[3];
  fftw_flops(plan, counts, counts + 1, counts + 2);
  CHECK(counts[0] >= 0 && fftw_cost(plan) >= 0 && fftw_estimate_cost(plan) >= 0);
  FILE* file = tmpfile();
  fftw_fprint_plan(plan, file);
  CHECK(ftell(file) > 0 && fclose(file) == 0);
  fftw_destroy_plan(plan);
}

static void* RunOnNewArrays(void* plan) {
  double* out = fftw_alloc_real(kSize);
  for (int turn = 0; turn < 20; ++turn) {
    fftw_execute_r2r(plan, x, out);
    for (int i = 0; i < kSize; ++i) CHECK(out[i] == y[i]);
  }
  fftw_free(out);
  return NULL;
}

static void CountingLoop(void* (*work)(char*), char* jobs, size_t size, int count, void* calls) {
  *(int*)calls += 1;
  for (int i = 0; i < count; ++i) work(jobs + size * (size_t)i);
}

static void Threads(void) {
  fftw_plan_with_nthreads(2);
  CHECK(fftw_planner_nthreads() == 2);
  fftw_plan plan = fftw_plan_r2r_2d(kSide, kSide, x, y, FFTW_REDFT10, FFTW_RODFT01, FFTW_ESTIMATE);
  fftw_execute(plan);
  pthread_t threads[3];
  for (int i = 0; i < 3; ++i) CHECK(pthread_create(&threads[i], NULL, RunOnNewArrays, plan) == 0);
  for (int i = 0; i < 3; ++i) pthread_join(threads[i], NULL);
  Show(plan);
  int calls = 0;
  fftw_threads_set_callback(CountingLoop, &calls);
  Show(fftw_plan_r2r_2d(kSide, kSide, x, y, FFTW_REDFT10, FFTW_RODFT01, FFTW_ESTIMATE));
  CHECK(calls > 0);
  fftw_plan_with_nthreads(1);
  calls = 0;
  Show(fftw_plan_r2r_2d(kSide, kSide, x, y, FFTW_REDFT10, FFTW_RODFT01, FFTW_ESTIMATE));
  CHECK(calls == 0);
  fftw_threads_set_callback(NULL, NULL);
}

static void Wisdom(void) {
  const unsigned only = FFTW_ESTIMATE | FFTW_WISDOM_ONLY;
  CHECK(fftw_plan_r2r_1d(96, x, y, FFTW_REDFT11, only) == NULL);
  Show(fftw_plan_r2r_1d(96, x, y, FFTW_REDFT11, FFTW_ESTIMATE));
  CHECK(fftw_export_wisdom_to_filename("wisdom") && !fftw_export_wisdom_to_filename("no/such/folder"));
  Show(fftw_plan_r2r_1d(96, x, y, FFTW_REDFT11, only));
  fftw_forget_wisdom();
  CHECK(!fftw_import_wisdom_from_string("nonsense") && !fftw_import_wisdom_from_filename("absent"));
  CHECK(fftw_plan_r2r_1d(96, x, y, FFTW_REDFT11, only) == NULL);
  CHECK(fftw_import_wisdom_from_filename("wisdom"));
  Show(fftw_plan_r2r_1d(96, x, y, FFTW_REDFT11, only));
}

static void OnlyFftw(void) {
  const fftw_iodim transposing[] = {{8, 1, 8}, {8, 8, 1}};
  const fftw_r2r_kind kinds[9] = {FFTW_REDFT10, FFTW_REDFT10, FFTW_REDFT10, FFTW_REDFT10, FFTW_REDFT10,
                                  FFTW_REDFT10, FFTW_REDFT10, FFTW_REDFT10, FFTW_REDFT10};
  const int twos[9] = {2, 2, 2, 2, 2, 2, 2, 2, 2};
  Show(fftw_plan_r2r_2d(12, 9, x, y, FFTW_DHT, FFTW_REDFT10, FFTW_ESTIMATE));
  Show(fftw_plan_guru_r2r(1, transposing, 1, transposing + 1, y, y, kinds, FFTW_ESTIMATE));
  Show(fftw_plan_r2r(9, twos, x, y, kinds, FFTW_ESTIMATE));
#ifdef WITH_COMPLEX
  Show(fftw_plan_dft_1d(64, (fftw_complex*)x, (fftw_complex*)y, FFTW_FORWARD, FFTW_ESTIMATE));
#endif
}

int main(int argc, char** argv) {
  CHECK(fftw_init_threads());
  fftw_make_planner_thread_safe();
  fftw_set_timelimit(1);
  x = fftw_malloc(kSize * sizeof(double));
  y = (double*)fftw_alloc_complex(kSize / 2);
  CHECK(fftw_alignment_of(x) == 0 && fftw_alignment_of(x + 1) != 0);
  for (int i = 0; i < kSize; ++i) x[i] = sin(i * 1e-3 * i);

  const fftw_r2r_kind kinds[] = {FFTW_RODFT00, FFTW_REDFT01};
  const int n[] = {7, 12};
  const int in_extents[] = {-5, 15};
  const int out_extents[] = {0, 13};
  Show(fftw_plan_r2r_1d(441, x, y, FFTW_REDFT00, FFTW_ESTIMATE));
  Show(fftw_plan_r2r_3d(5, 8, 6, y, y, FFTW_REDFT11, FFTW_RODFT10, FFTW_RODFT11, FFTW_ESTIMATE));
  Show(fftw_plan_many_r2r(2, n, 3, x, in_extents, 2, 0, y, out_extents, 3, 1, kinds, FFTW_ESTIMATE));
  Show(fftw_plan_many_r2r(2, n, 4, x, NULL, 0, 5, y, NULL, 1, 90, kinds, FFTW_ESTIMATE));
  Show(fftw_plan_many_r2r(2, n, 0, x, NULL, 1, 84, y, NULL, 1, 84, kinds, FFTW_ESTIMATE));
  Show(fftw_plan_many_r2r(0, NULL, 9, x, NULL, 1, 2, y, NULL, 1, 1, NULL, FFTW_ESTIMATE));
  fftw_plan without_arrays = fftw_plan_r2r_1d(30, NULL, NULL, FFTW_REDFT10, FFTW_ESTIMATE);
  fftw_execute_r2r(without_arrays, y, y);
  printf("%.12e\n", y[3]);
  fftw_destroy_plan(without_arrays);
  fftw_destroy_plan(NULL);

  CHECK(fftw_plan_r2r_1d(0, x, y, FFTW_REDFT10, FFTW_ESTIMATE) == NULL);
  CHECK(fftw_plan_r2r_1d(-4, x, y, FFTW_REDFT10, FFTW_ESTIMATE) == NULL);
  CHECK(fftw_plan_r2r_1d(1, x, y, FFTW_REDFT00, FFTW_ESTIMATE) == NULL);
  CHECK(fftw_plan_r2r(-1, n, x, y, kinds, FFTW_ESTIMATE) == NULL);
  CHECK(fftw_plan_many_r2r(2, n, -1, x, NULL, 1, 84, y, NULL, 1, 84, kinds, FFTW_ESTIMATE) == NULL);
  Threads();
  Wisdom();
  if (argc > 1 && strcmp(argv[1], "all") == 0) OnlyFftw();
  if (argc > 1 && strcmp(argv[1], "none") == 0) CHECK(fftw_plan_r2r_1d(8, x, y, FFTW_DHT, FFTW_ESTIMATE) == NULL);
  fftw_free(x);
  fftw_free(y);
  fftw_cleanup_threads();
  fftw_cleanup();
  return 0;
}
