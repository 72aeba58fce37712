// Compiles the copies and transposes for each target. A last vector overlaps the one before.

#include "cpu/highway_config.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "loops/kernels.cc"
#include <hwy/foreach_target.h>
// Before any arithmetic.
#include "simd/contraction-inl.h"

#include <algorithm>

#include "base/dimension.h"
#include "base/integers.h"
#include "loops/kernels.h"
#include "simd/kernel_table-inl.h"
#include "simd/transposed_rows-inl.h"

HWY_BEFORE_NAMESPACE();
namespace simdct::detail::HWY_NAMESPACE {
namespace {

template <class T>
struct Moves {
  using D = Full<T>;
  using V = hn::Vec<D>;
  static constexpr std::ptrdiff_t kWidth = kLanes<D>;

  static void Copy(const Rectangle& shared, const T* in, T* out) {
    const Rectangle area = shared;
    const std::ptrdiff_t last = Signed(area.width) - kWidth;
    // The inner loop is the long one.
    if (area.width <= 4 * kWidth) {
      for (std::ptrdiff_t left = 0; left < Signed(area.width); left += kWidth) {
        const T* from = in + std::min(left, last);
        T* to = out + std::min(left, last);
        const std::ptrdiff_t height = Signed(area.height);
        HWY_UNROLL(4)
        for (std::ptrdiff_t row = 0; row < height; ++row)
          hn::StoreU(hn::LoadU(D(), from + row * area.in_pitch), D(), to + row * area.out_pitch);
      }
      return;
    }
    for (std::ptrdiff_t row = 0; row < Signed(area.height); ++row) {
      const T* from = in + row * area.in_pitch;
      T* to = out + row * area.out_pitch;
      for (std::ptrdiff_t column = 0; column < last; column += kWidth)
        hn::StoreU(hn::LoadU(D(), Opaque(from) + column), D(), to + column);
      hn::StoreU(hn::LoadU(D(), from + last), D(), to + last);
    }
  }

  static void CopyVectors(const VectorGrid& shared, const T* in, T* out) {
    const VectorGrid grid = shared;
    for (std::ptrdiff_t row = 0; row < Signed(grid.rows); ++row) {
      const T* from = in + row * grid.in_pitch;
      T* to = out + row * grid.out_pitch;
      for (std::ptrdiff_t i = 0; i < Signed(grid.vectors); ++i)
        hn::StoreU(hn::LoadU(D(), from + i * grid.in_step), D(), to + i * grid.out_step);
    }
  }

  // The side with the longer pitch is the one that may miss the cache, so its rows are finished one tile after another.
  static void TransposeTiles(const Rectangle& shared, const T* in, T* out) {
    Dimension outer{shared.height, shared.in_pitch, 1};
    Dimension inner{shared.width, 1, shared.out_pitch};
    const std::ptrdiff_t in_pitch = outer.in;
    const std::ptrdiff_t out_pitch = inner.out;
    if (Magnitude(out_pitch) > Magnitude(in_pitch)) std::swap(outer, inner);
    for (std::ptrdiff_t band = 0; band < Signed(outer.n); band += kWidth) {
      const std::ptrdiff_t i = std::min(band, Signed(outer.n) - kWidth);
      for (std::ptrdiff_t tile = 0; tile < Signed(inner.n); tile += kWidth) {
        const std::ptrdiff_t j = std::min(tile, Signed(inner.n) - kWidth);
        TransposeTile(D(), StridedRows<const T>(in + i * outer.in + j * inner.in, in_pitch), 0,
                      StridedRows<T>(out + i * outer.out + j * inner.out, out_pitch), 0);
      }
    }
  }

  template <int kChannels>
  static void Deinterleave(const Rectangle& shared, const T* in, T* out) {
    const Rectangle area = shared;
    for (std::ptrdiff_t top = 0; top < Signed(area.height); top += kWidth) {
      const std::ptrdiff_t row = std::min(top, Signed(area.height) - kWidth);
      V v[kChannels];
      LoadChannels(D(), in + row * kChannels, v);
      HWY_UNROLL(4)
      for (int channel = 0; channel < kChannels; ++channel)
        hn::StoreU(v[channel], D(), out + channel * area.out_pitch + row);
    }
  }

  template <int kChannels>
  static void Interleave(const Rectangle& shared, const T* in, T* out) {
    const Rectangle area = shared;
    for (std::ptrdiff_t left = 0; left < Signed(area.width); left += kWidth) {
      const std::ptrdiff_t column = std::min(left, Signed(area.width) - kWidth);
      V v[kChannels];
      HWY_UNROLL(4)
      for (int channel = 0; channel < kChannels; ++channel)
        v[channel] = hn::LoadU(D(), in + channel * area.in_pitch + column);
      StoreChannels(D(), v, out + column * kChannels);
    }
  }
};

}  // namespace

template <class T>
constexpr MoveKernels<T> MakeTable(TableTag<MoveKernels<T>> /*tag*/) {
  using M = Moves<T>;
  return {&M::Copy,
          &M::CopyVectors,
          &M::TransposeTiles,
          {&M::template Deinterleave<2>, &M::template Deinterleave<3>, &M::template Deinterleave<4>},
          {&M::template Interleave<2>, &M::template Interleave<3>, &M::template Interleave<4>}};
}

}  // namespace simdct::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
SIMDCT_EXPORT_TABLE(MoveKernels)
#endif
