// 8x8 blocks of bytes, with a block in each quad of a vector, so that no shuffle between the passes crosses a quad.
// The inverse starts down the columns, and ends with its pixels transposed.

#if defined(SIMDCT_PIXELS_QUAD_BLOCKS_INL_H_) == defined(HWY_TARGET_TOGGLE)
#ifdef SIMDCT_PIXELS_QUAD_BLOCKS_INL_H_
#undef SIMDCT_PIXELS_QUAD_BLOCKS_INL_H_
#else
#define SIMDCT_PIXELS_QUAD_BLOCKS_INL_H_
#endif

#include <cstddef>
#include <cstdint>

#include "pixels/forward_in_fours-inl.h"
#include "pixels/two_passes-inl.h"

#if HWY_TARGET != HWY_SCALAR && !SIMDCT_TARGET_IS_ARM64

HWY_BEFORE_NAMESPACE();
namespace simdct::detail::HWY_NAMESPACE {

struct QuadBlocks {
  using D = Full<float>;
  using Shorts = hn::Repartition<std::int16_t, D>;
  using Line = hn::CappedTag<float, 8>;  // the lanes of the tables, and of a block on its own

  struct CoefficientQuads {
    const std::int16_t* first;

    template <class Quad128>
    HWY_INLINE hn::Vec<Quad128> Quad(Quad128 d, int lane) const {
      return hn::LoadU(d, first + lane / 8 * 64);
    }
  };

  // The left or the right four columns. A coefficient becomes the upper half of a word, which takes one shuffle.
  struct DequantizedHalf {
    const std::int16_t* blocks;
    const float* weights;
    int half;

    HWY_INLINE hn::Vec<D> Load(int row) const {
      auto left = hn::Zero(Shorts());
      auto right = JoinQuads(Shorts(), CoefficientQuads{blocks + 8 * row}, 0);
      InterleaveInQuads(Shorts(), left, right);
      const auto words = hn::BitCast(Words<D>(), half == 0 ? left : right);
      return RoundedProduct(hn::ConvertTo(D(), words), hn::Load(D(), weights + (8 * half + row) * kLanes<D>));
    }
  };

  // The pass across. `rows(quad, row)` is where the pixels of a lane go.
  template <bool kLimits, class Across, class Source, class Rows>
  static HWY_INLINE void RunToBytes(Across d, const Source& source, const Rows& rows) {
    using Shifted = ShiftedAtZero<Across, const Source&>;
    hn::Vec<Across> columns[8];
    codelet::Dct3<8>::Run(d, Between<Across, Shifted, InRegisters<Across>>{{source, kMiddleByte}, {nullptr, columns}});
    hn::Vec<Words<Across>> rounded[8];
    HWY_UNROLL(8)
    for (int i = 0; i < 8; ++i) rounded[i] = Rounded(d, kLimits ? Limited(d, columns[i], 255) : columns[i]);
    StoreByteColumns(Words<Across>(), rounded, rows);
  }

  template <bool kLimits>
  struct InverseInQuads {
    static constexpr int kBlocks = kLanes<D> / 4;
    static constexpr int kValues = 16 * kLanes<D>;

    static HWY_INLINE void First(const std::int16_t* blocks, const PixelTables& tables, float* buffer) {
      const float* weights = Opaque(tables.quad_dequantizer);  // or they are hoisted out of the loop, and spilled
      HWY_UNROLL(2)
      for (int half = 0; half < 2; ++half) {
        hn::Vec<D> rows[8];
        codelet::Dct3<8>::Run(D(),
                              Between<D, DequantizedHalf, InRegisters<D>>{{blocks, weights, half}, {nullptr, rows}});
        TransposeInQuads<8>(D(), rows);
        HWY_UNROLL(8)
        for (int i = 0; i < 8; ++i) hn::Store(rows[i], D(), buffer + (i / 4 * 8 + 4 * half + i % 4) * kLanes<D>);
      }
    }

    static HWY_INLINE void Second(const float* buffer, std::uint8_t* corner, std::ptrdiff_t pitch) {
      HWY_UNROLL(2)
      for (int part = 0; part < 2; ++part) {
        hn::Vec<D> columns[8];
        HWY_UNROLL(8)
        for (int i = 0; i < 8; ++i) columns[i] = hn::Load(D(), buffer + (part * 8 + i) * kLanes<D>);
        const auto rows = [&](int quad, int row)
                              HWY_ATTR { return SharedOpaque(corner + 4 * part * pitch) + row * pitch + 8 * quad; };
        RunToBytes<kLimits>(D(), InRegisters<D>{columns, nullptr}, rows);
      }
    }
  };

  template <class Passes>
  struct AdjacentBlocks {
    PixelTables tables;
    const std::int16_t* coefficients;
    std::uint8_t* pixels;
    std::ptrdiff_t pitch;

    HWY_INLINE void First(std::ptrdiff_t group, float* buffer) const {
      Passes::First(coefficients + 64 * Passes::kBlocks * group, tables, buffer);
    }

    HWY_INLINE void Second(std::ptrdiff_t group, const float* buffer) const {
      Passes::Second(buffer, pixels + 8 * Passes::kBlocks * group, pitch);
    }
  };

  template <class Passes>
  static HWY_NOINLINE void RunAdjacent(const PixelTables& tables, const std::int16_t* coefficients, std::size_t count,
                                       std::uint8_t* pixels, std::ptrdiff_t pitch) noexcept {
    const AdjacentBlocks<Passes> passes{tables, coefficients, pixels, pitch};
    RunInTwoPhases<float, Passes::kValues>(passes, Signed(count / Passes::kBlocks));
  }

  // One block alone has nothing to overlap with, and is spared the loops.
  template <class Passes>
  static HWY_NOINLINE void RunAlone(const PixelTables& tables, const std::int16_t* coefficients, std::uint8_t* pixels,
                                    std::ptrdiff_t pitch) noexcept {
    HWY_ALIGN float buffer[Passes::kValues];
    Passes::First(coefficients, tables, buffer);
    Passes::Second(buffer, pixels, pitch);
  }

#if HWY_TARGET == HWY_AVX2 || HWY_TARGET == HWY_AVX3
  struct DequantizedRows {
    const std::int16_t* coefficients;
    const float* weights;

    HWY_INLINE hn::Vec<Line> Load(int row) const {
      const auto words = hn::PromoteTo(Words<Line>(), hn::LoadU(hn::Full128<std::int16_t>(), coefficients + 8 * row));
      return RoundedProduct(hn::ConvertTo(Line(), words), hn::Load(Line(), weights + 8 * row));
    }
  };

  // The same arithmetic, with a whole row of one block in a vector.
  template <bool kLimits>
  struct InverseInRows {
    static constexpr int kBlocks = 1;
    static constexpr int kValues = 64;

    static HWY_INLINE void First(const std::int16_t* block, const PixelTables& tables, float* buffer) {
      RunBlockPass<3, 8, false>(Line(), DequantizedRows{block, tables.dequantizer}, nullptr,
                                PlainRows<Line, FixedRows<float>>{{buffer, 8}});
    }

    static HWY_INLINE void Second(const float* buffer, std::uint8_t* corner, std::ptrdiff_t pitch) {
      const StridedRows<std::uint8_t> rows(corner, pitch);
      RunToBytes<kLimits>(Line(), TransposedRows<Line, FixedRows<const float>>{{buffer, 8}},
                          [&](int quad, int row) HWY_ATTR { return rows[4 * quad + row]; });
    }
  };

  template <bool kLimits>
  using OneByOne = InverseInRows<kLimits>;
#else
  template <bool kLimits>
  using OneByOne = InverseInQuads<kLimits>;
#endif

  // AVX2 has too few registers to gain by two blocks at once.
  static constexpr bool kInFours = HWY_TARGET == HWY_AVX3;

  template <bool kLimits>
  static HWY_NOINLINE void InverseInFours(const PixelTables& tables, const std::int16_t* coefficients,
                                          std::size_t count, std::uint8_t* pixels, std::ptrdiff_t pitch) noexcept {
    RunAdjacent<InverseInQuads<kLimits>>(tables, coefficients, count, pixels, pitch);
    const std::size_t done = count - count % 4;
    if (done != count) Inverse<kLimits>(tables, coefficients + 64 * done, count % 4, pixels + 8 * done, pitch);
  }

  template <bool kLimits>
  static void Inverse(const PixelTables& tables, const std::int16_t* coefficients, std::size_t count,
                      std::uint8_t* pixels, std::ptrdiff_t pitch) noexcept {
    if (!kLimits && count == 1) return RunAlone<OneByOne<false>>(tables, coefficients, pixels, pitch);
    if constexpr (kInFours) {
      if (count >= 4) return InverseInFours<kLimits>(tables, coefficients, count, pixels, pitch);
    }
    RunAdjacent<OneByOne<kLimits>>(tables, coefficients, count, pixels, pitch);
  }

  static void Forward(const PixelTables& tables, const std::uint8_t* pixels, std::ptrdiff_t pitch, std::size_t count,
                      std::int16_t* coefficients) noexcept {
#if HWY_TARGET == HWY_AVX3
    if (count >= 4) return ForwardInFours::Run(tables, pixels, pitch, count, coefficients);
#endif
    PixelBlocks<Line, std::uint8_t, 8>::Forward(tables, pixels, pitch, count, coefficients);
  }
};

}  // namespace simdct::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
#endif
