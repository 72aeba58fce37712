// The one kernel of all products with a matrix: a tile of running sums in registers. Each step loads a few vectors, and
// multiplies them by a few broadcast values. For rows the data are broadcast, and for columns the weights.

#if defined(SIMDCT_ALGORITHMS_MATRIX_TILE_INL_H_) == defined(HWY_TARGET_TOGGLE)
#ifdef SIMDCT_ALGORITHMS_MATRIX_TILE_INL_H_
#undef SIMDCT_ALGORITHMS_MATRIX_TILE_INL_H_
#else
#define SIMDCT_ALGORITHMS_MATRIX_TILE_INL_H_
#endif

#include <algorithm>
#include <cstddef>

#include "algorithms/matrix/kernels.h"
#include "cpu/target_list.h"
#include "simd/vectors-inl.h"

HWY_BEFORE_NAMESPACE();
namespace simdct::detail::HWY_NAMESPACE {

inline constexpr bool kHasManyRegisters = ListedWith(HWY_TARGET).registers >= 32;

// `Terms` has Vector(group, v) and Broadcast(row) for the present step, and Advance(). Row r of the tile multiplies the
// vectors of group r % Terms::kGroups. Its Single() gives the terms of a last step that has one input instead of two.
template <class T, int kHeight, int kWidth>
struct Tile {
  using D = Full<T>;

  SIMDCT_VECTOR_CONSTRUCTOR(Tile)

  template <Symmetry kSymmetry, class Terms>
  HWY_INLINE void Multiply(const Matrix<T>& matrix, Terms terms) {
    HWY_ALIGN T earlier[kHeight * kWidth * kLanes<D>];
    for (std::size_t left = matrix.steps;; left -= matrix.part) {
      HWY_UNROLL(24)
      for (int i = 0; i < kHeight * kWidth; ++i) sums[i / kWidth][i % kWidth] = hn::Zero(D());
      std::size_t steps = std::min(left, matrix.part);
      // In a tile of one row, the loop would cost as much as the products.
      for (; kHeight == 1 && steps >= 4; steps -= 4) {
        HWY_UNROLL(4)
        for (int i = 0; i < 4; ++i, terms.Advance()) Step(terms);
      }
      for (; steps != 0; --steps, terms.Advance()) Step(terms);
      if (HWY_UNLIKELY(left != matrix.steps)) AddFrom(Opaque(&earlier[0]));
      if (HWY_LIKELY(left <= matrix.part)) break;
      StoreTo(Opaque(&earlier[0]));
    }
    if constexpr (kSymmetry == Symmetry::unfolded) {
      if (matrix.inputs % 2 == 1) Step(terms.Single());
    }
  }

  hn::Vec<D> sums[kHeight][kWidth];

 private:
  template <class Terms>
  HWY_INLINE void Step(const Terms& terms) {
    constexpr int kGroups = std::min(Terms::kGroups, kHeight);
    HWY_UNROLL(2)
    for (int group = 0; group < kGroups; ++group) {
      hn::Vec<D> vectors[kWidth];
      HWY_UNROLL(8)
      for (int v = 0; v < kWidth; ++v) vectors[v] = terms.Vector(group, v);
      HWY_UNROLL(8)
      for (int row = group; row < kHeight; row += kGroups) {
        const auto factor = terms.Broadcast(row);
        HWY_UNROLL(8)
        for (int v = 0; v < kWidth; ++v) sums[row][v] = hn::MulAdd(factor, vectors[v], sums[row][v]);
      }
    }
  }

  HWY_INLINE void StoreTo(T* memory) const {
    HWY_UNROLL(24)
    for (int i = 0; i < kHeight * kWidth; ++i) hn::Store(sums[i / kWidth][i % kWidth], D(), memory + i * kLanes<D>);
  }

  HWY_INLINE void AddFrom(const T* memory) {
    HWY_UNROLL(24)
    for (int i = 0; i < kHeight * kWidth; ++i) {
      hn::Vec<D>& sum = sums[i / kWidth][i % kWidth];
      sum = hn::Add(sum, hn::Load(D(), memory + i * kLanes<D>));
    }
  }
};

}  // namespace simdct::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
