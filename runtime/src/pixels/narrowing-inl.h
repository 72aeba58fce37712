// From a codelet's outputs to small integers in memory: rounding, limiting, narrowing and storing.

#if defined(SIMDCT_PIXELS_NARROWING_INL_H_) == defined(HWY_TARGET_TOGGLE)
#ifdef SIMDCT_PIXELS_NARROWING_INL_H_
#undef SIMDCT_PIXELS_NARROWING_INL_H_
#else
#define SIMDCT_PIXELS_NARROWING_INL_H_
#endif

#include <cstdint>
#include <cstring>
#include <type_traits>

#include "pixels/integer_rows-inl.h"

HWY_BEFORE_NAMESPACE();
namespace simdct::detail::HWY_NAMESPACE {

// Right for any value below 2^31. On x86 that spares Highway's correction of larger ones.
template <class D>
HWY_INLINE hn::Vec<Words<D>> Rounded(D /*d*/, hn::Vec<D> value) {
#if HWY_TARGET == HWY_AVX3 || HWY_TARGET == HWY_AVX2 || HWY_TARGET == HWY_SSE4
  if constexpr (kVectorBytes<D> == 64) {
    return {_mm512_cvtps_epi32(value.raw)};
  } else if constexpr (kVectorBytes<D> == 32) {
    return {_mm256_cvtps_epi32(value.raw)};
  } else {
    return {_mm_cvtps_epi32(value.raw)};
  }
#elif HWY_TARGET == HWY_SCALAR
  // Adding 1.5 * 2^52 rounds away the fraction, and leaves the integer in the lowest bits.
  const double shifted = value.raw + 0x1.8p52;
  std::uint64_t bits = 0;
  std::memcpy(&bits, &shifted, sizeof(bits));
  return hn::Set(Words<D>(), static_cast<std::int32_t>(bits));
#else
  return hn::NearestInt(value);
#endif
}

inline constexpr bool kRoundingSaturates = HWY_TARGET != HWY_SCALAR && !HWY_ARCH_X86;

// At most `largest`, and fit to be rounded. What is far below zero still rounds to a negative number.
template <class D>
HWY_INLINE hn::Vec<D> Limited(D d, hn::Vec<D> value, float largest) {
#if HWY_TARGET == HWY_SCALAR
  return hn::Set(d, HWY_MIN(HWY_MAX(value.raw, -largest), largest));
#else
  return hn::Min(value, hn::Set(d, largest));
#endif
}

// A product that no compiler can fuse into a later sum. Then a block rounds alike in every kernel that can run it.
template <class V>
HWY_INLINE V RoundedProduct(V a, V b) {
  V product = hn::Mul(a, b);
#if (HWY_COMPILER_GCC || HWY_COMPILER_CLANG) && HWY_TARGET != HWY_SCALAR && HWY_ARCH_X86
  asm("" : "+v"(product.raw));
#elif (HWY_COMPILER_GCC || HWY_COMPILER_CLANG) && HWY_TARGET != HWY_SCALAR && HWY_ARCH_ARM
  asm("" : "+w"(product.raw));
#endif
  return product;
}

#if HWY_TARGET != HWY_SCALAR

// In each quad, the lanes of a and then those of b, saturated to half their width.
template <class Narrow, class D>
HWY_INLINE hn::Vec<hn::Repartition<Narrow, D>> NarrowedInQuads(D /*d*/, hn::Vec<D> a, hn::Vec<D> b) {
  static_assert(std::is_signed_v<hn::TFromD<D>> && sizeof(hn::TFromD<D>) == 2 * sizeof(Narrow));
#if HWY_TARGET == HWY_AVX3 || HWY_TARGET == HWY_AVX2 || HWY_TARGET == HWY_SSE4
  constexpr bool kIsByte = std::is_same_v<Narrow, std::uint8_t>;
  constexpr bool kIsSigned = std::is_same_v<Narrow, std::int16_t>;
  if constexpr (kVectorBytes<D> == 64) {
    if constexpr (kIsByte) return {_mm512_packus_epi16(a.raw, b.raw)};
    return {kIsSigned ? _mm512_packs_epi32(a.raw, b.raw) : _mm512_packus_epi32(a.raw, b.raw)};
  } else if constexpr (kVectorBytes<D> == 32) {
    if constexpr (kIsByte) return {_mm256_packus_epi16(a.raw, b.raw)};
    return {kIsSigned ? _mm256_packs_epi32(a.raw, b.raw) : _mm256_packus_epi32(a.raw, b.raw)};
  } else {
    if constexpr (kIsByte) return {_mm_packus_epi16(a.raw, b.raw)};
    return {kIsSigned ? _mm_packs_epi32(a.raw, b.raw) : _mm_packus_epi32(a.raw, b.raw)};
  }
#elif SIMDCT_TARGET_IS_ARM64
  using Result = hn::Vec<hn::Repartition<Narrow, D>>;
  if constexpr (std::is_same_v<Narrow, std::uint8_t>) {
    return Result(vqmovun_high_s16(vqmovun_s16(a.raw), b.raw));
  } else if constexpr (std::is_signed_v<Narrow>) {
    return Result(vqmovn_high_s32(vqmovn_s32(a.raw), b.raw));
  } else {
    return Result(vqmovun_high_s32(vqmovun_s32(a.raw), b.raw));
  }
#else
  const hn::Rebind<Narrow, D> half;
  return hn::Combine(hn::Repartition<Narrow, D>(), hn::DemoteTo(half, b), hn::DemoteTo(half, a));
#endif
}

// Quad `quad` of a vector.
template <class D>
HWY_INLINE auto QuadOf(D d, hn::Vec<D> v, int quad) {
  if constexpr (kVectorBytes<D> == 16) {
    return v;
#if HWY_TARGET == HWY_AVX3
  } else if constexpr (kVectorBytes<D> == 64) {
    return hn::Vec128<hn::TFromD<D>>{quad == 0   ? _mm512_castsi512_si128(v.raw)
                                     : quad == 1 ? _mm512_extracti32x4_epi32(v.raw, 1)
                                     : quad == 2 ? _mm512_extracti32x4_epi32(v.raw, 2)
                                                 : _mm512_extracti32x4_epi32(v.raw, 3)};
#endif
  } else {
    const hn::Half<decltype(d)> half;
    return quad == 0 ? hn::LowerHalf(half, v) : hn::UpperHalf(half, v);
  }
}

// The two halves of a quad, each to its own row.
HWY_INLINE void StoreHalves(hn::Vec128<std::uint8_t> quad, void* lower, void* upper) {
#if HWY_ARCH_X86
  _mm_storel_epi64(static_cast<__m128i*>(lower), quad.raw);
  _mm_storeh_pi(static_cast<__m64*>(upper), _mm_castsi128_ps(quad.raw));
#else
  const hn::Full64<std::uint8_t> half;
  hn::StoreU(hn::LowerHalf(half, quad), half, static_cast<std::uint8_t*>(lower));
  hn::StoreU(hn::UpperHalf(half, quad), half, static_cast<std::uint8_t*>(upper));
#endif
}

// Each quad has four rows of eight columns, which go to `rows(quad, row)` as bytes. Once they are packed,
// transposing them takes only four more shuffles.
template <class D, class Rows>
HWY_INLINE void StoreByteColumns(D d, const hn::Vec<D> (&columns)[8], const Rows& rows) {
  alignas(16) static constexpr std::int32_t kTransposed[] = {0x0C080400, 0x0D090501, 0x0E0A0602, 0x0F0B0703};
  const hn::Repartition<std::uint8_t, D> bytes;
  hn::Vec<D> sides[2];
  HWY_UNROLL(2)
  for (int side = 0; side < 2; ++side) {
    const hn::Vec<D>* four = columns + 4 * side;
    const auto packed = NarrowedInQuads<std::uint8_t>(hn::Repartition<std::int16_t, D>(),
                                                      NarrowedInQuads<std::int16_t>(d, four[0], four[1]),
                                                      NarrowedInQuads<std::int16_t>(d, four[2], four[3]));
    sides[side] = hn::TableLookupBytes(hn::BitCast(d, packed), hn::LoadDup128(d, kTransposed));
  }
  InterleaveInQuads(d, sides[0], sides[1]);
  HWY_UNROLL(8)
  for (int i = 0; i < kLanes<D> / 2; ++i) {
    const int quad = i / 2;
    const int row = i % 2 * 2;
    StoreHalves(QuadOf(bytes, hn::BitCast(bytes, sides[i % 2]), quad), rows(quad, row), rows(quad, row + 1));
  }
}

#endif

// Saturates.
template <class D, class Integer>
HWY_INLINE void StoreNarrow(D /*d*/, hn::Vec<D> values, Integer* to) {
  const hn::Rebind<Integer, D> narrow;
  hn::StoreU(hn::DemoteTo(narrow, values), narrow, to);
}

// The same for all the rows of a small block, where one instruction can narrow two of them.
template <class Integer, class D, int kCount, class Rows>
HWY_INLINE void StoreNarrowRows(D d, const hn::Vec<D> (&values)[kCount], const Rows& rows) {
#if HWY_TARGET == HWY_AVX2 || HWY_TARGET == HWY_AVX3
  static_assert(sizeof(Integer) == 2 && kVectorBytes<D> == 32);
  HWY_UNROLL(4)
  for (int row = 0; row < kCount; row += 2) {
    const __m256i two = _mm256_permute4x64_epi64(NarrowedInQuads<Integer>(d, values[row], values[row + 1]).raw, 0xD8);
    if constexpr (std::is_signed_v<Integer>) {  // coefficients, whose rows follow each other
      _mm256_storeu_si256(reinterpret_cast<__m256i*>(rows[row]), two);
    } else {
      _mm_storeu_si128(reinterpret_cast<__m128i*>(rows[row]), _mm256_castsi256_si128(two));
      _mm_storeu_si128(reinterpret_cast<__m128i*>(rows[row + 1]), _mm256_extractf128_si256(two, 1));
    }
  }
#else
  HWY_UNROLL(8)
  for (int row = 0; row < kCount; ++row) StoreNarrow(d, values[row], rows[row]);
#endif
}

}  // namespace simdct::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
