// The twiddles and edge matrices of a cross pass. They carry the transform's gain and weights.

#ifndef SIMDCT_ALGORITHMS_SPLIT_CROSS_TABLES_H_
#define SIMDCT_ALGORITHMS_SPLIT_CROSS_TABLES_H_

#include "algorithms/split/geometry.h"
#include "base/aligned_array.h"
#include "math/sum_matrix.h"

namespace simdct::detail {

SplitGeometry GeometryOf(const Sum& sum, std::size_t cross_radix, std::size_t lanes);

// The twiddle of the i-th bin for the phase at half of `twice_position`, without gain or weight.
template <class W>
Phasor<W> CrossTwiddle(const UnitRoots<W>& roots, const SplitGeometry& geometry, std::size_t i,
                       std::size_t twice_position) {
  Phasor<W> root = roots.OfProduct(geometry.TwiceCrossPosition(i), twice_position);
  // cos t is the real part of exp(i t) and of exp(-i t), and sin t that of -i exp(i t).
  if (geometry.sine) root = root.TimesI() * W{-1};
  return geometry.cross_rises() ? root : root.Conjugate();
}

// Between the phases of `outer` and an edge's elements. It has a row of padded phases for each of its inputs.
template <class T>
AlignedArray<T> EdgeMatrix(const Sum& sum, const SplitGeometry& outer, EdgeElements elements,
                           const SumMatrix<T>& matrix);

// See CrossPass.
template <class T>
class CrossTwiddles {
 public:
  CrossTwiddles(const Sum& sum, const SplitGeometry& geometry, const UnitRoots<Wider<T>>& roots, bool factored = false);

  const T* slots() const { return slots_.data(); }
  const T* chunk_factors() const { return chunk_factors_.data(); }  // null unless they are factored

 private:
  AlignedArray<T> slots_, chunk_factors_;
};

}  // namespace simdct::detail

#endif
