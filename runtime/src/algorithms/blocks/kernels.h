// Two-dimensional DCT-II and DCT-III blocks: a codelet down the columns, a transpose, and both again.

#ifndef SIMDCT_ALGORITHMS_BLOCKS_KERNELS_H_
#define SIMDCT_ALGORITHMS_BLOCKS_KERNELS_H_

#include <array>
#include <cstddef>

#include "base/entry.h"
#include "base/span.h"
#include "cpu/targets.h"

namespace simdct::detail {

template <class T>
struct BlockCall {
  std::ptrdiff_t in_pitch, out_pitch;
  std::size_t count;
  std::ptrdiff_t in_step, out_step;  // from block to block
  const T* weights;                  // of the outputs, transposed; they include the gains of both codelets
  T first_weight;                    // DCT-III: of the first input along each axis
};

template <class T>
struct BlockKernel {
  std::size_t rows, columns;
  // For DCT-II, then DCT-III. The context is a BlockCall, and the scratch holds one block.
  std::array<EntryFunction<T>, 2> functions;
  bool needs_scratch;
};

template <class T>
struct BlockKernels {
  Span<const BlockKernel<T>> shapes;      // those whose sides are at least a vector
  Span<const BlockKernel<T>> row_shapes;  // these leave the columns alone, and are one vector high
  BlockKernel<T> pair;                    // on some targets: an even count of squares of half a vector, two at a time

  static const BlockKernels& Of(const Target& target);
};

}  // namespace simdct::detail

#endif
