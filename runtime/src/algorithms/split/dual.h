// Short transforms of types II to IV, as one straight-line kernel on R whole vectors of L lanes. R is L or L / 2.
//
// Splitting with P = 2 L fills the lanes of the outer pass, and P = R those of the cross pass. These kernels do
// both. In between, the products that apply the twiddles also add up the lanes that are one bin modulo R.

#ifndef SIMDCT_ALGORITHMS_SPLIT_DUAL_H_
#define SIMDCT_ALGORITHMS_SPLIT_DUAL_H_

#include <array>
#include <cstddef>

#include "algorithms/split/geometry.h"
#include "base/entry.h"
#include "base/span.h"
#include "cpu/targets.h"

namespace simdct::detail {

struct FullWidthGeometry {
  std::size_t rows, lanes;
  SplitGeometry outer, cross;

  constexpr FullWidthGeometry(int type, bool sine, std::size_t row_count, std::size_t lane_count,
                              bool alternating = false)
      : rows(row_count),
        lanes(lane_count),
        outer{type, sine, 2 * lanes, rows / 2, lanes, alternating},
        cross{type, sine, rows, lanes, lanes, alternating} {}

  // The outer pass leaves R real rows: the bins' real parts, then their imaginary parts in reverse. A row's
  // partner has the other part of its bin, and a real bin is its own partner.
  constexpr std::size_t Partner(std::size_t row) const { return (2 * rows - (outer.type == 4 ? 1 : 2) - row) % rows; }

  // Where a row is among the alternating real and imaginary parts of the outer codelet.
  constexpr std::size_t Part(std::size_t row) const {
    return Partner(row) < row ? 2 * cross.ColumnBin(Partner(row)) + 1 : 2 * (cross.ColumnBin(row) % rows);
  }

  // The transpose turns each square of R by R. A column then needs both parts of its bin from each square.
  constexpr std::size_t terms() const { return 2 * lanes / rows; }
  constexpr std::size_t Square(std::size_t term, std::size_t column) const { return column / rows ^ term / 2; }
  constexpr std::size_t Source(std::size_t term, std::size_t column) const {
    return Square(term, column) * rows + (term % 2 == 0 ? column % rows : Partner(column % rows));
  }
};

template <class T>
struct FullWidthTables {
  const T* twiddles;     // per bin, a slot for each term of its vector and then of the mirrored vector
  const T* edge_matrix;  // a vector per input of the edge
  T back_sign;           // DST-IV: of the mirrored inputs
};

template <class T>
struct FullWidthKernel {
  std::size_t rows, lanes;
  // For types II to IV, the DCT and then the DST. The context is a FullWidthTables.
  std::array<std::array<EntryFunction<T>, 2>, 3> functions;
};

template <class T>
struct FullWidthKernels {
  Span<const FullWidthKernel<T>> sizes;

  static const FullWidthKernels& Of(const Target& target);
};

}  // namespace simdct::detail

#endif
