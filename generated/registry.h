// Generated from generator/manifest.py. Do not edit: run ci/generate.
//
// The sizes that have kernels. The manifest says what each list is for.

#ifndef SIMDCT_GENERATED_REGISTRY_H_
#define SIMDCT_GENERATED_REGISTRY_H_

#include <cstddef>
#include <tuple>
#include <utility>

namespace simdct::detail::registry {

template <int... kSizes>
using Sizes = std::integer_sequence<int, kSizes...>;

template <int... kSizes>
constexpr bool Has(Sizes<kSizes...> /*sizes*/, int size) {
  return ((size == kSizes) || ...);
}

template <int... kSizes, std::size_t... kIndices>
constexpr auto Picked(Sizes<kSizes...> /*sizes*/, std::index_sequence<kIndices...> /*indices*/) {
  constexpr int kAll[] = {kSizes...};
  return Sizes<kAll[kIndices]...>();
}

// Of a rising list, the sizes up to kMost.
template <int kMost, int... kSizes>
constexpr auto UpTo(Sizes<kSizes...> sizes) {
  return Picked(sizes, std::make_index_sequence<((kSizes <= kMost ? 1U : 0U) + ...)>());
}

template <class... Entries>
struct List {};

template <int kLanes, int kCrossRadix, int kHalfRows>
struct Unrolled {};

template <int kLanes, int kRows>
struct Dual {};

using ColumnHalfPeriods = Sizes<2, 4, 8, 16, 32, 64>;
using TypeOneHalfPeriods = Sizes<2, 4, 8, 16, 32>;
template <int kType>
struct ShortColumns : Sizes<> {};
template <>
struct ShortColumns<2> : Sizes<6, 12, 18, 23, 26, 28, 40> {};
template <>
struct ShortColumns<3> : Sizes<6, 12, 18, 23, 26, 28, 40> {};
template <>
struct ShortColumns<4> : Sizes<6, 12, 18> {};
using BlockSides = Sizes<4, 8, 16, 32>;
using AllBlockSides = Sizes<4, 8, 16, 32, 64>;
using FirstOutputs = List<Sizes<26, 13>, Sizes<32, 8>, Sizes<40, 13>>;
using PixelSides = Sizes<4, 8, 16, 32>;
inline constexpr std::size_t kLongestMatrix = 64;
using OuterRadices = Sizes<3, 4, 5, 7, 8, 11, 13, 16, 32>;
using SplitOuterRadices = Sizes<3, 4, 5, 7, 8, 10, 11, 12, 13, 14, 16, 32>;
using PairedRadices = Sizes<8>;
using PairedTransposedRadices = Sizes<8, 16>;
using FoldingRadices = Sizes<8, 12, 16, 32>;
using MiddleRadices = Sizes<2, 3, 4, 5, 7, 8, 11, 13>;
using LeafRadices = Sizes<2, 3, 4, 5, 6, 8, 10, 16>;
using PackedRadices = Sizes<2, 3, 4, 5, 6, 7, 8, 10, 16>;
constexpr int LargestOuterRadix(bool is_small_target) { return is_small_target ? 16 : 32; }
constexpr int LargestLeafRadix(bool is_small_target) { return is_small_target ? 10 : 16; }
constexpr int LongestColumn(bool is_scalar) { return is_scalar ? 32 : 64; }

// By the lanes of a target's vector.
template <int kLanes>
struct ForLanes;

template <>
struct ForLanes<1> {
  using CrossRadices = Sizes<2, 3, 5, 7, 8, 11, 13>;
  static constexpr int kFactoredCrossRadix = 8;
  using LappedUnrolled = List<>;
  using Duals = List<>;
};

template <>
struct ForLanes<2> {
  using CrossRadices = Sizes<3, 4, 5, 7, 8, 11, 13>;
  static constexpr int kFactoredCrossRadix = 8;
  using LappedUnrolled = List<>;
  using Duals = List<>;
};

template <>
struct ForLanes<4> {
  using CrossRadices = Sizes<5, 6, 7, 8, 9, 11, 13, 16>;
  static constexpr int kFactoredCrossRadix = 8;
  using LappedUnrolled = List<>;
  using Duals = List<Dual<4, 4>>;
};

template <>
struct ForLanes<8> {
  using CrossRadices = Sizes<9, 10, 11, 12, 13, 14, 15, 16, 25>;
  static constexpr int kFactoredCrossRadix = 16;
  using LappedUnrolled = List<Unrolled<8, 16, 8>, Unrolled<8, 16, 16>>;
  using Duals = List<Dual<4, 4>, Dual<8, 8>>;
};

template <>
struct ForLanes<16> {
  using CrossRadices = Sizes<25, 27, 28, 30, 32>;
  static constexpr int kFactoredCrossRadix = 32;
  using LappedUnrolled = List<>;
  using Duals = List<Dual<4, 4>, Dual<8, 8>, Dual<16, 8>, Dual<16, 16>>;
};

// By the lanes and the bytes of a target's vector, and then by type.
template <int kLanes, int kBytes>
struct UnrolledFor {
  using ByType = std::tuple<List<>, List<>, List<>, List<>>;
};

template <>
struct UnrolledFor<4, 16> {
  using ByType = std::tuple<
      List<Unrolled<4, 8, 4>, Unrolled<4, 8, 8>, Unrolled<4, 16, 8>>,
      List<Unrolled<4, 8, 4>, Unrolled<4, 8, 8>, Unrolled<4, 16, 8>>,
      List<Unrolled<4, 8, 4>, Unrolled<4, 8, 8>, Unrolled<4, 16, 8>>,
      List<Unrolled<4, 8, 4>, Unrolled<4, 8, 8>, Unrolled<4, 16, 8>>>;
};

template <>
struct UnrolledFor<4, 32> {
  using ByType = std::tuple<
      List<Unrolled<4, 8, 4>, Unrolled<4, 8, 8>, Unrolled<4, 16, 8>>,
      List<Unrolled<4, 8, 4>, Unrolled<4, 8, 8>, Unrolled<4, 16, 8>, Unrolled<4, 16, 16>>,
      List<Unrolled<4, 8, 4>, Unrolled<4, 8, 8>, Unrolled<4, 16, 8>, Unrolled<4, 16, 16>>,
      List<Unrolled<4, 8, 4>, Unrolled<4, 8, 8>, Unrolled<4, 16, 8>, Unrolled<4, 16, 16>>>;
};

template <>
struct UnrolledFor<8, 32> {
  using ByType = std::tuple<
      List<Unrolled<4, 8, 4>, Unrolled<4, 8, 8>, Unrolled<8, 16, 8>, Unrolled<8, 16, 16>>,
      List<Unrolled<4, 8, 4>, Unrolled<8, 16, 8>, Unrolled<8, 16, 16>, Unrolled<8, 16, 32>>,
      List<Unrolled<4, 8, 4>, Unrolled<8, 16, 8>, Unrolled<8, 16, 16>, Unrolled<8, 16, 32>>,
      List<Unrolled<4, 8, 4>, Unrolled<8, 16, 8>, Unrolled<8, 16, 16>>>;
};

template <>
struct UnrolledFor<8, 64> {
  using ByType = std::tuple<
      List<Unrolled<4, 8, 4>, Unrolled<4, 8, 8>, Unrolled<8, 16, 8>, Unrolled<8, 16, 16>>,
      List<Unrolled<4, 8, 4>, Unrolled<8, 16, 8>, Unrolled<8, 16, 16>, Unrolled<8, 16, 32>>,
      List<Unrolled<4, 8, 4>, Unrolled<8, 16, 8>, Unrolled<8, 16, 16>, Unrolled<8, 16, 32>>,
      List<Unrolled<4, 8, 4>, Unrolled<8, 16, 8>, Unrolled<8, 16, 16>>>;
};

template <>
struct UnrolledFor<16, 64> {
  using ByType = std::tuple<
      List<Unrolled<4, 8, 4>, Unrolled<4, 8, 8>, Unrolled<8, 16, 8>, Unrolled<8, 16, 16>>,
      List<Unrolled<4, 8, 4>>,
      List<Unrolled<4, 8, 4>>,
      List<Unrolled<4, 8, 4>>>;
};

}  // namespace simdct::detail::registry

#endif
