// The calls that take a plan. One that is not ours goes back to the FFTW that made it.

#include <cstring>

#include "makers.h"
#include "served_plan.h"

// The function of this name in the FFTW that made `plan`.
#define SIMDCT_MAKERS(name) \
  reinterpret_cast<decltype(&FFTW(name))>(InMaker(plan, SIMDCT_FFTW_PREFIX #name, SIMDCT_ORIGIN))

namespace simdct::fftw::SIMDCT_PRECISION {
namespace {

void* InMaker(Handle plan, const char* name, Origin origin) {
  const Maker& maker = MakerOf(plan, origin);
  const Lock lock(Lock::records);
  void* address = maker.core->Find(name);
  if (address == nullptr) AbortForMissing(origin.function);
  return address;
}

}  // namespace

void FFTW(execute)(Handle plan) {
  if (auto* served = ServedPlan::From(plan)) return served->Run();
  MakerOf(plan, SIMDCT_ORIGIN).execute(plan);
}

void FFTW(execute_r2r)(Handle plan, Real* in, Real* out) {
  if (auto* served = ServedPlan::From(plan)) return served->Run(in, out);
  MakerOf(plan, SIMDCT_ORIGIN).execute_r2r(plan, in, out);
}

Handle FFTW(copy_plan)(Handle plan) {
  if (plan == nullptr) return nullptr;
  if (ServedPlan::From(plan) == nullptr) return SIMDCT_MAKERS(copy_plan)(plan);
  ++static_cast<Root*>(plan)->owners;
  return plan;
}

void FFTW(destroy_plan)(Handle plan) {
  if (ServedPlan::From(plan) != nullptr) return ServedPlan::Release(plan);
  if (plan == nullptr) return;
  auto* destroy = SIMDCT_MAKERS(destroy_plan);
  ForgetMaker(plan);  // first, as another thread's plan may get the address
  destroy(plan);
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
