// Generated from generator/manifest.py. Do not edit: run ci/generate.

#ifndef SIMDCT_GENERATED_REGISTRY_H_
#define SIMDCT_GENERATED_REGISTRY_H_

#include <utility>

namespace simdct::detail::registry {

template <int... kSizes>
using Sizes = std::integer_sequence<int, kSizes...>;

using ColumnPeriods = Sizes<2, 4, 8, 16, 32, 64>;
using BlockSides = Sizes<4, 8, 16, 32>;
using OuterRadices = Sizes<3, 4, 5, 8, 16, 32>;
using MiddleRadices = Sizes<2, 3, 4, 5, 8>;
using LeafRadices = Sizes<2, 3, 4, 5, 6, 8, 10, 16>;

template <int kLanes>
struct CrossRadices;
template <>
struct CrossRadices<1> : Sizes<2, 3, 5, 8> {};
template <>
struct CrossRadices<2> : Sizes<3, 4, 5, 8> {};
template <>
struct CrossRadices<4> : Sizes<5, 6, 8, 9, 16> {};
template <>
struct CrossRadices<8> : Sizes<9, 10, 12, 15, 16, 25> {};
template <>
struct CrossRadices<16> : Sizes<25, 27, 30, 32> {};

}  // namespace simdct::detail::registry

#endif
