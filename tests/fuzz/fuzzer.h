// The fuzzer reads its input as a request for the C interface. A refusal must have a reason, and a small valid request
// must match the defining sums. A large one must give the same bits on any number of threads.

#ifndef SIMDCT_TESTS_FUZZ_FUZZER_H_
#define SIMDCT_TESTS_FUZZ_FUZZER_H_

#include <fuzzer/FuzzedDataProvider.h>

#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <memory>

#include "simdct/simdct.h"

namespace simdct::test {

using PlanHandle = std::unique_ptr<simdct_plan, void (*)(simdct_plan*)>;

inline void Require(bool condition, const char* what) {
  if (condition) return;
  std::fprintf(stderr, "failed: %s (%s)\n", what, simdct_last_error());
  std::abort();
}

// Mostly small, and now and then anything at all.
template <class Integer>
Integer Number(FuzzedDataProvider& data, Integer low, Integer high) {
  return data.ConsumeIntegral<std::uint8_t>() == 255 ? data.ConsumeIntegral<Integer>()
                                                     : data.ConsumeIntegralInRange(low, high);
}

// Whether the call worked. If not, it must have said why.
inline bool IsAccepted(simdct_status status) {
  Require(status == SIMDCT_OK || (status == SIMDCT_INVALID_ARGUMENT && std::strlen(simdct_last_error()) > 16),
          "a clear refusal");
  return status == SIMDCT_OK;
}

inline const char* AnyTarget(FuzzedDataProvider& data) {
  const auto index = Number<std::size_t>(data, 0, simdct_target_count() - 1);
  return index < simdct_target_count() ? simdct_target_name(index) : "unknown";
}

inline simdct_status Execute(const simdct_plan* plan, const float* in, float* out, float* scratch) {
  return simdct_execute_f32(plan, in, out, scratch);
}

inline simdct_status Execute(const simdct_plan* plan, const double* in, double* out, double* scratch) {
  return simdct_execute_f64(plan, in, out, scratch);
}

void TryPlan(FuzzedDataProvider& data);
void TryThreads(FuzzedDataProvider& data);
void TryMdct(FuzzedDataProvider& data);
void TryStreams(FuzzedDataProvider& data);
void TryPixels(FuzzedDataProvider& data);

}  // namespace simdct::test

#endif
