// Compiles the steps around the FFTs and the halves of columns for each target.

#include "cpu/highway_config.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "algorithms/columns/reduction_kernels.cc"
#include <hwy/foreach_target.h>
// Before any arithmetic.
#include "simd/contraction-inl.h"

#include "algorithms/columns/kernels.h"
#include "base/integers.h"
#include "generated/mixture-inl.h"
#include "simd/fold-inl.h"
#include "simd/kernel_table-inl.h"
#include "simd/vectors-inl.h"

HWY_BEFORE_NAMESPACE();
namespace simdct::detail::HWY_NAMESPACE {
namespace {

template <class T>
void PairsToRows(Span<const RowPair<T>> pairs, std::ptrdiff_t stride, const T* work, T* data) {
  const Full<T> d;
  for (const RowPair<T>& pair : pairs) {
    hn::Vec<Full<T>> v[] = {hn::Load(d, work + pair.slot), hn::Load(d, work + pair.slot + kLanes<Full<T>>)};
    T* first = data + Signed(pair.first_row) * stride;
    codelet::Mixture<2>::Run(d, WithScalarTwiddles<Full<T>>{{v, v, pair.weights}});
    // A row that pairs with itself is the first, so that one is stored last.
    hn::StoreU(v[1], d, data + Signed(pair.second_row) * stride);
    hn::StoreU(v[0], d, first);
  }
}

template <class T>
void PairsFromRows(Span<const RowPair<T>> pairs, std::ptrdiff_t stride, const T* data, T* work) {
  const Full<T> d;
  for (const RowPair<T>& pair : pairs) {
    hn::Vec<Full<T>> v[] = {hn::LoadU(d, data + Signed(pair.first_row) * stride),
                            hn::LoadU(d, data + Signed(pair.second_row) * stride)};
    T* slot = work + pair.slot;
    codelet::MixtureTransposed<2>::Run(d, WithScalarTwiddles<Full<T>>{{v, v, pair.weights}});
    hn::Store(v[0], d, slot);
    hn::Store(v[1], d, slot + kLanes<Full<T>>);
  }
}

template <class T>
void FoldRows(const T* in, std::ptrdiff_t stride, std::size_t n, T* sums, T* differences) {
  const Full<T> d;
  for (std::ptrdiff_t j = 0; j < Signed((n + 1) / 2); ++j) {
    auto sum = hn::LoadU(d, in + j * stride);
    auto difference = hn::LoadU(d, in + (Signed(n) - 1 - j) * stride);
    SumAndDifference(d, sum, difference);
    hn::StoreU(sum, d, sums + j * kLanes<Full<T>>);
    hn::StoreU(difference, d, differences + j * kLanes<Full<T>>);
  }
}

template <class T>
void UnfoldRows(const T* sums, const T* differences, std::size_t n, T* out, std::ptrdiff_t stride) {
  const Full<T> d;
  for (std::ptrdiff_t j = 0; j < Signed(n / 2); ++j) {
    auto front = hn::LoadU(d, sums + j * kLanes<Full<T>>);
    auto back = hn::LoadU(d, differences + j * kLanes<Full<T>>);
    SumAndDifference(d, front, back);
    hn::StoreU(front, d, out + j * stride);
    hn::StoreU(back, d, out + (Signed(n) - 1 - j) * stride);
  }
}

template <class T>
void CopyRows(const T* in, std::ptrdiff_t in_stride, std::size_t n, T* out, std::ptrdiff_t out_stride) {
  const Full<T> d;
  for (std::ptrdiff_t j = 0; j < Signed(n); ++j) hn::StoreU(hn::LoadU(d, in + j * in_stride), d, out + j * out_stride);
}

template <class T>
void ScaleVector(T* data, T factor) {
  const Full<T> d;
  hn::StoreU(hn::Mul(hn::LoadU(d, data), hn::Set(d, factor)), d, data);
}

}  // namespace

template <class T>
constexpr ReductionKernels<T> MakeTable(TableTag<ReductionKernels<T>> /*tag*/) {
  return {&PairsToRows<T>, &PairsFromRows<T>, &FoldRows<T>, &UnfoldRows<T>, &CopyRows<T>, &ScaleVector<T>};
}

}  // namespace simdct::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
SIMDCT_EXPORT_TABLE(ReductionKernels)
#endif
