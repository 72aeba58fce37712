// The twiddles and edge matrices of a cross pass. They carry the transform's gain and weights.

#ifndef SIMDCT_ALGORITHMS_SPLIT_CROSS_TABLES_H_
#define SIMDCT_ALGORITHMS_SPLIT_CROSS_TABLES_H_

#include "algorithms/split/geometry.h"
#include "base/aligned_array.h"
#include "tables/sum_matrix.h"

namespace simdct::detail {

SplitGeometry GeometryOf(const Sum& sum, std::size_t cross_radix, std::size_t lanes);

// The twiddles of the bins for the phase at half of `twice_position`, among the roots of the RootOrder.
Wave CrossWave(const SplitGeometry& geometry, std::size_t twice_position);

// Between the phases of `outer` and an edge's elements. It has a row of padded phases for each of its inputs.
template <class T>
AlignedArray<T> EdgeMatrix(const Sum& sum, const SplitGeometry& outer, EdgeElements elements,
                           const SumMatrix<T>& matrix);

// See CrossPass.
template <class T>
class CrossTwiddles {
 public:
  CrossTwiddles(const Sum& sum, const SplitGeometry& geometry, const RootFiller<T>& roots, bool factored = false);

  const T* slots() const { return slots_.data(); }
  const T* chunk_factors() const { return chunk_factors_.data(); }  // null unless they are factored

 private:
  AlignedArray<T> slots_, chunk_factors_;
};

}  // namespace simdct::detail

#endif
