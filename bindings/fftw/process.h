// Which FFTW each module of the process would have reached without the shim.
//
// The loader looks a name up among the global modules first, and then in the caller and the libraries that it needs.
// This does the same, and passes over the shim. Nothing is kept loaded for it, so a plugin can still be closed.

#ifndef SIMDCT_BINDINGS_FFTW_PROCESS_H_
#define SIMDCT_BINDINGS_FFTW_PROCESS_H_

#include <cstdint>
#include <memory>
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
  ModulePtr core{};     // FFTW's library, or a module that has FFTW built in
  ModulePtr threads{};  // FFTW's functions for threads
  ModulePtr openmp{};   // the OpenMP runtime, if those threads are its own

  bool is_systems() const { return core == nullptr || core->IsNamed(kSystemCore); }
  std::string_view fftw_name() const { return is_systems() ? kSystemCore : std::string_view(core->path()); }
};

// The modules at one moment.
class Process {
 public:
  Process();

  static std::shared_ptr<const Process> Now();

  // For a call of `function` that returns to `address`: one scope for each FFTW that it may have been meant for.
  std::vector<Scope> ScopesOfCall(const void* address, const char* function) const;

  // Each may be null.
  ModulePtr ModuleAt(const void* address) const { return ModuleOf(EntryAt(address)); }
  ModulePtr CoreAt(const void* address) const;
  ModulePtr Named(const std::string& name) const;
  ModulePtr OnlyCore() const;
  // One that has a caller, and is not merely loaded.
  ModulePtr imitation() const { return imitation_; }

 private:
  struct Entry {
    ModulePtr module;
    bool is_shim = false, is_core = false, is_imitation = false, has_threads = false, has_openmp = false;
    bool links_shim = false;
    Scope scope{};
  };

  static ModulePtr ModuleOf(const Entry* entry) { return entry != nullptr ? entry->module : nullptr; }
  template <class Test>
  const Entry* First(Test test) const;
  const Entry* EntryAt(const void* address) const;
  const Entry* Global(const char* mark, bool Entry::*has_mark) const;
  void FindScope(Entry& entry, const Entry* global_core, const Entry* global_threads);

  std::uint64_t generation_;
  std::vector<Entry> entries_;  // in the order of their loading
  ModulePtr imitation_;
};

// One of FFTW's own libraries or MKL's, and not a program or a plugin that has FFTW built in.
inline bool IsFftwLibrary(const Module& module) {
  return module.file_name().rfind("libfftw3", 0) == 0 || module.file_name().rfind("libmkl_", 0) == 0;
}

// Another maker's library, such as MKL, with FFTW's names and plans of its own.
inline bool IsImitation(const Module& core) {
  return core.Find(SIMDCT_FFTW_PREFIX "execute") != nullptr && core.Find(SIMDCT_FFTW_PREFIX "the_planner") == nullptr;
}

}  // namespace simdct::fftw::SIMDCT_PRECISION

#endif
