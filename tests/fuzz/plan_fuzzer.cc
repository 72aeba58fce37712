// Reads its input as a plan request for the C interface. A refusal must have a reason, and a small valid plan
// must match the defining sums.

#include <fuzzer/FuzzedDataProvider.h>

#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <vector>

#include "simdct/simdct.h"
#include "support/signals.h"
#include "support/strided.h"

namespace simdct::test {
namespace {

void Require(bool condition, const char* what) {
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

bool IsSmall(const std::vector<Axis>& axes) {
  double elements = 1;
  double extent = 1;
  for (const Axis& axis : axes) {
    elements *= static_cast<double>(axis.n);
    extent = (extent + std::abs(static_cast<double>(axis.in_stride)) + std::abs(static_cast<double>(axis.out_stride))) *
             static_cast<double>(axis.n);
  }
  return elements >= 1 && elements <= 3000 && extent <= 1e6;
}

template <class T>
void CheckResult(const simdct_plan* plan, simdct_status (*execute)(const simdct_plan*, const T*, T*, T*),
                 const std::vector<Axis>& axes, const simdct_options& options) {
  const Placement from(axes, &Axis::in_stride);
  const Placement to(axes, &Axis::out_stride);
  Require(!to.Overlaps(), "overlapping outputs were accepted");
  const auto in = Noise<T>(from.size);
  std::vector<T> out(to.size, 77);
  auto scratch = NotNumbers<T>(simdct_plan_scratch_size(plan));
  Require(execute(plan, in.data() + from.origin, out.data() + to.origin, scratch.data()) == SIMDCT_OK, "execute");
  const auto result = to.Gather(out);
  Require(out == to.Scatter(result, T{77}), "a gap was written");
  const Exact expected = DefiningSums(axes, static_cast<Norm>(options.norm), Widen(from.Gather(in)));
  Require(Error(result, Scaled(expected, options.scale)) <= 4 * std::sqrt(static_cast<double>(axes.size())),
          "the error bound");
}

void TryRequest(FuzzedDataProvider& data) {
  const simdct_precision precision = Number(data, 0, 1);
  const auto target = data.ConsumeIntegralInRange<std::size_t>(0, simdct_target_count());
  const simdct_options options = {Number(data, 0, 3), data.PickValueInArray({1.0, -0.3, 1e6, 1e300, std::nan("")}),
                                  target < simdct_target_count() ? simdct_target_name(target) : "unknown"};
  std::vector<simdct_axis> c_axes(data.ConsumeIntegralInRange<std::size_t>(0, 9));
  std::vector<Axis> axes;
  bool costly = false;
  for (simdct_axis& axis : c_axes) {
    axis = {Number(data, 0, 16), Number<std::size_t>(data, 0, data.ConsumeBool() ? 20 : 1100),
            Number<std::ptrdiff_t>(data, -100, 100), Number<std::ptrdiff_t>(data, -100, 100)};
    if (data.ConsumeBool()) axis.in_stride = axis.out_stride = 0;
    axes.push_back({static_cast<Kind>(axis.kind), axis.n, axis.in_stride, axis.out_stride});
    costly = costly || (axis.kind != SIMDCT_NONE && axis.n > 20000 && axis.n <= std::size_t{1} << 30);
  }
  if (costly) return;  // valid, but its tables would take the fuzzer's time and memory

  simdct_plan* plan = nullptr;
  const simdct_status status = simdct_plan_create(&plan, precision, c_axes.data(), c_axes.size(), &options);
  if (status != SIMDCT_OK) {
    Require(status == SIMDCT_INVALID_ARGUMENT && plan == nullptr && std::strlen(simdct_last_error()) > 16,
            "a clear refusal");
    if (std::strstr(simdct_last_error(), "share an address") != nullptr && IsSmall(axes))
      Require(Placement(axes, &Axis::out_stride).Overlaps(), "a valid layout was refused");
    return;
  }
  if (IsSmall(axes) && options.scale < 1e300) {
    if (precision == SIMDCT_F32) CheckResult(plan, &simdct_execute_f32, axes, options);
    if (precision == SIMDCT_F64) CheckResult(plan, &simdct_execute_f64, axes, options);
  }
  simdct_plan* inverse = nullptr;
  Require(simdct_plan_inverse(&inverse, plan) != SIMDCT_OUT_OF_MEMORY, "the inverse");
  simdct_plan_destroy(inverse);
  simdct_plan_destroy(plan);
}

}  // namespace
}  // namespace simdct::test

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* bytes, std::size_t size) {
  FuzzedDataProvider data(bytes, size);
  simdct::test::TryRequest(data);
  return 0;
}
