// Compiles the 2-D blocks and the tiles of rows for each target.

#include "cpu/highway_config.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "algorithms/blocks/kernels.cc"
#include <hwy/foreach_target.h>
// Before any arithmetic.
#include "simd/contraction-inl.h"

#include <algorithm>
#include <type_traits>

#include "algorithms/blocks/block_pass-inl.h"
#include "algorithms/blocks/kernels.h"
#include "algorithms/blocks/side_by_side-inl.h"
#include "base/integers.h"
#include "generated/registry.h"
#include "simd/kernel_table-inl.h"

HWY_BEFORE_NAMESPACE();
namespace simdct::detail::HWY_NAMESPACE {
namespace {

// Transforms one vector of columns of kSize rows, and stores it transposed.
template <class T, int kType, int kSize, bool kWeighted>
struct ColumnsToRows {
  using D = Full<T>;
  static constexpr int kWidth = kLanes<D>;

  template <template <class> class InRows, template <class> class OutRows>
  static HWY_INLINE void Run(const T* in, std::ptrdiff_t in_pitch, const T* weights, T* out, std::ptrdiff_t out_pitch) {
    hn::Vec<D> v[kSize];
    RunBlockPass<kType, kSize, kWeighted>(D(), PlainRows<D, InRows<const T>>{{in, in_pitch}}, weights,
                                          InRegisters<D>{v, v});
    const OutRows<T> rows(out, out_pitch);
    HWY_UNROLL(16)
    for (int tile = 0; tile < kSize; tile += kWidth) {
      Transpose(D(), v + tile);
      HWY_UNROLL(16)
      for (int i = 0; i < kWidth; ++i) hn::StoreU(v[tile + i], D(), rows[i] + tile);
    }
  }

  // Shared by all the shapes that are too large for the registers.
  static HWY_NOINLINE void RunAll(const T* in, std::ptrdiff_t in_pitch, std::ptrdiff_t columns, const T* weights,
                                  T* out, std::ptrdiff_t out_pitch) {
    for (std::ptrdiff_t column = 0; column < columns; column += kWidth)
      Run<StridedRows, StridedRows>(in + column, in_pitch, weights + column * kSize, out + column * out_pitch,
                                    out_pitch);
  }
};

template <class T>
constexpr bool FitsRegisters(int height, int breadth) {
  return height * breadth <= 16 * kLanes<Full<T>> && kLanes<Full<T>> >= 4;
}

template <class T, int kType, int kHeight, int kBreadth>
void RunBlocks(const void* context, const T* in, T* out, [[maybe_unused]] T* scratch) noexcept {
  using Down = ColumnsToRows<T, kType, kHeight, kType == 3>;
  using Across = ColumnsToRows<T, kType, kBreadth, kType == 2>;
  constexpr int kWidth = kLanes<Full<T>>;
  const BlockCall<T>& call = *static_cast<const BlockCall<T>*>(context);
  for (std::ptrdiff_t block = 0; block < Signed(call.count); ++block) {
    const T* from = in + block * call.in_step;
    T* to = out + block * call.out_step;
    if constexpr (FitsRegisters<T>(kHeight, kBreadth)) {
      HWY_ALIGN T transposed[kBreadth * kHeight];
      HWY_UNROLL(4)
      for (int column = 0; column < kBreadth; column += kWidth) {
        Down::template Run<StridedRows, FixedRows>(from + column, call.in_pitch, call.weights + column * kHeight,
                                                   transposed + column * kHeight, kHeight);
      }
      HWY_UNROLL(4)
      for (int row = 0; row < kHeight; row += kWidth) {
        Across::template Run<FixedRows, StridedRows>(transposed + row, kHeight, call.weights + row * kBreadth,
                                                     to + row * call.out_pitch, call.out_pitch);
      }
    } else {
      Down::RunAll(from, call.in_pitch, kBreadth, call.weights, scratch, kHeight);
      Across::RunAll(scratch, kHeight, kHeight, call.weights, to, call.out_pitch);
    }
  }
}

// A batch of small squares. Here the loads do the transposing, so the pass across comes first.
template <class T, int kType, int kSide, bool kIsInputTransposed>
struct SmallBlocks {
  using D = Full<T>;
  BlockCall<T> call;
  const T* in;
  T* out;

  HWY_INLINE void First(std::ptrdiff_t block, T* buffer) const {
    for (int row = 0; row < kSide; row += kLanes<D>) {
      const std::conditional_t<kIsInputTransposed, PlainRows<D, StridedRows<const T>>,
                               TransposedRows<D, StridedRows<const T>>>
          rows{{in + block * call.in_step + row * (kIsInputTransposed ? 1 : call.in_pitch), call.in_pitch}};
      RunBlockPass<kType, kSide, kType == 3>(D(), rows, call.weights + row * kSide,
                                             PlainRows<D, FixedRows<T>>{{buffer + row, kSide}});
    }
  }

  HWY_INLINE void Second(std::ptrdiff_t block, const T* buffer) const {
    for (int column = 0; column < kSide; column += kLanes<D>) {
      const PlainRows<D, StridedRows<T>> rows{{out + block * call.out_step + column, call.out_pitch}};
      RunBlockPass<kType, kSide, kType == 2>(D(),
                                             TransposedRows<D, FixedRows<const T>>{{buffer + column * kSide, kSide}},
                                             call.weights + column * kSide, rows);
    }
  }

  static void Run(const void* context, const T* in, T* out, T* /*scratch*/) noexcept {
    const SmallBlocks passes{*static_cast<const BlockCall<T>*>(context), in, out};
    RunInTwoPhases<T, kSide * kSide>(passes, Signed(passes.call.count));
  }
};

// Only the rows of a block that is one vector high. In one kernel the arithmetic overlaps the shuffles.
template <class T, int kType, int kSize>
void RunRows(const void* context, const T* in, T* out, T* /*scratch*/) noexcept {
  using D = Full<T>;
  constexpr int kWidth = kLanes<D>;
  const BlockCall<T>& call = *static_cast<const BlockCall<T>*>(context);
  for (std::ptrdiff_t block = 0; block < Signed(call.count); ++block) {
    HWY_ALIGN T transposed[kSize * kWidth];
    const StridedRows<const T> rows(in + block * call.in_step, call.in_pitch);
    HWY_UNROLL(8)
    for (int tile = 0; tile < kSize; tile += kWidth) {
      hn::Vec<D> v[kWidth];
      HWY_UNROLL(16)
      for (int i = 0; i < kWidth; ++i) v[i] = hn::LoadU(D(), rows[i] + tile);
      Transpose(D(), v);
      HWY_UNROLL(16)
      for (int i = 0; i < kWidth; ++i) hn::Store(v[i], D(), transposed + (tile + i) * kWidth);
    }
    ColumnsToRows<T, kType, kSize, true>::template Run<FixedRows, StridedRows>(
        transposed, kWidth, call.weights, out + block * call.out_step, call.out_pitch);
  }
}

template <class T, int kType, int kHeight, int kBreadth>
constexpr BlockKernel<T> Shape() {
  // On a Zen 3 a side of 64 gains 10 to 33% on eight floats, and loses 17 to 33% on fewer lanes.
  constexpr int kLongest = sizeof(T) == 4 && kLanes<Full<T>> == 8 ? 64 : 32;
  if constexpr (std::min(kHeight, kBreadth) < kLanes<Full<T>> || kLanes<Full<T>> == 1 ||
                std::max(kHeight, kBreadth) > kLongest) {
    return {};
  } else {
    return {kHeight,
            kBreadth,
            &RunBlocks<T, kType, kHeight, kBreadth>,
            FitsRegisters<T>(kHeight, kBreadth) ? 0 : kHeight * kBreadth,
            BlockCodelet<kType, kHeight>::kGains,
            BlockCodelet<kType, kBreadth>::kGains};
  }
}

template <class T, int kType, int kSide, bool kIsInputTransposed>
constexpr BlockKernel<T> BatchShape() {
  constexpr int kWidth = kLanes<Full<T>>;
  constexpr const HeadTail* kGains = BlockCodelet<kType, kSide>::kGains;
  if constexpr (kVectorBytes<Full<T>> == 64 && kSide < kWidth) {
    return {kSide, kSide, &SideBySide<T, kType, kSide, kIsInputTransposed>::Run, 0, kGains, kGains};
  } else if constexpr (kWidth >= 4 && kSide >= kWidth && kSide <= 8) {
    return {kSide, kSide, &SmallBlocks<T, kType, kSide, kIsInputTransposed>::Run, 0, kGains, kGains};
  } else {
    return {};
  }
}

template <class T, int kType, int kSide>
constexpr BlockKernel<T> RowShape() {
  constexpr int kWidth = kLanes<Full<T>>;
  if constexpr (kWidth < 4 || kSide < kWidth || kSide > 4 * kWidth) {
    return {};
  } else {
    return {kWidth, kSide, &RunRows<T, kType, kSide>, 0, nullptr, BlockCodelet<kType, kSide>::kGains};
  }
}

template <class T, int kType, class Sides = registry::BlockSides,
          class Indices = std::make_integer_sequence<int, Sides::size() * Sides::size()>>
struct Shapes;

template <class T, int kType, int... kSides, int... kIndices>
struct Shapes<T, kType, registry::Sizes<kSides...>, registry::Sizes<kIndices...>> {
  static constexpr std::array kList{kSides...};
  static constexpr std::array kBlocks{
      Shape<T, kType, kList[kIndices / kList.size()], kList[kIndices % kList.size()]>()...};
  static constexpr std::array kBatches{BatchShape<T, kType, kSides, false>()...};
  static constexpr std::array kTransposing{BatchShape<T, kType, kSides, true>()...};
  static constexpr std::array kRows{RowShape<T, kType, kSides>()...};
};

}  // namespace

template <class T, int kType>
constexpr BlockKernels<T, kType> MakeTable(TableTag<BlockKernels<T, kType>> /*tag*/) {
  return {
      {Shapes<T, kType>::kBlocks, Shapes<T, kType>::kBatches, Shapes<T, kType>::kTransposing, Shapes<T, kType>::kRows}};
}

}  // namespace simdct::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
SIMDCT_EXPORT_TABLE_FOR(BlockKernels, 2)
SIMDCT_EXPORT_TABLE_FOR(BlockKernels, 3)
#endif
