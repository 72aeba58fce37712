// Memory, threads and cleaning up. A setting also goes to FFTW, if the process has it.

#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <tuple>
#include <utility>

#include "planner_state.h"

namespace simdct::fftw::SIMDCT_PRECISION {
namespace {

void ResetPlanner() {
  const LockedState state;
  state->threads = 1;
  state->cache = bindings::PlanCache(state->cache.limit());
  state->planned = std::unordered_set<std::size_t>();
  state->has_imported = state->is_fftw_behind = false;
  std::string().swap(state->kept_wisdom);
}

// Passes a setting on, or notes that FFTW missed it.
template <class Function, class... Arguments>
void Tell(Function* real, Arguments... arguments) {
  if (real != nullptr) return real(arguments...);
  LockedState()->is_fftw_behind = true;
}

}  // namespace

// One thread does it, and the others wait until their planner is safe.
void UpdateFftw() {
  static std::mutex updating;
  const std::lock_guard lock(updating);
  if (!std::exchange(LockedState()->is_fftw_behind, false)) return;
  const auto [threads, loop, host, wants_safety, seconds, wisdom] = [] {
    const LockedState state;
    return std::tuple(state->threads, state->parallel_loop, state->host, state->wants_thread_safety, state->time_limit,
                      state->kept_wisdom);
  }();
  if (threads > 1 && FFTW(init_threads)() != 0) FFTW(plan_with_nthreads)(threads);
  if (loop != nullptr) FFTW(threads_set_callback)(loop, host);
  if (wants_safety) FFTW(make_planner_thread_safe)();
  FFTW(set_timelimit)(seconds);
  if (!wisdom.empty()) FFTW(import_wisdom_from_string)(wisdom.c_str());
}

// FFTW takes its memory from the same heap, so either may free what the other allocated.
void* FFTW(malloc)(std::size_t bytes) {
  void* memory = nullptr;
  return posix_memalign(&memory, 64, bytes) == 0 ? memory : nullptr;
}

void* FFTW(alloc_real)(std::size_t count) {
  return count <= SIZE_MAX / sizeof(Real) ? FFTW(malloc)(count * sizeof(Real)) : nullptr;
}

void* FFTW(alloc_complex)(std::size_t count) { return count <= SIZE_MAX / 2 ? FFTW(alloc_real)(2 * count) : nullptr; }

void FFTW(free)(void* memory) { std::free(memory); }

// Our plans take arrays of any alignment, so only FFTW's answer can matter.
int FFTW(alignment_of)(Real* pointer) {
  auto* real = SIMDCT_REAL(alignment_of);
  return real != nullptr ? real(pointer) : static_cast<int>(reinterpret_cast<std::uintptr_t>(pointer) % 16);
}

void FFTW(set_timelimit)(double seconds) {
  Tell(SIMDCT_REAL(set_timelimit), seconds);
  LockedState()->time_limit = seconds;
}

void FFTW(cleanup)() {
  if (auto* real = SIMDCT_REAL(cleanup)) real();
  ResetPlanner();
}

int FFTW(init_threads)() {
  auto* real = SIMDCT_THREADS_REAL(init_threads);
  return real != nullptr ? real() : 1;
}

// FFTW's own may clean up, so it goes first.
void FFTW(plan_with_nthreads)(int count) {
  Tell(SIMDCT_THREADS_REAL(plan_with_nthreads), count);
  LockedState()->threads = std::max(count, 1);
}

int FFTW(planner_nthreads)() { return LockedState()->threads; }

void FFTW(threads_set_callback)(ParallelLoop loop, void* host) {
  Tell(SIMDCT_THREADS_REAL(threads_set_callback), loop, host);
  const LockedState state;
  state->parallel_loop = loop;
  state->host = host;
}

void FFTW(make_planner_thread_safe)() {
  Tell(SIMDCT_THREADS_REAL(make_planner_thread_safe));
  LockedState()->wants_thread_safety = true;
}

void FFTW(cleanup_threads)() {
  if (auto* real = SIMDCT_REAL(cleanup_threads)) real();
  ResetPlanner();
}

}  // namespace simdct::fftw::SIMDCT_PRECISION
