// One call into the shim, and the FFTW that it would have reached otherwise.

#ifndef SIMDCT_BINDINGS_FFTW_CALL_H_
#define SIMDCT_BINDINGS_FFTW_CALL_H_

#include <mutex>
#include <optional>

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

// While one exists, this thread's calls count as made from `origin`. The Fortran interface calls that of C under one.
class OnBehalfOf {
 public:
  explicit OnBehalfOf(Origin origin);
  OnBehalfOf(const OnBehalfOf&) = delete;
  OnBehalfOf& operator=(const OnBehalfOf&) = delete;
  ~OnBehalfOf();

 private:
  std::optional<Origin> before_;
};

// One lock guards the states of all FFTWs. Neither FFTW nor the loader is ever called under it.
class LockedState {
 public:
  // One for each FFTW, by the address of its code. Null is the system's.
  explicit LockedState(const void* fftw);

  PlannerState* operator->() const { return state_; }
  PlannerState& operator*() const { return *state_; }

 private:
  std::unique_lock<std::mutex> lock_;
  PlannerState* state_;
};

// FFTW's functions call each other through the shim. Those calls belong to the same FFTW as the outermost.
class Call {
 public:
  explicit Call(Origin origin);
  Call(const Call&) = delete;
  Call& operator=(const Call&) = delete;
  ~Call();

  // These three abort unless the owner is known.
  //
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

  LockedState state() const { return LockedState(identity_); }
  const Scope& scope() const { return scope_; }
  const char* function() const { return origin_.function; }
  bool is_owner_known() const { return is_owner_known_; }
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
  const void* identity_ = nullptr;
  bool is_owner_known_ = true, has_own_fftw_ = false, is_from_fftw_ = false;
};

[[noreturn]] void AbortForMissing(const char* function);

}  // namespace simdct::fftw::SIMDCT_PRECISION

#endif
