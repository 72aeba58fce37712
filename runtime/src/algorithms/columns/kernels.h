// The kernels that have independent columns in their lanes.

#ifndef SIMDCT_ALGORITHMS_COLUMNS_KERNELS_H_
#define SIMDCT_ALGORITHMS_COLUMNS_KERNELS_H_

#include <cstddef>
#include <cstdint>

#include "base/span.h"
#include "cpu/targets.h"
#include "math/head_tail.h"

namespace simdct::detail {

// A DST of type II to IV is its DCT with a negative stride on one side and alternating signs on the other.
template <class T>
struct CodeletWeights {
  const T* factors;  // one for each output, or in type III for each input, which includes the codelet's gain
  T mirror_input;    // DCT-I: for the first and the last input
  T odd_sign;        // for every other input of type II, or output of type III
};

// A whole short transform from one generated codelet.
template <class T>
struct ColumnCodelet {
  std::size_t n;
  const HeadTail* gains;
  // Transforms `vectors` adjacent vectors of columns.
  void (*run)(const CodeletWeights<T>&, const T* in, std::ptrdiff_t in_stride, T* out, std::ptrdiff_t out_stride,
              std::size_t vectors);
};

template <class T>
struct CodeletSet {
  Span<const ColumnCodelet<T>> cosine, sine;
};

template <class T, int kType>
struct CodeletKernels : CodeletSet<T> {};

// At the end of an FFT of columns, one slot maps to two rows.
template <class T>
struct RowPair {
  std::uint32_t slot, first_row, second_row;
  T weights[4];  // of the real part in the first and the second row, and then of the imaginary part
};

// What the reductions of longer columns add to their FFTs and halves.
template <class T>
struct ReductionKernels {
  using PairFunction = void (*)(Span<const RowPair<T>> pairs, std::ptrdiff_t stride, const T* in, T* out);

  PairFunction pairs_to_rows, pairs_from_rows;
  // The packed sums and differences of rows j and n - 1 - j of a vector of columns, up to the middle.
  void (*fold_rows)(const T* in, std::ptrdiff_t stride, std::size_t n, T* sums, T* differences);
  // The transpose, without the middle row.
  void (*unfold_rows)(const T* sums, const T* differences, std::size_t n, T* out, std::ptrdiff_t stride);
  // n rows of a vector of columns.
  void (*copy_rows)(const T* in, std::ptrdiff_t in_stride, std::size_t n, T* out, std::ptrdiff_t out_stride);
  // One vector, in place.
  void (*scale_vector)(T* data, T factor);
};

}  // namespace simdct::detail

#endif
