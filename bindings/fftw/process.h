// Which FFTW each module of the process would have reached without the shim.
//
// The loader looks a name up among the global modules first, and then in the caller and the libraries that it needs.
// This does the same, and passes over the shim. Nothing is kept loaded for it, so a plugin can still be closed.

#ifndef SIMDCT_BINDINGS_FFTW_PROCESS_H_
#define SIMDCT_BINDINGS_FFTW_PROCESS_H_

#include <atomic>
#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

#include "interface.h"
#include "modules.h"

namespace simdct::fftw::SIMDCT_PRECISION {

// Whatever has a planner has the first of these functions, and whatever has threads the second.
inline constexpr const char* kCoreMark = SIMDCT_FFTW_PREFIX "cleanup";
inline constexpr const char* kThreadsMark = SIMDCT_FFTW_PREFIX "init_threads";
// The system's FFTW. A caller that was linked to the shim in FFTW's place would have had this one.
inline constexpr const char* kSystemCore = SIMDCT_FFTW_LIBRARY ".so.3";

// What one caller reaches. Any of them may be null.
struct Scope {
  ModulePtr core;     // FFTW's library, or a module that has FFTW built in
  ModulePtr threads;  // FFTW's functions for threads
  ModulePtr openmp;   // the OpenMP runtime, if those threads are its own

  bool is_systems() const { return core == nullptr || core->IsNamed(kSystemCore); }
};

// The modules at one moment.
class Process {
 public:
  Process();

  static std::shared_ptr<const Process> Now();
  // Whether the last Now() found FFTWs, and none was another maker's library with FFTW's names and its own plans.
  static bool KnowsAllPlans() { return knows_all_plans_.load(std::memory_order_relaxed); }

  // For a call of `function` that returns to `address`. Nothing if it might have come from two FFTWs' callers.
  std::optional<Scope> ScopeOfCall(const void* address, const char* function) const;

  // Each may be null.
  ModulePtr ModuleAt(const void* address) const;
  ModulePtr CoreAt(const void* address) const;
  ModulePtr Named(const std::string& name) const;

 private:
  struct Entry {
    ModulePtr module;
    bool is_shim = false, is_core = false, has_threads = false, has_openmp = false;
    bool links_shim = false;
    Scope scope{};
  };

  const Entry* EntryAt(const void* address) const;
  ModulePtr Global(const char* mark, bool Entry::*has_mark) const;
  void FindScope(Entry& entry, const Scope& global) const;

  static inline std::atomic<bool> knows_all_plans_{false};

  std::uint64_t generation_;
  std::vector<Entry> entries_;
  bool has_other_makers_ = false;
};

// One of FFTW's own libraries, and not a program or a plugin that has FFTW built in.
inline bool IsFftwLibrary(const Module& module) { return module.file_name().rfind("libfftw3", 0) == 0; }

}  // namespace simdct::fftw::SIMDCT_PRECISION

#endif
