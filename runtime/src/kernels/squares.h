// Transforms of types II to IV whose length is the square of a lane count L, as one straight-line kernel.
//
// Splitting with P = 2 L fills the lanes of the outer pass, and P = L those of the cross pass. These kernels do
// both: between the two they fold the lanes v and L - 1 - v into one bin, in the same products as the twiddles.

#ifndef SIMDCT_KERNELS_SQUARES_H_
#define SIMDCT_KERNELS_SQUARES_H_

#include <array>
#include <cstddef>

#include "kernels/entry.h"
#include "kernels/split_geometry.h"
#include "kernels/target.h"
#include "span.h"

namespace simdct::detail {

struct SquareGeometry {
  SplitGeometry outer, cross;

  constexpr SquareGeometry(int type, bool sine, std::size_t lanes, bool alternating = false)
      : outer{type, sine, 2 * lanes, lanes / 2, lanes, alternating}, cross{type,  sine,  lanes,
                                                                           lanes, lanes, alternating} {}

  // After the transpose each column holds one part of its bin: the real part up to the middle, and beyond
  // it the imaginary part of the mirrored bin. The partner has the other part. A real bin is its own partner.
  constexpr std::size_t Partner(std::size_t column) const {
    return (2 * outer.lanes - (outer.type == 4 ? 1 : 2) - column) % outer.lanes;
  }

  // Among the alternating real and imaginary parts that the outer pass gives.
  constexpr std::size_t Part(std::size_t column) const {
    if (Partner(column) < column) return 2 * cross.ColumnBin(Partner(column)) + 1;
    return 2 * (cross.ColumnBin(column) % outer.lanes);
  }
};

template <class T>
struct SquareTables {
  const T* twiddles;     // per lane of the outer pass, a slot for the columns and one for their partners
  const T* edge_matrix;  // a vector per input of the edge
  T back_sign;           // DST-IV: of the mirrored inputs
};

template <class T>
struct SquareKernel {
  std::size_t lanes;
  // For types II to IV, the DCT and then the DST. The context is a SquareTables.
  std::array<std::array<EntryFunction<T>, 2>, 3> functions;
};

template <class T>
struct SquareKernels {
  Span<const SquareKernel<T>> sizes;

  static const SquareKernels& Of(const Target& target);
};

}  // namespace simdct::detail

#endif
