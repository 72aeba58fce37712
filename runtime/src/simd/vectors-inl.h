// Vector helpers, and all that differs between Highway's releases and targets. A quad is a 128-bit part of a vector.

#if defined(SIMDCT_SIMD_VECTORS_INL_H_) == defined(HWY_TARGET_TOGGLE)
#ifdef SIMDCT_SIMD_VECTORS_INL_H_
#undef SIMDCT_SIMD_VECTORS_INL_H_
#else
#define SIMDCT_SIMD_VECTORS_INL_H_
#endif

#include <hwy/highway.h>

#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <utility>

HWY_BEFORE_NAMESPACE();
namespace simdct::detail::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

template <class T>
using Full = hn::ScalableTag<T>;

template <class D>
inline constexpr int kLanes = static_cast<int>(hn::MaxLanes(D()));

template <class D>
inline constexpr int kVectorBytes = kLanes<D>* static_cast<int>(sizeof(hn::TFromD<D>));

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

// The address of two neighbouring vectors. ARM moves both at once, but only by a pointer with no register added to it.
template <class T>
HWY_INLINE T* PairAddress(T* address) {
  return SIMDCT_TARGET_IS_ARM64 ? SharedOpaque(address) : address;
}

// The many fields that steer a kernel's loop. With the registers of 64-bit ARM a copy keeps them at hand. Elsewhere it
// is cheaper to load each when it is needed.
template <class Fields>
using LoopState = std::conditional_t<SIMDCT_TARGET_IS_ARM64, Fields, const Fields&>;

// A value of the data in every lane. For WebAssembly, Clang 14 would move its load past a later store to it.
template <class D>
HWY_INLINE hn::Vec<D> BroadcastData(D d, hn::TFromD<D> value) {
#if HWY_TARGET == HWY_WASM
  value = SharedOpaque(value);
#endif
  return hn::Set(d, value);
}

#if HWY_TARGET == HWY_SCALAR

template <class D>
HWY_INLINE hn::Vec<D> Reversed(D /*d*/, hn::Vec<D> v) {
  return v;
}

template <class D>
HWY_INLINE void Transpose(D /*d*/, hn::Vec<D>* /*rows*/) {}

template <int kRows, class D>
HWY_INLINE void TransposeInQuads(D /*d*/, hn::Vec<D>* /*rows*/) {}

#else

template <class D>
HWY_INLINE hn::Vec<D> Reversed(D d, hn::Vec<D> v) {
#if SIMDCT_TARGET_IS_ARM64  // one lookup, where Highway takes two shuffles
  if constexpr (kLanes<D> == 4 && kVectorBytes<D> == 16) {
    alignas(16) static constexpr std::uint8_t kSources[] = {12, 13, 14, 15, 8, 9, 10, 11, 4, 5, 6, 7, 0, 1, 2, 3};
    const Full<std::uint8_t> bytes;
    return hn::BitCast(d, hn::TableLookupBytes(hn::BitCast(bytes, v), hn::Load(bytes, kSources)));
  }
#endif
  return hn::Reverse(d, v);
}

// The lower and the upper halves of each quad of a and b, interleaved.
template <class D>
HWY_INLINE void InterleaveInQuads(D d, hn::Vec<D>& a, hn::Vec<D>& b) {
  const auto lower = hn::InterleaveLower(d, a, b);
  b = hn::InterleaveUpper(d, a, b);
  a = lower;
}

// The even quads of a and b go to a, and the odd ones to b.
template <class D>
HWY_INLINE void SeparateQuads([[maybe_unused]] D d, hn::Vec<D>& a, hn::Vec<D>& b) {
  const auto first = a;
#if HWY_TARGET == HWY_AVX3  // Highway 1.0.3 has no such operation
  if constexpr (sizeof(a) == 64 && sizeof(hn::TFromD<D>) == 4) {
    a.raw = _mm512_shuffle_f32x4(first.raw, b.raw, 0x88);
    b.raw = _mm512_shuffle_f32x4(first.raw, b.raw, 0xDD);
  } else if constexpr (sizeof(a) == 64) {
    a.raw = _mm512_shuffle_f64x2(first.raw, b.raw, 0x88);
    b.raw = _mm512_shuffle_f64x2(first.raw, b.raw, 0xDD);
  } else
#endif
  {
    static_assert(sizeof(a) == 32, "a wider target needs its own shuffles here");
    a = hn::ConcatLowerLower(d, b, first);
    b = hn::ConcatUpperUpper(d, b, first);
  }
}

// Transposes the squares that kRows rows make of their quads.
template <int kRows, class D>
HWY_INLINE void TransposeInQuads(D d, hn::Vec<D>* rows) {
  constexpr int kQuad = 16 / sizeof(hn::TFromD<D>);
  HWY_UNROLL(4)
  for (int i = 0; i < kRows; i += kQuad) {
    if constexpr (kQuad == 4) {
      InterleaveInQuads(d, rows[i], rows[i + 2]);
      InterleaveInQuads(d, rows[i + 1], rows[i + 3]);
      InterleaveInQuads(d, rows[i + 2], rows[i + 3]);
    }
    InterleaveInQuads(d, rows[i], rows[i + 1]);
  }
}

// Transposes as many rows as there are lanes: first within quads, then the quads.
template <class D>
HWY_INLINE void Transpose(D d, hn::Vec<D>* rows) {
  constexpr int kQuad = 16 / sizeof(hn::TFromD<D>);
  TransposeInQuads<kLanes<D>>(d, rows);
  if constexpr (kQuad != kLanes<D>) {
    HWY_UNROLL(4)
    for (int i = 0; i < kQuad; ++i) {
      SeparateQuads(d, rows[i], rows[i + kQuad]);
      if constexpr (kLanes<D> == 4 * kQuad) {
        SeparateQuads(d, rows[i + 2 * kQuad], rows[i + 3 * kQuad]);
        SeparateQuads(d, rows[i], rows[i + 2 * kQuad]);
        SeparateQuads(d, rows[i + kQuad], rows[i + 3 * kQuad]);
      }
    }
  }
}

#endif

#if HWY_TARGET == HWY_AVX3

// Transposes the two squares that half as many rows as lanes make of their lower and of their upper halves.
template <class D>
HWY_INLINE void TransposeHalves(D d, hn::Vec<D>* rows) {
  constexpr int kQuad = kLanes<D> / 4;
  const Full<double> wide;
  TransposeInQuads<2 * kQuad>(d, rows);
  HWY_UNROLL(4)
  for (int i = 0; i < kQuad; ++i) {
    const auto a = hn::BitCast(wide, rows[i]).raw;
    const auto b = hn::BitCast(wide, rows[i + kQuad]).raw;
    rows[i] = hn::BitCast(d, hn::Vec<Full<double>>{_mm512_mask_shuffle_f64x2(a, 0xCC, b, b, 0x80)});
    rows[i + kQuad] = hn::BitCast(d, hn::Vec<Full<double>>{_mm512_mask_shuffle_f64x2(b, 0x33, a, a, 0x31)});
  }
}

#else

template <class D>
void TransposeHalves(D d, hn::Vec<D>* rows) = delete;  // another target of 512 bits needs its own shuffles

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

// Joins what a codelet loads from to what it stores to.
template <class D, class Source, class Sink>
struct Between {
  Source source;
  Sink sink;

  HWY_INLINE hn::Vec<D> Load(int index) const { return source.Load(index); }
  HWY_INLINE void Store(int index, hn::Vec<D> value) const { sink.Store(index, value); }
};

template <class D>
struct WithScalarTwiddles : InRegisters<D> {
  HWY_INLINE hn::Vec<D> Twiddle(int index) const { return hn::Set(D(), this->twiddles[index]); }
};

}  // namespace simdct::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
