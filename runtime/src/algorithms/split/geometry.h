// The split, our own reduction of types I to IV to a real FFT on whole vectors. With D = P Q, an input position
// K = P t + v and an output position J = 2 Q s + u,
//
//   exp(-i pi J K / D) = exp(-2 pi i t u / 2Q)  exp(-i pi u v / D)  exp(-2 pi i s v / P).
//
// The first factor is a DFT over 2 Q outer rows, with the phases v in the lanes. The last is one into P cross rows,
// with the bins u in the lanes. docs/split.md derives each sign, direction and edge below, under the same names.
//
// This file says where the rows lie in the caller's data. Type III is the transpose of type II. Positions are the
// j + a and k + b of the defining sum, and are doubled wherever they may be halves.

#ifndef SIMDCT_ALGORITHMS_SPLIT_GEOMETRY_H_
#define SIMDCT_ALGORITHMS_SPLIT_GEOMETRY_H_

#include <cstddef>

#include "algorithms/fft/kernels.h"
#include "base/integers.h"

namespace simdct::detail {

// Type III has the geometry of type II, with its inputs on the cross rows.
constexpr int GeometryType(int type) { return type == 3 ? 2 : type; }

// The vectors that hold the phases of a cross radix.
constexpr std::size_t PhaseGroups(std::size_t radix, std::size_t lanes) { return DivideUp((radix + 1) / 2, lanes); }

// The elements of the cross rows that belong to one edge.
struct EdgeElements {
  std::ptrdiff_t first, step;
  std::size_t count;
};

struct SplitGeometry {
  int type;  // a GeometryType
  bool sine;
  std::size_t cross_radix;  // P
  std::size_t half_rows;    // Q
  std::size_t lanes;
  bool alternating = false;  // the inputs of a DST-IV change sign in turn

  constexpr std::size_t half_period() const { return cross_radix * half_rows; }
  constexpr std::size_t outputs() const {
    return type != 1 ? half_period() : sine ? half_period() - 1 : half_period() + 1;
  }
  constexpr std::size_t phases() const { return (cross_radix + 1) / 2; }
  constexpr std::size_t groups() const { return PhaseGroups(cross_radix, lanes); }
  constexpr std::size_t padded_phases() const { return groups() * lanes; }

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

  // The v of the i-th phase, and its position in the first outer row. Type I leaves v = 0 to its spine.
  constexpr std::size_t TwicePhase(std::size_t i) const { return 2 * i + (type == 1 ? 2 : 1); }
  constexpr std::size_t TwiceOuterPosition(std::size_t i) const {
    return TwicePhase(i) + (outer_rises() ? 0 : 2 * (half_period() - cross_radix));
  }
  constexpr std::size_t OuterElement(std::size_t i) const { return (TwiceOuterPosition(i) - twice_outer_offset()) / 2; }

  // The u of the i-th bin that has a lane, and its position in the first cross row.
  constexpr std::size_t TwiceBin(std::size_t i) const { return 2 * i + (type == 4 ? 1 : type == 1 && !sine ? 0 : 2); }
  constexpr std::size_t TwiceCrossPosition(std::size_t i) const {
    return TwiceBin(i) + (cross_rises() ? 0 : 4 * half_rows * (phases() - 1));
  }

  // Whole positions make Q + 1 bins. Those that are left over, or would leave the data, are edges, and get no lane.
  constexpr std::size_t edge_count() const { return type == 4 ? 0 : TwiceBin(0) == 0 ? 1 : 1 + cross_radix % 2; }
  constexpr std::size_t laned_bins() const { return edge_count() == 2 ? half_rows - 1 : half_rows; }

  // Where an edge, or the i-th bin with a lane, is among the results of the FFT.
  constexpr std::size_t EdgeResult(std::size_t edge) const { return edge == 1 || TwiceBin(0) == 0 ? half_rows : 0; }
  constexpr std::size_t BinResult(std::size_t i) const { return mirrors_bins() ? half_rows - 1 - i : TwiceBin(i) / 2; }

  constexpr MirroredRows OuterRows(std::size_t group) const {
    return Rows(OuterElement(group * lanes), cross_radix, outer_rises(), twice_outer_offset());
  }

  constexpr MirroredRows CrossRows() const {
    return Rows((TwiceCrossPosition(0) - twice_cross_offset()) / 2, 2 * half_rows, cross_rises(), twice_cross_offset());
  }

  constexpr EdgeElements Edge(std::size_t edge) const {
    const std::size_t position = EdgeResult(edge) == 0 && sine ? 2 * half_rows : EdgeResult(edge);
    const std::size_t first = position - twice_cross_offset() / 2;
    return {Signed(first), 2 * Signed(half_rows), DivideUp(outputs() - first, 2 * half_rows)};
  }

  constexpr MirroredRows Rows(std::size_t front, std::size_t distance, bool rises, std::size_t twice_offset) const {
    const std::ptrdiff_t mirror = (rises ? 2 * Signed(half_period()) : 0) - Signed(twice_offset);
    return {Signed(front), mirror - Signed(front + lanes - 1), rises ? Signed(distance) : -Signed(distance)};
  }
};

}  // namespace simdct::detail

#endif
