// 8x8 blocks on aarch64, which can multiply by one lane of a register, and has the registers for a whole block.
//
// The pass down is a codelet. The pass across is a product with the even and the odd half of the codelet's matrix, a
// row at a time, so nothing is transposed.

#if defined(SIMDCT_PIXELS_LANE_BLOCKS_INL_H_) == defined(HWY_TARGET_TOGGLE)
#ifdef SIMDCT_PIXELS_LANE_BLOCKS_INL_H_
#undef SIMDCT_PIXELS_LANE_BLOCKS_INL_H_
#else
#define SIMDCT_PIXELS_LANE_BLOCKS_INL_H_
#endif

#include <cstddef>
#include <cstdint>

#include "generated/circle.h"
#include "generated/dct2-inl.h"
#include "generated/dct3-inl.h"
#include "pixels/kernels.h"
#include "pixels/narrowing-inl.h"

#if SIMDCT_TARGET_IS_ARM64

HWY_BEFORE_NAMESPACE();
namespace simdct::detail::HWY_NAMESPACE {

// Entry (k, j) of the matrix that both codelets have, for the first four samples j. The others are their mirror image.
constexpr float MatrixEntry(std::size_t k, std::size_t j) {
  const HeadTail cosine = circle::kPoints[k * (2 * j + 1) * circle::kSize / 32 % circle::kSize].cosine;
  const HeadTail gain = codelet::Dct2<8>::kGains[k];
  return static_cast<float>((cosine.head + cosine.tail) / (gain.head + gain.tail));
}

// The vectors that the lanes of a row are multiplied by, for the even frequencies and for the odd ones.
struct HalfMatrices {
  alignas(16) float of[2][4][4];

  constexpr explicit HalfMatrices(bool is_forward) : of() {
    for (std::size_t k = 0; k < 8; ++k) {
      for (std::size_t j = 0; j < 4; ++j) (is_forward ? of[k % 2][j][k / 2] : of[k % 2][k / 2][j]) = MatrixEntry(k, j);
    }
  }
};

struct LaneBlocks {
  using D = Full<float>;
  using V = hn::Vec<D>;
  using Bytes = Full<std::uint8_t>;
  // The last bit of this float is worth 1, and it has room for 22 bits on either side.
  static constexpr float kIntegerBase = 0x1.8p23F;

  // Loaded for each block, as the pass down needs their registers.
  template <bool kIsForward>
  static HWY_INLINE void LoadMatrices(V (&matrices)[2][4]) {
    static constexpr HalfMatrices kMatrices(kIsForward);
    const HalfMatrices* from = Opaque(&kMatrices);
    HWY_UNROLL(8)
    for (int i = 0; i < 8; ++i) matrices[i / 4][i % 4] = hn::Load(D(), from->of[i / 4][i % 4]);
  }

  template <int kLane>
  static HWY_INLINE V TimesLane(V column, V lanes) {
    return V(vmulq_laneq_f32(column.raw, lanes.raw, kLane));
  }

  template <int kLane>
  static HWY_INLINE V PlusTimesLane(V sum, V column, V lanes) {
    return V(vfmaq_laneq_f32(sum.raw, column.raw, lanes.raw, kLane));
  }

  static HWY_INLINE V Product(const V (&columns)[4], V lanes) {
    const V two = PlusTimesLane<1>(TimesLane<0>(columns[0], lanes), columns[1], lanes);
    return PlusTimesLane<3>(PlusTimesLane<2>(two, columns[2], lanes), columns[3], lanes);
  }

  // The left half of each row, or the right half in reverse. Each byte becomes part of the float 2^15, which
  // converts it with a shuffle. Differences lose that offset, and the sum of a column is still exact.
  struct HalfOfBytes {
    static constexpr float kOffset = 0x1p15F;
    const StridedRows<const std::uint8_t>& rows;
    int half;

    HWY_INLINE V Load(int row) const {
      alignas(16) static constexpr std::uint32_t kSources[2][4] = {{0x01800080, 0x01800280, 0x01800480, 0x01800680},
                                                                   {0x01800E80, 0x01800C80, 0x01800A80, 0x01800880}};
      const uint8x16_t bytes = vzip1q_u8(vcombine_u8(vld1_u8(rows[row]), vdup_n_u8(0)), vdupq_n_u8(0x47));
      return V(vreinterpretq_f32_u8(vqtbl1q_u8(bytes, vreinterpretq_u8_u32(vld1q_u32(kSources[half])))));
    }
  };

  static void Forward(const PixelTables& tables, const std::uint8_t* pixels, std::ptrdiff_t pitch, std::size_t count,
                      std::int16_t* coefficients) noexcept {
    const float* weights = tables.quantizer;
    for (; count != 0; --count, pixels += 8, coefficients += 64) {
      const StridedRows<const std::uint8_t> rows(pixels, pitch);
      V halves[2][8];
      HWY_UNROLL(2)
      for (int half = 0; half < 2; ++half)
        codelet::Dct2<8>::Run(D(), Between<D, HalfOfBytes, InRegisters<D>>{{rows, half}, {nullptr, halves[half]}});
      V matrices[2][4];
      LoadMatrices<true>(matrices);
      HWY_UNROLL(8)
      for (int row = 0; row < 8; ++row) {
        V sums = hn::Add(halves[0][row], halves[1][row]);
        if (row == 0) sums = hn::Sub(sums, hn::Set(D(), 16 * (HalfOfBytes::kOffset + kMiddleByte)));
        const V folded[2] = {sums, hn::Sub(halves[0][row], halves[1][row])};
        int16x8_t rounded[2];
        HWY_UNROLL(2)
        for (int odd = 0; odd < 2; ++odd) {
          const V value =
              RoundedProduct(Product(matrices[odd], folded[odd]), hn::Load(D(), weights + 8 * row + 4 * odd));
          rounded[odd] = vreinterpretq_s16_f32(hn::Add(value, hn::Set(D(), kIntegerBase)).raw);
        }
        // No coefficient of bytes needs more than 12 bits.
        vst1q_s16(coefficients + 8 * row, vtrn1q_s16(rounded[0], rounded[1]));
      }
    }
  }

  struct DequantizedHalf {
    const std::int16_t* coefficients;
    const float* weights;
    int half;

    // Two additions, which any pipe can do, where widening and converting each need a particular one.
    HWY_INLINE V Load(int row) const {
      const V base = hn::Set(D(), kIntegerBase);
      const int16x8_t shorts = vld1q_s16(coefficients + 8 * row);
      const int32x4_t bits = half == 0 ? vaddw_s16(vreinterpretq_s32_f32(base.raw), vget_low_s16(shorts))
                                       : vaddw_high_s16(vreinterpretq_s32_f32(base.raw), shorts);
      const V value =
          RoundedProduct(hn::Sub(V(vreinterpretq_f32_s32(bits)), base), hn::Load(D(), weights + 8 * row + 4 * half));
      alignas(16) static constexpr float kLevelShift[4] = {kMiddleByte};
      return row == 0 && half == 0 ? hn::Add(value, hn::Load(D(), kLevelShift)) : value;
    }
  };

  // The even or the odd frequencies of a row. The small terms come first, which rounds less.
  template <int kOdd>
  static HWY_INLINE V Waves(const V (&columns)[4], V left, V right) {
    const V high = PlusTimesLane<kOdd>(TimesLane<2 + kOdd>(columns[3], right), columns[2], right);
    return PlusTimesLane<kOdd>(PlusTimesLane<2 + kOdd>(high, columns[1], left), columns[0], left);
  }

  static HWY_INLINE void InverseOf(const std::int16_t* block, const float* weights, std::uint8_t* corner,
                                   std::ptrdiff_t pitch) {
    alignas(16) static constexpr std::uint8_t kUnfolded[] = {0, 1, 2, 3, 7, 6, 5, 4, 8, 9, 10, 11, 15, 14, 13, 12};
    V halves[2][8];
    HWY_UNROLL(2)
    for (int half = 0; half < 2; ++half) {
      using Io = Between<D, DequantizedHalf, InRegisters<D>>;
      codelet::Dct3<8>::Run(D(), Io{{block, weights, half}, {nullptr, halves[half]}});
    }
    V matrices[2][4];
    LoadMatrices<false>(matrices);
    const StridedRows<std::uint8_t> rows(corner, pitch);
    HWY_UNROLL(4)
    for (int top = 0; top < 8; top += 2) {
      hn::Vec<Full<std::int16_t>> shorts[2];
      HWY_UNROLL(2)
      for (int row = top; row < top + 2; ++row) {
        const V even = Waves<0>(matrices[0], halves[0][row], halves[1][row]);
        const V odd = Waves<1>(matrices[1], halves[0][row], halves[1][row]);
        shorts[row - top] = NarrowedInQuads<std::int16_t>(Words<D>(), Rounded(D(), hn::Add(even, odd)),
                                                          Rounded(D(), hn::Sub(even, odd)));
      }
      const auto bytes = NarrowedInQuads<std::uint8_t>(Full<std::int16_t>(), shorts[0], shorts[1]);
      StoreHalves(hn::TableLookupBytes(bytes, hn::Load(Bytes(), kUnfolded)), rows[top], rows[top + 1]);
    }
  }

  template <bool kLimits>
  static HWY_NOINLINE void Inverse(const PixelTables& tables, const std::int16_t* coefficients, std::size_t count,
                                   std::uint8_t* pixels, std::ptrdiff_t pitch) noexcept {
    const float* weights = tables.dequantizer;
    for (; count != 0; --count, pixels += 8, coefficients += 64) InverseOf(coefficients, weights, pixels, pitch);
  }
};

}  // namespace simdct::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
#endif
