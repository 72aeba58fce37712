// The passes of a long transform. docs/architecture.md derives them.
//
// Between passes the data lies in aligned work memory as slots: a vector of real parts, then a
// vector of imaginary parts. Each backward kernel is the transpose of its forward kernel.

#ifndef SIMDCT_ALGORITHMS_FFT_KERNELS_H_
#define SIMDCT_ALGORITHMS_FFT_KERNELS_H_

#include <cstddef>
#include <cstdint>

#include "base/span.h"
#include "cpu/targets.h"

namespace simdct::detail {

// The caller's data, extended by symmetry and cut into rows. Row t starts at `front + t * step` in the
// first half of the rows. In the second half, which is a mirror image, it starts at `back - t * step`.
struct MirroredRows {
  std::ptrdiff_t front, back, step;
};

// Splits a real DFT over `radix * columns` rows into blocks of `columns` slots, one block per bin.
template <class T>
struct OuterPass {
  MirroredRows rows;
  std::size_t columns;
  std::size_t block_pitch;
  T back_sign;  // -1 where the extension is odd
};

template <class T>
struct OuterKernel {
  using Function = void (*)(const OuterPass<T>&, const T* in, T* out);
  std::size_t radix;
  Function forward, shifted_forward, backward;
};

// Splits each of `blocks` blocks into `radix` blocks of `columns` slots, in place.
template <class T>
struct InnerPass {
  std::size_t blocks;
  std::size_t columns;  // 1 in a leaf
  const T* twiddles;    // radix - 1 complex numbers per block
};

template <class T>
struct InnerKernel {
  using Function = void (*)(const InnerPass<T>&, T* work);
  std::size_t radix;
  Function forward, backward;
};

// A column of the cross pass that lies on an axis of symmetry. Its bin is real, and a small matrix
// maps it to `count` elements.
template <class T>
struct EdgeColumn {
  std::ptrdiff_t first, step;
  std::size_t count;
  std::size_t slot;
  const T* matrix;
};

// Transposes slots, so that the transform across their lanes is one on whole vectors.
template <class T>
struct CrossPass {
  MirroredRows rows;
  std::size_t columns;         // at least a vector of them; the last chunk may overlap the one before
  std::size_t group_pitch;     // between the groups of lanes, if the bins need several vectors
  const std::uint32_t* slots;  // the offset of each column's slot
  const T* twiddles;           // per chunk of columns and bin, one slot
  // Factored kernels only: per chunk and bin, a complex number that the slot lacks. `twiddles` then has
  // two chunks: one for the last, and before it one for all the others.
  const T* chunk_factors;
  Span<const EdgeColumn<T>> edges;
  T back_sign;  // type I only
  bool prefetches;
};

template <class T>
struct CrossKernel {
  using Function = void (*)(const CrossPass<T>&, const T* in, T* out);
  std::size_t radix;
  Function forward, backward;
  // Type I, whose lanes are at whole frequencies. `axis` has bin 0 for each column, and `edge_axis` for the edges.
  void (*forward_with_axis)(const CrossPass<T>&, const T* work, const T* axis, T edge_axis, T* out);
};

// The vectors that hold the bins of a cross pass.
constexpr std::size_t CrossGroups(std::size_t radix, std::size_t lanes) {
  return ((radix + 1) / 2 + lanes - 1) / lanes;
}

// With independent columns in the lanes nothing is transposed: one slot maps to two rows.
template <class T>
struct RowPair {
  std::uint32_t slot, first_row, second_row;
  T weights[4];  // of the real part in the first and the second row, and then of the imaginary part
};

template <class T>
struct PassKernels {
  using PairFunction = void (*)(Span<const RowPair<T>> pairs, std::ptrdiff_t stride, const T* in, T* out);

  Span<const OuterKernel<T>> line_outer;    // reverses the lanes of mirrored rows
  Span<const OuterKernel<T>> column_outer;  // leaves lanes alone
  Span<const InnerKernel<T>> middle, leaf;
  Span<const CrossKernel<T>> cross;
  CrossKernel<T> factored_cross;  // for one of those radices
  PairFunction pairs_forward, pairs_backward;

  static const PassKernels& Of(const Target& target);
};

}  // namespace simdct::detail

#endif
