// Blocks of any side: a pass across into a buffer, and a pass down from it.

#if defined(SIMDCT_PIXELS_TWO_PASSES_INL_H_) == defined(HWY_TARGET_TOGGLE)
#ifdef SIMDCT_PIXELS_TWO_PASSES_INL_H_
#undef SIMDCT_PIXELS_TWO_PASSES_INL_H_
#else
#define SIMDCT_PIXELS_TWO_PASSES_INL_H_
#endif

#include <cstddef>
#include <cstdint>

#include "algorithms/blocks/block_pass-inl.h"
#include "base/integers.h"
#include "pixels/integer_rows-inl.h"
#include "pixels/kernels.h"
#include "pixels/narrowing-inl.h"

HWY_BEFORE_NAMESPACE();
namespace simdct::detail::HWY_NAMESPACE {

// The level shift changes only the sum of each row, or the first input of each column.
template <class D, class Rows>
struct ShiftedAtZero {
  Rows rows;
  float shift;

  HWY_INLINE hn::Vec<D> Shifted(int index, hn::Vec<D> value) const {
    return index == 0 ? hn::Add(value, hn::Set(D(), shift)) : value;
  }

  HWY_INLINE hn::Vec<D> Load(int j) const { return Shifted(j, rows.Load(j)); }
  HWY_INLINE void Store(int k, hn::Vec<D> value) const { rows.Store(k, Shifted(k, value)); }
};

// Narrowing saturates whatever is below 2^31, as a coefficient always is. Other values are limited first.
template <class D, class Integer, int kSide, bool kLimits, class Rows>
struct RoundedRows {
  static constexpr bool kCollects = kSide == (kLanes<D> <= 8 ? kLanes<D> : 0);

  Rows rows;
  float largest;
  hn::Vec<Words<D>>* collected;

  HWY_INLINE void Store(int row, hn::Vec<D> value) const {
    const auto rounded = Rounded(D(), kLimits ? Limited(D(), value, largest) : value);
    if constexpr (kCollects) {
      collected[row] = rounded;
    } else {
      StoreNarrow(Words<D>(), rounded, rows[row]);
    }
  }
};

template <class D, int kType, int kSide, class Integer, bool kLimits, class Source, class Rows>
HWY_INLINE void RunToIntegers(const Source& source, const PixelTables& tables, int column, const Rows& rows) {
  using Sink = RoundedRows<D, Integer, kSide, kLimits, Rows>;
  hn::Vec<Words<D>> collected[Sink::kCollects ? kSide : 1];
  RunBlockPass<kType, kSide, kType == 2>(D(), source, tables.quantizer + column * kSide,
                                         Sink{rows, tables.largest, collected});
  if constexpr (Sink::kCollects) StoreNarrowRows<Integer>(Words<D>(), collected, rows);
}

// The passes on the coefficients' side are the same for both kinds of sample.
template <class D, int kSide>
struct CoefficientPasses {
  static HWY_INLINE void Quantize(const PixelTables& tables, const float* buffer, std::int16_t* coefficients) {
    for (int column = 0; column < kSide; column += kLanes<D>) {
      RunToIntegers<D, 2, kSide, std::int16_t, false>(
          TransposedRows<D, FixedRows<const float>>{{buffer + column * kSide, kSide}}, tables, column,
          FixedRows<std::int16_t>(coefficients + column, kSide));
    }
  }

  static HWY_INLINE void Dequantize(const PixelTables& tables, const std::int16_t* coefficients, float* buffer) {
    for (int row = 0; row < kSide; row += kLanes<D>) {
      const TransposedIntegers<D, std::int16_t, kSide, FixedRows<const std::int16_t>> rows{
          {coefficients + row * kSide, kSide}};
      RunBlockPass<3, kSide, true>(D(), rows, tables.dequantizer + row * kSide,
                                   PlainRows<D, FixedRows<float>>{{buffer + row, kSide}});
    }
  }

  static HWY_NOINLINE void SharedQuantize(const PixelTables& tables, const float* buffer, std::int16_t* coefficients) {
    Quantize(tables, buffer, coefficients);
  }

  static HWY_NOINLINE void SharedDequantize(const PixelTables& tables, const std::int16_t* coefficients,
                                            float* buffer) {
    Dequantize(tables, coefficients, buffer);
  }
};

template <class D, class Sample, int kSide>
struct PixelBlocks {
  static constexpr int kValues = kSide * kSide;
  static constexpr bool kIsSmall = kSide <= 8;
  using Coefficients = CoefficientPasses<D, kSide>;

  struct ForwardPasses {
    PixelTables tables;
    const Sample* pixels;
    std::ptrdiff_t pitch;
    std::int16_t* coefficients;

    HWY_INLINE void First(std::ptrdiff_t block, float* buffer) const {
      for (int row = 0; row < kSide; row += kLanes<D>) {
        const TransposedIntegers<D, Sample, kSide, StridedRows<const Sample>> rows{
            {pixels + block * kSide + row * pitch, pitch}};
        const ShiftedAtZero<D, PlainRows<D, FixedRows<float>>> sums{{{buffer + row, kSide}}, -kSide * tables.middle};
        RunBlockPass<2, kSide, false>(D(), rows, nullptr, sums);
      }
    }

    HWY_INLINE void Second(std::ptrdiff_t block, const float* buffer) const {
      if constexpr (kIsSmall) Coefficients::Quantize(tables, buffer, coefficients + block * kValues);
      if constexpr (!kIsSmall) Coefficients::SharedQuantize(tables, buffer, coefficients + block * kValues);
    }
  };

  template <bool kLimits>
  struct InversePasses {
    PixelTables tables;
    const std::int16_t* coefficients;
    Sample* pixels;
    std::ptrdiff_t pitch;

    HWY_INLINE void First(std::ptrdiff_t block, float* buffer) const {
      const std::int16_t* first = coefficients + block * kValues;
      if constexpr (kIsSmall) {
        Coefficients::Dequantize(tables, first, buffer);
      } else {
        Coefficients::SharedDequantize(tables, first, buffer);
      }
    }

    HWY_INLINE void Second(std::ptrdiff_t block, const float* buffer) const {
      for (int column = 0; column < kSide; column += kLanes<D>) {
        const ShiftedAtZero<D, TransposedRows<D, FixedRows<const float>>> rows{{{buffer + column * kSide, kSide}},
                                                                               tables.middle};
        RunToIntegers<D, 3, kSide, Sample, kLimits>(rows, tables, column,
                                                    StridedRows<Sample>(pixels + block * kSide + column, pitch));
      }
    }
  };

  template <class Passes>
  static HWY_INLINE void Run(const Passes& passes, std::size_t count) {
    if constexpr (kIsSmall) {
      // One block alone has nothing to overlap with, and is spared the loops. On a Zen 3 that gains 10 to 16%.
      if (kSide != kLanes<D> || count != 1) return RunInTwoPhases<float, kValues>(passes, Signed(count));
    }
    if constexpr (!kIsSmall || kSide == kLanes<D>) {
      HWY_ALIGN float buffer[kValues];
      for (std::ptrdiff_t block = 0; block < (kIsSmall ? 1 : Signed(count)); ++block) {
        passes.First(block, buffer);
        passes.Second(block, buffer);
      }
    }
  }

  static void Forward(const PixelTables& tables, const Sample* pixels, std::ptrdiff_t pitch, std::size_t count,
                      std::int16_t* coefficients) noexcept {
    Run(ForwardPasses{tables, pixels, pitch, coefficients}, count);
  }

  template <bool kLimits>
  static void Inverse(const PixelTables& tables, const std::int16_t* coefficients, std::size_t count, Sample* pixels,
                      std::ptrdiff_t pitch) noexcept {
    Run(InversePasses<kLimits>{tables, coefficients, pixels, pitch}, count);
  }
};

}  // namespace simdct::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
