// Plans of any layout, whole or keeping a part, and their inverses, out of place and in place.

#include <algorithm>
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
    const double in_stride = axis.in_stride == kBroadcast ? 0 : static_cast<double>(axis.in_stride);
    extent =
        (extent + std::abs(in_stride) + std::abs(static_cast<double>(axis.out_stride))) * static_cast<double>(axis.n);
  }
  return elements >= 1 && elements <= 3000 && extent <= 1e6;
}

// An inverse has the transposed sum, in which a and b change places.
Kind InverseOf(Kind kind) {
  if (IsPeriodic(kind)) return kind == Kind::r2hc ? Kind::hc2r : Kind::r2hc;
  const Definition& forward = DefinitionOf(kind);
  return *std::find_if(kMirroredKinds.begin(), kMirroredKinds.end(), [&](Kind other) {
    const Definition& back = DefinitionOf(other);
    return back.sine == forward.sine && back.a == forward.b && back.b == forward.a && back.excess == forward.excess;
  });
}

Exact InverseSums(std::vector<Axis> axes, Norm norm, const Exact& kept) {
  long double gain = 1;
  for (Axis& axis : axes) {
    if (axis.kind == Kind::none) continue;
    const long double half_period = static_cast<long double>(axis.n) + DefinitionOf(axis.kind).excess;
    if (norm == Norm::plain || norm == Norm::fftw)
      gain *= IsPeriodic(axis.kind) ? 1 / half_period : norm == Norm::plain ? 2 / half_period : 1 / (2 * half_period);
    axis.kind = InverseOf(axis.kind);
  }
  return Scaled(SumsOfKept(axes, norm, kept), gain);
}

// The part of a larger array that has the same origin.
Placement Within(const Placement& whole, Placement part) {
  for (std::size_t& index : part.indices) index += whole.origin - part.origin;
  part.origin = whole.origin;
  part.size = whole.size;
  return part;
}

template <class T>
void CheckResult(const simdct_plan* plan, bool is_inverse, const std::vector<Axis>& axes,
                 const simdct_options& options) {
  const Placement all(axes, &Axis::in_stride);
  const Placement kept(KeptAxes(axes), &Axis::out_stride);
  const Placement& from = is_inverse ? kept : all;
  const Placement& to = is_inverse ? all : kept;
  Require(!to.Overlaps(), "overlapping outputs were accepted");
  const auto in = Noise<T>(from.size);
  const auto norm = static_cast<Norm>(options.norm);
  const Exact whole = is_inverse ? Scaled(InverseSums(axes, norm, Widen(from.Gather(in))), 1.0L / options.scale)
                                 : Scaled(DefiningSums(axes, norm, Widen(from.Gather(in))), options.scale);
  const Exact expected = is_inverse ? whole : KeptCorner(axes).Gather(whole);
  const double bound = 4 * std::sqrt(static_cast<double>(axes.size()));

  std::vector<T> out(to.size, 77);
  auto scratch = NotNumbers<T>(simdct_plan_scratch_size(plan));
  Require(Execute(plan, in.data() + from.origin, out.data() + to.origin, scratch.data()) == SIMDCT_OK, "execute");
  const auto result = to.Gather(out);
  Require(out == to.Scatter(result, T{77}), "a gap was written");
  Require(ErrorOfPart(result, expected, whole) <= bound,
          is_inverse ? "the error bound of an inverse" : "the error bound");

  if (simdct_plan_allows_in_place(plan) == 0) {
    Require(all.indices != kept.indices, "equal layouts were not allowed in place");
    Require(!IsAccepted(Execute(plan, out.data(), out.data(), scratch.data())), "different layouts ran in place");
    return;
  }
  const Placement part = Within(all, kept);
  auto both = (is_inverse ? part : all).Scatter(from.Gather(in), T{77});
  scratch = NotNumbers<T>(scratch.size());
  Require(Execute(plan, both.data() + all.origin, both.data() + all.origin, scratch.data()) == SIMDCT_OK, "in place");
  Require(both == all.Scatter(all.Gather(both), T{77}), "a gap was written in place");
  Require(ErrorOfPart((is_inverse ? all : part).Gather(both), expected, whole) <= bound, "the error bound in place");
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
  const bool has_equal_strides = data.ConsumeBool();  // as a call in place needs
  for (simdct_axis& axis : c_axes) {
    axis = {Number(data, 0, 18), Number<std::size_t>(data, 0, data.ConsumeBool() ? 20 : 1100),
            Number<std::ptrdiff_t>(data, -100, 100), Number<std::ptrdiff_t>(data, -100, 100)};
    if (data.ConsumeBool()) axis.in_stride = axis.out_stride = 0;
    if (has_equal_strides) axis.out_stride = axis.in_stride;
    if (data.ConsumeIntegral<std::uint8_t>() == 255) axis.in_stride = kBroadcast;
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
  const PlanHandle owner(plan, &simdct_plan_destroy);
  simdct_plan* inverse = nullptr;
  const bool has_inverse = IsAccepted(simdct_plan_inverse(&inverse, plan));
  const PlanHandle inverse_owner(inverse, &simdct_plan_destroy);
  if (!IsSmall(axes) || options.scale >= 1e300) return;
  if (!has_inverse && std::strstr(simdct_last_error(), "too finely") == nullptr)
    Require(Placement(axes, &Axis::in_stride).Overlaps(), "a valid inverse was refused");
  const auto check = precision == SIMDCT_F32 ? &CheckResult<float> : &CheckResult<double>;
  check(plan, false, axes, options);
  if (has_inverse) check(inverse, true, axes, options);
}

}  // namespace simdct::test
