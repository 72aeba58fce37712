/* A seeded sequence of FFTW's calls, which prints all that it can observe. It is a program, or a plugin for host.c.
 * SEED in the environment chooses the sequence. With WITH_COMPLEX it also calls functions that the shim lacks. */

#include <fftw3.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#ifndef OFFSET
#define OFFSET 0 /* so that two plugins differ */
#endif

enum { kPlans = 4, kRows = 270, kLong = 1024, kShort = 256, kSteps = 150 };

static double x[kRows * kLong], y[kRows * kLong];
static fftw_plan plans[kPlans];
static unsigned long long seed;
static int has_threads, loops_called;
static char* saved_wisdom;
/* Until a plan has needed FFTW, the shim may not have loaded it, and takes on trust the wisdom that it is given. */
static int has_needed_fftw;

static int Below(int limit) {
  if (seed == 0) seed = 1000 * strtoull(getenv("SEED"), NULL, 10) + OFFSET + 1;
  seed = seed * 6364136223846793005ULL + 1442695040888963407ULL;
  return (int)((seed >> 33) % (unsigned)limit);
}

static void Loop(void* (*work)(char*), char* jobs, size_t size, int count, void* mark) {
  loops_called |= *(const int*)mark;
  for (int i = 0; i < count; ++i) work(jobs + size * (size_t)i);
}

static void SetLoop(void) {
  static int marks[] = {1, 2};
  const int choice = Below(3);
  fftw_threads_set_callback(choice == 2 ? NULL : Loop, marks + choice);
}

static void Run(fftw_plan plan, int size) {
  for (int i = 0; i < size; ++i) x[i] = y[i] = (i * 37 % 101 - 50) / 50.0;
  fftw_execute(plan);
  double sum = 0;
  for (int i = 0; i < size; ++i) sum += y[i] * (i * 53 % 103 + 1);
  printf("sum %.10e\n", sum);
}

static void Keep(fftw_plan plan) {
  const int slot = Below(kPlans);
  fftw_destroy_plan(plans[slot]);
  plans[slot] = plan;
  printf("plan %d\n", plan != NULL);
}

static void DestroyPlans(void) {
  for (int i = 0; i < kPlans; ++i) fftw_destroy_plan(plans[i]);
  memset(plans, 0, sizeof(plans));
}

static fftw_plan Served(int n, fftw_r2r_kind kind, unsigned flags) {
  const fftw_iodim axis = {n, 1, 1};
  const fftw_iodim loop = {3, n, n};
  if (n % 3 == 0) return fftw_plan_r2r_1d(n, x, y, kind, flags);
  if (n % 3 == 1) return fftw_plan_r2r_2d(n, 4, x, y, kind, FFTW_REDFT10, flags);
  return fftw_plan_guru_r2r(1, &axis, 1, &loop, y, y, &kind, flags);
}

/* Their lengths are primes that are no part of a served plan, so only they make their wisdom. */
static fftw_plan Unserved(int index, unsigned flags) {
  const int n = (const int[]){67, 71, 73, 79, 83, 89}[index];
  has_needed_fftw = 1;
#ifdef WITH_COMPLEX
  if (index == 0) return fftw_plan_dft_1d(n, (fftw_complex*)x, (fftw_complex*)y, FFTW_FORWARD, flags);
#endif
  return fftw_plan_r2r_1d(n, x, y, FFTW_DHT, flags);
}

static void PlanAndAskAgain(void) {
  const int n = 1 + Below(30);
  const fftw_r2r_kind kind = (fftw_r2r_kind)(FFTW_REDFT00 + Below(8));
  Keep(Served(n, kind, FFTW_ESTIMATE));
  Keep(Served(n, kind, FFTW_ESTIMATE | FFTW_WISDOM_ONLY));
}

static void RunOnThreads(void) {
  const int n = kLong;
  const fftw_r2r_kind kind = FFTW_REDFT10;
  fftw_plan plan = fftw_plan_many_r2r(1, &n, kRows, x, NULL, 1, n, y, NULL, 1, n, &kind, FFTW_ESTIMATE);
  if (Below(2) == 0) SetLoop();
  loops_called = 0;
  Run(plan, kRows * kLong);
  printf("loops %d\n", loops_called);
  fftw_destroy_plan(plan);
}

static void SaveWisdom(void) {
  char* text = fftw_export_wisdom_to_string();
  if (has_needed_fftw) printf("header %.*s\n", (int)strcspn(text, "\n"), text);
  free(has_needed_fftw ? saved_wisdom : text);
  if (has_needed_fftw) saved_wisdom = text;
}

/* One of the files that `main` writes, each valid in another state of the threads. */
static void ImportFile(void) {
  const char* name = (const char*[]){"plain", "threads_first", "threads_later", "cleaned_up", "absent"}[Below(5)];
  FILE* file = Below(2) == 0 ? fopen(name, "r") : NULL;
  const int imported = file != NULL ? fftw_import_wisdom_from_file(file) : fftw_import_wisdom_from_filename(name);
  if (file != NULL) fclose(file);
  if (has_needed_fftw) printf("imported %s %d\n", name, imported);
}

void Step(void) {
  const int choice = Below(40);
  const int slot = Below(kPlans);
  printf("step %d\n", choice);
  if (choice < 6) {
    PlanAndAskAgain();
  } else if (choice < 8) {
    Keep(Unserved(Below(6), FFTW_ESTIMATE));
  } else if (choice < 10) {
    for (int i = 0; i < 6; ++i) Keep(Unserved(i, FFTW_ESTIMATE | FFTW_WISDOM_ONLY));
  } else if (choice < 16) {
    if (plans[slot] != NULL) Run(plans[slot], kShort);
  } else if (choice < 18) {
    printf("threads %d\n", has_threads = fftw_init_threads());
  } else if (choice < 21) {
    if (!has_threads) DestroyPlans(); /* this call then cleans up */
    fftw_plan_with_nthreads(Below(4));
    has_threads = 1;
  } else if (choice < 23) {
    printf("count %d\n", fftw_planner_nthreads());
  } else if (choice < 24) {
    SetLoop();
  } else if (choice < 26) {
    RunOnThreads();
  } else if (choice < 28) {
    SaveWisdom();
  } else if (choice < 30) {
    printf("imported %d\n", fftw_import_wisdom_from_string(saved_wisdom != NULL ? saved_wisdom : "(nonsense)"));
  } else if (choice < 35) {
    ImportFile();
  } else if (choice < 36) {
    fftw_forget_wisdom();
  } else if (choice < 37) {
    fftw_set_timelimit(slot + 1);
  } else if (choice < 38) {
    fftw_make_planner_thread_safe();
  } else {
    DestroyPlans();
    choice == 38 ? fftw_cleanup() : fftw_cleanup_threads();
    has_threads = has_threads && choice == 38;
  }
  fflush(stdout);
}

void Finish(void) {
  DestroyPlans();
  free(saved_wisdom);
  fftw_threads_set_callback(NULL, NULL);
  fftw_cleanup_threads();
  puts("finished");
}

static void WriteWisdom(const char* name) {
  for (int i = 1; i < 4; ++i) fftw_destroy_plan(Unserved(i, FFTW_ESTIMATE));
  if (!fftw_export_wisdom_to_filename(name)) exit(1);
}

int main(int argc, char** argv) {
  if (argc > 1 && strcmp(argv[1], "write") == 0) {
    WriteWisdom("plain");
    fftw_init_threads();
    WriteWisdom("threads_later");
    fftw_cleanup_threads();
    fftw_init_threads();
    WriteWisdom("threads_first");
    fftw_cleanup();
    WriteWisdom("cleaned_up");
  } else {
    for (int i = 0; i < kSteps; ++i) Step();
  }
  Finish();
  return 0;
}
