// The dual split: types II to IV as one straight-line kernel on R vectors of L lanes, where R is L or L / 2.
//
// In the identity of geometry.h, P = 2 L fills the lanes of the outer pass, and P = R those of the cross pass. These
// kernels give each side its own P. In between, the products that apply the twiddles also add up the phases that are
// equal modulo R.

#ifndef SIMDCT_ALGORITHMS_SPLIT_DUAL_H_
#define SIMDCT_ALGORITHMS_SPLIT_DUAL_H_

#include <cstddef>

#include "algorithms/split/geometry.h"
#include "base/step.h"
#include "math/definition.h"

namespace simdct::detail {

struct DualGeometry {
  std::size_t rows, lanes;
  SplitGeometry outer, cross;

  constexpr DualGeometry(int type, bool sine, std::size_t row_count, std::size_t lane_count, bool alternating = false)
      : rows(row_count),
        lanes(lane_count),
        outer{type, sine, 2 * lanes, rows / 2, lanes, alternating},
        cross{type, sine, rows, lanes, lanes, alternating} {}

  // The outer pass leaves R real rows: the bins' real parts, then their imaginary parts in reverse. A row's
  // partner has the other part of its bin, and a real bin is its own partner.
  constexpr std::size_t Partner(std::size_t row) const { return (2 * rows - (outer.type == 4 ? 1 : 2) - row) % rows; }

  // Where a row is among the alternating real and imaginary parts of the outer codelet.
  constexpr std::size_t Part(std::size_t row) const {
    return Partner(row) < row ? 2 * cross.BinResult(Partner(row)) + 1 : 2 * (cross.BinResult(row) % rows);
  }

  // The transpose turns each square of R by R. A bin of the cross side then needs both of its parts from each square.
  constexpr std::size_t terms() const { return 2 * lanes / rows; }
  constexpr std::size_t Square(std::size_t term, std::size_t bin) const { return bin / rows ^ term / 2; }
  constexpr std::size_t Source(std::size_t term, std::size_t bin) const {
    return Square(term, bin) * rows + (term % 2 == 0 ? bin % rows : Partner(bin % rows));
  }
};

template <class T>
struct DualTables {
  const T* twiddles;  // per phase, a slot for each term of its vector and then of the mirrored vector
  const T* edge_matrix;
  T back_sign;  // DST-IV: of the mirrored inputs
};

template <class T>
struct DualKernel {
  std::size_t rows, lanes;
  EntryFunction<T> cosine, sine;  // the context is a DualTables
};

template <class T, int kType>
struct DualKernels : Span<const DualKernel<T>> {};

// Null if the manifest lacks the length.
template <class T, int kType>
const DualKernel<T>* FindDual(const Sum& sum, const Target& target) {
  return FindIn(KernelsFor<DualKernels<T, kType>>(target),
                [&](const DualKernel<T>& kernel) { return kernel.rows * kernel.lanes == sum.n; });
}

template <class T>
StepPtr<T> MakeDual(const Sum& sum, const Target& target, const DualKernel<T>& kernel);

}  // namespace simdct::detail

#endif
