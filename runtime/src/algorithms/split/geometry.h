// Where the rows of a split transform lie in the caller's data. docs/architecture.md has the derivation.
//
// A transform with D = P Q reads its inputs as 2 Q rows that lie P apart, the outer side, and writes its
// outputs as P rows that lie 2 Q apart, the cross side. Type III is the transpose of type II. Positions are
// the j + a and k + b of the defining sum; they are doubled wherever they may be halves.

#ifndef SIMDCT_ALGORITHMS_SPLIT_GEOMETRY_H_
#define SIMDCT_ALGORITHMS_SPLIT_GEOMETRY_H_

#include <cstddef>

#include "algorithms/fft/kernels.h"
#include "base/integers.h"

namespace simdct::detail {

constexpr int ForwardType(int type) { return type == 3 ? 2 : type; }

struct SplitGeometry {
  int type;  // a ForwardType
  bool sine;
  std::size_t cross_radix;  // P
  std::size_t half_rows;    // Q
  std::size_t lanes;
  bool alternating = false;  // the inputs of a DST-IV change sign in turn

  constexpr std::size_t period() const { return cross_radix * half_rows; }
  constexpr std::size_t outputs() const { return type != 1 ? period() : sine ? period() - 1 : period() + 1; }
  constexpr std::size_t bins() const { return (cross_radix + 1) / 2; }
  constexpr std::size_t padded_bins() const { return CrossGroups(cross_radix, lanes) * lanes; }

  // The cross rows rise to a mirror at D, or fall to one at 0: whichever spares them a sign.
  constexpr bool cross_rises() const { return sine || type == 1; }
  // With odd P, alternating signs move each bin u to the conjugate of bin Q - u.
  constexpr bool mirrors_bins() const { return alternating && cross_radix % 2 == 1; }
  // The outer rows run the other way, since one side has a DFT and the other its transpose.
  constexpr bool outer_rises() const { return cross_rises() == mirrors_bins(); }

  constexpr int cross_back_sign() const { return sine && type == 1 ? -1 : 1; }
  constexpr int outer_back_sign() const { return (sine || type == 4) && !(alternating && !mirrors_bins()) ? -1 : 1; }

  // For a kernel compiled without `alternating`: only a DST-IV has to read the sign that its plan holds.
  template <class T>
  constexpr T OuterBackSign(T planned) const {
    return type == 4 && sine ? planned : static_cast<T>(outer_back_sign());
  }

  // The position of element 0 on each side.
  constexpr std::size_t twice_outer_offset() const { return type != 1 ? 1 : sine ? 2 : 0; }
  constexpr std::size_t twice_cross_offset() const { return type == 4 ? 1 : sine ? 2 : 0; }

  // The position of a lane within an outer row, and in the first row. Type I leaves position 0 to its axis.
  constexpr std::size_t TwiceBin(std::size_t bin) const { return 2 * bin + (type == 1 ? 2 : 1); }
  constexpr std::size_t TwiceOuterPosition(std::size_t bin) const {
    return TwiceBin(bin) + (outer_rises() ? 0 : 2 * (period() - cross_radix));
  }
  constexpr std::size_t OuterElement(std::size_t bin) const {
    return (TwiceOuterPosition(bin) - twice_outer_offset()) / 2;
  }

  // The same for a column of the cross rows.
  constexpr std::size_t TwiceColumn(std::size_t column) const {
    return 2 * column + (type == 4 ? 1 : type == 1 && !sine ? 0 : 2);
  }
  constexpr std::size_t TwiceCrossPosition(std::size_t column) const {
    return TwiceColumn(column) + (cross_rises() ? 0 : 4 * half_rows * (bins() - 1));
  }

  // Whole positions make Q + 1 columns. Those that are left over, or would leave the data, are edges.
  constexpr std::size_t edge_count() const { return type == 4 ? 0 : TwiceColumn(0) == 0 ? 1 : 1 + cross_radix % 2; }
  constexpr std::size_t columns() const { return edge_count() == 2 ? half_rows - 1 : half_rows; }
  constexpr std::size_t EdgeBin(std::size_t edge) const { return edge == 1 || TwiceColumn(0) == 0 ? half_rows : 0; }
  constexpr std::size_t ColumnBin(std::size_t column) const {
    return mirrors_bins() ? half_rows - 1 - column : TwiceColumn(column) / 2;
  }

  constexpr MirroredRows OuterRows(std::size_t group) const {
    return Rows(OuterElement(group * lanes), cross_radix, outer_rises(), twice_outer_offset());
  }

  constexpr MirroredRows CrossRows() const {
    return Rows((TwiceCrossPosition(0) - twice_cross_offset()) / 2, 2 * half_rows, cross_rises(), twice_cross_offset());
  }

  // Still without its slot and matrix.
  template <class T>
  constexpr EdgeColumn<T> Edge(std::size_t edge) const {
    const std::size_t position = EdgeBin(edge) == 0 && sine ? 2 * half_rows : EdgeBin(edge);
    const std::size_t first = position - twice_cross_offset() / 2;
    return {Signed(first), 2 * Signed(half_rows), DivideUp(outputs() - first, 2 * half_rows), 0, nullptr};
  }

  constexpr MirroredRows Rows(std::size_t front, std::size_t distance, bool rises, std::size_t twice_offset) const {
    const std::ptrdiff_t mirror = (rises ? 2 * Signed(period()) : 0) - Signed(twice_offset);
    return {Signed(front), mirror - Signed(front + lanes - 1), rises ? Signed(distance) : -Signed(distance)};
  }
};

}  // namespace simdct::detail

#endif
