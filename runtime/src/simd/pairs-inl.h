// Vectors whose even and odd lanes make pairs, and stores of a part of a vector.

#if defined(SIMDCT_SIMD_PAIRS_INL_H_) == defined(HWY_TARGET_TOGGLE)
#ifdef SIMDCT_SIMD_PAIRS_INL_H_
#undef SIMDCT_SIMD_PAIRS_INL_H_
#else
#define SIMDCT_SIMD_PAIRS_INL_H_
#endif

#include <array>
#include <cstddef>
#include <cstdint>
#include <cstring>

#include "simd/rows-inl.h"

HWY_BEFORE_NAMESPACE();
namespace simdct::detail::HWY_NAMESPACE {

// 1 in the even lanes, and -1 in the odd ones.
template <class D>
HWY_INLINE hn::Vec<D> PlusAndMinus(D d) {
  alignas(64) static constexpr hn::TFromD<D> kSigns[] = {1, -1, 1, -1, 1, -1, 1, -1, 1, -1, 1, -1, 1, -1, 1, -1};
  return hn::Load(d, kSigns);
}

// The two values at `from` in every pair.
template <class D>
HWY_INLINE hn::Vec<D> BroadcastPair(D d, const hn::TFromD<D>* from) {
  if constexpr (sizeof(*from) == 4) {
    const hn::Repartition<std::uint64_t, D> pairs;
    std::uint64_t pair = 0;
    std::memcpy(&pair, from, sizeof(pair));
    return hn::BitCast(d, BroadcastData(pairs, pair));
  } else {
    return hn::LoadDup128(d, from);
  }
}

#if HWY_TARGET == HWY_SCALAR

template <class D>
void StoreUnfolded(D d, hn::Vec<D> pairs, hn::TFromD<D>* sums, hn::TFromD<D>* differences) = delete;

#else

template <class Index, std::size_t kCount>
constexpr std::array<Index, kCount> EvenLanesThenOddOnesReversed() {
  std::array<Index, kCount> lanes{};
  for (std::size_t i = 0; i < kCount; ++i) lanes[i] = static_cast<Index>(2 * i < kCount ? 2 * i : 2 * (kCount - i) - 1);
  return lanes;
}

// Stores the sum of each pair, and in reverse order its difference. Where both meet, the sum stays.
template <class D>
HWY_INLINE void StoreUnfolded(D d, hn::Vec<D> pairs, hn::TFromD<D>* sums, hn::TFromD<D>* differences) {
  hn::Vec<D> both = hn::MulAdd(pairs, PlusAndMinus(d), hn::Reverse2(d, pairs));
  if constexpr (kLanes < D >> 2) {
    static constexpr auto kOrder = EvenLanesThenOddOnesReversed<hwy::MakeSigned<hn::TFromD<D> >, kLanes<D> >();
    both = hn::TableLookupLanes(both, hn::SetTableIndices(d, kOrder.data()));
  }
  const hn::Half<D> half;
  hn::StoreU(hn::UpperHalf(half, both), half, differences);
  hn::StoreU(hn::LowerHalf(half, both), half, sums);
}

#endif

// Stores the first `count` lanes of each row, or all if there are no more. Except with AVX-512, a store under a mask is
// slow or touches the other lanes, so this one goes by halves.
template <class D, int kRows>
HWY_INLINE void StoreFirstLanes(D d, const hn::Vec<D> (&rows)[kRows], std::size_t count, hn::TFromD<D>* first,
                                std::ptrdiff_t pitch) {
  const RowsInGroups<hn::TFromD<D>, true> to(first, pitch);
  if (kLanes<D> == 1 || count >= kLanes<D>) {
    HWY_UNROLL(8)
    for (int i = 0; i < kRows; ++i) hn::StoreU(rows[i], d, to[i]);
    return;
  }
#if HWY_TARGET == HWY_AVX3
  HWY_UNROLL(8)
  for (int i = 0; i < kRows; ++i) hn::BlendedStore(rows[i], hn::FirstN(d, count), d, to[i]);
#elif HWY_TARGET != HWY_SCALAR
  if constexpr (kLanes < D >> 1) {
    constexpr std::size_t kHalf = kLanes<D> / 2;
    const hn::Half<D> half;
    hn::Vec<decltype(half)> rest[kRows];
    HWY_UNROLL(8)
    for (int i = 0; i < kRows; ++i) rest[i] = hn::LowerHalf(half, rows[i]);
    if (count > kHalf) {
      HWY_UNROLL(8)
      for (int i = 0; i < kRows; ++i) {
        hn::StoreU(rest[i], half, to[i]);
        rest[i] = hn::UpperHalf(half, rows[i]);
      }
      first += kHalf;
      count -= kHalf;
    }
    StoreFirstLanes(half, rest, count, first, pitch);
  }
#endif
}

}  // namespace simdct::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
