#include "makers.h"

#include "plan_layout.h"

namespace simdct::fftw::SIMDCT_PRECISION {
namespace {

std::atomic<Maker*>& ListOf(Handle plan) {
  static std::atomic<Maker*> lists[16381];  // a prime, as plans lie at regular distances
  return lists[reinterpret_cast<std::uintptr_t>(plan) / 16 % std::size(lists)];
}

Maker* RecordOf(Handle plan) {
  Maker* record = plan != nullptr ? ListOf(plan).load() : nullptr;
  while (record != nullptr && record->plan != plan) record = record->next;
  return record;
}

// A plan may have come from another module, so its own contents count for more than its caller does.
ModulePtr FindMaker(Handle plan, Origin origin) {
  const auto process = Process::Now();
  if (ModulePtr only = process->OnlyCore()) return only;
  if (ModulePtr shown = process->CoreAt(TableOf(plan))) return shown;
  ModulePtr callers = Call(origin).scope().core;
  return (callers != nullptr && IsImitation(*callers)) || !process->imitation() ? callers : process->imitation();
}

}  // namespace

const Maker& RememberMaker(Handle plan, const ModulePtr& core) {
  auto* execute = SIMDCT_REAL(core->Find, execute);
  auto* execute_r2r = SIMDCT_REAL(core->Find, execute_r2r);
  if (execute == nullptr) execute = Solve;
  if (execute_r2r == nullptr) execute_r2r = Apply;
  const Lock lock(Lock::records);
  ForgetMaker(plan);
  Maker* record = ListOf(plan);
  while (record != nullptr && (record->plan != nullptr || record->execute != execute)) record = record->next;
  if (record == nullptr) ListOf(plan) = record = new Maker{execute, execute_r2r, ListOf(plan)};
  record->core = core;
  record->plan = plan;
  return *record;
}

const Maker& MakerOf(Handle plan, Origin origin) {
  if (const Maker* known = RecordOf(plan)) return *known;
  return *OrAbort(origin.function, [&] {
    const ModulePtr core = FindMaker(plan, origin);
    // MKL ignores a null plan, and FFTW would crash.
    if (plan == nullptr && (core == nullptr || !IsImitation(*core)))
      Abort(origin.function, "the plan is a null pointer");
    if (core == nullptr) Abort(origin.function, "neither the shim nor any FFTW here made this plan");
    LockedState(Scope{core})->has_planned = true;
    return &RememberMaker(plan, core);
  });
}

void ForgetMaker(Handle plan) {
  const Lock lock(Lock::records);
  if (Maker* record = RecordOf(plan)) record->plan = nullptr;
}

}  // namespace simdct::fftw::SIMDCT_PRECISION
