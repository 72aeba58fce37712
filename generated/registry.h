// Generated from generator/manifest.py. Do not edit: run ci/generate.
//
// The sizes that have kernels. The manifest says what each list is for.

#ifndef SIMDCT_GENERATED_REGISTRY_H_
#define SIMDCT_GENERATED_REGISTRY_H_

#include <array>
#include <cstddef>
#include <string_view>
#include <tuple>
#include <utility>

namespace simdct::detail::registry {

template <int... kSizes>
using Sizes = std::integer_sequence<int, kSizes...>;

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
using BlockSides = Sizes<4, 8, 16, 32, 64>;
using PixelSides = Sizes<4, 8, 16, 32>;
inline constexpr std::size_t kLongestMatrix = 64;

// The targets that go without some radices. The one at index i has the variant i + 1, and all others the variant 0.
inline constexpr std::array<std::string_view, 0> kVariantTargets = {};

template <std::size_t kVariant, int kLanes, int kVectorBytes>
struct Listed;

template <>
struct Listed<0, 1, 4> {
  using OuterRadices = Sizes<3, 4, 5, 7, 8, 11, 13, 16, 32>;
  using SplitOuterRadices = Sizes<3, 4, 5, 7, 8, 10, 11, 12, 13, 14, 16, 32>;
  using FoldingRadices = Sizes<8, 12, 16, 32>;
  using MiddleRadices = Sizes<2, 3, 4, 5, 7, 8, 11, 13>;
  using LeafRadices = Sizes<2, 3, 4, 5, 6, 8, 10, 16>;
  using PackedRadices = Sizes<2, 3, 4, 5, 6, 7, 8, 10, 16>;
  using CrossRadices = Sizes<2, 3, 5, 7, 8, 11, 13>;
  using MainCrossRadices = Sizes<8>;
  using Duals = List<>;
  using FoldingUnrolled = List<>;
  using UnfoldingUnrolled = List<>;
  using UnrolledByType = std::tuple<
      List<>,
      List<>,
      List<>,
      List<>>;
};

template <>
struct Listed<0, 1, 8> {
  using OuterRadices = Sizes<3, 4, 5, 7, 8, 11, 13, 16, 32>;
  using SplitOuterRadices = Sizes<3, 4, 5, 7, 8, 10, 11, 12, 13, 14, 16, 32>;
  using FoldingRadices = Sizes<8, 12, 16, 32>;
  using MiddleRadices = Sizes<2, 3, 4, 5, 7, 8, 11, 13>;
  using LeafRadices = Sizes<2, 3, 4, 5, 6, 8, 10, 16>;
  using PackedRadices = Sizes<2, 3, 4, 5, 6, 7, 8, 10, 16>;
  using CrossRadices = Sizes<2, 3, 5, 7, 8, 11, 13>;
  using MainCrossRadices = Sizes<8>;
  using Duals = List<>;
  using FoldingUnrolled = List<>;
  using UnfoldingUnrolled = List<>;
  using UnrolledByType = std::tuple<
      List<>,
      List<>,
      List<>,
      List<>>;
};

template <>
struct Listed<0, 2, 16> {
  using OuterRadices = Sizes<3, 4, 5, 7, 8, 11, 13, 16, 32>;
  using SplitOuterRadices = Sizes<3, 4, 5, 7, 8, 10, 11, 12, 13, 14, 16, 32>;
  using FoldingRadices = Sizes<8, 12, 16, 32>;
  using MiddleRadices = Sizes<2, 3, 4, 5, 7, 8, 11, 13>;
  using LeafRadices = Sizes<2, 3, 4, 5, 6, 8, 10, 16>;
  using PackedRadices = Sizes<2, 3, 4, 5, 6, 7, 8, 10, 16>;
  using CrossRadices = Sizes<3, 4, 5, 7, 8, 11, 13>;
  using MainCrossRadices = Sizes<8>;
  using Duals = List<>;
  using FoldingUnrolled = List<>;
  using UnfoldingUnrolled = List<>;
  using UnrolledByType = std::tuple<
      List<>,
      List<>,
      List<>,
      List<>>;
};

template <>
struct Listed<0, 4, 16> {
  using OuterRadices = Sizes<3, 4, 5, 7, 8, 11, 13, 16, 32>;
  using SplitOuterRadices = Sizes<3, 4, 5, 7, 8, 10, 11, 12, 13, 14, 16, 32>;
  using FoldingRadices = Sizes<8, 12, 16, 32>;
  using MiddleRadices = Sizes<2, 3, 4, 5, 7, 8, 11, 13>;
  using LeafRadices = Sizes<2, 3, 4, 5, 6, 8, 10, 16>;
  using PackedRadices = Sizes<2, 3, 4, 5, 6, 7, 8, 10, 16>;
  using CrossRadices = Sizes<5, 6, 7, 8, 9, 11, 13, 16>;
  using MainCrossRadices = Sizes<8>;
  using Duals = List<Dual<4, 4>>;
  using FoldingUnrolled = List<Unrolled<4, 8, 16>>;
  using UnfoldingUnrolled = List<Unrolled<4, 8, 16>>;
  using UnrolledByType = std::tuple<
      List<Unrolled<4, 8, 4>, Unrolled<4, 8, 8>, Unrolled<4, 16, 8>>,
      List<Unrolled<4, 8, 4>, Unrolled<4, 8, 8>, Unrolled<4, 16, 8>>,
      List<Unrolled<4, 8, 4>, Unrolled<4, 8, 8>, Unrolled<4, 16, 8>>,
      List<Unrolled<4, 8, 4>, Unrolled<4, 8, 8>, Unrolled<4, 16, 8>>>;
};

template <>
struct Listed<0, 4, 32> {
  using OuterRadices = Sizes<3, 4, 5, 7, 8, 11, 13, 16, 32>;
  using SplitOuterRadices = Sizes<3, 4, 5, 7, 8, 10, 11, 12, 13, 14, 16, 32>;
  using FoldingRadices = Sizes<8, 12, 16, 32>;
  using MiddleRadices = Sizes<2, 3, 4, 5, 7, 8, 11, 13>;
  using LeafRadices = Sizes<2, 3, 4, 5, 6, 8, 10, 16>;
  using PackedRadices = Sizes<2, 3, 4, 5, 6, 7, 8, 10, 16>;
  using CrossRadices = Sizes<5, 6, 7, 8, 9, 11, 13, 16>;
  using MainCrossRadices = Sizes<8>;
  using Duals = List<Dual<4, 4>>;
  using FoldingUnrolled = List<Unrolled<4, 8, 16>>;
  using UnfoldingUnrolled = List<Unrolled<4, 8, 16>>;
  using UnrolledByType = std::tuple<
      List<Unrolled<4, 8, 4>, Unrolled<4, 8, 8>, Unrolled<4, 16, 8>>,
      List<Unrolled<4, 8, 4>, Unrolled<4, 8, 8>, Unrolled<4, 16, 8>, Unrolled<4, 16, 16>>,
      List<Unrolled<4, 8, 4>, Unrolled<4, 8, 8>, Unrolled<4, 16, 8>, Unrolled<4, 16, 16>>,
      List<Unrolled<4, 8, 4>, Unrolled<4, 8, 8>, Unrolled<4, 16, 8>, Unrolled<4, 16, 16>>>;
};

template <>
struct Listed<0, 8, 32> {
  using OuterRadices = Sizes<3, 4, 5, 7, 8, 11, 13, 16, 32>;
  using SplitOuterRadices = Sizes<3, 4, 5, 7, 8, 10, 11, 12, 13, 14, 16, 32>;
  using FoldingRadices = Sizes<8, 12, 16, 32>;
  using MiddleRadices = Sizes<2, 3, 4, 5, 7, 8, 11, 13>;
  using LeafRadices = Sizes<2, 3, 4, 5, 6, 8, 10, 16>;
  using PackedRadices = Sizes<2, 3, 4, 5, 6, 7, 8, 10, 16>;
  using CrossRadices = Sizes<9, 10, 11, 12, 13, 14, 15, 16, 25>;
  using MainCrossRadices = Sizes<16>;
  using Duals = List<Dual<4, 4>, Dual<8, 8>>;
  using FoldingUnrolled = List<Unrolled<8, 16, 8>, Unrolled<8, 16, 16>, Unrolled<4, 6, 10>, Unrolled<8, 10, 8>, Unrolled<8, 15, 8>, Unrolled<8, 10, 16>, Unrolled<8, 15, 12>, Unrolled<8, 15, 16>>;
  using UnfoldingUnrolled = List<Unrolled<8, 16, 8>, Unrolled<8, 16, 16>>;
  using UnrolledByType = std::tuple<
      List<Unrolled<4, 8, 4>, Unrolled<4, 8, 8>, Unrolled<8, 16, 8>, Unrolled<8, 16, 16>>,
      List<Unrolled<4, 8, 4>, Unrolled<8, 16, 8>, Unrolled<8, 16, 16>, Unrolled<8, 16, 32>>,
      List<Unrolled<4, 8, 4>, Unrolled<8, 16, 8>, Unrolled<8, 16, 16>, Unrolled<8, 16, 32>>,
      List<Unrolled<4, 8, 4>, Unrolled<8, 16, 8>, Unrolled<8, 16, 16>, Unrolled<4, 6, 10>, Unrolled<8, 10, 8>, Unrolled<8, 15, 8>, Unrolled<8, 10, 16>, Unrolled<8, 15, 12>, Unrolled<8, 15, 16>>>;
};

template <>
struct Listed<0, 8, 64> {
  using OuterRadices = Sizes<3, 4, 5, 7, 8, 11, 13, 16, 32>;
  using SplitOuterRadices = Sizes<3, 4, 5, 7, 8, 10, 11, 12, 13, 14, 16, 32>;
  using FoldingRadices = Sizes<8, 12, 16, 32>;
  using MiddleRadices = Sizes<2, 3, 4, 5, 7, 8, 11, 13>;
  using LeafRadices = Sizes<2, 3, 4, 5, 6, 8, 10, 16>;
  using PackedRadices = Sizes<2, 3, 4, 5, 6, 7, 8, 10, 16>;
  using CrossRadices = Sizes<9, 10, 11, 12, 13, 14, 15, 16, 25>;
  using MainCrossRadices = Sizes<16>;
  using Duals = List<Dual<4, 4>, Dual<8, 8>>;
  using FoldingUnrolled = List<Unrolled<8, 16, 8>, Unrolled<8, 16, 16>, Unrolled<4, 6, 10>, Unrolled<8, 10, 8>, Unrolled<8, 15, 8>, Unrolled<8, 10, 16>, Unrolled<8, 15, 12>, Unrolled<8, 15, 16>>;
  using UnfoldingUnrolled = List<Unrolled<8, 16, 8>, Unrolled<8, 16, 16>>;
  using UnrolledByType = std::tuple<
      List<Unrolled<4, 8, 4>, Unrolled<4, 8, 8>, Unrolled<8, 16, 8>, Unrolled<8, 16, 16>>,
      List<Unrolled<4, 8, 4>, Unrolled<8, 16, 8>, Unrolled<8, 16, 16>, Unrolled<8, 16, 32>>,
      List<Unrolled<4, 8, 4>, Unrolled<8, 16, 8>, Unrolled<8, 16, 16>, Unrolled<8, 16, 32>>,
      List<Unrolled<4, 8, 4>, Unrolled<8, 16, 8>, Unrolled<8, 16, 16>>>;
};

template <>
struct Listed<0, 16, 64> {
  using OuterRadices = Sizes<3, 4, 5, 7, 8, 11, 13, 16, 32>;
  using SplitOuterRadices = Sizes<3, 4, 5, 7, 8, 10, 11, 12, 13, 14, 16, 32>;
  using FoldingRadices = Sizes<8, 12, 16, 32>;
  using MiddleRadices = Sizes<2, 3, 4, 5, 7, 8, 11, 13>;
  using LeafRadices = Sizes<2, 3, 4, 5, 6, 8, 10, 16>;
  using PackedRadices = Sizes<2, 3, 4, 5, 6, 7, 8, 10, 16>;
  using CrossRadices = Sizes<25, 27, 28, 30, 32>;
  using MainCrossRadices = Sizes<32>;
  using Duals = List<Dual<4, 4>, Dual<8, 8>, Dual<16, 8>, Dual<16, 16>>;
  using FoldingUnrolled = List<Unrolled<8, 16, 8>, Unrolled<8, 16, 16>>;
  using UnfoldingUnrolled = List<Unrolled<8, 16, 8>, Unrolled<8, 16, 16>>;
  using UnrolledByType = std::tuple<
      List<Unrolled<4, 8, 4>, Unrolled<4, 8, 8>, Unrolled<8, 16, 8>, Unrolled<8, 16, 16>>,
      List<Unrolled<4, 8, 4>>,
      List<Unrolled<4, 8, 4>>,
      List<Unrolled<4, 8, 4>, Unrolled<4, 6, 10>, Unrolled<8, 10, 8>, Unrolled<8, 15, 8>, Unrolled<8, 10, 16>, Unrolled<8, 15, 12>, Unrolled<8, 15, 16>>>;
};

}  // namespace simdct::detail::registry

#endif
