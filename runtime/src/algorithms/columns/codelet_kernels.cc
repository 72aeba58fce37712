// Compiles the fixed-size codelets as column transforms for each target.

#include "cpu/highway_config.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "algorithms/columns/codelet_kernels.cc"
#include <hwy/foreach_target.h>
// Before any arithmetic.
#include "simd/contraction-inl.h"

#include <algorithm>

#include "algorithms/columns/kernels.h"
#include "generated/dct1-inl.h"
#include "generated/dct2-inl.h"
#include "generated/dct3-inl.h"
#include "generated/dct4-inl.h"
#include "generated/dst1-inl.h"
#include "generated/registry.h"
#include "simd/kernel_table-inl.h"
#include "simd/rows-inl.h"

HWY_BEFORE_NAMESPACE();
namespace simdct::detail::HWY_NAMESPACE {
namespace {

enum class Weighted { outputs, both_ends, odd_inputs, inputs };

template <class T, int kSize, Weighted kWeighted>
struct ColumnIo {
  using D = Full<T>;
  CodeletWeights<T> weights;
  StridedRows<const T> in;
  StridedRows<T> out;

  static HWY_INLINE hn::Vec<D> Times(hn::Vec<D> value, T factor) { return hn::Mul(value, hn::Set(D(), factor)); }

  HWY_INLINE hn::Vec<D> Load(int j) const {
    const auto value = hn::LoadU(D(), in[j]);
    if (kWeighted == Weighted::inputs) return Times(value, weights.factors[j]);
    if (kWeighted == Weighted::odd_inputs && j % 2 == 1) return Times(value, weights.odd_sign);
    return kWeighted == Weighted::both_ends && j % std::max(kSize - 1, 1) == 0 ? Times(value, weights.mirror_input)
                                                                               : value;
  }

  HWY_INLINE void Store(int k, hn::Vec<D> value) const {
    if (kWeighted != Weighted::inputs) value = Times(value, weights.factors[k]);
    if (kWeighted == Weighted::inputs && k % 2 == 1) value = Times(value, weights.odd_sign);
    hn::StoreU(value, D(), out[k]);
  }
};

template <class T, template <int> class Codelet, int kSize, Weighted kWeighted>
void RunColumns(const CodeletWeights<T>& shared, const T* in, std::ptrdiff_t in_stride, T* out,
                std::ptrdiff_t out_stride, std::size_t vectors) {
  constexpr std::size_t kWidth = kLanes<Full<T>>;
  const CodeletWeights<T> weights = shared;
  for (std::size_t column = 0; column < vectors * kWidth; column += kWidth) {
    Codelet<kSize>::Run(Full<T>(),
                        ColumnIo<T, kSize, kWeighted>{weights, {in + column, in_stride}, {out + column, out_stride}});
  }
}

template <class T, template <int> class Codelet, int kSize, Weighted kWeighted>
constexpr ColumnCodelet<T> kCodelet = {kSize, Codelet<kSize>::kGains, &RunColumns<T, Codelet, kSize, kWeighted>};

template <class T, template <int> class Codelet, int kExcess, Weighted kWeighted, int... kHalfPeriods, int... kShort>
constexpr auto Codelets(registry::Sizes<kHalfPeriods...> /*half_periods*/,
                        registry::Sizes<kShort...> /*short_lengths*/) {
  return std::array{kCodelet<T, Codelet, kHalfPeriods + kExcess, kWeighted>...,
                    kCodelet<T, Codelet, kShort, kWeighted>...};
}

template <class T, int kType, template <int> class Codelet, int kExcess, Weighted kWeighted>
constexpr auto kCodelets = Codelets<T, Codelet, kExcess, kWeighted>(
    std::conditional_t<kType == 1, registry::TypeOneHalfPeriods, registry::ColumnHalfPeriods>(),
    std::conditional_t<kLanes<Full<T>> == 1, registry::Sizes<>, registry::ShortColumns<kType>>());

}  // namespace

template <class T, int kType>
constexpr CodeletKernels<T, kType> MakeTable(TableTag<CodeletKernels<T, kType>> /*tag*/) {
  if constexpr (kType == 1) {
    return {{kCodelets<T, kType, codelet::Dct1, 1, Weighted::both_ends>,
             kCodelets<T, kType, codelet::Dst1, -1, Weighted::outputs>}};
  } else if constexpr (kType == 2) {
    return {{kCodelets<T, kType, codelet::Dct2, 0, Weighted::odd_inputs>,
             kCodelets<T, kType, codelet::Dct2, 0, Weighted::odd_inputs>}};
  } else if constexpr (kType == 3) {
    return {{kCodelets<T, kType, codelet::Dct3, 0, Weighted::inputs>,
             kCodelets<T, kType, codelet::Dct3, 0, Weighted::inputs>}};
  } else {
    return {{kCodelets<T, kType, codelet::Dct4, 0, Weighted::outputs>,
             kCodelets<T, kType, codelet::Dct4, 0, Weighted::outputs>}};
  }
}

}  // namespace simdct::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
SIMDCT_EXPORT_TABLE_FOR(CodeletKernels, 1)
SIMDCT_EXPORT_TABLE_FOR(CodeletKernels, 2)
SIMDCT_EXPORT_TABLE_FOR(CodeletKernels, 3)
SIMDCT_EXPORT_TABLE_FOR(CodeletKernels, 4)
#endif
