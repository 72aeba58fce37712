#include "process.h"

#include <dlfcn.h>

#include <algorithm>
#include <mutex>

namespace simdct::fftw::SIMDCT_PRECISION {

const char FFTW(simdct_shim) = 0;

namespace {

constexpr const char* kShimMark = SIMDCT_FFTW_PREFIX "simdct_shim";

struct LatestProcess {
  std::mutex mutex;
  std::shared_ptr<const Process> process;
};

// FFTW's library for OpenMP calls the runtime of GCC, or that of LLVM and Intel.
bool NeedsOpenMp(const Module& module) {
  return std::any_of(module.needed().begin(), module.needed().end(), [](const std::string& name) {
    return name.rfind("libgomp", 0) == 0 || name.rfind("libomp", 0) == 0 || name.rfind("libiomp", 0) == 0;
  });
}

}  // namespace

Process::Process() : generation_(ModuleGeneration()) {
  for (ModulePtr& module : LoadedModules()) entries_.push_back({std::move(module)});
  // A module may be unloaded at any time, except while the loader lists them.
  const auto read_marks = [](dl_phdr_info* /*first*/, std::size_t /*size*/, void* self) {
    auto& process = *static_cast<Process*>(self);
    if (ModuleGeneration() != process.generation_) return 1;
    for (Entry& entry : process.entries_) {
      const Module& module = *entry.module;
      entry.is_shim = module.Contains(&knows_all_plans_) || module.Find(kShimMark) != nullptr;
      entry.is_core = !entry.is_shim && module.Find(kCoreMark) != nullptr;
      entry.has_threads = !entry.is_shim && module.Find(kThreadsMark) != nullptr;
      entry.has_openmp = module.Find("GOMP_parallel") != nullptr;
      if (entry.is_core && module.Find(SIMDCT_FFTW_PREFIX "execute") != nullptr &&
          module.Find(SIMDCT_FFTW_PREFIX "the_planner") == nullptr)
        process.has_other_makers_ = true;
    }
    return 1;
  };
  dl_iterate_phdr(read_marks, this);
  const Scope global{Global(kCoreMark, &Entry::is_core), Global(kThreadsMark, &Entry::has_threads), nullptr};
  for (Entry& entry : entries_) {
    if (entry.module->Mentions("fftw")) FindScope(entry, global);
    if (entry.scope.core == nullptr) entry.scope.core = global.core;
    if (entry.scope.threads == nullptr) entry.scope.threads = global.threads;
  }
}

// No lock of ours is held while the loader is asked, since a plugin's constructor calls us under the loader's lock.
std::shared_ptr<const Process> Process::Now() {
  auto& latest = Lasting<LatestProcess>();
  std::shared_ptr<const Process> process = (std::lock_guard(latest.mutex), latest.process);
  if (process != nullptr && process->generation_ == ModuleGeneration()) return process;
  do {
    process = std::make_shared<const Process>();
  } while (process->generation_ != ModuleGeneration());
  const std::lock_guard lock(latest.mutex);
  knows_all_plans_ = !process->has_other_makers_ && std::any_of(process->entries_.begin(), process->entries_.end(),
                                                                [](const Entry& entry) { return entry.is_core; });
  return latest.process = process;
}

// The first global module that has the mark. Only the loader knows which modules are global.
ModulePtr Process::Global(const char* mark, bool Entry::*has_mark) const {
  void* program = dlopen(nullptr, RTLD_LAZY);
  if (program == nullptr) return nullptr;
  const Entry* found = EntryAt(dlsym(program, mark));
  const bool is_shim_global = entries_.front().is_shim || dlsym(program, kShimMark) == &FFTW(simdct_shim);
  if ((found == nullptr || !(found->*has_mark)) && is_shim_global) found = EntryAt(dlsym(RTLD_NEXT, mark));
  dlclose(program);
  dlerror();  // a name that is missing is no error of the program's
  return found != nullptr && found->*has_mark ? found->module : nullptr;
}

void Process::FindScope(Entry& entry, const Scope& global) const {
  std::vector<const Entry*> reached = {&entry};
  for (std::size_t next = 0; next < reached.size(); ++next) {
    for (const std::string& name : reached[next]->module->needed()) {
      const ModulePtr needed = Named(name);
      if (needed != nullptr && std::count(reached.begin(), reached.end(), &entries_[needed->order()]) == 0)
        reached.push_back(&entries_[needed->order()]);
    }
  }
  const auto first_with = [&](bool Entry::*mark, const ModulePtr& global_one) {
    const auto own = std::find_if(reached.begin(), reached.end(), [mark](const Entry* one) { return one->*mark; });
    if (own == reached.end()) return global_one;
    // A global module that came after the caller found it bound already.
    const bool is_global_first =
        global_one != nullptr && global_one->order() <= std::max(entry.module->order(), (*own)->module->order());
    return is_global_first ? global_one : (*own)->module;
  };
  entry.links_shim = first_with(&Entry::is_shim, nullptr) != nullptr;
  entry.scope.core = first_with(&Entry::is_core, global.core);
  entry.scope.threads = first_with(&Entry::has_threads, global.threads);
  // Where the linker dropped FFTW's threads for ours, a caller that has OpenMP is taken to have wanted those.
  if (entry.scope.threads == nullptr || NeedsOpenMp(*entry.scope.threads))
    entry.scope.openmp = first_with(&Entry::has_openmp, nullptr);
}

std::optional<Scope> Process::ScopeOfCall(const void* address, const char* function) const {
  const auto has_scope = [](const Entry& entry) { return entry.scope.core != nullptr || entry.links_shim; };
  const Entry* caller = EntryAt(address);
  if (caller != nullptr && has_scope(*caller) && (caller->is_shim || caller->module->Mentions(function)))
    return caller->scope;
  // A function that ends in a call has left the stack by then. So the caller is any module that imports the name.
  const auto agreed_by = [&](auto is_candidate, std::optional<Scope>& scope) {
    for (const Entry& entry : entries_) {
      if (!is_candidate(entry)) continue;
      if (scope && scope->core != entry.scope.core && !(scope->is_systems() && entry.scope.is_systems())) return false;
      if (!scope || scope->threads == nullptr) scope = entry.scope;
    }
    return true;
  };
  const auto imports = [&](const Entry& entry) {
    return !entry.is_shim && has_scope(entry) && !IsFftwLibrary(*entry.module) && entry.module->Mentions(function);
  };
  std::optional<Scope> scope;
  const bool is_agreed = agreed_by(imports, scope);
  if (is_agreed && scope) return scope;
  if (caller != nullptr && has_scope(*caller)) return caller->scope;
  // Otherwise it took the function by its address.
  if (!is_agreed || !agreed_by([](const Entry& entry) { return entry.is_core || entry.has_threads; }, scope))
    return std::nullopt;
  return scope.value_or(Scope());
}

const Process::Entry* Process::EntryAt(const void* address) const {
  const auto found = std::find_if(entries_.begin(), entries_.end(),
                                  [address](const Entry& entry) { return entry.module->Contains(address); });
  return found != entries_.end() ? &*found : nullptr;
}

ModulePtr Process::ModuleAt(const void* address) const {
  const Entry* entry = EntryAt(address);
  return entry != nullptr ? entry->module : nullptr;
}

ModulePtr Process::CoreAt(const void* address) const {
  const Entry* entry = EntryAt(address);
  return entry != nullptr && entry->is_core ? entry->module : nullptr;
}

ModulePtr Process::Named(const std::string& name) const {
  const auto found =
      std::find_if(entries_.begin(), entries_.end(), [&](const Entry& entry) { return entry.module->IsNamed(name); });
  return found != entries_.end() ? found->module : nullptr;
}

}  // namespace simdct::fftw::SIMDCT_PRECISION
