// Where the rows of a split transform lie in the caller's data. docs/architecture.md has the derivation.
//
// A transform of type II or IV with n = P Q reads its inputs as 2 Q rows that lie P apart, and writes its
// outputs as P rows that lie 2 Q apart. Type III is the transpose of type II. The rows run in the direction
// in which the cross pass needs no signs: outputs of a DCT are mirrored at 0, and those of a DST at n.

#ifndef SIMDCT_KERNELS_SPLIT_GEOMETRY_H_
#define SIMDCT_KERNELS_SPLIT_GEOMETRY_H_

#include <cstddef>

#include "integers.h"
#include "kernels/passes.h"

namespace simdct::detail {

struct SplitGeometry {
  bool sine;
  bool shifted;             // type IV
  std::size_t cross_radix;  // P
  std::size_t half_rows;    // Q
  std::size_t lanes;

  constexpr std::size_t n() const { return cross_radix * half_rows; }
  constexpr std::size_t bins() const { return (cross_radix + 1) / 2; }
  constexpr std::size_t padded_bins() const { return CrossGroups(cross_radix, lanes) * lanes; }

  // The positions at which the first row starts, on the outer and on the cross side.
  constexpr std::size_t outer_origin() const { return sine ? n() - cross_radix : 0; }
  constexpr std::size_t cross_origin() const { return sine ? 0 : 2 * half_rows * (bins() - 1); }

  // Unshifted, the column at 0 is an edge. With odd P so is the one at Q, which would leave the data.
  constexpr std::size_t edge_count() const { return shifted ? 0 : 1 + cross_radix % 2; }
  constexpr std::size_t columns() const { return edge_count() == 2 ? half_rows - 1 : half_rows; }
  constexpr std::size_t twice_first_column() const { return shifted ? 1 : 2; }
  // The position of element 0 on the cross side, doubled.
  constexpr std::size_t twice_offset() const { return shifted ? 1 : sine ? 2 : 0; }

  constexpr int outer_back_sign() const { return sine || shifted ? -1 : 1; }

  constexpr MirroredRows OuterRows(std::size_t group) const {
    const std::ptrdiff_t front = Signed(outer_origin() + group * lanes);
    return {front, (sine ? 0 : 2 * Signed(n())) - front - Signed(lanes),
            sine ? -Signed(cross_radix) : Signed(cross_radix)};
  }

  constexpr MirroredRows CrossRows() const {
    const std::ptrdiff_t front = Signed(cross_origin() + (twice_first_column() - twice_offset()) / 2);
    const std::ptrdiff_t mirror = (sine ? 2 * Signed(n()) : 0) - Signed(twice_offset());
    return {front, mirror - front - Signed(lanes - 1), sine ? 2 * Signed(half_rows) : -2 * Signed(half_rows)};
  }

  // Edge 0 or 1, still without its slot and matrix.
  template <class T>
  constexpr EdgeColumn<T> Edge(std::size_t edge) const {
    const std::size_t position = edge == 1 ? half_rows : sine ? 2 * half_rows : 0;
    const std::size_t first = position - twice_offset() / 2;
    return {Signed(first), 2 * Signed(half_rows), DivideUp(n() - first, 2 * half_rows), 0, nullptr};
  }
};

}  // namespace simdct::detail

#endif
