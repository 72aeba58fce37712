// Vector helpers, and all that differs between Highway's releases and targets.

#if defined(SIMDCT_SIMD_VECTORS_INL_H_) == defined(HWY_TARGET_TOGGLE)
#ifdef SIMDCT_SIMD_VECTORS_INL_H_
#undef SIMDCT_SIMD_VECTORS_INL_H_
#else
#define SIMDCT_SIMD_VECTORS_INL_H_
#endif

#include <hwy/highway.h>

#include <cstddef>
#include <utility>

HWY_BEFORE_NAMESPACE();
namespace simdct::detail::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

template <class T>
using Full = hn::ScalableTag<T>;

template <class D>
inline constexpr int kLanes = static_cast<int>(hn::MaxLanes(D()));

// The value, with the compiler kept from knowing where it came from.
template <class T>
HWY_INLINE T Opaque(T value) {
#if HWY_COMPILER_GCC || HWY_COMPILER_CLANG
  asm volatile("" : "+r"(value));
#endif
  return value;
}

// The same, but two calls with one value may be merged.
template <class T>
HWY_INLINE T SharedOpaque(T value) {
#if HWY_COMPILER_GCC || HWY_COMPILER_CLANG
  asm("" : "+r"(value));
#endif
  return value;
}

#if HWY_TARGET == HWY_SCALAR

template <class D>
HWY_INLINE hn::Vec<D> Reversed(D /*d*/, hn::Vec<D> v) {
  return v;
}

template <class D>
HWY_INLINE void Transpose(D /*d*/, hn::Vec<D>* /*rows*/) {}

#else

template <class D>
HWY_INLINE hn::Vec<D> Reversed(D d, hn::Vec<D> v) {
  return hn::Reverse(d, v);
}

// The lower and the upper halves of each 128-bit block of a and b, interleaved.
template <class D>
HWY_INLINE void InterleaveInBlocks(D d, hn::Vec<D>& a, hn::Vec<D>& b) {
  const auto lower = hn::InterleaveLower(d, a, b);
  b = hn::InterleaveUpper(d, a, b);
  a = lower;
}

// The even 128-bit blocks of a and b go to a, and the odd ones to b.
template <class D>
HWY_INLINE void SeparateBlocks([[maybe_unused]] D d, hn::Vec<D>& a, hn::Vec<D>& b) {
  const auto first = a;
  if constexpr (sizeof(a) == 32) {
    a = hn::ConcatLowerLower(d, b, first);
    b = hn::ConcatUpperUpper(d, b, first);
  } else {
#if HWY_TARGET == HWY_AVX3  // Highway 1.0.3 has no such operation
    if constexpr (sizeof(hn::TFromD<D>) == 4) {
      a.raw = _mm512_shuffle_f32x4(first.raw, b.raw, 0x88);
      b.raw = _mm512_shuffle_f32x4(first.raw, b.raw, 0xDD);
    } else {
      a.raw = _mm512_shuffle_f64x2(first.raw, b.raw, 0x88);
      b.raw = _mm512_shuffle_f64x2(first.raw, b.raw, 0xDD);
    }
#endif
  }
}

// Transposes the squares that kRows rows make of their 128-bit blocks.
template <int kRows, class D>
HWY_INLINE void TransposeInBlocks(D d, hn::Vec<D>* rows) {
  constexpr int kBlock = 16 / sizeof(hn::TFromD<D>);
  HWY_UNROLL(4)
  for (int i = 0; i < kRows; i += kBlock) {
    if constexpr (kBlock == 4) {
      InterleaveInBlocks(d, rows[i], rows[i + 2]);
      InterleaveInBlocks(d, rows[i + 1], rows[i + 3]);
      InterleaveInBlocks(d, rows[i + 2], rows[i + 3]);
    }
    InterleaveInBlocks(d, rows[i], rows[i + 1]);
  }
}

// Transposes as many rows as there are lanes: first within 128-bit blocks, then the blocks.
template <class D>
HWY_INLINE void Transpose(D d, hn::Vec<D>* rows) {
  constexpr int kBlock = 16 / sizeof(hn::TFromD<D>);
  TransposeInBlocks<kLanes<D>>(d, rows);
  if constexpr (kBlock != kLanes<D>) {
    HWY_UNROLL(4)
    for (int i = 0; i < kBlock; ++i) {
      SeparateBlocks(d, rows[i], rows[i + kBlock]);
      if constexpr (kLanes<D> == 4 * kBlock) {
        SeparateBlocks(d, rows[i + 2 * kBlock], rows[i + 3 * kBlock]);
        SeparateBlocks(d, rows[i], rows[i + 2 * kBlock]);
        SeparateBlocks(d, rows[i + kBlock], rows[i + 3 * kBlock]);
      }
    }
  }
}

#endif

#if HWY_TARGET == HWY_AVX3

// Transposes the two squares that half as many rows as lanes make of their lower and of their upper halves.
template <class D>
HWY_INLINE void TransposeHalves(D d, hn::Vec<D>* rows) {
  constexpr int kBlock = kLanes<D> / 4;
  const Full<double> wide;
  TransposeInBlocks<2 * kBlock>(d, rows);
  HWY_UNROLL(4)
  for (int i = 0; i < kBlock; ++i) {
    const auto a = hn::BitCast(wide, rows[i]).raw;
    const auto b = hn::BitCast(wide, rows[i + kBlock]).raw;
    rows[i] = hn::BitCast(d, hn::Vec<Full<double>>{_mm512_mask_shuffle_f64x2(a, 0xCC, b, b, 0x80)});
    rows[i + kBlock] = hn::BitCast(d, hn::Vec<Full<double>>{_mm512_mask_shuffle_f64x2(b, 0x33, a, a, 0x31)});
  }
}

#endif

template <class D, int kChannels>
HWY_INLINE void LoadChannels(D d, const hn::TFromD<D>* from, hn::Vec<D> (&v)[kChannels]) {
  if constexpr (kChannels == 2) hn::LoadInterleaved2(d, from, v[0], v[1]);
  if constexpr (kChannels == 3) hn::LoadInterleaved3(d, from, v[0], v[1], v[2]);
  if constexpr (kChannels == 4) hn::LoadInterleaved4(d, from, v[0], v[1], v[2], v[3]);
}

template <class D, int kChannels>
HWY_INLINE void StoreChannels(D d, const hn::Vec<D> (&v)[kChannels], hn::TFromD<D>* to) {
  if constexpr (kChannels == 2) hn::StoreInterleaved2(v[0], v[1], d, to);
  if constexpr (kChannels == 3) hn::StoreInterleaved3(v[0], v[1], v[2], d, to);
  if constexpr (kChannels == 4) hn::StoreInterleaved4(v[0], v[1], v[2], v[3], d, to);
}

// For a class with vectors in it. An implicit constructor lacks the target's attributes, which NEON's need.
#ifndef SIMDCT_VECTOR_CONSTRUCTOR
#define SIMDCT_VECTOR_CONSTRUCTOR(Class) \
  HWY_INLINE Class() {}  // NOLINT(modernize-use-equals-default)
#endif

// Lets a codelet work on an array of vectors, which the compiler keeps in registers.
template <class D>
struct InRegisters {
  const hn::Vec<D>* in;
  hn::Vec<D>* out;
  const hn::TFromD<D>* twiddles = nullptr;  // whole vectors

  HWY_INLINE hn::Vec<D> Load(int index) const { return in[index]; }
  HWY_INLINE hn::Vec<D> Twiddle(int index) const { return hn::Load(D(), twiddles + index * kLanes<D>); }
  HWY_INLINE void Store(int index, hn::Vec<D> value) const { out[index] = value; }
};

template <class D>
struct WithScalarTwiddles : InRegisters<D> {
  HWY_INLINE hn::Vec<D> Twiddle(int index) const { return hn::Set(D(), this->twiddles[index]); }
};

}  // namespace simdct::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
