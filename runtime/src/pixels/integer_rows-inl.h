// Rows of small integers as a codelet's inputs and outputs.

#if defined(SIMDCT_PIXELS_INTEGER_ROWS_INL_H_) == defined(HWY_TARGET_TOGGLE)
#ifdef SIMDCT_PIXELS_INTEGER_ROWS_INL_H_
#undef SIMDCT_PIXELS_INTEGER_ROWS_INL_H_
#else
#define SIMDCT_PIXELS_INTEGER_ROWS_INL_H_
#endif

#include <algorithm>
#include <cstdint>
#include <cstring>
#include <type_traits>

#include "simd/transposed_rows-inl.h"

HWY_BEFORE_NAMESPACE();
namespace simdct::detail::HWY_NAMESPACE {

using Floats = Full<float>;
using Words = Full<std::int32_t>;

// 32-bit words, from rows of kRowBytes. A row that is shorter than a quad repeats, so nothing beyond it is read.
template <class Rows, int kRowBytes>
struct WordQuads {
  const Rows& rows;
  int first_byte;

  template <class D>
  HWY_INLINE hn::Vec<D> Quad(D d, int row) const {
    const auto* bytes = reinterpret_cast<const std::uint8_t*>(rows[row]) + first_byte;
    if constexpr (kRowBytes >= 16) {
      return hn::BitCast(d, hn::LoadU(hn::Repartition<std::uint8_t, D>(), bytes));
    } else {
      std::conditional_t<kRowBytes == 8, std::uint64_t, std::uint32_t> whole_row = 0;
      std::memcpy(&whole_row, bytes, sizeof(whole_row));
      return hn::BitCast(d, hn::Set(hn::Repartition<decltype(whole_row), D>(), whole_row));
    }
  }
};

// As many rows as there are lanes, transposed. They are moved while they are still packed, two or four to a word.
template <class Integer, int kSide, class Rows>
struct TransposedIntegers {
  Rows rows;

  HWY_INLINE hn::Vec<Floats> Load(int column) const {
#if HWY_TARGET == HWY_SCALAR
    return hn::Set(Floats(), static_cast<float>(rows[0][column]));
#else
    constexpr int kBytes = sizeof(Integer);
    const int byte = column * kBytes;
    auto words = ColumnOfQuads(Words(), WordQuads<Rows, kSide * kBytes>{rows, byte / 16 * 16}, byte % 16 / 4);
    if constexpr (std::is_signed_v<Integer>) {
      words = hn::ShiftRight<16>(byte % 4 == 0 ? hn::ShiftLeft<16>(words) : words);
    } else {
      // A set top bit selects zero.
      constexpr std::uint32_t kFirst = kBytes == 1 ? 0x80808000 : 0x80800100;
      constexpr std::uint32_t kNext = kBytes == 1 ? 1 : 0x101;
      alignas(16) static constexpr std::uint32_t kSources[4][4] = {
          {kFirst, kFirst + 4 * kNext, kFirst + 8 * kNext, kFirst + 12 * kNext},
          {kFirst + kNext, kFirst + 5 * kNext, kFirst + 9 * kNext, kFirst + 13 * kNext},
          {kFirst + 2 * kNext, kFirst + 6 * kNext, kFirst + 10 * kNext, kFirst + 14 * kNext},
          {kFirst + 3 * kNext, kFirst + 7 * kNext, kFirst + 11 * kNext, kFirst + 15 * kNext}};
      words = hn::BitCast(Words(),
                          hn::TableLookupBytesOr0(words, hn::LoadDup128(Full<std::uint32_t>(), kSources[byte % 4])));
    }
    return hn::ConvertTo(Floats(), words);
#endif
  }
};

// The same rows as they lie.
template <class Rows>
struct WidenedRows {
  Rows rows;

  HWY_INLINE hn::Vec<Floats> Load(int row) const {
    const hn::Rebind<std::int16_t, Words> narrow;
    return hn::ConvertTo(Floats(), hn::PromoteTo(Words(), hn::LoadU(narrow, rows[row])));
  }
};

// Right for any value below 2^31. On x86 that spares Highway's correction of larger ones.
HWY_INLINE hn::Vec<Words> Rounded(hn::Vec<Floats> value) {
#if HWY_TARGET == HWY_AVX3
  return {_mm512_cvtps_epi32(value.raw)};
#elif HWY_TARGET == HWY_AVX2
  return {_mm256_cvtps_epi32(value.raw)};
#elif HWY_TARGET == HWY_SSE4
  return {_mm_cvtps_epi32(value.raw)};
#elif HWY_TARGET == HWY_SCALAR
  // All that is further out saturates later. Within this range, adding 1.5 * 2^23 rounds away the fraction.
  const float shifted = std::min(std::max(value.raw, -0x1p21F), 0x1p21F) + 0x1.8p23F;
  std::int32_t bits = 0;
  std::memcpy(&bits, &shifted, sizeof(bits));
  return hn::Set(Words(), bits - 0x4B400000);
#else
  return hn::NearestInt(value);
#endif
}

// Saturates.
template <class Integer>
HWY_INLINE void StoreNarrow(hn::Vec<Words> values, Integer* to) {
  const hn::Rebind<Integer, Words> narrow;
  hn::StoreU(hn::DemoteTo(narrow, values), narrow, to);
}

// The same for all the rows of a small block, where one instruction can narrow two of them.
template <class Integer, int kCount, class Rows>
HWY_INLINE void StoreNarrowRows(const hn::Vec<Words> (&values)[kCount], const Rows& rows) {
#if HWY_TARGET == HWY_AVX2
  static_assert(sizeof(Integer) == 2);
  const auto at = [&](int row) { return reinterpret_cast<__m128i*>(rows[row]); };
  HWY_UNROLL(4)
  for (int row = 0; row < kCount; row += 2) {
    const __m256i a = values[row].raw;
    const __m256i b = values[row + 1].raw;
    if constexpr (std::is_signed_v<Integer>) {  // coefficients, whose rows follow each other
      _mm256_storeu_si256(reinterpret_cast<__m256i*>(at(row)),
                          _mm256_permute4x64_epi64(_mm256_packs_epi32(a, b), 0xD8));
    } else {
      _mm256_storeu2_m128i(at(row + 1), at(row), _mm256_permute4x64_epi64(_mm256_packus_epi32(a, b), 0xD8));
    }
  }
#else
  HWY_UNROLL(8)
  for (int row = 0; row < kCount; ++row) StoreNarrow<Integer>(values[row], rows[row]);
#endif
}

// Eight columns of eight bytes. Once they are packed, transposing them takes only four more shuffles.
template <class Rows>
HWY_INLINE void StoreByteColumns([[maybe_unused]] const hn::Vec<Words> (&columns)[8],
                                 [[maybe_unused]] const Rows& rows) {
#if HWY_TARGET == HWY_AVX2
  const __m256i order =
      _mm256_setr_epi32(0x0C080400, 0x0D090501, 0x0E0A0602, 0x0F0B0703, 0x0C080400, 0x0D090501, 0x0E0A0602, 0x0F0B0703);
  __m256i sides[2];
  HWY_UNROLL(2)
  for (int side = 0; side < 2; ++side) {
    const hn::Vec<Words>* four = columns + 4 * side;
    sides[side] = _mm256_shuffle_epi8(
        _mm256_packus_epi16(_mm256_packs_epi32(four[0].raw, four[1].raw), _mm256_packs_epi32(four[2].raw, four[3].raw)),
        order);
  }
  const __m256i pairs[2] = {_mm256_unpacklo_epi32(sides[0], sides[1]), _mm256_unpackhi_epi32(sides[0], sides[1])};
  HWY_UNROLL(4)
  for (int row = 0; row < 8; row += 2) {
    const __m128i two =
        row < 4 ? _mm256_castsi256_si128(pairs[row / 2]) : _mm256_extracti128_si256(pairs[row / 2 - 2], 1);
    _mm_storel_epi64(reinterpret_cast<__m128i*>(rows[row]), two);
    _mm_storeh_pi(reinterpret_cast<__m64*>(rows[row + 1]), _mm_castsi128_ps(two));
  }
#else
  static_assert(sizeof(Rows) == 0, "only AVX2 has these shuffles");
#endif
}

}  // namespace simdct::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
