#include "process.h"

#include <dlfcn.h>

#include <algorithm>

#include "lock.h"

namespace simdct::fftw::SIMDCT_PRECISION {

const char FFTW(simdct_shim) = 0;

namespace {

constexpr const char* kShimMark = SIMDCT_FFTW_PREFIX "simdct_shim";

// FFTW's library for OpenMP calls the runtime of GCC, or that of LLVM and Intel.
bool NeedsOpenMp(const Module& module) {
  return std::any_of(module.needed().begin(), module.needed().end(), [](const std::string& name) {
    return name.rfind("libgomp", 0) == 0 || name.rfind("libomp", 0) == 0 || name.rfind("libiomp", 0) == 0;
  });
}

}  // namespace

template <class Test>
const Process::Entry* Process::First(Test test) const {
  const auto found = std::find_if(entries_.begin(), entries_.end(), test);
  return found != entries_.end() ? &*found : nullptr;
}

Process::Process() : generation_(ModuleGeneration()) {
  VisitModules([this](const ModulePtr& module) {
    Entry& entry = entries_.emplace_back(Entry{module});
    entry.is_shim = module->Contains(kShimMark) || module->Find(kShimMark) != nullptr;
    entry.is_core = !entry.is_shim && module->Find(kCoreMark) != nullptr;
    entry.is_imitation = entry.is_core && IsImitation(*module);
    entry.has_threads = !entry.is_shim && module->Find(kThreadsMark) != nullptr;
    entry.has_openmp = module->Find("GOMP_parallel") != nullptr;
  });
  const Entry* global_core = Global(kCoreMark, &Entry::is_core);
  const Entry* global_threads = Global(kThreadsMark, &Entry::has_threads);
  for (Entry& entry : entries_) FindScope(entry, global_core, global_threads);
}

std::shared_ptr<const Process> Process::Now() {
  using Latest = std::shared_ptr<const Process>;
  Latest process = (Lock(Lock::records), Lasting<Latest>());
  while (process == nullptr || process->generation_ != ModuleGeneration()) {
    process = std::make_shared<const Process>();
    const Lock lock(Lock::records);
    Lasting<Latest>() = process;
  }
  return process;
}

// The first global module that has the mark. Only the loader knows which modules are global.
const Process::Entry* Process::Global(const char* mark, bool Entry::*has_mark) const {
  void* program = dlopen(nullptr, RTLD_LAZY);
  if (program == nullptr) return nullptr;
  const Entry* found = EntryAt(dlsym(program, mark));
  const bool is_shim_global = entries_.front().is_shim || dlsym(program, kShimMark) == &FFTW(simdct_shim);
  if ((found == nullptr || !(found->*has_mark)) && is_shim_global) found = EntryAt(dlsym(RTLD_NEXT, mark));
  dlclose(program);
  dlerror();  // a name that is missing is no error of the program's
  return found != nullptr && found->*has_mark ? found : nullptr;
}

void Process::FindScope(Entry& entry, const Entry* global_core, const Entry* global_threads) {
  const bool may_call = entry.module->Mentions("fftw");
  std::vector<const Entry*> reached(may_call ? 1 : 0, &entry);
  for (std::size_t next = 0; next < reached.size(); ++next) {
    for (const std::string& name : reached[next]->module->needed()) {
      const Entry* needed = First([&](const Entry& one) { return one.module->IsNamed(name); });
      if (needed != nullptr && std::count(reached.begin(), reached.end(), needed) == 0) reached.push_back(needed);
    }
  }
  const auto first_with = [&](bool Entry::*mark, const Entry* global) {
    const auto own = std::find_if(reached.begin(), reached.end(), [mark](const Entry* one) { return one->*mark; });
    if (own == reached.end()) return global;
    // A global module that came after the caller found it bound already.
    return global != nullptr && (global <= &entry || global <= *own) ? global : *own;
  };
  const Entry* core = first_with(&Entry::is_core, global_core);
  entry.links_shim = first_with(&Entry::is_shim, nullptr) != nullptr;
  entry.scope = {ModuleOf(core), ModuleOf(first_with(&Entry::has_threads, global_threads))};
  // Where the linker dropped FFTW's threads for ours, a caller that has OpenMP is taken to have wanted those.
  if (entry.scope.threads == nullptr || NeedsOpenMp(*entry.scope.threads))
    entry.scope.openmp = ModuleOf(first_with(&Entry::has_openmp, nullptr));
  if (may_call && core != nullptr && core->is_imitation && !entry.is_shim && !IsFftwLibrary(*entry.module))
    imitation_ = core->module;
}

std::vector<Scope> Process::ScopesOfCall(const void* address, const char* function) const {
  const auto has_scope = [](const Entry& entry) { return entry.scope.core != nullptr || entry.links_shim; };
  const Entry* caller = EntryAt(address);
  if (caller != nullptr && !has_scope(*caller)) caller = nullptr;
  if (caller != nullptr && (caller->is_shim || caller->module->Mentions(function))) return {caller->scope};
  std::vector<Scope> scopes;
  const auto like = [&](const Entry& entry) {
    const auto is_same = [&](const Scope& scope) { return scope.fftw_name() == entry.scope.fftw_name(); };
    return std::find_if(scopes.begin(), scopes.end(), is_same);
  };
  const auto add = [&](const Entry& entry) {
    if (like(entry) == scopes.end()) scopes.push_back(entry.scope);
    if (like(entry)->threads == nullptr) *like(entry) = entry.scope;
  };
  // A function that ends in a call has left the stack by then. So the caller is any module that imports the name.
  for (const Entry& entry : entries_) {
    if (!entry.is_shim && has_scope(entry) && !IsFftwLibrary(*entry.module) && entry.module->Mentions(function))
      add(entry);
  }
  if (scopes.size() == 1) return scopes;
  if (caller != nullptr && (scopes.empty() || (caller->module->Mentions("fftw") && like(*caller) != scopes.end())))
    return {caller->scope};
  if (!scopes.empty()) return scopes;
  // Otherwise it took the function by its address.
  for (const Entry& entry : entries_) {
    if (entry.is_core || entry.has_threads) add(entry);
  }
  return scopes.empty() ? std::vector<Scope>(1) : scopes;
}

const Process::Entry* Process::EntryAt(const void* address) const {
  return First([address](const Entry& entry) { return entry.module->Contains(address); });
}

ModulePtr Process::CoreAt(const void* address) const {
  return ModuleOf(First([address](const Entry& entry) { return entry.is_core && entry.module->Contains(address); }));
}

ModulePtr Process::Named(const std::string& name) const {
  return ModuleOf(First([&](const Entry& entry) { return entry.module->IsNamed(name); }));
}

ModulePtr Process::OnlyCore() const {
  const auto is_core = [](const Entry& entry) { return entry.is_core; };
  return std::count_if(entries_.begin(), entries_.end(), is_core) == 1 ? First(is_core)->module : nullptr;
}

}  // namespace simdct::fftw::SIMDCT_PRECISION
