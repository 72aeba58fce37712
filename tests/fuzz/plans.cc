// Plans of any layout, whole or keeping a part.

#include <cmath>
#include <vector>

#include "fuzz/fuzzer.h"
#include "support/kept.h"

namespace simdct::test {
namespace {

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
  const Placement to(KeptAxes(axes), &Axis::out_stride);
  Require(!to.Overlaps(), "overlapping outputs were accepted");
  const auto in = Noise<T>(from.size);
  std::vector<T> out(to.size, 77);
  auto scratch = NotNumbers<T>(simdct_plan_scratch_size(plan));
  Require(execute(plan, in.data() + from.origin, out.data() + to.origin, scratch.data()) == SIMDCT_OK, "execute");
  const auto result = to.Gather(out);
  Require(out == to.Scatter(result, T{77}), "a gap was written");
  const Exact whole =
      Scaled(DefiningSums(axes, static_cast<Norm>(options.norm), Widen(from.Gather(in))), options.scale);
  Require(ErrorOfPart(result, KeptCorner(axes).Gather(whole), whole) <= 4 * std::sqrt(static_cast<double>(axes.size())),
          "the error bound");
}

}  // namespace

void TryPlan(FuzzedDataProvider& data) {
  const simdct_precision precision = Number(data, 0, 1);
  const simdct_options options = {Number(data, 0, 3), data.PickValueInArray({1.0, -0.3, 1e6, 1e300, std::nan("")}),
                                  AnyTarget(data)};
  std::vector<std::size_t> keep;
  std::vector<simdct_axis> c_axes(data.ConsumeIntegralInRange<std::size_t>(0, 9));
  std::vector<Axis> axes;
  bool costly = false;
  for (simdct_axis& axis : c_axes) {
    axis = {Number(data, 0, 16), Number<std::size_t>(data, 0, data.ConsumeBool() ? 20 : 1100),
            Number<std::ptrdiff_t>(data, -100, 100), Number<std::ptrdiff_t>(data, -100, 100)};
    if (data.ConsumeBool()) axis.in_stride = axis.out_stride = 0;
    keep.push_back(Number(data, 0, 3) == 3 ? Number<std::size_t>(data, 0, axis.n) : 0);
    axes.push_back({static_cast<Kind>(axis.kind), axis.n, axis.in_stride, axis.out_stride, keep.back()});
    costly = costly || (axis.kind != SIMDCT_NONE && axis.n > 20000 && axis.n <= std::size_t{1} << 30);
  }
  if (costly) return;  // valid, but its tables would take the fuzzer's time and memory

  simdct_plan* plan = nullptr;
  if (!IsAccepted(simdct_plan_create_keeping(&plan, precision, c_axes.data(), keep.data(), c_axes.size(), &options))) {
    Require(plan == nullptr, "no plan after a refusal");
    if (std::strstr(simdct_last_error(), "share an address") != nullptr && IsSmall(axes))
      Require(Placement(KeptAxes(axes), &Axis::out_stride).Overlaps(), "a valid layout was refused");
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

}  // namespace simdct::test
