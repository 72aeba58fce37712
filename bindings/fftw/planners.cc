// FFTW's planners of real-to-real transforms.

#include <climits>

#include "request.h"

namespace simdct::fftw::SIMDCT_PRECISION {
namespace {

// INT_MAX is FFTW's rank of minus infinity.
bool IsRank(int rank) { return rank >= 0 && rank != INT_MAX; }

template <class Integer>
Handle PlanGuru(Origin origin, const char* planner, int rank, const Dimension<Integer>* axes, int loop_rank,
                const Dimension<Integer>* loops, Real* in, Real* out, const int* kinds, unsigned flags) {
  if (!IsRank(rank) || !IsRank(loop_rank)) return nullptr;
  return OrAbort(origin.function, [&] {
    Request request(in, out, flags);
    for (int i = 0; i < rank; ++i) request.AddAxis(kinds[i], axes[i].n, axes[i].in_stride, axes[i].out_stride);
    for (int i = 0; i < loop_rank; ++i) request.AddLoop(loops[i].n, loops[i].in_stride, loops[i].out_stride);
    return request.Answer(origin, planner, rank, axes, loop_rank, loops, in, out, kinds, flags);
  });
}

// In FFTW too, the basic planners end here. So an FFTW that has one of them has this one.
Handle PlanMany(Origin origin, int rank, const int* n, int count, Real* in, const int* in_extents, int in_stride,
                int in_distance, Real* out, const int* out_extents, int out_stride, int out_distance, const int* kinds,
                unsigned flags) {
  if (!IsRank(rank)) return nullptr;
  return OrAbort(origin.function, [&] {
    Request request(in, out, flags);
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
    return request.Answer(origin, SIMDCT_FFTW_PREFIX "plan_many_r2r", rank, n, count, in, in_extents, in_stride,
                          in_distance, out, out_extents, out_stride, out_distance, kinds, flags);
  });
}

Handle PlanPacked(Origin origin, int rank, const int* n, Real* in, Real* out, const int* kinds, unsigned flags) {
  return PlanMany(origin, rank, n, 1, in, nullptr, 1, 1, out, nullptr, 1, 1, kinds, flags);
}

}  // namespace

Handle FFTW(plan_guru_r2r)(int rank, const Dimension<int>* axes, int loop_rank, const Dimension<int>* loops, Real* in,
                           Real* out, const int* kinds, unsigned flags) {
  return PlanGuru(SIMDCT_ORIGIN, __func__, rank, axes, loop_rank, loops, in, out, kinds, flags);
}

Handle FFTW(plan_guru64_r2r)(int rank, const Dimension<std::ptrdiff_t>* axes, int loop_rank,
                             const Dimension<std::ptrdiff_t>* loops, Real* in, Real* out, const int* kinds,
                             unsigned flags) {
  return PlanGuru(SIMDCT_ORIGIN, __func__, rank, axes, loop_rank, loops, in, out, kinds, flags);
}

Handle FFTW(plan_many_r2r)(int rank, const int* n, int count, Real* in, const int* in_extents, int in_stride,
                           int in_distance, Real* out, const int* out_extents, int out_stride, int out_distance,
                           const int* kinds, unsigned flags) {
  return PlanMany(SIMDCT_ORIGIN, rank, n, count, in, in_extents, in_stride, in_distance, out, out_extents, out_stride,
                  out_distance, kinds, flags);
}

Handle FFTW(plan_r2r)(int rank, const int* n, Real* in, Real* out, const int* kinds, unsigned flags) {
  return PlanPacked(SIMDCT_ORIGIN, rank, n, in, out, kinds, flags);
}

Handle FFTW(plan_r2r_1d)(int n, Real* in, Real* out, int kind, unsigned flags) {
  return PlanPacked(SIMDCT_ORIGIN, 1, &n, in, out, &kind, flags);
}

Handle FFTW(plan_r2r_2d)(int n0, int n1, Real* in, Real* out, int kind0, int kind1, unsigned flags) {
  const int n[] = {n0, n1};
  const int kinds[] = {kind0, kind1};
  return PlanPacked(SIMDCT_ORIGIN, 2, n, in, out, kinds, flags);
}

Handle FFTW(plan_r2r_3d)(int n0, int n1, int n2, Real* in, Real* out, int kind0, int kind1, int kind2, unsigned flags) {
  const int n[] = {n0, n1, n2};
  const int kinds[] = {kind0, kind1, kind2};
  return PlanPacked(SIMDCT_ORIGIN, 3, n, in, out, kinds, flags);
}

}  // namespace simdct::fftw::SIMDCT_PRECISION
