// The part of FFTW's binary interface that this library has. Most files are compiled once for each precision.

#ifndef SIMDCT_BINDINGS_FFTW_INTERFACE_H_
#define SIMDCT_BINDINGS_FFTW_INTERFACE_H_

#include <cstddef>
#include <cstdio>
#include <new>

#include "log.h"

#ifdef SIMDCT_FFTW_SINGLE
#define FFTW(name) fftwf_##name
#define SIMDCT_FORTRAN(name) sfftw_##name
#define SIMDCT_FFTW_PREFIX "fftwf_"
#define SIMDCT_FFTW_LIBRARY "libfftw3f"
#define SIMDCT_PRECISION in_float
#else
#define FFTW(name) fftw_##name
#define SIMDCT_FORTRAN(name) dfftw_##name
#define SIMDCT_FFTW_PREFIX "fftw_"
#define SIMDCT_FFTW_LIBRARY "libfftw3"
#define SIMDCT_PRECISION in_double
#endif

namespace simdct::fftw::SIMDCT_PRECISION {

#ifdef SIMDCT_FFTW_SINGLE
using Real = float;
#else
using Real = double;
#endif

// Ours or FFTW's.
using Handle = void*;

template <class Integer>
struct Dimension {
  Integer n, in_stride, out_stride;
};

using ParallelLoop = void (*)(void* (*work)(char* job), char* jobs, std::size_t job_size, int count, void* host);

#pragma GCC visibility push(default)
extern "C" {

Handle FFTW(plan_r2r_1d)(int n, Real* in, Real* out, int kind, unsigned flags);
Handle FFTW(plan_r2r_2d)(int n0, int n1, Real* in, Real* out, int kind0, int kind1, unsigned flags);
Handle FFTW(plan_r2r_3d)(int n0, int n1, int n2, Real* in, Real* out, int kind0, int kind1, int kind2, unsigned flags);
Handle FFTW(plan_r2r)(int rank, const int* n, Real* in, Real* out, const int* kinds, unsigned flags);
Handle FFTW(plan_many_r2r)(int rank, const int* n, int count, Real* in, const int* in_extents, int in_stride,
                           int in_distance, Real* out, const int* out_extents, int out_stride, int out_distance,
                           const int* kinds, unsigned flags);
Handle FFTW(plan_guru_r2r)(int rank, const Dimension<int>* axes, int loop_rank, const Dimension<int>* loops, Real* in,
                           Real* out, const int* kinds, unsigned flags);
Handle FFTW(plan_guru64_r2r)(int rank, const Dimension<std::ptrdiff_t>* axes, int loop_rank,
                             const Dimension<std::ptrdiff_t>* loops, Real* in, Real* out, const int* kinds,
                             unsigned flags);

void FFTW(execute)(Handle plan);
void FFTW(execute_r2r)(Handle plan, Real* in, Real* out);
Handle FFTW(copy_plan)(Handle plan);
void FFTW(destroy_plan)(Handle plan);
void FFTW(flops)(Handle plan, double* additions, double* multiplications, double* fused);
double FFTW(cost)(Handle plan);
double FFTW(estimate_cost)(Handle plan);
char* FFTW(sprint_plan)(Handle plan);
void FFTW(fprint_plan)(Handle plan, std::FILE* file);
void FFTW(print_plan)(Handle plan);

void* FFTW(malloc)(std::size_t bytes);
void* FFTW(alloc_real)(std::size_t count);
void* FFTW(alloc_complex)(std::size_t count);
void FFTW(free)(void* memory);
int FFTW(alignment_of)(Real* pointer);
void FFTW(set_timelimit)(double seconds);
void FFTW(cleanup)();

int FFTW(init_threads)();
void FFTW(plan_with_nthreads)(int count);
int FFTW(planner_nthreads)();
void FFTW(threads_set_callback)(ParallelLoop loop, void* host);
void FFTW(make_planner_thread_safe)();
void FFTW(cleanup_threads)();

void FFTW(forget_wisdom)();
char* FFTW(export_wisdom_to_string)();
void FFTW(export_wisdom)(void (*write)(char letter, void* context), void* context);
void FFTW(export_wisdom_to_file)(std::FILE* file);
int FFTW(export_wisdom_to_filename)(const char* path);
int FFTW(import_wisdom_from_string)(const char* text);
int FFTW(import_wisdom)(int (*read)(void* context), void* context);
int FFTW(import_wisdom_from_file)(std::FILE* file);
int FFTW(import_wisdom_from_filename)(const char* path);
int FFTW(import_system_wisdom)();

// Tells a copy of the shim from an FFTW.
extern const char FFTW(simdct_shim);
}
#pragma GCC visibility pop

// No exception may reach a caller in C or Fortran. FFTW too aborts when it has no memory.
template <class Action>
auto OrAbort(const char* function, Action action) {
  try {
    return action();
  } catch (const std::bad_alloc&) {
    Abort(function, "there is no memory left");
  }
}

// An object that is never destroyed, as a program's own destructors may still plan and clean up.
template <class T>
T& Lasting() {
  alignas(T) static char storage[sizeof(T)];
  static T* const kObject = new (storage) T;
  return *kObject;
}

}  // namespace simdct::fftw::SIMDCT_PRECISION

#endif
