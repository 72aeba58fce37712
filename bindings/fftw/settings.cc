// Memory, threads and cleaning up. A setting also goes to FFTW, if the process has it.

#include <algorithm>
#include <cstdint>
#include <cstdlib>

#include "planner_state.h"

namespace simdct::fftw::SIMDCT_PRECISION {
namespace {

void ResetPlanner() {
  const LockedState state;
  state->threads = 1;
  state->cache = bindings::PlanCache(state->cache.limit());
  state->planned = std::unordered_set<std::size_t>();
  state->has_imported = false;
  std::string().swap(state->kept_wisdom);
}

}  // namespace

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
  if (auto* real = SIMDCT_REAL(set_timelimit)) real(seconds);
}

void FFTW(cleanup)() {
  if (auto* real = SIMDCT_REAL(cleanup)) real();
  ResetPlanner();
}

int FFTW(init_threads)() {
  auto* real = SIMDCT_REAL(init_threads);
  return real != nullptr ? real() : 1;
}

// FFTW's own may clean up, so it goes first.
void FFTW(plan_with_nthreads)(int count) {
  if (auto* real = SIMDCT_REAL(plan_with_nthreads)) real(count);
  LockedState()->threads = std::max(count, 1);
}

int FFTW(planner_nthreads)() { return LockedState()->threads; }

void FFTW(threads_set_callback)(ParallelLoop loop, void* host) {
  if (auto* real = SIMDCT_REAL(threads_set_callback)) real(loop, host);
  const LockedState state;
  state->parallel_loop = loop;
  state->host = host;
}

void FFTW(make_planner_thread_safe)() {
  if (auto* real = SIMDCT_REAL(make_planner_thread_safe)) real();
}

void FFTW(cleanup_threads)() {
  if (auto* real = SIMDCT_REAL(cleanup_threads)) real();
  ResetPlanner();
}

}  // namespace simdct::fftw::SIMDCT_PRECISION
