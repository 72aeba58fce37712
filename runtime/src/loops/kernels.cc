// Compiles the copies, transposes and folds for each target. A last vector overlaps the one before.

#include "cpu/highway_config.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "loops/kernels.cc"
#include <hwy/foreach_target.h>

#include <algorithm>

#include "base/integers.h"
#include "generated/real_dft-inl.h"
#include "loops/kernels.h"
#include "simd/rows-inl.h"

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
    const std::ptrdiff_t last = Signed(area.columns) - kWidth;
    for (std::ptrdiff_t row = 0; row < Signed(area.rows); ++row) {
      const T* from = in + row * area.in_pitch;
      T* to = out + row * area.out_pitch;
      for (std::ptrdiff_t column = 0; column < last; column += kWidth)
        hn::StoreU(hn::LoadU(D(), Opaque(from) + column), D(), to + column);
      hn::StoreU(hn::LoadU(D(), from + last), D(), to + last);
    }
  }

  static void TransposeTiles(const Rectangle& shared, const T* in, T* out) {
    const Rectangle area = shared;
    for (std::ptrdiff_t top = 0; top < Signed(area.rows); top += kWidth) {
      const std::ptrdiff_t row = std::min(top, Signed(area.rows) - kWidth);
      for (std::ptrdiff_t left = 0; left < Signed(area.columns); left += kWidth) {
        const std::ptrdiff_t column = std::min(left, Signed(area.columns) - kWidth);
        V tile[kWidth];
        const StridedRows<const T> from(in + row * area.in_pitch + column, area.in_pitch);
        HWY_UNROLL(16)
        for (int i = 0; i < kWidth; ++i) tile[i] = hn::LoadU(D(), from[i]);
        Transpose(D(), tile);
        const StridedRows<T> to(out + column * area.out_pitch + row, area.out_pitch);
        HWY_UNROLL(16)
        for (int i = 0; i < kWidth; ++i) hn::StoreU(tile[i], D(), to[i]);
      }
    }
  }

  template <int kChannels>
  static void Deinterleave(const Rectangle& shared, const T* in, T* out) {
    const Rectangle area = shared;
    for (std::ptrdiff_t top = 0; top < Signed(area.rows); top += kWidth) {
      const std::ptrdiff_t row = std::min(top, Signed(area.rows) - kWidth);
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
    for (std::ptrdiff_t left = 0; left < Signed(area.columns); left += kWidth) {
      const std::ptrdiff_t column = std::min(left, Signed(area.columns) - kWidth);
      V v[kChannels];
      HWY_UNROLL(4)
      for (int channel = 0; channel < kChannels; ++channel)
        v[channel] = hn::LoadU(D(), in + channel * area.in_pitch + column);
      StoreChannels(D(), v, out + column * kChannels);
    }
  }

  static HWY_INLINE void StoreFolded(V front, V back, T* sum, T* difference) {
    const V samples[2] = {front, back};
    V bins[4];
    codelet::RealDft<2>::Run(D(), InRegisters<D>{samples, bins});
    hn::StoreU(bins[0], D(), sum);
    hn::StoreU(bins[2], D(), difference);
  }

  static void FoldColumns(const T* in, std::ptrdiff_t stride, std::size_t n, T* sums, T* differences) {
    for (std::ptrdiff_t j = 0; j < Signed((n + 1) / 2); ++j) {
      StoreFolded(hn::LoadU(D(), in + j * stride), hn::LoadU(D(), in + (Signed(n) - 1 - j) * stride), sums + j * kWidth,
                  differences + j * kWidth);
    }
  }

  static void ScaleVector(T* data, T factor) {
    hn::StoreU(hn::Mul(hn::LoadU(D(), data), hn::Set(D(), factor)), D(), data);
  }
};

template <class T>
constexpr MoveKernels<T> MakeMoveKernels() {
  using M = Moves<T>;
  return {&M::Copy,
          &M::TransposeTiles,
          {&M::template Deinterleave<2>, &M::template Deinterleave<3>, &M::template Deinterleave<4>},
          {&M::template Interleave<2>, &M::template Interleave<3>, &M::template Interleave<4>},

          &M::FoldColumns,
          &M::ScaleVector};
}

}  // namespace

SIMDCT_DEFINE_TABLE(MoveKernels)

}  // namespace simdct::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
SIMDCT_DEFINE_LOOKUP(MoveKernels)
#endif
