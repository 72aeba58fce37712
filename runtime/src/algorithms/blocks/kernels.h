// The kernels of 2-D blocks, and of tiles of rows.

#ifndef SIMDCT_ALGORITHMS_BLOCKS_KERNELS_H_
#define SIMDCT_ALGORITHMS_BLOCKS_KERNELS_H_

#include <cstddef>

#include "base/span.h"
#include "base/step.h"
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
  std::size_t height, width;
  EntryFunction<T> run;  // the context is a BlockCall, and the scratch holds one block
  bool needs_scratch;
  const long double* down_gains;  // of the codelets; a tile of rows has none down its columns
  const long double* across_gains;
};

template <class T>
struct BlockKernelSet {
  Span<const BlockKernel<T>> blocks;  // those whose sides are at least a vector
  Span<const BlockKernel<T>> pairs;   // squares of half a vector, two at a time
  Span<const BlockKernel<T>> rows;    // one vector high
};

template <class T, int kType>
struct BlockKernels : BlockKernelSet<T> {};

}  // namespace simdct::detail

#endif
