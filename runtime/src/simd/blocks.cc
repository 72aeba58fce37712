// Compiles the 2-D blocks for each target.

#include "simd/highway_config.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "simd/blocks.cc"
#include <hwy/foreach_target.h>

#include "generated/dct2-inl.h"
#include "generated/dct3-inl.h"
#include "generated/registry.h"
#include "kernels/blocks.h"
#include "simd/vectors-inl.h"

HWY_BEFORE_NAMESPACE();
namespace simdct::detail::HWY_NAMESPACE {
namespace {

// Transforms one vector of columns of kSize rows, and stores it transposed.
template <class T, int kType, int kSize, bool kWeighted>
struct ColumnsToRows {
  using D = Full<T>;
  static constexpr int kWidth = kLanes<D>;

  const T* in;
  std::ptrdiff_t in_pitch;
  T first_weight;
  hn::Vec<D>* results;

  HWY_INLINE hn::Vec<D> Load(int j) const {
    const auto value = hn::LoadU(D(), in + j * in_pitch);
    return kType == 3 && j == 0 ? hn::Mul(value, hn::Set(D(), first_weight)) : value;
  }

  HWY_INLINE void Store(int k, hn::Vec<D> value) const { results[k] = value; }

  static HWY_INLINE void Run(const T* in, std::ptrdiff_t in_pitch, T first_weight, const T* weights, T* out,
                             std::ptrdiff_t out_pitch) {
    hn::Vec<D> v[kSize];
    const ColumnsToRows io{in, in_pitch, first_weight, v};
    if constexpr (kType == 2) codelet::Dct2<kSize>::Run(D(), io);
    if constexpr (kType == 3) codelet::Dct3<kSize>::Run(D(), io);
    HWY_UNROLL(16)
    for (int tile = 0; tile < kSize; tile += kWidth) {
      if constexpr (kWeighted) {
        HWY_UNROLL(16)
        for (int k = tile; k < tile + kWidth; ++k) v[k] = hn::Mul(v[k], hn::Load(D(), weights + k * kWidth));
      }
      Transpose(D(), v + tile);
      HWY_UNROLL(16)
      for (int i = 0; i < kWidth; ++i) hn::StoreU(v[tile + i], D(), out + i * out_pitch + tile);
    }
  }

  // Shared by all the shapes that are too large for the registers.
  static HWY_NOINLINE void RunAll(const T* in, std::ptrdiff_t in_pitch, std::ptrdiff_t columns, T first_weight,
                                  const T* weights, T* out, std::ptrdiff_t out_pitch) {
    for (std::ptrdiff_t column = 0; column < columns; column += kWidth) {
      Run(in + column, Opaque(in_pitch), first_weight, weights + column * kSize, out + column * out_pitch,
          Opaque(out_pitch));
    }
  }
};

template <class T>
constexpr bool FitsRegisters(int rows, int columns) {
  return rows * columns <= 16 * kLanes<Full<T>> && kLanes<Full<T>> >= 4;
}

template <class T, int kType, int kRows, int kColumns>
void RunBlocks(const void* context, const T* in, T* out, [[maybe_unused]] T* scratch) noexcept {
  using Down = ColumnsToRows<T, kType, kRows, false>;
  using Across = ColumnsToRows<T, kType, kColumns, true>;
  constexpr int kWidth = kLanes<Full<T>>;
  const BlockCall<T> call = *static_cast<const BlockCall<T>*>(context);
  for (std::ptrdiff_t block = 0; block < static_cast<std::ptrdiff_t>(call.count); ++block) {
    const T* from = in + block * call.in_step;
    T* to = out + block * call.out_step;
    if constexpr (FitsRegisters<T>(kRows, kColumns)) {
      HWY_ALIGN T transposed[kColumns * kRows];
      const std::ptrdiff_t in_pitch = Opaque(call.in_pitch);
      const std::ptrdiff_t out_pitch = Opaque(call.out_pitch);
      HWY_UNROLL(4)
      for (int column = 0; column < kColumns; column += kWidth)
        Down::Run(from + column, in_pitch, call.first_weight, nullptr, transposed + column * kRows, kRows);
      HWY_UNROLL(4)
      for (int row = 0; row < kRows; row += kWidth)
        Across::Run(transposed + row, kRows, call.first_weight, call.weights + row * kColumns, to + row * out_pitch,
                    out_pitch);
    } else {
      Down::RunAll(from, call.in_pitch, kColumns, call.first_weight, call.weights, scratch, kRows);
      Across::RunAll(scratch, kRows, kRows, call.first_weight, call.weights, to, call.out_pitch);
    }
  }
}

template <class T, int kRows, int kColumns>
constexpr BlockKernel<T> Shape() {
  if constexpr (kRows < kLanes<Full<T>> || kColumns < kLanes<Full<T>> || kLanes<Full<T>> == 1) {
    return {};
  } else {
    return {kRows,
            kColumns,
            {&RunBlocks<T, 2, kRows, kColumns>, &RunBlocks<T, 3, kRows, kColumns>},
            !FitsRegisters<T>(kRows, kColumns)};
  }
}

template <class T, int... kSides, int... kIndices>
constexpr auto Shapes(registry::Sizes<kSides...> /*sides*/, registry::Sizes<kIndices...> /*indices*/) {
  constexpr std::array kList{kSides...};
  return std::array{Shape<T, kList[kIndices / kList.size()], kList[kIndices % kList.size()]>()...};
}

template <class T>
constexpr auto kShapes =
    Shapes<T>(registry::BlockSides(),
              std::make_integer_sequence<int, registry::BlockSides::size() * registry::BlockSides::size()>());

template <class T>
constexpr BlockKernels<T> MakeBlockKernels() {
  return {kShapes<T>};
}

}  // namespace

SIMDCT_DEFINE_TABLE(BlockKernels)

}  // namespace simdct::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
SIMDCT_DEFINE_LOOKUP(BlockKernels)
#endif
