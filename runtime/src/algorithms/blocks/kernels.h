// The kernels of 2-D blocks, and of tiles of rows.

#ifndef SIMDCT_ALGORITHMS_BLOCKS_KERNELS_H_
#define SIMDCT_ALGORITHMS_BLOCKS_KERNELS_H_

#include <cstddef>

#include "base/span.h"
#include "base/step.h"
#include "cpu/targets.h"
#include "math/head_tail.h"

namespace simdct::detail {

template <class T>
struct BlockCall {
  std::ptrdiff_t in_pitch, out_pitch;
  std::size_t count;
  std::ptrdiff_t in_step, out_step;  // from block to block
  const T* weights;                  // see weights.h
};

template <class T>
struct BlockKernel {
  std::size_t height, width;
  EntryFunction<T> run;  // the context is a BlockCall
  std::size_t scratch_size;
  const HeadTail* down_gains;  // of the codelets; a tile of rows has none down its columns
  const HeadTail* across_gains;
};

template <class T>
struct BlockKernelSet {
  Span<const BlockKernel<T>> blocks;       // those whose sides are at least a vector
  Span<const BlockKernel<T>> batches;      // small squares, several at a time; these start with the pass across
  Span<const BlockKernel<T>> transposing;  // the same, for an input that is contiguous down the columns
  Span<const BlockKernel<T>> rows;         // one vector high
};

template <class T, int kType>
struct BlockKernels : BlockKernelSet<T> {};

}  // namespace simdct::detail

#endif
