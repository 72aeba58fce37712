// Loads and stores that reverse or transpose. On AVX2, a shuffle across the two quads runs on one port, and on a Zen a
// reversal takes several steps if it reads memory. So these let loads and blends move the quads.

#if defined(SIMDCT_SIMD_SHUFFLED_MEMORY_INL_H_) == defined(HWY_TARGET_TOGGLE)
#ifdef SIMDCT_SIMD_SHUFFLED_MEMORY_INL_H_
#undef SIMDCT_SIMD_SHUFFLED_MEMORY_INL_H_
#else
#define SIMDCT_SIMD_SHUFFLED_MEMORY_INL_H_
#endif

#include "simd/vectors-inl.h"

HWY_BEFORE_NAMESPACE();
namespace simdct::detail::HWY_NAMESPACE {

#if HWY_TARGET == HWY_AVX2

// Keeps the compiler from merging two shuffles into the one that they are meant to avoid.
template <class V>
HWY_INLINE V Unmerged(V vector) {
#if HWY_COMPILER_GCC || HWY_COMPILER_CLANG
  asm("" : "+x"(vector.raw));
#endif
  return vector;
}

#endif

template <class D>
HWY_INLINE hn::Vec<D> LoadReversed(D d, const hn::TFromD<D>* from) {
#if HWY_TARGET == HWY_AVX2
  if constexpr (kVectorBytes<D> == 32) {
    const auto swapped = Unmerged(hn::SwapAdjacentBlocks(hn::LoadU(d, from)));
    if constexpr (sizeof(*from) == 4) {
      return hn::Shuffle0123(swapped);
    } else {
      return hn::Shuffle01(swapped);
    }
  }
#endif
  return Reversed(d, hn::LoadU(d, from));
}

// Part 0 or 1 of the slot at `base + offset`.
template <bool kInMemory, class D, class T>
HWY_INLINE T* PartAt(T* base, std::size_t offset, int part) {
  if constexpr (kInMemory && SIMDCT_TARGET_IS_ARM64) return PairAddress(base + offset) + part * kLanes<D>;
  return base + part * kLanes<D> + offset;
}

// Row i of the tile is one part of the aligned slot at `base + offsets[i]`.
template <bool kInMemory, class D, class Offsets>
HWY_INLINE void LoadTransposed(D d, const hn::TFromD<D>* base, const Offsets& offsets, int part, hn::Vec<D>* columns) {
#if HWY_TARGET == HWY_AVX2
  if constexpr (kInMemory && kVectorBytes<D> == 32) {
    constexpr int kQuad = kLanes<D> / 2;
    HWY_UNROLL(4)
    for (int i = 0; i < kQuad; ++i) {
      const auto* upper = PartAt<kInMemory, D>(base, offsets[i + kQuad], part);
      const auto* lower = PartAt<kInMemory, D>(base, offsets[i], part);
      columns[i] = hn::ConcatUpperLower(d, hn::LoadDup128(d, upper), hn::Load(d, lower));
      columns[i + kQuad] = hn::ConcatUpperLower(d, hn::Load(d, upper), hn::LoadDup128(d, lower + kQuad));
    }
    return TransposeInQuads<kLanes<D>>(d, columns);
  }
#endif
  HWY_UNROLL(16)
  for (int i = 0; i < kLanes<D>; ++i) columns[i] = hn::Load(d, PartAt<kInMemory, D>(base, offsets[i], part));
  Transpose(d, columns);
}

// The reverse of LoadTransposed. It overwrites `columns`.
template <bool kInMemory, class D, class Offsets>
HWY_INLINE void StoreTransposed(D d, hn::Vec<D>* columns, hn::TFromD<D>* base, const Offsets& offsets, int part) {
#if HWY_TARGET == HWY_AVX2
  if constexpr (kInMemory && kVectorBytes<D> == 32) {
    constexpr int kQuad = kLanes<D> / 2;
    TransposeInQuads<kLanes<D>>(d, columns);
    HWY_UNROLL(4)
    for (int i = 0; i < kQuad; ++i) {
      const auto crossed = Unmerged(hn::ConcatLowerUpper(d, columns[i + kQuad], columns[i]));
      hn::Store(hn::ConcatUpperLower(d, crossed, columns[i]), d, PartAt<kInMemory, D>(base, offsets[i], part));
      hn::Store(hn::ConcatUpperLower(d, columns[i + kQuad], crossed), d,
                PartAt<kInMemory, D>(base, offsets[i + kQuad], part));
    }
    return;
  }
#endif
  Transpose(d, columns);
  HWY_UNROLL(16)
  for (int i = 0; i < kLanes<D>; ++i) hn::Store(columns[i], d, PartAt<kInMemory, D>(base, offsets[i], part));
}

}  // namespace simdct::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
