#include "simdct/plan.hpp"

#include <string>
#include <variant>
#include <vector>

#include "api/layout.h"
#include "c/boundary.h"
#include "cpu/targets.h"

static_assert(SIMDCT_DCT1 == static_cast<int>(simdct::Kind::dct1) &&
              SIMDCT_HC2R == static_cast<int>(simdct::Kind::hc2r));
static_assert(SIMDCT_NORM_FFTW == static_cast<int>(simdct::Norm::fftw) &&
              SIMDCT_NORM_ORTHO == static_cast<int>(simdct::Norm::ortho));
static_assert(SIMDCT_BROADCAST == simdct::kBroadcast);

struct simdct_plan : simdct::detail::RealHandle {
  template <class T>
  explicit simdct_plan(const simdct::Plan<T>& plan)
      : object(plan),
        axes(plan.axes()),
        allows_in_place(plan.allows_in_place()),
        scratch_size(plan.scratch_size()),
        description(plan.describe()) {}

  std::variant<simdct::Plan<float>, simdct::Plan<double>> object;
  const std::vector<simdct::Axis>& axes;  // of `object`
  bool allows_in_place;
  std::size_t scratch_size;
  std::string description;
};

namespace simdct::detail {
namespace {

template <class T>
simdct_plan MakePlan(const simdct_axis* axes, const size_t* keep, size_t rank, const simdct_options& options) {
  CheckAxisCount(rank);
  CheckNotNull(axes, "axes");
  std::vector<Axis> converted(rank);
  for (size_t i = 0; i < rank; ++i)
    converted[i] = {static_cast<Kind>(axes[i].kind), axes[i].n, axes[i].in_stride, axes[i].out_stride,
                    keep != nullptr ? keep[i] : 0};
  return simdct_plan(Plan<T>(converted, {static_cast<Norm>(options.norm), ScaleOrOne(options.scale),
                                         options.target != nullptr ? options.target : ""}));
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
  return simdct_plan_create_keeping(plan, precision, axes, nullptr, rank, options);
}

simdct_status simdct_plan_create_keeping(simdct_plan** plan, simdct_precision precision, const simdct_axis* axes,
                                         const size_t* keep, size_t rank, const simdct_options* options) {
  return detail::CreateHandle(plan, "plan", [&] {
    if (precision != SIMDCT_F32 && precision != SIMDCT_F64) {
      detail::Refuse("precision is " + std::to_string(precision) + ", but must be SIMDCT_F32 or SIMDCT_F64");
    }
    const auto make = precision == SIMDCT_F32 ? &detail::MakePlan<float> : &detail::MakePlan<double>;
    return make(axes, keep, rank, options != nullptr ? *options : simdct_options{});
  });
}

simdct_status simdct_plan_inverse(simdct_plan** inverse, const simdct_plan* plan) {
  return detail::CreateHandle(inverse, "inverse", [&] {
    detail::CheckNotNull(plan, "plan");
    return std::visit([&](const auto& object) { return simdct_plan(object.inverse()); }, plan->object);
  });
}

simdct_status simdct_plan_with_threads(simdct_plan** threaded, const simdct_plan* plan, size_t threads,
                                       simdct_parallel_for parallel_for, void* host) {
  return detail::CreateHandle(threaded, "threaded", [&] {
    detail::CheckNotNull(plan, "plan");
    using Work = std::function<void(size_t)>;
    const simdct::ParallelFor adapter = [=](size_t count, const Work& work) {
      parallel_for(
          host, count, [](void* job, size_t index) { (*static_cast<Work*>(job))(index); }, const_cast<Work*>(&work));
    };
    return std::visit(
        [&](const auto& object) {
          return simdct_plan(object.with_threads(threads, parallel_for != nullptr ? adapter : nullptr));
        },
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

size_t simdct_plan_rank(const simdct_plan* plan) { return plan != nullptr ? plan->axes.size() : 0; }

simdct_status simdct_plan_axis(const simdct_plan* plan, size_t index, simdct_axis* axis) {
  return detail::Guard([&] {
    detail::CheckNotNull(plan, "plan");
    detail::CheckNotNull(axis, "axis");
    if (index >= plan->axes.size())
      detail::Refuse("index is " + std::to_string(index) + ", but the plan has axes 0 to " +
                     std::to_string(plan->axes.size() - 1));
    const simdct::Axis& found = plan->axes[index];
    *axis = {static_cast<simdct_kind>(found.kind), found.n, found.in_stride, found.out_stride};
  });
}

size_t simdct_plan_keep(const simdct_plan* plan, size_t index) {
  return index < simdct_plan_rank(plan) ? plan->axes[index].keep : 0;
}

int simdct_plan_allows_in_place(const simdct_plan* plan) { return plan != nullptr && plan->allows_in_place ? 1 : 0; }

const char* simdct_plan_describe(const simdct_plan* plan) { return plan != nullptr ? plan->description.c_str() : ""; }

simdct_status simdct_next_fast_size(size_t* fast, simdct_kind kind, size_t n) {
  return detail::Guard([&] {
    detail::CheckNotNull(fast, "fast");
    *fast = simdct::next_fast_size(static_cast<simdct::Kind>(kind), n);
  });
}

simdct_status simdct_logical_size(size_t* size, simdct_kind kind, size_t n) {
  return detail::Guard([&] {
    detail::CheckNotNull(size, "size");
    *size = simdct::logical_size(static_cast<simdct::Kind>(kind), n);
  });
}
