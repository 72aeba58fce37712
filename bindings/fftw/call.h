// One call into the shim, and the FFTW that it would have reached otherwise.

#ifndef SIMDCT_BINDINGS_FFTW_CALL_H_
#define SIMDCT_BINDINGS_FFTW_CALL_H_

#include "lock.h"
#include "planner_state.h"
#include "process.h"

// Only directly in a function that the shim exports.
#define SIMDCT_ORIGIN (Origin{__builtin_return_address(0), __func__})

// FFTW's own function of this name, from one of Call's three finders.
#define SIMDCT_REAL(finder, name) reinterpret_cast<decltype(&FFTW(name))>(finder(SIMDCT_FFTW_PREFIX #name))

namespace simdct::fftw::SIMDCT_PRECISION {

struct Origin {
  const void* return_address;
  const char* function;
};

// Each FFTW has one state.
class LockedState {
 public:
  explicit LockedState(const Scope& scope);

  PlannerState* operator->() const { return state_; }
  PlannerState& operator*() const { return *state_; }

 private:
  Lock lock_{Lock::records};
  PlannerState* state_;
};

// The Fortran interface calls that of C, and FFTW's functions call each other. All belong to the outermost call's FFTW.
class Call {
 public:
  explicit Call(Origin origin);
  Call(const Call&) = delete;
  Call& operator=(const Call&) = delete;
  ~Call();

  // Null if there is no FFTW. An FFTW that lacks the function is a reason to abort.
  void* InCore(const char* name);
  // The same, but it loads the system's FFTW if the caller has none.
  void* LoadingCore(const char* name);
  // Null if there is no FFTW, or it has no such function. It loads the threads of the system's FFTW.
  void* InThreads(const char* name);

  // Changes the state. Without an FFTW, that has to be told later.
  template <class Change>
  auto Note(Change change) {
    const LockedState locked = state();
    if (scope_.core == nullptr) locked->is_fftw_behind = true;
    return OrAbort(function(), [&] { return change(*locked); });
  }

  LockedState state() const { return LockedState(scope_); }
  const Scope& scope() const { return scope_; }
  const char* function() const { return origin_.function; }
  // Whether the call may as well be meant for another FFTW. Nothing may then be taken from this one.
  bool is_guess() const { return is_guess_; }
  // False where the caller was linked to the shim alone, even once the shim has loaded an FFTW.
  bool has_own_fftw() const { return has_own_fftw_; }
  // Whether it comes from one of FFTW's own libraries.
  bool is_from_fftw() const { return is_from_fftw_; }

 private:
  void FindOwner();
  void LoadThreads();
  void CatchUp();

  Origin origin_;
  Call* outer_;
  Scope scope_;
  bool is_guess_ = false, has_own_fftw_ = false, is_from_fftw_ = false, has_reached_fftw_ = false;
};

[[noreturn]] void AbortForMissing(const char* function);

}  // namespace simdct::fftw::SIMDCT_PRECISION

#endif
