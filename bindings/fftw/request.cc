#include "request.h"

#include <algorithm>
#include <exception>
#include <unordered_map>

#include "common/plan_cache.h"
#include "served_plan.h"

namespace simdct::fftw::SIMDCT_PRECISION {
namespace {

constexpr unsigned kWisdomOnly = 1U << 21;
// By FFTW's number, from R2HC to RODFT11. simdct has no DHT.
constexpr Kind kKinds[] = {Kind::r2hc, Kind::hc2r, Kind::none, Kind::dct1, Kind::dct3, Kind::dct2,
                           Kind::dct4, Kind::dst1, Kind::dst3, Kind::dst2, Kind::dst4};

struct ServedPlans {
  bindings::PlanCache recent{64 << 20};  // some programs plan anew for each call
  // Equal plans share, even if they are too large for the cache or have left it.
  std::unordered_map<std::string, std::weak_ptr<const SharedPlan>> live;
  std::size_t count_after_sweep = 0;
};

std::shared_ptr<const SharedPlan> PlanFor(const std::vector<Axis>& axes, const bindings::CacheKey& key) {
  const Lock lock(Lock::planning);
  auto& [recent, live, count_after_sweep] = Lasting<ServedPlans>();
  auto shared = recent.Find<SharedPlan>(key);
  if (shared) return shared;
  if (live.size() > 2 * count_after_sweep) {
    for (auto one = live.begin(); one != live.end();) one = one->second.expired() ? live.erase(one) : std::next(one);
    count_after_sweep = live.size();
  }
  shared = live[key.bytes()].lock();
  if (!shared) live[key.bytes()] = shared = std::make_shared<const SharedPlan>(axes);
  recent.Insert(key, shared, bindings::TableBytes<Real>(axes) + shared->scratch_size * sizeof(Real));
  return shared;
}

// Where FFTW has the settings, they are read there. Our copy outlives an FFTW that is closed and opened again.
Workers WorkersFor(const Call& call) {
  Workers workers;
  {
    const LockedState state = call.state();
    workers = {state->planner.threads, &state->parallel_loop, &state->host};
  }
  if (workers.count == 1) return workers;
  const Scope& scope = call.scope();
  if (scope.openmp != nullptr)
    workers.openmp_parallel = reinterpret_cast<decltype(workers.openmp_parallel)>(scope.openmp->Find("GOMP_parallel"));
  if (scope.threads == nullptr) return workers;
  if (auto* count = SIMDCT_REAL(scope.threads->Find, planner_nthreads)) workers.count = std::max(count(), 1);
  if (void* loop = scope.threads->Find(SIMDCT_FFTW_PREFIX "spawnloop_callback")) {
    workers.loop = static_cast<ParallelLoop*>(loop);
    workers.host = static_cast<void**>(scope.threads->Find(SIMDCT_FFTW_PREFIX "spawnloop_callback_data"));
  }
  return workers;
}

}  // namespace

void Request::AddAxis(int kind, std::ptrdiff_t n, std::ptrdiff_t in_stride, std::ptrdiff_t out_stride) {
  const Kind ours = kind >= 0 && kind < static_cast<int>(std::size(kKinds)) ? kKinds[kind] : Kind::none;
  if (n < 1) is_valid_ = false;
  if (n == 1 && ours == Kind::dct1) has_dct1_of_one_ = true;
  if (ours == Kind::none) has_other_kinds_ = true;
  Add(ours, n, in_stride, out_stride);
}

void Request::AddLoop(std::ptrdiff_t n, std::ptrdiff_t in_stride, std::ptrdiff_t out_stride) {
  if (n < 0) is_valid_ = false;
  if (n == 0) is_empty_ = true;
  if (n != 1) Add(Kind::none, n, in_stride, out_stride);
}

// In FFTW a stride of 0 is a true 0.
void Request::Add(Kind kind, std::ptrdiff_t n, std::ptrdiff_t in_stride, std::ptrdiff_t out_stride) {
  if (n <= 1) in_stride = out_stride = 1;
  if (out_stride == 0 || in_stride == kBroadcast) has_other_strides_ = true;
  axes_.push_back({kind, static_cast<std::size_t>(n), in_stride != 0 ? in_stride : kBroadcast, out_stride});
}

// Programs transpose with such plans, and FFTW has solvers that do nothing else.
bool Request::IsCopyOfAnArray() const {
  const auto is_long = [](const Axis& axis) { return axis.n > 1; };
  const auto transforms = [](const Axis& axis) { return axis.n > 1 && axis.kind != Kind::none; };
  return !is_empty_ && std::none_of(axes_.begin(), axes_.end(), transforms) &&
         std::count_if(axes_.begin(), axes_.end(), is_long) > 1;
}

std::optional<Handle> Request::Serve(const Call& call) {
  if (has_other_kinds_ && (!is_empty_ || call.scope().core != nullptr)) return std::nullopt;
  if (has_other_strides_ && !is_empty_) return std::nullopt;
  try {
    if (is_empty_ || axes_.empty()) axes_ = {{Kind::none, is_empty_ ? 0U : 1U}};
    bindings::CacheKey key;
    key.AddAxes(axes_);
    const auto shared = PlanFor(axes_, key);
    if (in_ == out_ && !shared->plan.allows_in_place()) return std::nullopt;
    // MKL has no wisdom, and ignores the flag.
    const bool needs_wisdom = (flags_ & kWisdomOnly) != 0 && !(call.scope().core && IsImitation(*call.scope().core));
    {
      const LockedState state = call.state();
      state->planner.exists = true;
      const std::size_t problem = std::hash<std::string>()(key.bytes());
      if (needs_wisdom && !state->planner.has_imported && state->planner.planned.count(problem) == 0)
        return Handle{nullptr};
      state->planner.planned.insert(problem);
    }
    Handle served = ServedPlan::Make(shared, in_, out_, WorkersFor(call));
    CountServed();
    return served;
  } catch (const std::exception&) {  // a layout that simdct refuses, or no memory for its tables
    return std::nullopt;
  }
}

void ForgetServedPlans() {
  const Lock lock(Lock::planning);
  auto& recent = Lasting<ServedPlans>().recent;
  recent = bindings::PlanCache(recent.limit());
}

}  // namespace simdct::fftw::SIMDCT_PRECISION
