// Compiles the straight-line split transforms for each target.

#include "simd/highway_config.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "simd/registers.cc"
#include <hwy/foreach_target.h>

#include "kernels/registers.h"
#include "kernels/split_geometry.h"
#include "simd/cross_pass-inl.h"
#include "simd/outer_pass-inl.h"

HWY_BEFORE_NAMESPACE();
namespace simdct::detail::HWY_NAMESPACE {
namespace {

struct ConsecutiveSlots {
  std::size_t first, size;

  HWY_INLINE std::size_t operator[](int column) const { return (first + static_cast<std::size_t>(column)) * size; }
};

// The passes are those of a long transform. With every address a constant, the compiler keeps their work
// memory in registers as far as it fits.
template <class T, int kWidth, int kChunks, int kType, bool kSine>
void RunInRegisters(const void* context, const T* in, T* out, T* /*scratch*/) noexcept {
  using D = hn::CappedTag<T, kWidth>;
  using Pass = Cross<D, 2 * kWidth>;
  constexpr int kRows = 2 * kChunks * kWidth;
  constexpr std::size_t kSlot = 2 * kWidth;
  constexpr SplitGeometry kGeometry{kSine, kType == 4, 2 * kWidth, kRows / 2, kWidth};
  constexpr OuterPass<T> kOuter{kGeometry.OuterRows(0), 1, kSlot, kGeometry.outer_back_sign()};
  constexpr MirroredRows kCrossRows = kGeometry.CrossRows();
  constexpr EdgeColumn<T> kEdge = kGeometry.Edge<T>(0);

  const RegisterTables<T> tables = *static_cast<const RegisterTables<T>*>(context);
  const EdgeColumn<T> edge{kEdge.first, kEdge.step, kEdge.count, 0, tables.edge_matrix};
  HWY_ALIGN T work[(kRows / 2 + 1) * kSlot];
  if constexpr (kType == 2) OuterColumnForward<codelet::RealDft, kRows, true>(D(), kOuter, 0, in, work);
  if constexpr (kType == 4) OuterColumnForward<codelet::ShiftedDft, kRows, true>(D(), kOuter, 0, in, work);
  if constexpr (kType == 2) Pass::EdgeForward(edge, 0, work, out);
  if constexpr (kType == 3) Pass::EdgeBackward(edge, 0, in, work);
  HWY_UNROLL(2)
  for (std::size_t column = 0; column < kRows / 2; column += kWidth) {
    const ConsecutiveSlots slots{column + (kType == 4 ? 0 : 1), kSlot};
    if constexpr (kType == 3) {
      Pass::ChunkBackward(slots, 0, tables.twiddles + column * kSlot, {kCrossRows, column, in}, work);
    } else {
      Pass::ChunkForward(slots, 0, tables.twiddles + column * kSlot, work, {kCrossRows, column, out});
    }
  }
  if constexpr (kType == 3) OuterColumnBackward<kRows, true>(D(), kOuter, 0, work, out);
}

template <class T, int kWidth, int kChunks>
constexpr RegisterKernel<T> Kernel() {
  return {2 * kWidth * kWidth * kChunks,
          kWidth,
          {{{&RunInRegisters<T, kWidth, kChunks, 2, false>, &RunInRegisters<T, kWidth, kChunks, 2, true>},
            {&RunInRegisters<T, kWidth, kChunks, 3, false>, &RunInRegisters<T, kWidth, kChunks, 3, true>},
            {&RunInRegisters<T, kWidth, kChunks, 4, false>, &RunInRegisters<T, kWidth, kChunks, 4, true>}}}};
}

template <class T>
constexpr auto Kernels() {
  if constexpr (kLanes<Full<T>> >= 8) {
    return std::array{Kernel<T, 4, 1>(), Kernel<T, 4, 2>(), Kernel<T, 8, 1>(), Kernel<T, 8, 2>()};
  } else if constexpr (kLanes<Full<T>> == 4) {
    return std::array{Kernel<T, 4, 1>(), Kernel<T, 4, 2>()};
  } else {
    return std::array<RegisterKernel<T>, 0>{};
  }
}

template <class T>
constexpr auto kKernels = Kernels<T>();

template <class T>
constexpr RegisterKernels<T> MakeRegisterKernels() {
  return {kKernels<T>};
}

}  // namespace

SIMDCT_DEFINE_TABLE(RegisterKernels)

}  // namespace simdct::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
SIMDCT_DEFINE_LOOKUP(RegisterKernels)
#endif
