// Compiles the products of a matrix with columns for each target. The weights are broadcast.

#include "cpu/highway_config.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "algorithms/matrix/column_kernels.cc"
#include <hwy/foreach_target.h>
// Before any arithmetic.
#include "simd/contraction-inl.h"

#include <algorithm>
#include <utility>

#include "algorithms/matrix/tile-inl.h"
#include "base/integers.h"
#include "simd/fold-inl.h"
#include "simd/kernel_table-inl.h"
#include "simd/rows-inl.h"

HWY_BEFORE_NAMESPACE();
namespace simdct::detail::HWY_NAMESPACE {
namespace {

// With a symmetry, a step reads two rows: one for the even slots, and one for the odd.
template <class T, int kRows>
struct ColumnTerms {
  using D = Full<T>;
  static constexpr int kGroups = kRows;

  HWY_INLINE hn::Vec<D> Vector(int group, int v) const { return hn::LoadU(D(), row + group * stride + v * kLanes<D>); }
  HWY_INLINE hn::Vec<D> Broadcast(int slot) const { return hn::Set(D(), weights[slot]); }

  HWY_INLINE void Advance() {
    weights += weight_pitch;
    row =
        SharedOpaque(row + kRows * stride);  // or GCC 12 vectorizes the scalar target's loop, and reads beyond the end
  }

  // The odd slots have no weight in that step.
  HWY_INLINE ColumnTerms<T, 1> Single() const { return {weights, weight_pitch, row, stride}; }

  const T* weights;
  std::size_t weight_pitch;
  const T* row;
  std::ptrdiff_t stride;
};

// For kWidth adjacent vectors of columns.
template <class T, Symmetry kSymmetry, int kWidth>
struct ColumnBlock {
  using D = Full<T>;
  static constexpr std::ptrdiff_t kPackedStride = kWidth * kLanes<D>;
  static constexpr int kHeight = kHasManyRegisters || kWidth == 1 ? 8 : 4;

  static HWY_INLINE void Pack(const Matrix<T>& matrix, const T* in, std::ptrdiff_t stride, T* packed) {
    constexpr bool kFolds = kSymmetry == Symmetry::folded;
    const std::ptrdiff_t last = Signed(matrix.inputs) - 1;
    for (std::ptrdiff_t j = 0; j <= (kFolds ? last / 2 : last); ++j, packed += (kFolds ? 2 : 1) * kPackedStride) {
      HWY_UNROLL(3)
      for (int column = 0; column < kPackedStride; column += kLanes<D>) {
        auto value = hn::LoadU(D(), SharedOpaque(in + j * stride) + column);
        if constexpr (kFolds) {
          auto mirrored = hn::LoadU(D(), SharedOpaque(in + (last - j) * stride) + column);
          SumAndDifference(D(), value, mirrored);
          hn::Store(mirrored, D(), packed + kPackedStride + column);
        }
        hn::Store(value, D(), packed + column);
      }
    }
  }

  template <int kSlots>
  static HWY_INLINE void MultiplyTile(const Matrix<T>& matrix, std::ptrdiff_t first, const T* in,
                                      std::ptrdiff_t in_stride, T* out, std::ptrdiff_t out_stride) {
    using Terms = ColumnTerms<T, kSymmetry == Symmetry::none ? 1 : 2>;
    Tile<T, kSlots, kWidth> tile;
    tile.template Multiply<kSymmetry>(matrix, Terms{matrix.entries + first, matrix.pitch, in, in_stride});
    const auto store = [&](int slot, std::ptrdiff_t output) HWY_ATTR {
      T* row = Opaque(out + output * out_stride);
      HWY_UNROLL(3)
      for (int v = 0; v < kWidth; ++v) hn::StoreU(tile.sums[slot][v], D(), row + v * kLanes<D>);
    };
    if constexpr (kSymmetry == Symmetry::unfolded) {
      HWY_UNROLL(4)
      for (int pair = 0; pair < kSlots / 2; ++pair) {
        HWY_UNROLL(3)
        for (int v = 0; v < kWidth; ++v) SumAndDifference(D(), tile.sums[2 * pair][v], tile.sums[2 * pair + 1][v]);
        store(2 * pair + 1, Signed(matrix.outputs) - 1 - (first / 2 + pair));
        store(2 * pair, first / 2 + pair);
      }
    } else {
      HWY_UNROLL(8)
      for (int slot = 0; slot < kSlots - 1; ++slot) store(slot, first + slot);
      if (first + kSlots <= Signed(matrix.outputs)) store(kSlots - 1, first + kSlots - 1);
    }
  }

  // The pairs of slots that are left over make one lower tile.
  template <int kSlots>
  static HWY_INLINE void MultiplyFrom(const Matrix<T>& matrix, std::ptrdiff_t first, const T* in,
                                      std::ptrdiff_t in_stride, T* out, std::ptrdiff_t out_stride) {
    for (; first + kSlots <= Signed(matrix.pitch); first += kSlots) {
      MultiplyTile<kSlots>(matrix, first, in, in_stride, out, out_stride);
      if (kSlots != kHeight) return;
    }
    if constexpr (kSlots > 2) MultiplyFrom<kSlots - 2>(matrix, first, in, in_stride, out, out_stride);
  }

  static HWY_NOINLINE void Run(const Matrix<T>& shared, const T* in, std::ptrdiff_t in_stride, T* out,
                               std::ptrdiff_t out_stride, std::size_t blocks, T* packed) {
    const Matrix<T> matrix = shared;
    const bool packs = kSymmetry == Symmetry::folded || packed != nullptr;
    for (std::ptrdiff_t column = 0; column < Signed(blocks) * kPackedStride; column += kPackedStride) {
      if (packs) Pack(matrix, in + column, in_stride, packed);
      MultiplyFrom<kHeight>(matrix, 0, packs ? packed : in + column, packs ? kPackedStride : in_stride, out + column,
                            out_stride);
    }
  }
};

template <class T, Symmetry kSymmetry>
void MultiplyColumns(const Matrix<T>& matrix, const T* in, std::ptrdiff_t in_stride, T* out, std::ptrdiff_t out_stride,
                     std::size_t vectors, T* packed) {
  const std::size_t rest = vectors % kTileVectors;
  const std::size_t done = (vectors - rest) * kLanes<Full<T>>;
  if (done != 0)
    ColumnBlock<T, kSymmetry, kTileVectors>::Run(matrix, in, in_stride, out, out_stride, vectors / kTileVectors,
                                                 packed);
  if (rest != 0) ColumnBlock<T, kSymmetry, 1>::Run(matrix, in + done, in_stride, out + done, out_stride, rest, packed);
}

// So few inputs stay in registers while each output is summed. Nothing is packed or padded, even in place.
template <class T, int kInputs, int kWidth>
HWY_INLINE void MultiplyHeld(const Matrix<T>& matrix, const T* in, std::ptrdiff_t in_stride, T* out,
                             std::ptrdiff_t out_stride) {
  const Full<T> d;
  const RowsInGroups<const T, true> rows(in, in_stride);
  hn::Vec<Full<T>> held[kInputs][kWidth];
  HWY_UNROLL(24)
  for (int i = 0; i < kInputs * kWidth; ++i)
    held[i / kWidth][i % kWidth] = hn::LoadU(d, rows[i / kWidth] + i % kWidth * kLanes<Full<T>>);
  for (const T* weights = matrix.entries; weights != matrix.entries + matrix.outputs; ++weights, out += out_stride) {
    const RowsInGroups<const T, true> by_input(weights, Signed(matrix.pitch));
    hn::Vec<Full<T>> sums[kWidth];
    HWY_UNROLL(8)
    for (int j = 0; j < kInputs; ++j) {
      const auto weight = hn::Set(d, *by_input[j]);
      HWY_UNROLL(3)
      for (int v = 0; v < kWidth; ++v)
        sums[v] = j == 0 ? hn::Mul(weight, held[j][v]) : hn::MulAdd(weight, held[j][v], sums[v]);
    }
    HWY_UNROLL(3)
    for (int v = 0; v < kWidth; ++v) hn::StoreU(sums[v], d, out + v * kLanes<Full<T>>);
  }
}

template <class T, int kInputs>
void MultiplyHeldColumns(const Matrix<T>& shared, const T* in, std::ptrdiff_t in_stride, T* out,
                         std::ptrdiff_t out_stride, std::size_t vectors, T* /*packed*/) {
  constexpr int kWidth = kHasManyRegisters || kInputs <= 4 ? 3 : 2;
  constexpr std::ptrdiff_t kVector = kLanes<Full<T>>;
  const Matrix<T> matrix = shared;
  std::ptrdiff_t i = 0;
  for (; i + kWidth <= Signed(vectors); i += kWidth)
    MultiplyHeld<T, kInputs, kWidth>(matrix, in + i * kVector, in_stride, out + i * kVector, out_stride);
  for (; i < Signed(vectors); ++i)
    MultiplyHeld<T, kInputs, 1>(matrix, in + i * kVector, in_stride, out + i * kVector, out_stride);
}

template <class T, int... kIndices>
constexpr auto HeldOf(std::integer_sequence<int, kIndices...> /*inputs*/) {
  return std::array{&MultiplyHeldColumns<T, kIndices + 1>...};
}

}  // namespace

template <class T>
constexpr MatrixColumnKernels<T> MakeTable(TableTag<MatrixColumnKernels<T>> /*tag*/) {
  return {{&MultiplyColumns<T, Symmetry::none>, &MultiplyColumns<T, Symmetry::folded>,
           &MultiplyColumns<T, Symmetry::unfolded>},
          HeldOf<T>(std::make_integer_sequence<int, kMostHeldInputs>())};
}

}  // namespace simdct::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
SIMDCT_EXPORT_TABLE(MatrixColumnKernels)
#endif
