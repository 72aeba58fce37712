/* Forks while another thread is busy, and plans in each child. The other thread does what the argument says:
 *   run      runs 40 plans of FFTW's
 *   plan     makes served plans
 *   guarded  the same, under a lock that the program's own handler of forks takes too */

#include <fftw3.h>
#include <pthread.h>
#include <stdatomic.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

enum { kPlans = 40, kSize = 4096, kPatience = 60 /* seconds, after which a process counts as hung */ };

static double x[kSize], y[kSize];
static fftw_plan plans[kPlans];
static atomic_int turns, is_done;
static pthread_mutex_t guard = PTHREAD_MUTEX_INITIALIZER;

static void Lock(void) { pthread_mutex_lock(&guard); }

static void Unlock(void) { pthread_mutex_unlock(&guard); }

/* Before any library's constructor, so that this handler runs after the shim's. */
static void WatchForks(void) { pthread_atfork(Lock, Unlock, Unlock); }
__attribute__((used, section(".preinit_array"))) static void (*const kFirst)(void) = WatchForks;

static void* Work(void* mode) {
  const int is_guarded = strcmp(mode, "guarded") == 0;
  for (; !is_done; ++turns) {
    if (is_guarded) Lock();
    if (strcmp(mode, "run") == 0) {
      fftw_execute(plans[turns % kPlans]);
    } else {
      fftw_destroy_plan(fftw_plan_r2r_1d(2 + turns % 2000, x, y, FFTW_REDFT10, FFTW_ESTIMATE));
    }
    if (is_guarded) Unlock();
    if (is_guarded) usleep(10); /* or the fork would seldom get the lock */
  }
  return NULL;
}

static int Child(void) {
  alarm(kPatience);
  double sums[2][3] = {{1, 2, 4}, {1, 2, 4}};
  fftw_execute(fftw_plan_r2r_1d(3, sums[0], sums[0], FFTW_REDFT10, FFTW_ESTIMATE));
  fftw_execute(fftw_plan_r2r_1d(3, sums[1], sums[1], FFTW_DHT, FFTW_ESTIMATE));
  return sums[0][0] != 14 || sums[1][0] != 7;
}

int main(int argc, char** argv) {
  alarm(3 * kPatience);
  for (int i = 0; i < kPlans; ++i) {
    const int n = 2 + i * i / 4;
    plans[i] = i % 4 == 3 ? fftw_plan_dft_1d(n, (fftw_complex*)x, (fftw_complex*)y, FFTW_FORWARD, FFTW_ESTIMATE)
                          : fftw_plan_r2r_1d(n, x, y, FFTW_DHT, FFTW_ESTIMATE);
  }
  pthread_t thread;
  pthread_create(&thread, NULL, Work, argv[1]);
  int status = 0;
  for (int count = strcmp(argv[1], "guarded") == 0 ? 10 : 500; count > 0 && status == 0; --count) {
    for (const int before = turns; turns == before;) usleep(10);
    if (fork() == 0) _exit(Child());
    wait(&status);
  }
  is_done = 1;
  pthread_join(thread, NULL);
  puts(status == 0 ? "all ended" : "a child failed");
  return 0;
}
