// Two-dimensional DCT-II and DCT-III blocks. The transform is separable, C X C^T = C (C X^T)^T, so it is one pass
// twice: a codelet and a transpose. A tile of short rows is the same with one codelet left out.

#ifndef SIMDCT_ALGORITHMS_BLOCKS_BLOCKS_H_
#define SIMDCT_ALGORITHMS_BLOCKS_BLOCKS_H_

#include <cstddef>

#include "algorithms/blocks/kernels.h"
#include "math/definition.h"

namespace simdct::detail {

// Empty unless the kind is a DCT-II or a DCT-III.
template <class T>
BlockKernelSet<T> BlockKernelsFor(Kind kind, const Target& target) {
  if (kind == Kind::dct2) return KernelsFor<BlockKernels<T, 2>>(target);
  if (kind == Kind::dct3) return KernelsFor<BlockKernels<T, 3>>(target);
  return {};
}

// Null if none has this shape.
template <class T>
const BlockKernel<T>* FindShape(Span<const BlockKernel<T>> kernels, std::size_t height, std::size_t width) {
  return FindIn(kernels,
                [=](const BlockKernel<T>& kernel) { return kernel.height == height && kernel.width == width; });
}

// A block at every turn of `batch`. The output is contiguous `across`. So is the input, or else `down` for a kernel
// that transposes.
template <class T>
StepPtr<T> MakeBlocks(const TransformedDimension& down, const TransformedDimension& across, Dimension batch,
                      const Target& target, const BlockKernel<T>& kernel, bool starts_across);

// A contiguous transform at every turn of `rows`, which fill whole tiles.
template <class T>
StepPtr<T> MakeRowTiles(const Sum& sum, Dimension rows, const Target& target, const BlockKernel<T>& kernel);

}  // namespace simdct::detail

#endif
