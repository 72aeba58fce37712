// FFTW's own calls through the shim, beside FFTW itself. The shim is opened locally, so that FFTW stays what it is.

#include <dlfcn.h>
#include <fftw3.h>

#include <string>

#include "harness.h"

namespace simdct::bench {
namespace {

struct Calls {
  decltype(&fftw_plan_r2r) plan = &fftw_plan_r2r;
  decltype(&fftw_execute) execute = &fftw_execute;
  decltype(&fftw_destroy_plan) destroy = &fftw_destroy_plan;
  decltype(&fftw_cleanup) cleanup = &fftw_cleanup;
};

Calls ShimsCalls() {
  void* shim = dlopen(SIMDCT_SHIM, RTLD_NOW | RTLD_LOCAL);
  if (shim == nullptr) throw std::runtime_error(dlerror());
  Calls calls;
  const auto find = [&](auto& function, const char* name) {
    function = reinterpret_cast<std::remove_reference_t<decltype(function)>>(dlsym(shim, name));
  };
  find(calls.plan, "fftw_plan_r2r");
  find(calls.execute, "fftw_execute");
  find(calls.destroy, "fftw_destroy_plan");
  find(calls.cleanup, "fftw_cleanup");
  return calls;
}

enum class Use { runs, plans_and_runs, plans_for_the_first_time };

auto Prepare(const Calls& calls, Use use, const std::vector<int>& n, const std::string& name) {
  const auto size = static_cast<std::size_t>(n.size() == 1 ? n[0] : n[0] * n[1]);
  const auto plan = [n](const Calls& with, double* in, double* out) {
    const fftw_r2r_kind kinds[] = {FFTW_REDFT10, FFTW_REDFT10};
    return with.plan(static_cast<int>(n.size()), n.data(), in, out, kinds, FFTW_ESTIMATE);
  };
  Buffers<double> buffers(size, size);
  Buffer<double> expected(size);
  fftw_plan theirs = plan(Calls(), buffers.in.data(), expected.data());
  fftw_execute(theirs);
  fftw_destroy_plan(theirs);
  std::shared_ptr<fftw_plan_s> kept(plan(calls, buffers.in.data(), buffers.out.data()), calls.destroy);
  calls.execute(kept.get());
  Require(buffers.out, expected, name);
  if (use != Use::runs) kept = nullptr;
  return [=, held = std::move(buffers)]() mutable {
    if (kept) return calls.execute(kept.get());
    if (use == Use::plans_for_the_first_time) calls.cleanup();
    fftw_plan fresh = plan(calls, held.in.data(), held.out.data());
    if (use == Use::plans_and_runs) calls.execute(fresh);
    calls.destroy(fresh);
  };
}

}  // namespace

void RegisterShim() {
  for (const auto& [use, label] : {std::pair{Use::runs, "running"},
                                   {Use::plans_and_runs, "planning anew and running"},
                                   {Use::plans_for_the_first_time, "a first plan"}}) {
    for (const std::vector<int>& n :
         std::vector<std::vector<int>>{{4}, {8}, {13}, {64}, {441}, {1009}, {1024}, {65536}, {8, 8}, {300, 200}}) {
      const std::string prefix =
          Name("shim", label, "double", std::to_string(n[0]) + (n.size() == 2 ? "x" + std::to_string(n[1]) : ""));
      Register(prefix + targets().front(), [prefix, n, use = use] { return Prepare(ShimsCalls(), use, n, prefix); });
      Register(prefix + "fftw", [prefix, n, use = use] { return Prepare(Calls(), use, n, prefix); });
    }
  }
}

}  // namespace simdct::bench
