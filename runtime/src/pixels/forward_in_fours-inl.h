// The forward transform of four 8x8 blocks of bytes at once, with a block in each quad of an AVX-512 vector.

#if defined(SIMDCT_PIXELS_FORWARD_IN_FOURS_INL_H_) == defined(HWY_TARGET_TOGGLE)
#ifdef SIMDCT_PIXELS_FORWARD_IN_FOURS_INL_H_
#undef SIMDCT_PIXELS_FORWARD_IN_FOURS_INL_H_
#else
#define SIMDCT_PIXELS_FORWARD_IN_FOURS_INL_H_
#endif

#include <cstddef>
#include <cstdint>

#include "pixels/two_passes-inl.h"

#if HWY_TARGET == HWY_AVX3

HWY_BEFORE_NAMESPACE();
namespace simdct::detail::HWY_NAMESPACE {

struct ForwardInFours {
  using D = Full<float>;
  using Shorts = hn::Repartition<std::int16_t, D>;

  // Four rows of four adjacent blocks, as columns.
  struct ByteColumns {
    HWY_INLINE ByteColumns(const StridedRows<const std::uint8_t>& rows, int top) {
      const Full<std::uint8_t> bytes;
      const hn::Half<decltype(bytes)> row;
      const __m512i upper = hn::Combine(bytes, hn::LoadU(row, rows[top + 1]), hn::LoadU(row, rows[top])).raw;
      const __m512i lower = hn::Combine(bytes, hn::LoadU(row, rows[top + 3]), hn::LoadU(row, rows[top + 2])).raw;
      alignas(64) static constexpr std::int32_t kWords[2][16] = {
          {0, 8, 16, 24, 2, 10, 18, 26, 4, 12, 20, 28, 6, 14, 22, 30},
          {1, 9, 17, 25, 3, 11, 19, 27, 5, 13, 21, 29, 7, 15, 23, 31}};
      HWY_UNROLL(2)
      for (int half = 0; half < 2; ++half)
        halves[half].raw = _mm512_permutex2var_epi32(upper, hn::Load(Words<D>(), kWords[half]).raw, lower);
    }

    HWY_INLINE hn::Vec<D> Load(int column) const {
      return FloatsInWords<std::uint8_t>(D(), halves[column / 4], column % 4);
    }

    hn::Vec<Words<D>> halves[2];
  };

  static HWY_INLINE void RunFour(const float* weights, const StridedRows<const std::uint8_t>& rows,
                                 std::int16_t* coefficients) {
    hn::Vec<D> across[2][8];
    HWY_UNROLL(2)
    for (int part = 0; part < 2; ++part) {
      RunBlockPass<2, 8, false>(D(), ByteColumns(rows, 4 * part), nullptr,
                                ShiftedAtZero<D, InRegisters<D>>{{nullptr, across[part]}, -8 * kMiddleByte});
    }
    hn::Vec<Words<D>> rounded[2][8];
    HWY_UNROLL(2)
    for (int half = 0; half < 2; ++half) {
      hn::Vec<D> down[8];
      HWY_UNROLL(8)
      for (int i = 0; i < 8; ++i) down[i] = across[i / 4][4 * half + i % 4];
      TransposeInQuads<8>(D(), down);
      codelet::Dct2<8>::Run(D(), InRegisters<D>{down, down});
      HWY_UNROLL(8)
      for (int row = 0; row < 8; ++row)
        rounded[half][row] = Rounded(D(), hn::Mul(down[row], hn::LoadDup128(D(), weights + 8 * row + 4 * half)));
    }
    HWY_UNROLL(8)
    for (int row = 0; row < 8; ++row) {
      const auto narrow = NarrowedInQuads<std::int16_t>(Words<D>(), rounded[0][row], rounded[1][row]);
      HWY_UNROLL(4)
      for (int quad = 0; quad < 4; ++quad)
        hn::StoreU(QuadOf(Shorts(), narrow, quad), hn::Full128<std::int16_t>(), coefficients + 64 * quad + 8 * row);
    }
  }

  static HWY_NOINLINE void Run(const PixelTables& tables, const std::uint8_t* pixels, std::ptrdiff_t pitch,
                               std::size_t count, std::int16_t* coefficients) noexcept {
    const float* weights = tables.quantizer;
    for (; count >= 4; count -= 4, pixels += 32, coefficients += 256) RunFour(weights, {pixels, pitch}, coefficients);
    if (count != 0) PixelBlocks<hn::Half<D>, std::uint8_t, 8>::Forward(tables, pixels, pitch, count, coefficients);
  }
};

}  // namespace simdct::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
#endif
