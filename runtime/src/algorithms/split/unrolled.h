// Split transforms that are short enough to run as one straight-line kernel, with no work memory.

#ifndef SIMDCT_ALGORITHMS_SPLIT_UNROLLED_H_
#define SIMDCT_ALGORITHMS_SPLIT_UNROLLED_H_

#include <array>
#include <cstddef>

#include "base/entry.h"
#include "base/span.h"
#include "cpu/targets.h"

namespace simdct::detail {

template <class T>
struct RegisterTables {
  const T* twiddles;
  const T* edge_matrix;
  const T* axis_matrix;  // type I: per input on the axis, its weights in the columns and then in the edge
  T end_weight;          // DCT-I: of the first and the last output
  T back_sign;           // DST-IV: of the mirrored inputs
};

template <class T>
struct RegisterKernel {
  std::size_t period, cross_radix, lanes;
  // For types I to IV, the DCT and then the DST. The context is a RegisterTables.
  // Null where FullWidthKernels has a better one, or where one is not worth its size.
  std::array<std::array<EntryFunction<T>, 2>, 4> functions;
};

template <class T>
struct RegisterKernels {
  Span<const RegisterKernel<T>> sizes;

  static const RegisterKernels& Of(const Target& target);
};

}  // namespace simdct::detail

#endif
