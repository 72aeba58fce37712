// Compiles the middle and leaf passes for each target: complex butterflies with one set of twiddles per segment.

#include "cpu/highway_config.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "algorithms/fft/inner_kernels.cc"
#include <hwy/foreach_target.h>
// Before any arithmetic.
#include "simd/contraction-inl.h"

#include "algorithms/fft/outer_pass-inl.h"
#include "algorithms/fft/prime_pass-inl.h"
#include "generated/butterfly-inl.h"
#include "generated/leaf-inl.h"
#include "generated/packed_butterfly-inl.h"
#include "generated/registry.h"
#include "simd/factors-inl.h"
#include "simd/kernel_table-inl.h"

HWY_BEFORE_NAMESPACE();
namespace simdct::detail::HWY_NAMESPACE {
namespace {

template <class T, int kRadix>
using SegmentTwiddles = Factors<Full<T>, 2 * (kRadix - 1)>;

template <class T, int kRadix, class Rows>
struct TwiddledSlots : Slots<Full<T>, Rows> {
  SegmentTwiddles<T, kRadix> twiddles;

  HWY_INLINE auto Twiddle(int index) const { return twiddles[index]; }
};

template <class T, int kRadix, bool kTransposed>
void MiddlePass(const InnerPass<T>& shared, T* work) {
  using Codelet = std::conditional_t<kTransposed, codelet::ButterflyTransposed<kRadix>, codelet::Butterfly<kRadix>>;
  constexpr std::size_t kSlot = 2 * kLanes<Full<T>>;
  const InnerPass<T> pass = shared;
  const std::size_t pitch = pass.slots * kSlot;
  for (std::size_t segment = 0; segment < pass.segments; ++segment, work += kRadix * pitch) {
    SegmentTwiddles<T, kRadix> twiddles(pass.twiddles + segment * 2 * (kRadix - 1));
    for (T* slot = work; slot != work + pitch; slot += kSlot)
      Codelet::Run(Full<T>(),
                   TwiddledSlots<T, kRadix, RowsInGroups<T, kRadix <= 8>>{{{slot, Signed(pitch)}}, twiddles});
  }
}

template <class T, int kRadix, bool kTransposed>
void LeafPass(const InnerPass<T>& shared, T* work) {
  using Codelet = std::conditional_t<kTransposed, codelet::LeafTransposed<kRadix>, codelet::Leaf<kRadix>>;
  constexpr std::size_t kSlot = 2 * kLanes<Full<T>>;
  const InnerPass<T> pass = shared;
  for (std::size_t segment = 0; segment < pass.segments; ++segment) {
    SegmentTwiddles<T, kRadix> twiddles(pass.twiddles + segment * 2 * (kRadix - 1));
    Codelet::Run(Full<T>(),
                 TwiddledSlots<T, kRadix, FixedRows<T>>{{{work + segment * kRadix * kSlot, kSlot}}, twiddles});
  }
}

template <class T, int kRadix, bool kTransposed>
void PackedPass(const InnerPass<T>& pass, T* work) {
  using Codelet =
      std::conditional_t<kTransposed, codelet::PackedButterflyTransposed<kRadix>, codelet::PackedButterfly<kRadix>>;
  constexpr std::size_t kSlot = 2 * kLanes<Full<T>>;
  const std::size_t pitch = pass.slots * kSlot;
  for (T* slot = work; slot != work + pitch; slot += kSlot)
    Codelet::Run(Full<T>(), Slots<Full<T>, StridedRows<T>>{{slot, Signed(pitch)}});
}

template <class T, bool kTransposed>
void UnpackingPass(const InnerPass<T>& pass, T* work) {
  const Full<T> d;
  const Slots<Full<T>, FixedRows<T>> bins{{work, Signed(pass.slots) * 2 * kLanes<Full<T>>}};
  if constexpr (kTransposed) {
    bins.Store(1, bins.Load(2));
  } else {
    bins.Store(2, bins.Load(1));
    bins.Store(1, hn::Zero(d));
    bins.Store(3, hn::Zero(d));
  }
}

template <class T, bool kTransposed, int... kRadices>
constexpr auto MiddleList(registry::Sizes<kRadices...> /*radices*/) {
  return std::array{InnerKernel<T>{kRadices, &MiddlePass<T, kRadices, kTransposed>}...,
                    InnerKernel<T>{kAnyPrime, &PrimeMiddle<T, kTransposed>::Run}};
}

template <class T, bool kTransposed, int... kRadices>
constexpr auto LeafList(registry::Sizes<kRadices...> /*radices*/) {
  return std::array<InnerKernel<T>, sizeof...(kRadices)>{
      InnerKernel<T>{kRadices, &LeafPass<T, kRadices, kTransposed>}...};
}

template <class T, bool kTransposed, int... kRadices>
constexpr auto PackedList(registry::Sizes<kRadices...> /*radices*/) {
  return std::array{InnerKernel<T>{kUnpacking, &UnpackingPass<T, kTransposed>},
                    InnerKernel<T>{kRadices, &PackedPass<T, kRadices, kTransposed>}...};
}

template <class T, bool kTransposed>
constexpr auto kPacked = PackedList<T, kTransposed>(typename Listed<T>::PackedRadices());
template <class T, bool kTransposed>
constexpr auto kMiddle = MiddleList<T, kTransposed>(typename Listed<T>::MiddleRadices());
template <class T, bool kTransposed>
constexpr auto kLeaf = LeafList<T, kTransposed>(typename Listed<T>::LeafRadices());

}  // namespace

template <class T, bool kTransposed>
constexpr MiddleKernels<T, kTransposed> MakeTable(TableTag<MiddleKernels<T, kTransposed>> /*tag*/) {
  return {kMiddle<T, kTransposed>};
}

template <class T, bool kTransposed>
constexpr LeafKernels<T, kTransposed> MakeTable(TableTag<LeafKernels<T, kTransposed>> /*tag*/) {
  return {kLeaf<T, kTransposed>};
}

template <class T, bool kTransposed>
constexpr PackedKernels<T, kTransposed> MakeTable(TableTag<PackedKernels<T, kTransposed>> /*tag*/) {
  return {kPacked<T, kTransposed>};
}

}  // namespace simdct::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
SIMDCT_EXPORT_TABLE_FOR(MiddleKernels, false)
SIMDCT_EXPORT_TABLE_FOR(MiddleKernels, true)
SIMDCT_EXPORT_TABLE_FOR(LeafKernels, false)
SIMDCT_EXPORT_TABLE_FOR(LeafKernels, true)
SIMDCT_EXPORT_TABLE_FOR(PackedKernels, false)
SIMDCT_EXPORT_TABLE_FOR(PackedKernels, true)
#endif
