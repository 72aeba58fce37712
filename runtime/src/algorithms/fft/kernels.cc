// Compiles the passes of long transforms for each target.

#include "cpu/highway_config.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "algorithms/fft/kernels.cc"
#include <hwy/foreach_target.h>

#include "algorithms/fft/inner_pass-inl.h"
#include "algorithms/fft/kernels.h"
#include "algorithms/fft/outer_pass-inl.h"
#include "algorithms/split/cross_pass-inl.h"
#include "generated/mixture-inl.h"
#include "generated/registry.h"

HWY_BEFORE_NAMESPACE();
namespace simdct::detail::HWY_NAMESPACE {
namespace {

template <class T>
void PairsForward(Span<const RowPair<T>> pairs, std::ptrdiff_t stride, const T* work, T* data) {
  const Full<T> d;
  for (const RowPair<T>& pair : pairs) {
    hn::Vec<Full<T>> v[] = {hn::Load(d, work + pair.slot), hn::Load(d, work + pair.slot + kLanes<Full<T>>)};
    T* first = data + std::ptrdiff_t{pair.first_row} * stride;
    codelet::Mixture<2>::Run(d, WithScalarTwiddles<Full<T>>{{v, v, pair.weights}});
    // A row that pairs with itself is the first, so that one is stored last.
    hn::StoreU(v[1], d, data + std::ptrdiff_t{pair.second_row} * stride);
    hn::StoreU(v[0], d, first);
  }
}

template <class T>
void PairsBackward(Span<const RowPair<T>> pairs, std::ptrdiff_t stride, const T* data, T* work) {
  const Full<T> d;
  for (const RowPair<T>& pair : pairs) {
    hn::Vec<Full<T>> v[] = {hn::LoadU(d, data + std::ptrdiff_t{pair.first_row} * stride),
                            hn::LoadU(d, data + std::ptrdiff_t{pair.second_row} * stride)};
    T* slot = work + pair.slot;
    codelet::MixtureTransposed<2>::Run(d, WithScalarTwiddles<Full<T>>{{v, v, pair.weights}});
    hn::Store(v[0], d, slot);
    hn::Store(v[1], d, slot + kLanes<Full<T>>);
  }
}

template <class T, bool kReverseLanes, int... kRadices>
constexpr auto OuterKernels(registry::Sizes<kRadices...> /*radices*/) {
  return std::array{Outer<Full<T>, kRadices, kReverseLanes, StridedRows>::Kernel()...};
}

template <class T, int... kRadices>
constexpr auto MiddleKernels(registry::Sizes<kRadices...> /*radices*/) {
  return std::array{InnerKernel<T>{kRadices, &MiddlePass<codelet::Butterfly, kRadices, T>,
                                   &MiddlePass<codelet::ButterflyTransposed, kRadices, T>}...};
}

template <class T, int... kRadices>
constexpr auto LeafKernels(registry::Sizes<kRadices...> /*radices*/) {
  return std::array{InnerKernel<T>{kRadices, &LeafPass<codelet::Leaf, kRadices, T>,
                                   &LeafPass<codelet::LeafTransposed, kRadices, T>}...};
}

template <class T, int... kRadices>
constexpr auto CrossKernels(registry::Sizes<kRadices...> /*radices*/) {
  return std::array{Cross<Full<T>, kRadices>::Kernel()...};
}

template <class T, bool kReverseLanes>
constexpr auto kOuter = OuterKernels<T, kReverseLanes>(registry::OuterRadices());
template <class T>
constexpr auto kMiddle = MiddleKernels<T>(registry::MiddleRadices());
template <class T>
constexpr auto kLeaf = LeafKernels<T>(registry::LeafRadices());
template <class T>
constexpr auto kCross = CrossKernels<T>(registry::CrossRadices<kLanes<Full<T>>>());

template <class T>
constexpr PassKernels<T> MakePassKernels() {
  return {kOuter<T, (kLanes<Full<T>> > 1)>,
          kOuter<T, false>,
          kMiddle<T>,
          kLeaf<T>,
          kCross<T>,
          Cross<Full<T>, std::max(8, 2 * kLanes<Full<T>>), StridedRows, true>::Kernel(),
          &PairsForward<T>,
          &PairsBackward<T>};
}

}  // namespace

SIMDCT_DEFINE_TABLE(PassKernels)

}  // namespace simdct::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
SIMDCT_DEFINE_LOOKUP(PassKernels)
#endif
