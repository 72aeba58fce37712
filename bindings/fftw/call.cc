#include "call.h"

#include <dlfcn.h>

#include <algorithm>
#include <atomic>
#include <map>
#include <string>
#include <utility>

namespace simdct::fftw::SIMDCT_PRECISION {
namespace {

thread_local Call* innermost_call = nullptr;
std::size_t calls_so_far = 0;  // under the lock of records

// The library stays loaded, as it would have in a program that was linked to it. Null if it cannot be had.
ModulePtr Load(const std::string& name, const char* mark, std::atomic<const void*>& loaded) {
  if (loaded == nullptr) {
    void* library = dlopen(name.c_str(), RTLD_NOW | (IsSetTo("SIMDCT_FFTW_LOAD", "0") ? RTLD_NOLOAD : 0));
    if (library != nullptr) loaded = dlsym(library, mark);
    dlerror();
  }
  return loaded != nullptr ? Process::Now()->ModuleAt(loaded) : nullptr;
}

std::atomic<const void*> loaded_core{nullptr}, loaded_threads{nullptr};

// The system's FFTW, or else one that was installed beside the shim.
ModulePtr LoadCore() {
  if (ModulePtr core = Load(kSystemCore, kCoreMark, loaded_core)) return core;
  const std::string folder = Process::Now()->ModuleAt(&loaded_core)->folder();
  return folder.empty() ? nullptr : Load(folder + kSystemCore, kCoreMark, loaded_core);
}

}  // namespace

LockedState::LockedState(const Scope& scope) {
  auto& states = Lasting<std::map<std::string, PlannerState, std::less<>>>();
  auto found = states.find(scope.fftw_name());
  if (found == states.end())
    found = OrAbort("a call", [&] { return states.emplace(scope.fftw_name(), PlannerState()).first; });
  state_ = &found->second;
}

Call::Call(Origin origin) : origin_(origin), outer_(std::exchange(innermost_call, this)) {
  if (outer_ == nullptr) {
    OrAbort(function(), [this] { FindOwner(); });
    has_reached_fftw_ = false;  // catching up was no part of this call
    return;
  }
  origin_ = outer_->origin_;
  scope_ = outer_->scope_;
  is_guess_ = outer_->is_guess_;
  is_from_fftw_ = outer_->is_from_fftw_ || outer_->has_reached_fftw_;
  has_own_fftw_ = outer_->has_own_fftw_ || outer_->has_reached_fftw_;
}

Call::~Call() { innermost_call = outer_; }

void Call::FindOwner() {
  const auto process = Process::Now();
  const ModulePtr caller = process->ModuleAt(origin_.return_address);
  is_from_fftw_ = caller != nullptr && IsFftwLibrary(*caller);
  // An FFTW that has made no plan is merely loaded. Among equals, the one that was called last is the likeliest.
  const std::vector<Scope> scopes = process->ScopesOfCall(origin_.return_address, function());
  const auto use = [](const Scope& scope) {
    const LockedState state(scope);
    return std::pair(state->has_planned, state->last_call);
  };
  const auto has_planned = [&](const Scope& scope) { return use(scope).first; };
  const auto is_less_used = [&](const Scope& one, const Scope& other) { return use(one) < use(other); };
  scope_ = *std::max_element(scopes.begin(), scopes.end(), is_less_used);
  is_guess_ = scopes.size() > 1 && std::count_if(scopes.begin(), scopes.end(), has_planned) != 1;
  if (const LockedState locked = state(); !is_guess_) locked->last_call = ++calls_so_far;

  has_own_fftw_ = scope_.core != nullptr;
  if (!scope_.is_systems()) return;
  if (!has_own_fftw_ && process->Named(kSystemCore) != nullptr) scope_.core = LoadCore();
  if (scope_.threads == nullptr && loaded_threads != nullptr) scope_.threads = process->ModuleAt(loaded_threads);
  if (scope_.core != nullptr) CatchUp();
}

void* Call::InCore(const char* name) {
  if (scope_.core == nullptr) return nullptr;
  void* address = scope_.core->Find(name);
  if (address == nullptr) AbortForMissing(function());
  has_reached_fftw_ = true;
  return address;
}

void* Call::LoadingCore(const char* name) {
  if (scope_.core == nullptr) {
    OrAbort(function(), [this] {
      scope_.core = LoadCore();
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
  const std::string stem = scope_.core->folder() + SIMDCT_FFTW_LIBRARY;
  for (const bool openmp : {scope_.openmp != nullptr, scope_.openmp == nullptr}) {
    scope_.threads = Load(stem + (openmp ? "_omp.so.3" : "_threads.so.3"), kThreadsMark, loaded_threads);
    if (scope_.threads != nullptr) return;
  }
}

// Brings an FFTW that came late to where the calls so far would have left it. Other threads wait until that is done.
void Call::CatchUp() {
  if (!state()->is_fftw_behind) return;
  const PlannerState missed = *state();
  LoadCore();
  if (missed.threading != Threading::none || missed.wants_thread_safety || missed.parallel_loop != nullptr)
    LoadThreads();
  const LockedState now = state();
  if (!now->is_fftw_behind) return;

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
  now->is_fftw_behind = false;
  now->planner.kept_wisdom.clear();
}

void AbortForMissing(const char* function) {
  Abort(function,
        "the caller's FFTW lacks this function. A linker leaves it out of a static FFTW that follows the shim, so "
        "link the shared FFTW instead.");
}

}  // namespace simdct::fftw::SIMDCT_PRECISION
