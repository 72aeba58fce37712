#include "algorithms/fft/radices.h"

#include <array>
#include <cmath>

#include "generated/registry.h"

namespace simdct::detail {
namespace {

template <int... kSizes>
constexpr std::array<std::size_t, sizeof...(kSizes)> ToArray(registry::Sizes<kSizes...> /*sizes*/) {
  return {kSizes...};
}

}  // namespace

bool HasRadices(std::size_t size) {
  for (const std::size_t radix : ToArray(registry::MiddleRadices())) {
    while (size % radix == 0) size /= radix;
  }
  return size == 1;
}

// The odd radices come first, then the largest powers of two. 4 by 4 is quicker than 8 by 2.
std::vector<std::size_t> MiddleRadices(std::size_t size) {
  constexpr auto kRising = ToArray(registry::MiddleRadices());
  std::vector<std::size_t> radices;
  for (const bool odd : {true, false}) {
    for (auto radix = kRising.rbegin(); radix != kRising.rend(); ++radix) {
      if (odd != (*radix % 2 == 1)) continue;
      for (; size % *radix == 0 && !(*radix == 8 && size == 16); size /= *radix) radices.push_back(*radix);
    }
  }
  SIMDCT_ASSERT(size == 1);
  return radices;
}

double PassCost(std::size_t radix, std::size_t live, const Target& target) {
  constexpr double kLoadAndStore = 2;
  constexpr double kSpill = 4;
  const double spilled =
      live + 2 > target.registers ? static_cast<double>(live + 2 - target.registers) / static_cast<double>(live) : 0;
  return kLoadAndStore + 1.4 * std::log2(static_cast<double>(radix)) + kSpill * spilled;
}

std::vector<RatedRadices> RealFftChoices(std::size_t size, bool shifted, bool even_leaf, const Target& target) {
  constexpr double kTwiddles = 1;
  std::vector<RatedRadices> choices;
  for (const std::size_t outer : ToArray(registry::OuterRadices())) {
    if (size % outer != 0) continue;
    const double outer_cost = PassCost(outer, outer, target) - kTwiddles;
    if (size == outer) choices.push_back({{outer, 0}, outer_cost});
    // Real bins travel as complex ones, so the inner passes carry a little more than they must.
    const std::size_t parts = 2 * (shifted ? (outer + 1) / 2 : outer / 2 + 1);
    const double surplus = static_cast<double>(parts) / static_cast<double>(outer);
    for (const std::size_t leaf : ToArray(registry::LeafRadices())) {
      if (size / outer % leaf != 0 || (even_leaf && leaf % 2 != 0)) continue;
      double inner_cost = PassCost(leaf, 2 * leaf, target) + kTwiddles;
      for (const std::size_t radix : MiddleRadices(size / outer / leaf))
        inner_cost += PassCost(radix, 2 * radix, target) + kTwiddles;
      choices.push_back({{outer, leaf}, outer_cost + surplus * inner_cost});
    }
  }
  return choices;
}

}  // namespace simdct::detail
