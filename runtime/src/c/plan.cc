#include "simdct/plan.hpp"

#include <array>
#include <string>
#include <variant>
#include <vector>

#include "api/layout.h"
#include "c/boundary.h"
#include "cpu/targets.h"

static_assert(SIMDCT_DCT1 == static_cast<int>(simdct::Kind::dct1) &&
              SIMDCT_DST8 == static_cast<int>(simdct::Kind::dst8));
static_assert(SIMDCT_NORM_FFTW == static_cast<int>(simdct::Norm::fftw) &&
              SIMDCT_NORM_ORTHO == static_cast<int>(simdct::Norm::ortho));

struct simdct_plan {
  template <class T>
  simdct_plan(const simdct::Plan<T>& plan, bool in_place)
      : object(plan), allows_in_place(in_place), scratch_size(plan.scratch_size()), description(plan.describe()) {}

  std::variant<simdct::Plan<float>, simdct::Plan<double>> object;
  bool allows_in_place;
  std::size_t scratch_size;
  std::string description;
};

namespace simdct::detail {
namespace {

template <class T>
simdct_plan MakePlan(const simdct_axis* axes, size_t rank, const simdct_options& options) {
  CheckRank(rank);
  CheckNotNull(axes, "axes");
  std::array<Axis, kMaxRank> converted{};
  for (size_t i = 0; i < rank; ++i)
    converted[i] = {static_cast<Kind>(axes[i].kind), axes[i].n, axes[i].in_stride, axes[i].out_stride};
  const Layout layout({converted.data(), rank}, sizeof(T));
  const Plan<T> plan(
      std::vector<Axis>(converted.data(), converted.data() + rank),
      {static_cast<Norm>(options.norm), ScaleOrOne(options.scale), options.target != nullptr ? options.target : ""});
  return {plan, layout.allows_in_place()};
}

template <class T>
simdct_status Execute(const simdct_plan* handle, const T* in, T* out, T* scratch) {
  return Guard([&] {
    const Plan<T>& plan = Held<Plan<T>>(handle, "plan");
    // The form without scratch is the one that explains bad buffers.
    if (scratch == nullptr || in == nullptr || out == nullptr || (in == out && !handle->allows_in_place))
      return plan.execute(in, out);
    plan.execute(in, out, scratch);
  });
}

}  // namespace
}  // namespace simdct::detail

namespace detail = simdct::detail;

size_t simdct_target_count() { return detail::UsableTargets().size(); }

const char* simdct_target_name(size_t index) {
  return index < simdct_target_count() ? detail::UsableTargets()[index].name : nullptr;
}

simdct_status simdct_plan_create(simdct_plan** plan, simdct_precision precision, const simdct_axis* axes, size_t rank,
                                 const simdct_options* options) {
  return detail::CreateHandle(plan, "plan", [&] {
    if (precision != SIMDCT_F32 && precision != SIMDCT_F64) {
      detail::Refuse("precision is " + std::to_string(precision) + ", but must be SIMDCT_F32 or SIMDCT_F64");
    }
    const auto make = precision == SIMDCT_F32 ? &detail::MakePlan<float> : &detail::MakePlan<double>;
    return make(axes, rank, options != nullptr ? *options : simdct_options{});
  });
}

simdct_status simdct_plan_inverse(simdct_plan** inverse, const simdct_plan* plan) {
  return detail::CreateHandle(inverse, "inverse", [&] {
    detail::CheckNotNull(plan, "plan");
    return std::visit([&](const auto& object) { return simdct_plan(object.inverse(), plan->allows_in_place); },
                      plan->object);
  });
}

void simdct_plan_destroy(simdct_plan* plan) { delete plan; }

simdct_status simdct_execute_f32(const simdct_plan* plan, const float* in, float* out, float* scratch) {
  return detail::Execute(plan, in, out, scratch);
}

simdct_status simdct_execute_f64(const simdct_plan* plan, const double* in, double* out, double* scratch) {
  return detail::Execute(plan, in, out, scratch);
}

size_t simdct_plan_scratch_size(const simdct_plan* plan) { return plan != nullptr ? plan->scratch_size : 0; }

const char* simdct_plan_describe(const simdct_plan* plan) { return plan != nullptr ? plan->description.c_str() : ""; }

simdct_status simdct_next_fast_size(size_t* fast, simdct_kind kind, size_t n) {
  return detail::Guard([&] {
    detail::CheckNotNull(fast, "fast");
    *fast = simdct::next_fast_size(static_cast<simdct::Kind>(kind), n);
  });
}
