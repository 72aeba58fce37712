// FFTW's planners of real-to-real transforms. Each request is served, or else passed on as it came.

#include <algorithm>
#include <climits>
#include <functional>
#include <vector>

#include "planner_state.h"
#include "served_plan.h"

namespace simdct::fftw::SIMDCT_PRECISION {
namespace {

constexpr unsigned kWisdomOnly = 1U << 21;
// By FFTW's number, from REDFT00 to RODFT11. The three before are no cosine or sine transforms.
constexpr int kFirstKind = 3;
constexpr Kind kKinds[] = {Kind::dct1, Kind::dct3, Kind::dct2, Kind::dct4,
                           Kind::dst1, Kind::dst3, Kind::dst2, Kind::dst4};

ParallelFor HostsLoop(ParallelLoop loop, void* host) {
  if (loop == nullptr) return {};
  return [=](std::size_t count, const std::function<void(std::size_t)>& work) {
    using Job = std::function<void()>;
    std::vector<Job> jobs;
    for (std::size_t index = 0; index < count; ++index) jobs.emplace_back([&work, index] { work(index); });
    const auto run = [](char* job) -> void* {
      (*reinterpret_cast<Job*>(job))();
      return nullptr;
    };
    loop(run, reinterpret_cast<char*>(jobs.data()), sizeof(Job), static_cast<int>(count), host);
  };
}

class Request {
 public:
  // A program that takes its functions straight from FFTW, with dlsym, reaches us only because FFTW's planners call
  // each other. It will run the plan with FFTW's own execute, so that must be FFTW's.
  Request(const void* caller, Real* in, Real* out, unsigned flags)
      : in_(in), out_(out), flags_(flags), is_ours_(!IsInFftw(caller)) {
    axes_.reserve(8);
  }

  void AddAxis(int kind, std::ptrdiff_t n, std::ptrdiff_t in_stride, std::ptrdiff_t out_stride) {
    const bool is_known = kind >= kFirstKind && kind < kFirstKind + static_cast<int>(std::size(kKinds));
    if (n < (kind == kFirstKind ? 2 : 1)) is_valid_ = false;
    if (!is_known) is_ours_ = false;
    Add(is_known ? kKinds[kind - kFirstKind] : Kind::none, n, in_stride, out_stride);
  }

  void AddLoop(std::ptrdiff_t n, std::ptrdiff_t in_stride, std::ptrdiff_t out_stride) {
    if (n < 0) is_valid_ = false;
    if (n != 1 || axes_.empty()) Add(Kind::none, n, in_stride, out_stride);
  }

  void Refuse() { is_valid_ = false; }

  // `forward` asks FFTW.
  template <class Forward>
  Handle Answer(Forward forward) {
    if (!is_valid_) return nullptr;
    if (axes_.empty()) AddLoop(1, 1, 1);
    Handle served = nullptr;
    if (is_ours_ && OrElse(false, [&] { return Serve(served); })) return served;
    Handle theirs = forward();
    if (theirs != nullptr) CountForwarded();
    return theirs;
  }

 private:
  // In FFTW a stride of 0 is a true 0.
  void Add(Kind kind, std::ptrdiff_t n, std::ptrdiff_t in_stride, std::ptrdiff_t out_stride) {
    if (n <= 1) in_stride = out_stride = 1;
    if (out_stride == 0 || in_stride == kBroadcast) is_ours_ = false;
    axes_.push_back({kind, static_cast<std::size_t>(n), in_stride != 0 ? in_stride : kBroadcast, out_stride});
  }

  // False, or an exception, if simdct refuses the layout.
  bool Serve(Handle& served) {
    const LockedState state;
    bindings::CacheKey key;
    key.AddAxes(axes_);
    const std::size_t problem = std::hash<std::string>()(key.bytes());
    key.Add(state->threads, state->parallel_loop, state->host);
    auto plan = state->cache.Find<Plan<Real>>(key);
    if (!plan) {
      plan =
          std::make_shared<const Plan<Real>>(axes_, Options{Norm::fftw, 1, "", static_cast<std::size_t>(state->threads),
                                                            HostsLoop(state->parallel_loop, state->host)});
      state->cache.Insert(key, plan, bindings::TableBytes<Real>(axes_));
    }
    if (in_ == out_ && !plan->allows_in_place()) return false;
    if ((flags_ & kWisdomOnly) != 0 && !state->has_imported && state->planned.count(problem) == 0) return true;
    state->planned.insert(problem);
    served = new ServedPlan(*plan, in_, out_);
    CountServed();
    return true;
  }

  Real *in_, *out_;
  unsigned flags_;
  std::vector<Axis> axes_;
  bool is_ours_, is_valid_ = true;
};

// INT_MAX is FFTW's rank of minus infinity.
bool IsRank(int rank) { return rank >= 0 && rank != INT_MAX; }

template <class Integer, class FindReal>
Handle PlanGuru(const void* caller, int rank, const Dimension<Integer>* axes, int loop_rank,
                const Dimension<Integer>* loops, Real* in, Real* out, const int* kinds, unsigned flags,
                FindReal find_real) {
  if (!IsRank(rank) || !IsRank(loop_rank)) return nullptr;
  return OrElse<Handle>(nullptr, [&] {
    Request request(caller, in, out, flags);
    for (int i = 0; i < rank; ++i) request.AddAxis(kinds[i], axes[i].n, axes[i].in_stride, axes[i].out_stride);
    for (int i = 0; i < loop_rank; ++i) request.AddLoop(loops[i].n, loops[i].in_stride, loops[i].out_stride);
    return request.Answer([&] {
      auto* real = find_real();
      if (real != nullptr) UpdateFftw();
      return real != nullptr ? real(rank, axes, loop_rank, loops, in, out, kinds, flags) : nullptr;
    });
  });
}

Handle PlanMany(const void* caller, int rank, const int* n, int count, Real* in, const int* in_extents, int in_stride,
                int in_distance, Real* out, const int* out_extents, int out_stride, int out_distance, const int* kinds,
                unsigned flags) {
  if (!IsRank(rank)) return nullptr;
  return OrElse<Handle>(nullptr, [&] {
    Request request(caller, in, out, flags);
    std::ptrdiff_t in_step = in_stride;
    std::ptrdiff_t out_step = out_stride;
    for (int i = rank - 1; i >= 0; --i) {
      request.AddAxis(kinds[i], n[i], in_step, out_step);
      // The outermost extent has no bearing on any stride.
      if (i != 0 && (__builtin_mul_overflow(in_step, (in_extents != nullptr ? in_extents : n)[i], &in_step) ||
                     __builtin_mul_overflow(out_step, (out_extents != nullptr ? out_extents : n)[i], &out_step))) {
        request.Refuse();
      }
    }
    request.AddLoop(count, in_distance, out_distance);
    return request.Answer([&] {
      auto* real = SIMDCT_LOADING_REAL(plan_many_r2r);
      if (real != nullptr) UpdateFftw();
      return real != nullptr ? real(rank, n, count, in, in_extents, in_stride, in_distance, out, out_extents,
                                    out_stride, out_distance, kinds, flags)
                             : nullptr;
    });
  });
}

Handle PlanPacked(const void* caller, int rank, const int* n, Real* in, Real* out, const int* kinds, unsigned flags) {
  return PlanMany(caller, rank, n, 1, in, nullptr, 1, 1, out, nullptr, 1, 1, kinds, flags);
}

}  // namespace

Handle FFTW(plan_guru_r2r)(int rank, const Dimension<int>* axes, int loop_rank, const Dimension<int>* loops, Real* in,
                           Real* out, const int* kinds, unsigned flags) {
  return PlanGuru(__builtin_return_address(0), rank, axes, loop_rank, loops, in, out, kinds, flags,
                  [] { return SIMDCT_LOADING_REAL(plan_guru_r2r); });
}

Handle FFTW(plan_guru64_r2r)(int rank, const Dimension<std::ptrdiff_t>* axes, int loop_rank,
                             const Dimension<std::ptrdiff_t>* loops, Real* in, Real* out, const int* kinds,
                             unsigned flags) {
  return PlanGuru(__builtin_return_address(0), rank, axes, loop_rank, loops, in, out, kinds, flags,
                  [] { return SIMDCT_LOADING_REAL(plan_guru64_r2r); });
}

Handle FFTW(plan_many_r2r)(int rank, const int* n, int count, Real* in, const int* in_extents, int in_stride,
                           int in_distance, Real* out, const int* out_extents, int out_stride, int out_distance,
                           const int* kinds, unsigned flags) {
  return PlanMany(__builtin_return_address(0), rank, n, count, in, in_extents, in_stride, in_distance, out, out_extents,
                  out_stride, out_distance, kinds, flags);
}

Handle FFTW(plan_r2r)(int rank, const int* n, Real* in, Real* out, const int* kinds, unsigned flags) {
  return PlanPacked(__builtin_return_address(0), rank, n, in, out, kinds, flags);
}

Handle FFTW(plan_r2r_1d)(int n, Real* in, Real* out, int kind, unsigned flags) {
  return PlanPacked(__builtin_return_address(0), 1, &n, in, out, &kind, flags);
}

Handle FFTW(plan_r2r_2d)(int n0, int n1, Real* in, Real* out, int kind0, int kind1, unsigned flags) {
  const int n[] = {n0, n1};
  const int kinds[] = {kind0, kind1};
  return PlanPacked(__builtin_return_address(0), 2, n, in, out, kinds, flags);
}

Handle FFTW(plan_r2r_3d)(int n0, int n1, int n2, Real* in, Real* out, int kind0, int kind1, int kind2, unsigned flags) {
  const int n[] = {n0, n1, n2};
  const int kinds[] = {kind0, kind1, kind2};
  return PlanPacked(__builtin_return_address(0), 3, n, in, out, kinds, flags);
}

}  // namespace simdct::fftw::SIMDCT_PRECISION
