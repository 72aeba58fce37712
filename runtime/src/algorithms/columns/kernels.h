// Whole short transforms from the generated codelets, with independent columns in the lanes.

#ifndef SIMDCT_ALGORITHMS_COLUMNS_KERNELS_H_
#define SIMDCT_ALGORITHMS_COLUMNS_KERNELS_H_

#include <cstddef>

#include "base/span.h"
#include "cpu/targets.h"

namespace simdct::detail {

// A DST of type II to IV is its DCT with a negative stride on one side and alternating signs on the other.
template <class T>
struct CodeletWeights {
  const T* outputs;  // one factor for each, which includes the codelet's gain
  T edge_input;      // types I and III: for the inputs on an axis of symmetry
  T odd_input;       // type II: for every other input
};

template <class T>
struct ColumnCodelet {
  std::size_t n;
  const long double* gains;
  // Transforms `vectors` adjacent vectors of columns.
  void (*run)(const CodeletWeights<T>&, const T* in, std::ptrdiff_t in_stride, T* out, std::ptrdiff_t out_stride,
              std::size_t vectors);
};

template <class T>
struct ColumnKernels {
  Span<const ColumnCodelet<T>> dct1, dct2, dct3, dct4, dst1;

  static const ColumnKernels& Of(const Target& target);
};

}  // namespace simdct::detail

#endif
