// Rows of small integers as a codelet's inputs.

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

inline constexpr float kMiddleByte = 128;

template <class D>
using Words = hn::RebindToSigned<D>;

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

#if HWY_TARGET != HWY_SCALAR

// The integer that starts at `byte` of each word.
template <class Integer, class D>
HWY_INLINE hn::Vec<D> FloatsInWords(D d, hn::Vec<Words<D>> words, int byte) {
  if constexpr (std::is_signed_v<Integer>) {
    return hn::ConvertTo(d, hn::ShiftRight<16>(byte == 0 ? hn::ShiftLeft<16>(words) : words));
  } else {
    // A set top bit selects zero.
    constexpr std::uint32_t kFirst = sizeof(Integer) == 1 ? 0x80808000 : 0x80800100;
    constexpr std::uint32_t kNext = sizeof(Integer) == 1 ? 1 : 0x101;
    alignas(16) static constexpr std::uint32_t kSources[4][4] = {
        {kFirst, kFirst + 4 * kNext, kFirst + 8 * kNext, kFirst + 12 * kNext},
        {kFirst + kNext, kFirst + 5 * kNext, kFirst + 9 * kNext, kFirst + 13 * kNext},
        {kFirst + 2 * kNext, kFirst + 6 * kNext, kFirst + 10 * kNext, kFirst + 14 * kNext},
        {kFirst + 3 * kNext, kFirst + 7 * kNext, kFirst + 11 * kNext, kFirst + 15 * kNext}};
    const auto sources = hn::LoadDup128(hn::RebindToUnsigned<D>(), kSources[byte]);
    return hn::ConvertTo(d, hn::BitCast(Words<D>(), hn::TableLookupBytesOr0(words, sources)));
  }
}

#endif

// As many rows as there are lanes, transposed. They are moved while they are still packed, two or four to a word.
template <class D, class Integer, int kSide, class Rows>
struct TransposedIntegers {
  Rows rows;

  HWY_INLINE hn::Vec<D> Load(int column) const {
#if HWY_TARGET == HWY_SCALAR
    return hn::Set(D(), static_cast<float>(rows[0][column]));
#else
    constexpr int kBytes = sizeof(Integer);
    const int byte = column * kBytes;
    const WordQuads<Rows, kSide * kBytes> quads{rows, byte / 16 * 16};
    return FloatsInWords<Integer>(D(), ColumnOfQuads(Words<D>(), quads, byte % 16 / 4), byte % 4);
#endif
  }
};

}  // namespace simdct::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
