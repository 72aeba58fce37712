// Split transforms that are short enough to run as one straight-line kernel, with no work memory.

#ifndef SIMDCT_KERNELS_REGISTERS_H_
#define SIMDCT_KERNELS_REGISTERS_H_

#include <array>
#include <cstddef>

#include "kernels/entry.h"
#include "kernels/target.h"
#include "span.h"

namespace simdct::detail {

template <class T>
struct RegisterTables {
  const T* twiddles;
  const T* edge_matrix;
};

template <class T>
struct RegisterKernel {
  std::size_t n;
  std::size_t lanes;  // the cross radix is twice this
  // For types II, III and IV, the DCT and then the DST. The context is a RegisterTables.
  std::array<std::array<EntryFunction<T>, 2>, 3> functions;
};

template <class T>
struct RegisterKernels {
  Span<const RegisterKernel<T>> sizes;
};

template <>
const ByPrecision<RegisterKernels>& Lookup<RegisterKernels>(const Target& target);

}  // namespace simdct::detail

#endif
