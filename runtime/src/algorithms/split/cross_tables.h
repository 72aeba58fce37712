// The twiddles and edge matrices of a cross pass. They carry the transform's gain and weights.

#ifndef SIMDCT_ALGORITHMS_SPLIT_CROSS_TABLES_H_
#define SIMDCT_ALGORITHMS_SPLIT_CROSS_TABLES_H_

#include "algorithms/split/geometry.h"
#include "base/aligned_array.h"
#include "math/sum_matrix.h"

namespace simdct::detail {

SplitGeometry GeometryOf(const Sum& sum, std::size_t cross_radix, std::size_t lanes);

// The twiddle of a column for the lane at half of `twice_position`, without gain or weight.
template <class W>
Phasor<W> CrossTwiddle(const UnitRoots<W>& roots, const SplitGeometry& geometry, std::size_t column,
                       std::size_t twice_position) {
  Phasor<W> root = roots.OfProduct(geometry.TwiceCrossPosition(column), twice_position);
  // cos t is the real part of exp(i t) and of exp(-i t), and sin t that of -i exp(i t).
  if (geometry.sine) root = root.TimesI() * W{-1};
  return geometry.cross_rises() ? root : root.Conjugate();
}

template <class T>
class CrossTables {
 public:
  CrossTables(const Sum& sum, const SplitGeometry& geometry, const SumMatrix<T>& matrix, bool factored = false);

  const T* twiddles() const { return twiddles_.data(); }
  // Null unless the twiddles are factored. See CrossPass.
  const T* chunk_factors() const { return chunk_factors_.data(); }
  const T* edge_matrix(std::size_t edge) const { return edges_.data() + edge * edge_size_; }

 private:
  void FillTwiddles(const Sum& sum, const SplitGeometry& geometry, const UnitRoots<Wider<T>>& roots, bool factored);
  void FillEdge(const Sum& sum, const SplitGeometry& geometry, const SumMatrix<T>& matrix, std::size_t edge);

  std::size_t edge_size_;
  AlignedArray<T> twiddles_, chunk_factors_, edges_;
};

}  // namespace simdct::detail

#endif
