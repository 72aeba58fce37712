// A batch of square blocks whose side is a half or a quarter of a vector, with one block in each such part.

#if defined(SIMDCT_ALGORITHMS_BLOCKS_SIDE_BY_SIDE_INL_H_) == defined(HWY_TARGET_TOGGLE)
#ifdef SIMDCT_ALGORITHMS_BLOCKS_SIDE_BY_SIDE_INL_H_
#undef SIMDCT_ALGORITHMS_BLOCKS_SIDE_BY_SIDE_INL_H_
#else
#define SIMDCT_ALGORITHMS_BLOCKS_SIDE_BY_SIDE_INL_H_
#endif

#include <algorithm>
#include <cstddef>

#include "algorithms/blocks/block_pass-inl.h"
#include "algorithms/blocks/kernels.h"
#include "base/integers.h"

namespace simdct::detail::HWY_NAMESPACE {

template <class T, int kType, int kSide, bool kIsInputTransposed>
struct SideBySide;

}  // namespace simdct::detail::HWY_NAMESPACE

#if HWY_TARGET == HWY_AVX3

HWY_BEFORE_NAMESPACE();
namespace simdct::detail::HWY_NAMESPACE {

template <class T, int kType, int kSide, bool kIsInputTransposed>
struct SideBySide {
  using D = Full<T>;
  static constexpr int kBlocks = kLanes<D> / kSide;

  // `row_of(block)` is an address.
  template <class Part, class RowOf>
  static HWY_INLINE hn::Vec<Part> Join(Part d, int first, const RowOf& row_of) {
    if constexpr (kLanes<Part> == kSide) {
      return hn::LoadU(d, row_of(first));
    } else {
      const hn::Half<Part> half;
      return hn::Combine(d, Join(half, first + kLanes<Part> / kSide / 2, row_of), Join(half, first, row_of));
    }
  }

  template <class Part>
  static HWY_INLINE void Store(Part d, const hn::Vec<Part> (&rows)[kSide], T* const* corners, std::ptrdiff_t pitch) {
    if constexpr (kLanes<Part> == kSide) {
      const RowsInGroups<T, true> to(*corners, pitch);
      HWY_UNROLL(8)
      for (int i = 0; i < kSide; ++i) hn::StoreU(rows[i], d, to[i]);
    } else {
      const hn::Half<Part> half;
      hn::Vec<decltype(half)> halves[kSide];
      HWY_UNROLL(8)
      for (int i = 0; i < kSide; ++i) halves[i] = hn::LowerHalf(half, rows[i]);
      Store(half, halves, corners, pitch);
      HWY_UNROLL(8)
      for (int i = 0; i < kSide; ++i) halves[i] = hn::UpperHalf(half, rows[i]);
      Store(half, halves, corners + kLanes<Part> / kSide / 2, pitch);
    }
  }

  static HWY_INLINE void TransposeEach(hn::Vec<D>* rows) {
    if constexpr (kBlocks == 2) TransposeHalves(D(), rows);
    if constexpr (kBlocks == 4) TransposeInQuads<kSide>(D(), rows);
  }

  // The last block fills the parts that are left over.
  static void Run(const void* context, const T* in, T* out, T* /*scratch*/) noexcept {
    const BlockCall<T> call = *static_cast<const BlockCall<T>*>(context);
    for (std::ptrdiff_t first = 0; first < Signed(call.count); first += kBlocks) {
      const auto block = [&](int part) HWY_ATTR { return std::min(first + part, Signed(call.count) - 1); };
      hn::Vec<D> rows[kSide];
      HWY_UNROLL(8)
      for (int i = 0; i < kSide; ++i) {
        rows[i] = Join(D(), 0, [&](int part) HWY_ATTR {
          return RowsInGroups<const T, true>(in + block(part) * call.in_step, call.in_pitch)[i];
        });
      }
      const InRegisters<D> registers{rows, rows};
      if constexpr (!kIsInputTransposed) TransposeEach(rows);
      RunBlockPass<kType, kSide, kType == 3>(D(), registers, call.weights, registers);
      TransposeEach(rows);
      RunBlockPass<kType, kSide, kType == 2>(D(), registers, call.weights, registers);
      T* corners[kBlocks];
      HWY_UNROLL(4)
      for (int part = 0; part < kBlocks; ++part) corners[part] = out + block(part) * call.out_step;
      Store(D(), rows, corners, call.out_pitch);
    }
  }
};

}  // namespace simdct::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
#endif
