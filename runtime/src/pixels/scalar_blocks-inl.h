// The inverse of 8x8 blocks of bytes on the target SCALAR. It starts across, so it skips the lower rows.

#if defined(SIMDCT_PIXELS_SCALAR_BLOCKS_INL_H_) == defined(HWY_TARGET_TOGGLE)
#ifdef SIMDCT_PIXELS_SCALAR_BLOCKS_INL_H_
#undef SIMDCT_PIXELS_SCALAR_BLOCKS_INL_H_
#else
#define SIMDCT_PIXELS_SCALAR_BLOCKS_INL_H_
#endif

#include <cstddef>
#include <cstdint>
#include <type_traits>

#include "generated/low_dct3-inl.h"
#include "pixels/skipping-inl.h"
#include "pixels/two_passes-inl.h"

#if HWY_TARGET == HWY_SCALAR

HWY_BEFORE_NAMESPACE();
namespace simdct::detail::HWY_NAMESPACE {

struct ScalarBlocks {
  using D = Full<float>;
  static constexpr int kAtOnce = 1;

  static void Forward(const PixelTables& tables, const std::uint8_t* pixels, std::ptrdiff_t pitch, std::size_t count,
                      std::int16_t* coefficients) noexcept {
    PixelBlocks<D, std::uint8_t, 8>::Forward(tables, pixels, pitch, count, coefficients);
  }

  // Of a block whose rows from kRows on are zero.
  template <int kRows, bool kLimits>
  static HWY_INLINE void InverseOf(const BlockRow& blocks, std::size_t block) {
    using Down = std::conditional_t<kRows == 8, codelet::Dct3<8>, codelet::LowDct3<8>>;
    // With the integers in a loop of their own, compilers can vectorize the loop over four rows too.
    float values[8 * kRows];
    const std::int16_t* coefficients = blocks.CoefficientsOf(block);
    for (int i = 0; i < 8 * kRows; ++i) values[i] = static_cast<float>(coefficients[i]) * blocks.tables.dequantizer[i];
    float buffer[8][kRows];
    for (int row = 0; row < kRows; ++row) {
      RunBlockPass<3, 8, false>(D(), PlainRows<D, FixedRows<const float>>{{values + 8 * row, 1}}, nullptr,
                                PlainRows<D, FixedRows<float>>{{&buffer[0][row], kRows}});
    }
    for (int column = 0; column < 8; ++column) {
      using From = ShiftedAtZero<D, PlainRows<D, FixedRows<const float>>>;
      using To = RoundedRows<D, std::uint8_t, 8, kLimits, StridedRows<std::uint8_t>>;
      Down::Run(D(), Between<D, From, To>{{{{buffer[column], 1}}, kMiddleByte},
                                          {{blocks.PixelsOf(block) + column, blocks.pitch}, 255, nullptr}});
    }
  }

  template <bool kLimits>
  static HWY_NOINLINE void Inverse(const PixelTables& tables, const std::int16_t* coefficients, std::size_t count,
                                   std::uint8_t* pixels, std::ptrdiff_t pitch) noexcept {
    const BlockRow row{tables, coefficients, pixels, pitch};
    for (std::size_t block = 0; block < count; ++block) InverseOf<8, kLimits>(row, block);
  }

  static HWY_NOINLINE void Dense(const BlockRow& blocks, BlockSet set) {
    for (const BlockRow row = blocks; !set.empty();) InverseOf<8, false>(row, set.Take());
  }

  static HWY_NOINLINE void Low(const BlockRow& blocks, BlockSet set) {
    for (const BlockRow row = blocks; !set.empty();) InverseOf<4, false>(row, set.Take());
  }
};

}  // namespace simdct::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
#endif
