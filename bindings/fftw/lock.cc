#include "lock.h"

#include <pthread.h>

#include <atomic>
#include <chrono>
#include <mutex>
#include <new>
#include <thread>

namespace simdct::fftw {
namespace {

using Clock = std::chrono::steady_clock;

std::mutex mutexes[2];
thread_local int depths[2];
std::atomic<int> forks{0};
std::atomic<Clock::time_point> end_of_wait{Clock::time_point()};

// Other threads stay out only for a while: the program's own handler of forks may be waiting for one of them.
void BeforeFork() {
  end_of_wait = Clock::time_point::max();
  ++forks;
  for (std::mutex& mutex : mutexes) const std::lock_guard once_free(mutex);
  end_of_wait = Clock::now() + std::chrono::milliseconds(250);
}

void InChild() {
  for (std::mutex& mutex : mutexes) new (&mutex) std::mutex;  // a waiting thread may have had it for a moment
  forks = 0;
}

[[gnu::constructor]] void WatchForks() {
  const auto in_parent = [] { --forks; };
  pthread_atfork(BeforeFork, in_parent, InChild);
}

}  // namespace

Lock::Lock(Subject subject) : subject_(subject) {
  if (depths[subject]++ != 0) return;
  mutexes[subject].lock();
  while (forks != 0 && depths[records] + depths[planning] == 1 && Clock::now() < end_of_wait.load()) {
    mutexes[subject].unlock();
    std::this_thread::sleep_for(std::chrono::microseconds(100));
    mutexes[subject].lock();
  }
}

Lock::~Lock() {
  if (--depths[subject_] == 0) mutexes[subject_].unlock();
}

}  // namespace simdct::fftw
