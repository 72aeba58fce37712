// The kernels that fill a table with roots of unity, a vector at a time. math/unit_roots.h has the method.

#ifndef SIMDCT_TABLES_KERNELS_H_
#define SIMDCT_TABLES_KERNELS_H_

#include <cstddef>

#include "cpu/targets.h"
#include "math/head_tail.h"

namespace simdct::detail {

// Where the entries of a table go. They lie in groups of `lanes`, which is a power of two.
template <class T>
struct TablePlace {
  T* real_parts;
  std::size_t lanes;
  std::size_t pitch;             // from one group to the next
  std::size_t imaginary_offset;  // 0 if only the real parts are wanted

  // Consecutive real parts.
  static TablePlace Reals(T* first) { return {first, 16, 16, 0}; }
  // Consecutive pairs of a real and an imaginary part.
  static TablePlace Pairs(T* first) { return {first, 1, 2, 1}; }
  // Consecutive slots, as in algorithms/fft/kernels.h.
  static TablePlace Slots(T* first, std::size_t lanes) { return {first, lanes, 2 * lanes, lanes}; }
};

// The number of the root for a run's i-th entry is (square i + linear) i + constant. Each is a whole number
// below 2^36 and below 2^12 orders, and `square` is at most 8.
struct RootNumbers {
  double square, linear, constant;
};

inline constexpr std::size_t kRootBlock = 64;  // entries that a kernel works on at once

template <class T>
struct RootRun {
  double order, reciprocal;
  HeadTail gain;
  TablePlace<T> place;
  std::size_t first, last;  // entries
};

template <class T>
struct RootKernels {
  void (*one)(const RootRun<T>&, const RootNumbers* numbers);
  void (*sum_of_two)(const RootRun<T>&, const RootNumbers* numbers);
  // At most a block, whose root numbers are listed. The list is readable up to a multiple of 4.
  void (*listed)(const RootRun<T>&, const double* numbers);
};

}  // namespace simdct::detail

#endif
