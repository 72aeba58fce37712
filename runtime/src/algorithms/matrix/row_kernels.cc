// Compiles the products of rows with a matrix for each target. The data are broadcast, so nothing is transposed.

#include "cpu/highway_config.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "algorithms/matrix/row_kernels.cc"
#include <hwy/foreach_target.h>
// Before any arithmetic.
#include "simd/contraction-inl.h"

#include <utility>

#include "algorithms/matrix/tile-inl.h"
#include "base/integers.h"
#include "simd/kernel_table-inl.h"
#include "simd/pairs-inl.h"
#include "simd/rows-inl.h"

HWY_BEFORE_NAMESPACE();
namespace simdct::detail::HWY_NAMESPACE {
namespace {

template <class T, Symmetry kSymmetry>
struct RowTerms {
  using D = Full<T>;
  static constexpr int kGroups = 1;

  HWY_INLINE hn::Vec<D> Vector(int /*group*/, int v) const { return hn::Load(D(), weights + v * kLanes<D>); }

  HWY_INLINE hn::Vec<D> Broadcast(int row) const {
    const T* input = RowsInGroups<const T, true>(front, pitch)[row];
    if constexpr (kSymmetry == Symmetry::unfolded) {
      return BroadcastPair(D(), input);
    } else if constexpr (kSymmetry == Symmetry::folded) {
      const T* mirrored = RowsInGroups<const T, true>(back, pitch)[row];
      return hn::MulAdd(BroadcastData(D(), *mirrored), PlusAndMinus(D()), BroadcastData(D(), *input));
    } else {
      return BroadcastData(D(), *input);
    }
  }

  HWY_INLINE void Advance() {
    weights += weight_pitch;
    front += kSymmetry == Symmetry::unfolded ? 2 : 1;
    if constexpr (kSymmetry == Symmetry::folded) --back;
  }

  // The odd slots have no weight in that step.
  HWY_INLINE RowTerms<T, Symmetry::none> Single() const { return {weights, weight_pitch, front, back, pitch}; }

  const T* weights;
  std::size_t weight_pitch;
  const T *front, *back;
  std::ptrdiff_t pitch;
};

template <class T, Symmetry kSymmetry, int kHeight, int kWidth>
HWY_INLINE void MultiplyTile(const SlotBlock<T>& block, const T* in, std::ptrdiff_t in_pitch, T* out,
                             std::ptrdiff_t out_pitch) {
  using D = Full<T>;
  const Matrix<T>& matrix = block.matrix;
  Tile<T, kHeight, kWidth> tile;
  tile.template Multiply<kSymmetry>(
      matrix, RowTerms<T, kSymmetry>{matrix.entries + block.first, matrix.pitch, in, in + matrix.inputs - 1, in_pitch});
  if constexpr (kSymmetry == Symmetry::unfolded) {
    const RowsInGroups<T, true> fronts(out + block.first / 2, out_pitch);
    const RowsInGroups<T, true> backs(out + matrix.outputs - block.first / 2, out_pitch);
    HWY_UNROLL(24)
    for (int i = 0; i < kHeight * kWidth; ++i) {
      const int row = i / kWidth;
      const int offset = i % kWidth * kLanes<D> / 2;
      StoreUnfolded(D(), tile.sums[row][i % kWidth], fronts[row] + offset, backs[row] - offset - kLanes<D> / 2);
    }
  } else {
    constexpr int kBeforeLast = (kWidth - 1) * kLanes<D>;
    const std::size_t in_last = matrix.outputs - block.first - kBeforeLast;
    const RowsInGroups<T, true> rows(out + block.first, out_pitch);
    hn::Vec<D> last[kHeight];
    HWY_UNROLL(8)
    for (int row = 0; row < kHeight; ++row) {
      HWY_UNROLL(8)
      for (int v = 0; v < kWidth - 1; ++v) hn::StoreU(tile.sums[row][v], D(), rows[row] + v * kLanes<D>);
      last[row] = tile.sums[row][kWidth - 1];
    }
    StoreFirstLanes(D(), last, in_last, out + block.first + kBeforeLast, out_pitch);
  }
}

// A row that is left over has the same arithmetic as the others, and so the same bits.
template <class T, Symmetry kSymmetry, int kWidth>
void MultiplyRows(const SlotBlock<T>& shared, const T* in, std::ptrdiff_t in_pitch, T* out, std::ptrdiff_t out_pitch,
                  std::size_t rows) {
  constexpr int kHeight = kHasManyRegisters || kWidth == 1 ? 8 : kSymmetry == Symmetry::folded && kWidth == 3 ? 3 : 4;
  static_assert(kRowsAtOnce % kHeight == 0);
  const SlotBlock<T> block = shared;
  std::ptrdiff_t row = 0;
  for (; row + kHeight <= Signed(rows); row += kHeight)
    MultiplyTile<T, kSymmetry, kHeight, kWidth>(block, in + row * in_pitch, in_pitch, out + row * out_pitch, out_pitch);
  for (; row < Signed(rows); ++row)
    MultiplyTile<T, kSymmetry, 1, kWidth>(block, in + row * in_pitch, 0, out + row * out_pitch, 0);
}

template <class T, Symmetry kSymmetry, int kWidth>
void MultiplyLine(const void* context, const T* in, T* out, T* /*scratch*/) noexcept {
  MultiplyTile<T, kSymmetry, 1, kWidth>(*static_cast<const SlotBlock<T>*>(context), in, 0, out, 0);
}

// With a single running sum, nothing is kept on the stack.
template <class T, Symmetry kSymmetry, int kWidth>
void MultiplyNarrow(const void* context, const T* in, T* out, T* /*scratch*/) noexcept {
  const Matrix<T>& matrix = static_cast<const SlotBlock<T>*>(context)->matrix;
  MultiplyTile<T, kSymmetry, 1, kWidth>(
      {{matrix.entries, kWidth * kLanes<Full<T>>, matrix.steps, ~std::size_t{0}, matrix.inputs, matrix.outputs}, 0}, in,
      0, out, 0);
}

template <class T, Symmetry kSymmetry, int kWidth>
void MultiplySquare(const void* context, const T* in, T* out, T* /*scratch*/) noexcept {
  constexpr std::size_t kSide = kWidth * kLanes<Full<T>>;
  constexpr std::size_t kSteps = kSymmetry == Symmetry::none ? kSide : kSide / 2;
  const T* entries = static_cast<const SlotBlock<T>*>(context)->matrix.entries;
  MultiplyTile<T, kSymmetry, 1, kWidth>({{entries, kSide, kSteps, StepsInOneSum(kSteps), kSide, kSide}, 0}, in, 0, out,
                                        0);
}

// A single lane has no room for a pair of slots.
template <class T, Symmetry kSymmetry>
constexpr Symmetry kUsable = kLanes<Full<T>> == 1 ? Symmetry::none : kSymmetry;

template <class T, Symmetry kSymmetry, int... kIndices>
constexpr auto RowsOf(std::integer_sequence<int, kIndices...> /*widths*/) {
  return std::array{&MultiplyRows<T, kSymmetry, kIndices + 1>...};
}

template <class T, Symmetry kSymmetry, int... kIndices>
constexpr LineKernels<T> LinesOf(std::integer_sequence<int, kIndices...> /*widths*/) {
  return {{&MultiplyLine<T, kSymmetry, kIndices + 1>...},
          {&MultiplyNarrow<T, kSymmetry, 1>, &MultiplyNarrow<T, kSymmetry, 2>},
          {&MultiplySquare<T, kSymmetry, 1>, &MultiplySquare<T, kSymmetry, 2>}};
}

}  // namespace

template <class T>
constexpr MatrixRowKernels<T> MakeTable(TableTag<MatrixRowKernels<T>> /*tag*/) {
  constexpr std::make_integer_sequence<int, kTileVectors> kWidths;
  return {{RowsOf<T, Symmetry::none>(kWidths), RowsOf<T, kUsable<T, Symmetry::folded>>(kWidths),
           RowsOf<T, kUsable<T, Symmetry::unfolded>>(kWidths)}};
}

template <class T, Symmetry kSymmetry>
constexpr MatrixLineKernels<T, kSymmetry> MakeTable(TableTag<MatrixLineKernels<T, kSymmetry>> /*tag*/) {
  return {LinesOf<T, kUsable<T, kSymmetry>>(std::make_integer_sequence<int, kLineVectors>())};
}

}  // namespace simdct::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
SIMDCT_EXPORT_TABLE(MatrixRowKernels)
SIMDCT_EXPORT_TABLE_FOR(MatrixLineKernels, Symmetry::none)
SIMDCT_EXPORT_TABLE_FOR(MatrixLineKernels, Symmetry::folded)
SIMDCT_EXPORT_TABLE_FOR(MatrixLineKernels, Symmetry::unfolded)
#endif
