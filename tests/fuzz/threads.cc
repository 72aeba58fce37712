// Requests that are large enough to be shared among threads, which must not change a bit.

#include <algorithm>
#include <utility>
#include <vector>

#include "fuzz/fuzzer.h"
#include "support/kept.h"

namespace simdct::test {
namespace {

constexpr std::size_t kLeastShared = 262144;

// One axis, a batch or a transformed one, is as long as it takes to have enough values.
std::vector<Axis> LargeShape(FuzzedDataProvider& data) {
  std::vector<Axis> axes(data.ConsumeIntegralInRange<std::size_t>(1, 3));
  const auto stretched = data.ConsumeIntegralInRange<std::size_t>(0, axes.size() - 1);
  std::size_t others = 1;
  for (Axis& axis : axes) {
    axis.kind =
        data.PickValueInArray({Kind::none, data.PickValueInArray(kCommonKinds), data.PickValueInArray(kAllKinds)});
    axis.n = data.ConsumeBool() ? data.PickValueInArray<std::size_t>({2, 8, 16, 64, 256})
                                : data.ConsumeIntegralInRange<std::size_t>(2, 300);
    if (&axis != &axes[stretched]) others *= axis.n;
  }
  Axis& axis = axes[stretched];
  axis.n = data.ConsumeIntegralInRange(kLeastShared, kLeastShared / 4 * 7) / others + 1;
  if (data.ConsumeIntegralInRange(0, 3) != 0) axis.n = next_fast_size(axis.kind, axis.n);
  for (Axis& each : axes) {
    if (each.kind != Kind::none && !IsPeriodic(each.kind) && data.ConsumeIntegralInRange(0, 3) == 3)
      each.keep = data.ConsumeIntegralInRange<std::size_t>(1, each.n);
  }
  return axes;
}

// Any of the axes innermost, some of them padded, and some backwards.
void LayOut(FuzzedDataProvider& data, std::vector<Axis>& axes, std::ptrdiff_t Axis::*stride) {
  const auto innermost = data.ConsumeIntegralInRange<std::size_t>(0, axes.size() - 1);
  std::ptrdiff_t step = data.PickValueInArray({1, 1, 1, 2});
  for (std::size_t i = 0; i < axes.size(); ++i) {
    Axis& axis = axes[(innermost + axes.size() - i) % axes.size()];
    axis.*stride = step * data.PickValueInArray({1, 1, 1, -1});
    step = step * static_cast<std::ptrdiff_t>(axis.n) + data.PickValueInArray({0, 0, 3});
  }
}

// As a Placement, but without an index for each element, which is slow at this size.
struct Extent {
  std::size_t origin = 0, size = 1;

  Extent(const std::vector<Axis>& axes, std::ptrdiff_t Axis::*stride) {
    for (const Axis& axis : axes) {
      const std::size_t span = (axis.n - 1) * static_cast<std::size_t>(std::abs(axis.*stride));
      size += span;
      if (axis.*stride < 0) origin += span;
    }
  }
};

// A host may make its calls in any order, and on one thread.
void Backwards(void* /*host*/, std::size_t count, void (*work)(void*, std::size_t), void* job) {
  while (count-- > 0) work(job, count);
}

template <class T>
void Compare(const simdct_plan* alone, const simdct_plan* threaded, const Extent& from, const Extent& to,
             bool in_place) {
  const Extent& larger = from.size > to.size ? from : to;
  const auto in = Noise<T>(larger.size);
  const auto run = [&](const simdct_plan* plan) {
    std::vector<T> out = in_place ? in : std::vector<T>(to.size, 77);
    T* start = out.data() + (in_place ? larger : to).origin;
    auto scratch = NotNumbers<T>(simdct_plan_scratch_size(plan));
    Require(Execute(plan, in_place ? start : in.data() + from.origin, start, scratch.data()) == SIMDCT_OK, "execute");
    return out;
  };
  const auto expected = run(alone);
  const auto actual = run(threaded);
  // The first comparison rules out NaN, and the second tells 0 from -0.
  Require(actual == expected && std::memcmp(actual.data(), expected.data(), actual.size() * sizeof(T)) == 0,
          "the same bits on several threads");
}

PlanHandle Inverse(const PlanHandle& plan) {
  simdct_plan* inverse = nullptr;
  Require(simdct_plan_inverse(&inverse, plan.get()) == SIMDCT_OK, "the inverse of a large plan");
  return {inverse, &simdct_plan_destroy};
}

}  // namespace

void TryThreads(FuzzedDataProvider& data) {
  std::vector<Axis> axes = LargeShape(data);
  LayOut(data, axes, &Axis::in_stride);
  LayOut(data, axes, &Axis::out_stride);
  const bool in_place = data.ConsumeBool();
  std::vector<simdct_axis> c_axes;
  std::vector<std::size_t> keep;
  for (Axis& axis : axes) {
    if (in_place) axis.out_stride = axis.in_stride;
    c_axes.push_back({static_cast<simdct_kind>(axis.kind), axis.n, axis.in_stride, axis.out_stride});
    keep.push_back(axis.keep);
  }
  const simdct_precision precision = data.ConsumeIntegralInRange(0, 1);
  const simdct_options options = {data.ConsumeIntegralInRange(0, 3), data.PickValueInArray({1.0, -0.3}),
                                  simdct_target_name(data.ConsumeIntegral<std::uint8_t>() % simdct_target_count())};
  simdct_plan* plan = nullptr;
  Require(simdct_plan_create_keeping(&plan, precision, c_axes.data(), keep.data(), axes.size(), &options) == SIMDCT_OK,
          "a large plan");
  PlanHandle alone(plan, &simdct_plan_destroy);
  const auto threads = data.PickValueInArray<std::size_t>({0, 2, 3, 4, 100});
  Require(simdct_plan_with_threads(&plan, alone.get(), threads,
                                   data.ConsumeIntegralInRange(0, 3) == 3 ? &Backwards : nullptr, nullptr) == SIMDCT_OK,
          "a plan with threads");
  PlanHandle threaded(plan, &simdct_plan_destroy);

  Extent from(axes, &Axis::in_stride);
  Extent to(KeptAxes(axes), &Axis::out_stride);
  if (data.ConsumeBool()) {
    alone = Inverse(alone);
    threaded = Inverse(threaded);
    std::swap(from, to);
  }
  (precision == SIMDCT_F32 ? &Compare<float> : &Compare<double>)(alone.get(), threaded.get(), from, to, in_place);
}

}  // namespace simdct::test
