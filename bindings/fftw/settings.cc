// Memory, threads and cleaning up. A setting goes to the caller's FFTW, and holds for that caller's served plans too.

#include <algorithm>
#include <cstdint>
#include <cstdlib>

#include "request.h"

namespace simdct::fftw::SIMDCT_PRECISION {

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

// Every FFTW with vector code answers so, and one without makes no use of the answer. Served plans need no alignment.
int FFTW(alignment_of)(Real* pointer) { return static_cast<int>(reinterpret_cast<std::uintptr_t>(pointer) % 16); }

void FFTW(set_timelimit)(double seconds) {
  Call call(SIMDCT_ORIGIN);
  if (auto* real = SIMDCT_REAL(call.InCore, set_timelimit)) real(seconds);
  call.Note([=](PlannerState& state) {
    state.planner.exists = true;
    state.planner.time_limit = seconds;
  });
}

void FFTW(cleanup)() {
  Call call(SIMDCT_ORIGIN);
  ForgetServedPlans();
  if (call.is_guess()) return;  // it would end another module's plans, where this only leaves some memory in use
  if (auto* real = SIMDCT_REAL(call.InCore, cleanup)) real();
  call.Note([](PlannerState& state) { state.Cleanup(); });
}

int FFTW(init_threads)() {
  Call call(SIMDCT_ORIGIN);
  // This changes which wisdom is valid, so FFTW must first judge any that was imported.
  if (call.Note([](const PlannerState& state) {
        return state.threading == Threading::none && !state.planner.kept_wisdom.empty();
      }))
    call.LoadingCore(kCoreMark);
  if (auto* real = SIMDCT_REAL(call.InThreads, init_threads)) {
    // Without the shim, a plan that we served would have made FFTW's planner by now.
    const auto [has_planner, seconds] = call.Note([](const PlannerState& state) {
      return std::pair(state.threading == Threading::none && state.planner.exists, state.planner.time_limit);
    });
    if (has_planner) SIMDCT_REAL(call.InCore, set_timelimit)(seconds);
    if (real() == 0) return 0;
  }
  call.Note([](PlannerState& state) { state.InitThreads(); });
  return 1;
}

void FFTW(plan_with_nthreads)(int count) {
  Call call(SIMDCT_ORIGIN);
  if (auto* real = SIMDCT_REAL(call.InThreads, plan_with_nthreads)) real(count);
  call.Note([=](PlannerState& state) {
    if (state.threading == Threading::none) state.Cleanup();  // as FFTW does
    state.InitThreads();
    state.planner.threads = std::max(count, 1);
  });
}

int FFTW(planner_nthreads)() {
  Call call(SIMDCT_ORIGIN);
  auto* real = SIMDCT_REAL(call.InThreads, planner_nthreads);
  const int ours = call.Note([](PlannerState& state) {
    state.planner.exists = true;
    return state.planner.threads;
  });
  return real != nullptr ? real() : ours;
}

void FFTW(threads_set_callback)(ParallelLoop loop, void* host) {
  Call call(SIMDCT_ORIGIN);
  if (auto* real = SIMDCT_REAL(call.InThreads, threads_set_callback)) real(loop, host);
  call.Note([=](PlannerState& state) {
    state.parallel_loop = loop;
    state.host = host;
  });
}

void FFTW(make_planner_thread_safe)() {
  Call call(SIMDCT_ORIGIN);
  auto* real = SIMDCT_REAL(call.InThreads, make_planner_thread_safe);
  if (real == nullptr && call.scope().core != nullptr) AbortForMissing(call.function());
  if (real != nullptr) real();
  call.Note([](PlannerState& state) { state.wants_thread_safety = true; });
}

void FFTW(cleanup_threads)() {
  Call call(SIMDCT_ORIGIN);
  ForgetServedPlans();
  if (call.is_guess()) return;
  auto* real = SIMDCT_REAL(call.InThreads, cleanup_threads);
  (real != nullptr ? real : &FFTW(cleanup))();
  call.Note([](PlannerState& state) {
    state.Cleanup();
    state.threading = Threading::none;
  });
}

}  // namespace simdct::fftw::SIMDCT_PRECISION
