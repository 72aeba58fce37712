// Loads that transpose. Each vector is joined from one quad of several rows, so no shuffle crosses a quad.

#if defined(SIMDCT_SIMD_TRANSPOSED_ROWS_INL_H_) == defined(HWY_TARGET_TOGGLE)
#ifdef SIMDCT_SIMD_TRANSPOSED_ROWS_INL_H_
#undef SIMDCT_SIMD_TRANSPOSED_ROWS_INL_H_
#else
#define SIMDCT_SIMD_TRANSPOSED_ROWS_INL_H_
#endif

#include <algorithm>
#include <cstddef>

#include "simd/rows-inl.h"

HWY_BEFORE_NAMESPACE();
namespace simdct::detail::HWY_NAMESPACE {

// The lanes in a quad, or in the whole of a narrower vector.
template <class D>
inline constexpr int kQuadLanes = std::min<int>(kLanes<D>, 16 / sizeof(hn::TFromD<D>));

// Quad g of the result is `source.Quad(d, row + g * kQuadLanes)`.
template <class D, class Source>
HWY_INLINE hn::Vec<D> JoinQuads(D d, const Source& source, int row) {
  if constexpr (kLanes<D> == kQuadLanes<D>) {
    return source.Quad(d, row);
  } else {
#if HWY_TARGET != HWY_SCALAR
    const hn::Half<D> half;
    return hn::Combine(d, JoinQuads(half, source, row + kLanes<D> / 2), JoinQuads(half, source, row));
#endif
  }
}

// Column `column` of the source's quads, with a row in each lane. The compiler shares the work between columns.
template <class D, class Source>
HWY_INLINE hn::Vec<D> ColumnOfQuads(D d, const Source& source, int column) {
  hn::Vec<D> columns[kQuadLanes<D>];
  HWY_UNROLL(4)
  for (int i = 0; i < kQuadLanes<D>; ++i) columns[i] = JoinQuads(d, source, i);
  TransposeInQuads<kQuadLanes<D>>(d, columns);
  return columns[column];
}

template <class Rows>
struct QuadsAt {
  const Rows& rows;
  int first_column;

  template <class D>
  HWY_INLINE hn::Vec<D> Quad(D d, int row) const {
    return hn::LoadU(d, rows[row] + first_column);
  }
};

// As many rows as there are lanes, as a codelet's inputs.
template <class D, class Rows>
struct TransposedRows {
  Rows rows;

  HWY_INLINE hn::Vec<D> Load(int column) const {
    return ColumnOfQuads(D(), QuadsAt<Rows>{rows, column - column % kQuadLanes<D>}, column % kQuadLanes<D>);
  }
};

// From the tile at `first_column` of `from` to the one at `to_column` of `to`, which do not overlap.
template <class D, class From, class To>
HWY_INLINE void TransposeTile(D d, const From& from, int first_column, const To& to, int to_column) {
  HWY_UNROLL(4)
  for (int quad = 0; quad < kLanes<D>; quad += kQuadLanes<D>) {
    hn::Vec<D> columns[kQuadLanes<D>];
    HWY_UNROLL(4)
    for (int i = 0; i < kQuadLanes<D>; ++i) columns[i] = ColumnOfQuads(d, QuadsAt<From>{from, first_column + quad}, i);
    HWY_UNROLL(4)
    for (int i = 0; i < kQuadLanes<D>; ++i) hn::StoreU(columns[i], d, to[quad + i] + to_column);
  }
}

}  // namespace simdct::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
