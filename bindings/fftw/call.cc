#include "call.h"

#include <dlfcn.h>

#include <atomic>
#include <map>
#include <string>
#include <utility>

namespace simdct::fftw::SIMDCT_PRECISION {
namespace {

thread_local std::optional<Origin> true_origin;
thread_local Call* innermost_call = nullptr;

struct States {
  std::mutex mutex;
  std::map<const void*, PlannerState> by_fftw;
};

// The library stays loaded, as it would have in a program that was linked to it. Null if it cannot be had.
ModulePtr Load(const std::string& name, const char* mark, std::atomic<const void*>& loaded) {
  if (loaded == nullptr) {
    void* library = dlopen(name.c_str(), RTLD_LAZY | (IsSetTo("SIMDCT_FFTW_LOAD", "0") ? RTLD_NOLOAD : 0));
    if (library != nullptr) loaded = dlsym(library, mark);
    dlerror();
  }
  return loaded != nullptr ? Process::Now()->ModuleAt(loaded) : nullptr;
}

std::atomic<const void*> loaded_core{nullptr}, loaded_threads{nullptr};

}  // namespace

OnBehalfOf::OnBehalfOf(Origin origin) : before_(std::exchange(true_origin, origin)) {}

OnBehalfOf::~OnBehalfOf() { true_origin = before_; }

LockedState::LockedState(const void* fftw)
    : lock_(Lasting<States>().mutex), state_(OrAbort("a call", [fftw] { return &Lasting<States>().by_fftw[fftw]; })) {}

Call::Call(Origin origin) : origin_(true_origin.value_or(origin)), outer_(std::exchange(innermost_call, this)) {
  if (outer_ == nullptr) {
    OrAbort(function(), [this] { FindOwner(); });
    return;
  }
  scope_ = outer_->scope_;
  identity_ = outer_->identity_;
  has_own_fftw_ = is_from_fftw_ = true;
}

Call::~Call() { innermost_call = outer_; }

void Call::FindOwner() {
  const auto process = Process::Now();
  const ModulePtr caller = process->ModuleAt(origin_.return_address);
  is_from_fftw_ = caller != nullptr && IsFftwLibrary(*caller);
  std::optional<Scope> scope = process->ScopeOfCall(origin_.return_address, function());
  is_owner_known_ = scope.has_value();
  if (!scope) {
    identity_ = &innermost_call;  // a state in which nothing is ever set
    return;
  }
  scope_ = std::move(*scope);
  has_own_fftw_ = scope_.core != nullptr;
  if (!scope_.is_systems()) {
    identity_ = scope_.core->Find(kCoreMark);
    return;
  }
  if (!has_own_fftw_ && process->Named(kSystemCore) != nullptr) scope_.core = Load(kSystemCore, kCoreMark, loaded_core);
  if (scope_.threads == nullptr && loaded_threads != nullptr) scope_.threads = process->ModuleAt(loaded_threads);
  if (scope_.core != nullptr) CatchUp();
}

void* Call::InCore(const char* name) {
  if (!is_owner_known_) {
    Abort(function(),
          "the process has several FFTWs, and this call does not show whose it is. Compile its caller with "
          "-fno-optimize-sibling-calls, or run without the shim.");
  }
  if (scope_.core == nullptr) return nullptr;
  void* address = scope_.core->Find(name);
  if (address == nullptr) AbortForMissing(function());
  return address;
}

void* Call::LoadingCore(const char* name) {
  if (is_owner_known_ && scope_.core == nullptr) {
    OrAbort(function(), [this] {
      scope_.core = Load(kSystemCore, kCoreMark, loaded_core);
      if (scope_.core != nullptr) CatchUp();
    });
  }
  return InCore(name);
}

void* Call::InThreads(const char* name) {
  if (InCore(kCoreMark) == nullptr) return nullptr;
  OrAbort(function(), [this] { LoadThreads(); });
  return scope_.threads != nullptr ? scope_.threads->Find(name) : nullptr;
}

// A linker drops FFTW's library of threads, since the shim has all of its functions. It lies beside the core.
void Call::LoadThreads() {
  if (scope_.threads != nullptr || !scope_.is_systems()) return;
  const std::string& core = scope_.core->path();
  const std::string stem = core.substr(0, core.rfind('/') + 1) + SIMDCT_FFTW_LIBRARY;
  for (const bool openmp : {scope_.openmp != nullptr, scope_.openmp == nullptr}) {
    scope_.threads = Load(stem + (openmp ? "_omp.so.3" : "_threads.so.3"), kThreadsMark, loaded_threads);
    if (scope_.threads != nullptr) return;
  }
}

// Brings an FFTW that came late to where the calls so far would have left it. Other threads wait until that is done.
void Call::CatchUp() {
  if (!state()->is_fftw_behind) return;
  const PlannerState missed = *state();
  Load(kSystemCore, kCoreMark, loaded_core);
  if (missed.threading != Threading::none || missed.wants_thread_safety || missed.parallel_loop != nullptr)
    LoadThreads();
  static std::mutex catching_up;
  const std::lock_guard lock(catching_up);
  if (!state()->is_fftw_behind) return;

  const auto in_threads = [this](const char* name) { return scope_.threads ? scope_.threads->Find(name) : nullptr; };
  const auto make_planner = [&] { SIMDCT_REAL(InCore, set_timelimit)(missed.planner.time_limit); };
  if (auto* init = SIMDCT_REAL(in_threads, init_threads); init != nullptr && missed.threading != Threading::none) {
    if (missed.threading == Threading::after_planning) make_planner();
    init();
    if (missed.threading == Threading::before_cleanup) SIMDCT_REAL(InCore, cleanup)();
    if (missed.planner.exists) SIMDCT_REAL(in_threads, plan_with_nthreads)(missed.planner.threads);
  }
  if (missed.planner.exists) make_planner();
  if (!missed.planner.kept_wisdom.empty())
    SIMDCT_REAL(InCore, import_wisdom_from_string)(missed.planner.kept_wisdom.c_str());
  if (auto* set = SIMDCT_REAL(in_threads, threads_set_callback)) set(missed.parallel_loop, missed.host);
  if (auto* lock_planner = SIMDCT_REAL(in_threads, make_planner_thread_safe);
      lock_planner && missed.wants_thread_safety)
    lock_planner();

  const LockedState now = state();
  now->is_fftw_behind = false;
  now->planner.kept_wisdom.clear();
}

void AbortForMissing(const char* function) {
  Abort(function,
        "the caller's FFTW lacks this function. A linker leaves it out of a static FFTW that follows the shim, so "
        "link the shared FFTW instead.");
}

}  // namespace simdct::fftw::SIMDCT_PRECISION
