// What FFTW keeps in its one planner. Ours has a lock, so any thread may plan.

#ifndef SIMDCT_BINDINGS_FFTW_PLANNER_STATE_H_
#define SIMDCT_BINDINGS_FFTW_PLANNER_STATE_H_

#include <cstddef>
#include <mutex>
#include <string>
#include <unordered_set>

#include "common/plan_cache.h"
#include "interface.h"

namespace simdct::fftw::SIMDCT_PRECISION {

struct PlannerState {
  std::mutex mutex;
  bindings::PlanCache cache{64 << 20};
  int threads = 1;
  ParallelLoop parallel_loop = nullptr;
  void* host = nullptr;
  bool wants_thread_safety = false;
  double time_limit = -1;
  bool is_fftw_behind = false;  // it was not there for a setting or for some wisdom
  // Our plans need no wisdom. These only answer FFTW_WISDOM_ONLY as a program would expect.
  std::unordered_set<std::size_t> planned;
  bool has_imported = false;
  std::string kept_wisdom;  // imported while no FFTW was there to take it
};

class LockedState {
 public:
  LockedState() : state_(TheState()), lock_(state_.mutex) {}

  PlannerState* operator->() const { return &state_; }

 private:
  // Never destroyed, as a program's own destructors may still plan and clean up. Making it allocates nothing.
  static PlannerState& TheState() {
    alignas(PlannerState) static char storage[sizeof(PlannerState)];
    static auto* const kState = new (storage) PlannerState;
    return *kState;
  }

  PlannerState& state_;
  std::lock_guard<std::mutex> lock_;
};

// Gives an FFTW that was loaded late the settings and the wisdom that it missed.
void UpdateFftw();

}  // namespace simdct::fftw::SIMDCT_PRECISION

#endif
