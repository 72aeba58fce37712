// The legacy Fortran interface. Every argument is a pointer, and the axes of an array come in the opposite order.
// The Fortran 2003 interface calls the C functions.

#include <iterator>
#include <vector>

#include "call.h"

namespace simdct::fftw::SIMDCT_PRECISION {
namespace {

std::vector<int> Reversed(const int* values, int count) {
  if (count <= 0) return {};
  return {std::make_reverse_iterator(values + count), std::make_reverse_iterator(values)};
}

std::vector<Dimension<int>> Dimensions(int rank, const int* n, const int* in_strides, const int* out_strides) {
  std::vector<Dimension<int>> dimensions;
  while (static_cast<int>(dimensions.size()) < rank) dimensions.push_back({*n++, *in_strides++, *out_strides++});
  return dimensions;
}

}  // namespace

// Compilers add one underscore to a name, or two.
// NOLINTBEGIN(bugprone-macro-parentheses)
#define SIMDCT_TEXT(name) #name
#define SIMDCT_ALIAS_OF(name) gnu::alias(SIMDCT_TEXT(name))
#define SIMDCT_SUBROUTINE(name, parameters)                                                                         \
  extern "C" [[gnu::visibility("default"), SIMDCT_ALIAS_OF(SIMDCT_FORTRAN(name##_))]] void SIMDCT_FORTRAN(name##__) \
      parameters;                                                                                                   \
  extern "C" [[gnu::visibility("default")]] void SIMDCT_FORTRAN(name##_) parameters
// NOLINTEND(bugprone-macro-parentheses)

using Int = const int*;
using Flags = const unsigned*;

SIMDCT_SUBROUTINE(plan_r2r_1d, (Handle * plan, Int n, Real* in, Real* out, Int kind, Flags flags)) {
  const Call call(SIMDCT_ORIGIN);
  *plan = FFTW(plan_r2r_1d)(*n, in, out, *kind, *flags);
}

SIMDCT_SUBROUTINE(plan_r2r_2d,
                  (Handle * plan, Int nx, Int ny, Real* in, Real* out, Int kind_x, Int kind_y, Flags flags)) {
  const Call call(SIMDCT_ORIGIN);
  *plan = FFTW(plan_r2r_2d)(*ny, *nx, in, out, *kind_y, *kind_x, *flags);
}

SIMDCT_SUBROUTINE(plan_r2r_3d, (Handle * plan, Int nx, Int ny, Int nz, Real* in, Real* out, Int kind_x, Int kind_y,
                                Int kind_z, Flags flags)) {
  const Call call(SIMDCT_ORIGIN);
  *plan = FFTW(plan_r2r_3d)(*nz, *ny, *nx, in, out, *kind_z, *kind_y, *kind_x, *flags);
}

SIMDCT_SUBROUTINE(plan_r2r, (Handle * plan, Int rank, Int n, Real* in, Real* out, Int kinds, Flags flags)) {
  const Call call(SIMDCT_ORIGIN);
  *plan = OrAbort(__func__, [&] {
    return FFTW(plan_r2r)(*rank, Reversed(n, *rank).data(), in, out, Reversed(kinds, *rank).data(), *flags);
  });
}

SIMDCT_SUBROUTINE(plan_many_r2r,
                  (Handle * plan, Int rank, Int n, Int count, Real* in, Int in_extents, Int in_stride, Int in_distance,
                   Real* out, Int out_extents, Int out_stride, Int out_distance, Int kinds, Flags flags)) {
  const Call call(SIMDCT_ORIGIN);
  *plan = OrAbort(__func__, [&] {
    return FFTW(plan_many_r2r)(*rank, Reversed(n, *rank).data(), *count, in, Reversed(in_extents, *rank).data(),
                               *in_stride, *in_distance, out, Reversed(out_extents, *rank).data(), *out_stride,
                               *out_distance, Reversed(kinds, *rank).data(), *flags);
  });
}

// FFTW reverses the kinds here, but not the axes, and programs are written to that.
SIMDCT_SUBROUTINE(plan_guru_r2r,
                  (Handle * plan, Int rank, Int n, Int in_strides, Int out_strides, Int loop_rank, Int counts,
                   Int in_distances, Int out_distances, Real* in, Real* out, Int kinds, Flags flags)) {
  const Call call(SIMDCT_ORIGIN);
  *plan = OrAbort(__func__, [&] {
    return FFTW(plan_guru_r2r)(*rank, Dimensions(*rank, n, in_strides, out_strides).data(), *loop_rank,
                               Dimensions(*loop_rank, counts, in_distances, out_distances).data(), in, out,
                               Reversed(kinds, *rank).data(), *flags);
  });
}

SIMDCT_SUBROUTINE(execute, (Handle * plan)) { FFTW(execute)(*plan); }

SIMDCT_SUBROUTINE(execute_r2r, (Handle * plan, Real* in, Real* out)) { FFTW(execute_r2r)(*plan, in, out); }

SIMDCT_SUBROUTINE(copy_plan, (Handle * copy, Handle* plan)) { *copy = FFTW(copy_plan)(*plan); }

SIMDCT_SUBROUTINE(destroy_plan, (Handle * plan)) { FFTW(destroy_plan)(*plan); }

SIMDCT_SUBROUTINE(flops, (Handle * plan, double* additions, double* multiplications, double* fused)) {
  FFTW(flops)(*plan, additions, multiplications, fused);
}

SIMDCT_SUBROUTINE(cost, (double* cost, Handle* plan)) { *cost = FFTW(cost)(*plan); }

SIMDCT_SUBROUTINE(estimate_cost, (double* cost, Handle* plan)) { *cost = FFTW(estimate_cost)(*plan); }

SIMDCT_SUBROUTINE(print_plan, (Handle * plan)) {
  FFTW(print_plan)(*plan);
  std::fflush(stdout);
}

SIMDCT_SUBROUTINE(set_timelimit, (const double* seconds)) {
  const Call call(SIMDCT_ORIGIN);
  FFTW(set_timelimit)(*seconds);
}

SIMDCT_SUBROUTINE(cleanup, ()) {
  const Call call(SIMDCT_ORIGIN);
  FFTW(cleanup)();
}

SIMDCT_SUBROUTINE(init_threads, (int* succeeded)) {
  const Call call(SIMDCT_ORIGIN);
  *succeeded = FFTW(init_threads)();
}

SIMDCT_SUBROUTINE(plan_with_nthreads, (Int count)) {
  const Call call(SIMDCT_ORIGIN);
  FFTW(plan_with_nthreads)(*count);
}

SIMDCT_SUBROUTINE(planner_nthreads, (int* count)) {
  const Call call(SIMDCT_ORIGIN);
  *count = FFTW(planner_nthreads)();
}

SIMDCT_SUBROUTINE(cleanup_threads, ()) {
  const Call call(SIMDCT_ORIGIN);
  FFTW(cleanup_threads)();
}

SIMDCT_SUBROUTINE(forget_wisdom, ()) {
  const Call call(SIMDCT_ORIGIN);
  FFTW(forget_wisdom)();
}

SIMDCT_SUBROUTINE(import_system_wisdom, (int* succeeded)) {
  const Call call(SIMDCT_ORIGIN);
  *succeeded = FFTW(import_system_wisdom)();
}

template <class Letter>
struct Callback {
  void (*call)(Letter* letter, void* context);
  void* context;

  static Letter Call(void* self, Letter letter) {
    static_cast<Callback*>(self)->call(&letter, static_cast<Callback*>(self)->context);
    return letter;
  }
};

SIMDCT_SUBROUTINE(export_wisdom, (void (*write)(char*, void*), void* context)) {
  const Call call(SIMDCT_ORIGIN);
  Callback<char> writer{write, context};
  FFTW(export_wisdom)([](char letter, void* self) { Callback<char>::Call(self, letter); }, &writer);
}

SIMDCT_SUBROUTINE(import_wisdom, (int* succeeded, void (*read)(int*, void*), void* context)) {
  const Call call(SIMDCT_ORIGIN);
  Callback<int> reader{read, context};
  *succeeded = FFTW(import_wisdom)([](void* self) { return Callback<int>::Call(self, 0); }, &reader);
}

}  // namespace simdct::fftw::SIMDCT_PRECISION
