// Compiles the blocks of pixels for each target.

#include "cpu/highway_config.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "pixels/kernels.cc"
#include <hwy/foreach_target.h>
// Before any arithmetic.
#include "simd/contraction-inl.h"

#include "algorithms/blocks/block_pass-inl.h"
#include "base/integers.h"
#include "generated/registry.h"
#include "pixels/integer_rows-inl.h"
#include "pixels/kernels.h"
#include "simd/kernel_table-inl.h"

HWY_BEFORE_NAMESPACE();
namespace simdct::detail::HWY_NAMESPACE {
namespace {

constexpr int kWidth = kLanes<Floats>;

// Then the inverse starts down the columns, and ends with its pixels transposed.
template <class Sample, int kSide>
constexpr bool kPacksColumns = HWY_TARGET == HWY_AVX2 && sizeof(Sample) == 1 && kSide == 8;

// The level shift changes only the sum of each row, or the first input of each column.
template <class Rows>
struct ShiftedAtZero {
  Rows rows;
  float shift;

  HWY_INLINE hn::Vec<Floats> Shifted(int index, hn::Vec<Floats> value) const {
    return index == 0 ? hn::Add(value, hn::Set(Floats(), shift)) : value;
  }

  HWY_INLINE hn::Vec<Floats> Load(int j) const { return Shifted(j, rows.Load(j)); }
  HWY_INLINE void Store(int k, hn::Vec<Floats> value) const { rows.Store(k, Shifted(k, value)); }
};

// Narrowing saturates whatever is below 2^31, as a coefficient always is. Other values are limited first.
template <class Integer, int kSide, bool kLimits, class Rows>
struct RoundedRows {
  static constexpr bool kCollects = kSide == (kWidth <= 8 ? kWidth : 0);

  Rows rows;
  float largest;
  hn::Vec<Words>* collected;

  HWY_INLINE void Store(int row, hn::Vec<Floats> value) const {
    const auto rounded = Rounded(kLimits ? hn::Min(value, hn::Set(Floats(), largest)) : value);
    if constexpr (kCollects) {
      collected[row] = rounded;
    } else {
      StoreNarrow<Integer>(rounded, rows[row]);
    }
  }
};

template <int kType, int kSide, class Integer, bool kLimits, class Source, class Rows>
HWY_INLINE void RunToIntegers(const Source& source, const PixelTables& tables, int column, const Rows& rows) {
  using Sink = RoundedRows<Integer, kSide, kLimits, Rows>;
  hn::Vec<Words> collected[Sink::kCollects ? kSide : 1];
  RunBlockPass<kType, kSide, kType == 2>(Floats(), source, tables.quantizer + column * kSide,
                                         Sink{rows, tables.largest, collected});
  if constexpr (kPacksColumns<Integer, kSide>) {
    StoreByteColumns(collected, rows);
  } else if constexpr (Sink::kCollects) {
    StoreNarrowRows<Integer>(collected, rows);
  }
}

// The passes on the coefficients' side are the same for both kinds of sample.
template <int kSide>
struct CoefficientPasses {
  static HWY_INLINE void Quantize(const PixelTables& tables, const float* buffer, std::int16_t* coefficients) {
    for (int column = 0; column < kSide; column += kWidth) {
      RunToIntegers<2, kSide, std::int16_t, false>(
          TransposedRows<Floats, FixedRows<const float>>{{buffer + column * kSide, kSide}}, tables, column,
          FixedRows<std::int16_t>(coefficients + column, kSide));
    }
  }

  static HWY_INLINE void Dequantize(const PixelTables& tables, const std::int16_t* coefficients, float* buffer) {
    for (int row = 0; row < kSide; row += kWidth) {
      const TransposedIntegers<std::int16_t, kSide, FixedRows<const std::int16_t>> rows{
          {coefficients + row * kSide, kSide}};
      RunBlockPass<3, kSide, true>(Floats(), rows, tables.dequantizer + row * kSide,
                                   PlainRows<Floats, FixedRows<float>>{{buffer + row, kSide}});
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

template <class Sample, int kSide>
struct PixelBlocks {
  static constexpr int kValues = kSide * kSide;
  static constexpr bool kIsSmall = kSide <= 8;
  using Coefficients = CoefficientPasses<kSide>;

  struct ForwardPasses {
    PixelTables tables;
    const Sample* pixels;
    std::ptrdiff_t pitch;
    std::int16_t* coefficients;

    HWY_INLINE void First(std::ptrdiff_t block, float* buffer) const {
      for (int row = 0; row < kSide; row += kWidth) {
        const TransposedIntegers<Sample, kSide, StridedRows<const Sample>> rows{
            {pixels + block * kSide + row * pitch, pitch}};
        const ShiftedAtZero<PlainRows<Floats, FixedRows<float>>> sums{{{buffer + row, kSide}}, -kSide * tables.middle};
        RunBlockPass<2, kSide, false>(Floats(), rows, nullptr, sums);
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
      if constexpr (kPacksColumns<Sample, kSide>) {
        RunBlockPass<3, kSide, true>(Floats(), WidenedRows<FixedRows<const std::int16_t>>{{first, kSide}},
                                     tables.dequantizer, PlainRows<Floats, FixedRows<float>>{{buffer, kSide}});
      } else if constexpr (kIsSmall) {
        Coefficients::Dequantize(tables, first, buffer);
      } else {
        Coefficients::SharedDequantize(tables, first, buffer);
      }
    }

    HWY_INLINE void Second(std::ptrdiff_t block, const float* buffer) const {
      for (int column = 0; column < kSide; column += kWidth) {
        const ShiftedAtZero<TransposedRows<Floats, FixedRows<const float>>> rows{{{buffer + column * kSide, kSide}},
                                                                                 tables.middle};
        RunToIntegers<3, kSide, Sample, kLimits>(rows, tables, column,
                                                 StridedRows<Sample>(pixels + block * kSide + column, pitch));
      }
    }
  };

  template <class Passes>
  static HWY_INLINE void Run(const Passes& passes, std::size_t count) {
    if constexpr (kIsSmall) {
      // One block alone has nothing to overlap with, and is spared the loops. On a Zen 3 that gains 10 to 16%.
      if (kSide != kWidth || count != 1) return RunInTwoPhases<float, kValues>(passes, Signed(count));
    }
    if constexpr (!kIsSmall || kSide == kWidth) {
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

template <class Sample, int kSide>
constexpr PixelKernel<Sample> KernelOf() {
  if constexpr (kSide < kWidth) {
    return {};
  } else {
    using Blocks = PixelBlocks<Sample, kSide>;
    constexpr bool kIsJpeg = sizeof(Sample) == 1 && kSide == 8;
    return {kSide,
            codelet::Dct2<kSide>::kGains,
            kPacksColumns<Sample, kSide>,
            &Blocks::Forward,
            &Blocks::template Inverse<true>,
            &Blocks::template Inverse<!kIsJpeg>};
  }
}

template <class Sample, int... kSides>
constexpr auto PixelList(registry::Sizes<kSides...> /*sides*/) {
  return std::array{KernelOf<Sample, kSides>()...};
}

template <class Sample>
constexpr auto kPixelKernels = PixelList<Sample>(registry::PixelSides());

}  // namespace

template <class Sample>
constexpr PixelKernels<Sample> MakeTable(TableTag<PixelKernels<Sample>> /*tag*/) {
  return {kPixelKernels<Sample>};
}

}  // namespace simdct::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
SIMDCT_EXPORT_ONE_TABLE(PixelKernels<std::uint8_t>)
SIMDCT_EXPORT_ONE_TABLE(PixelKernels<std::uint16_t>)
#endif
