// What an FFTW keeps in its one planner, as far as served plans need it too. While that FFTW is not loaded, this is
// also all that it has to be told later.

#ifndef SIMDCT_BINDINGS_FFTW_PLANNER_STATE_H_
#define SIMDCT_BINDINGS_FFTW_PLANNER_STATE_H_

#include <cstddef>
#include <string>
#include <unordered_set>

#include "interface.h"

namespace simdct::fftw::SIMDCT_PRECISION {

// FFTW's planner has other solvers in each of these cases, and so takes other wisdom.
enum class Threading {
  none,
  from_the_start,
  after_planning,  // init_threads found a planner
  before_cleanup,  // it made one, and that was cleaned up since
};

// All that cleanup forgets.
struct Planner {
  bool exists = false;
  int threads = 1;
  double time_limit = -1;
  // Served plans need no wisdom. These two only answer FFTW_WISDOM_ONLY as a program would expect.
  std::unordered_set<std::size_t> planned;
  bool has_imported = false;
  std::string kept_wisdom;  // imported while no FFTW was there to take it
};

struct PlannerState {
  Planner planner;
  Threading threading = Threading::none;
  ParallelLoop parallel_loop = nullptr;
  void* host = nullptr;
  bool wants_thread_safety = false;
  bool is_fftw_behind = false;  // it was not there for some call
  // These tell whose a call most likely is, when the call itself does not.
  bool has_planned = false;
  std::size_t last_call = 0;

  void InitThreads() {
    if (threading == Threading::none)
      threading = planner.exists ? Threading::after_planning : Threading::from_the_start;
    planner.exists = true;
  }

  void Cleanup() {
    planner = Planner();
    if (threading != Threading::none) threading = Threading::before_cleanup;
  }
};

}  // namespace simdct::fftw::SIMDCT_PRECISION

#endif
