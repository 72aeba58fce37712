// The calls that take a plan. One that is not ours goes back to the FFTW that made it.

#include <array>
#include <cstdint>
#include <cstring>

#include "call.h"
#include "served_plan.h"

// The function of this name in the FFTW that made `plan`.
#define SIMDCT_MAKERS(name) \
  reinterpret_cast<decltype(&FFTW(name))>(InMaker(plan, SIMDCT_FFTW_PREFIX #name, SIMDCT_ORIGIN))

namespace simdct::fftw::SIMDCT_PRECISION {
namespace {

// A constant of the FFTW that made the plan. Null if that cannot be read.
const Node::Table* TableOf(Handle plan) {
  const Node* node = plan != nullptr && Process::KnowsAllPlans() ? static_cast<const Root*>(plan)->node : nullptr;
  return node != nullptr ? node->table : nullptr;
}

ModulePtr MakerOf(Handle plan, Origin origin) {
  if (plan == nullptr) Abort(origin.function, "the plan is a null pointer");
  const auto process = OrAbort(origin.function, &Process::Now);
  if (ModulePtr maker = process->CoreAt(TableOf(plan))) return maker;
  Call call(origin);
  if (call.InCore(kCoreMark) == nullptr) Abort(origin.function, "neither the shim nor any FFTW here made this plan");
  return call.scope().core;
}

void* InMaker(Handle plan, const char* name, Origin origin) {
  void* address = MakerOf(plan, origin)->Find(name);
  if (address == nullptr) AbortForMissing(origin.function);
  return address;
}

// The shortest FFTs take less time than finding their maker does. So each thread remembers the function for the tables
// that it has met. That cannot be stale: a live plan with the same table at the same place is of the same FFTW.
template <class Function>
class Runners {
 public:
  Function* For(Handle plan, const char* name, Origin origin, Function* if_missing) {
    const Node::Table* table = TableOf(plan);
    Entry& entry = entries_[reinterpret_cast<std::uintptr_t>(table) / sizeof(Node::Table) % entries_.size()];
    if (table != nullptr && entry.table == table && entry.solve == table->solve) return entry.function;
    const ModulePtr maker = MakerOf(plan, origin);
    auto* found = reinterpret_cast<Function*>(maker->Find(name));
    Function* function = found != nullptr ? found : if_missing;
    if (table != nullptr && maker->Contains(table)) entry = {table, table->solve, function};
    return function;
  }

 private:
  struct Entry {
    const Node::Table* table;
    decltype(Node::Table::solve) solve;
    Function* function;
  };

  std::array<Entry, 13> entries_;
};

// A static FFTW that follows the shim has no execute functions. Its plans carry their own.
void Solve(Handle plan) {
  const Root& root = *static_cast<const Root*>(plan);
  root.node->table->solve(root.node, root.problem);
}

void Apply(Handle plan, Real* in, Real* out) {
  Node* node = static_cast<const Root*>(plan)->node;
  node->apply(node, in, out);
}

}  // namespace

void FFTW(execute)(Handle plan) {
  if (auto* served = ServedPlan::From(plan)) return served->Run();
  thread_local Runners<decltype(Solve)> runners;
  runners.For(plan, SIMDCT_FFTW_PREFIX "execute", SIMDCT_ORIGIN, &Solve)(plan);
}

void FFTW(execute_r2r)(Handle plan, Real* in, Real* out) {
  if (auto* served = ServedPlan::From(plan)) return served->Run(in, out);
  thread_local Runners<decltype(Apply)> runners;
  runners.For(plan, SIMDCT_FFTW_PREFIX "execute_r2r", SIMDCT_ORIGIN, &Apply)(plan, in, out);
}

Handle FFTW(copy_plan)(Handle plan) {
  if (plan == nullptr) return nullptr;
  auto* served = ServedPlan::From(plan);
  if (served == nullptr) return SIMDCT_MAKERS(copy_plan)(plan);
  served->Retain();
  return plan;
}

void FFTW(destroy_plan)(Handle plan) {
  if (ServedPlan::From(plan) != nullptr) return ServedPlan::Release(plan);
  if (plan != nullptr) SIMDCT_MAKERS(destroy_plan)(plan);
}

void FFTW(flops)(Handle plan, double* additions, double* multiplications, double* fused) {
  const auto* served = ServedPlan::From(plan);
  if (served == nullptr) return SIMDCT_MAKERS(flops)(plan, additions, multiplications, fused);
  *additions = served->node().additions;
  *multiplications = served->node().multiplications;
  *fused = served->node().fused;
}

double FFTW(estimate_cost)(Handle plan) {
  const auto* served = ServedPlan::From(plan);
  return served != nullptr ? served->node().cost : SIMDCT_MAKERS(estimate_cost)(plan);
}

double FFTW(cost)(Handle plan) {
  const auto* served = ServedPlan::From(plan);
  return served != nullptr ? served->node().cost : SIMDCT_MAKERS(cost)(plan);
}

char* FFTW(sprint_plan)(Handle plan) {
  const auto* served = ServedPlan::From(plan);
  if (served == nullptr) return SIMDCT_MAKERS(sprint_plan)(plan);
  return OrAbort(__func__, [&] { return strdup(served->Describe().c_str()); });
}

void FFTW(fprint_plan)(Handle plan, std::FILE* file) {
  const auto* served = ServedPlan::From(plan);
  if (served == nullptr) return SIMDCT_MAKERS(fprint_plan)(plan, file);
  OrAbort(__func__, [&] { std::fputs(served->Describe().c_str(), file); });
}

void FFTW(print_plan)(Handle plan) {
  if (ServedPlan::From(plan) == nullptr) return SIMDCT_MAKERS(print_plan)(plan);
  FFTW(fprint_plan)(plan, stdout);
}

}  // namespace simdct::fftw::SIMDCT_PRECISION
