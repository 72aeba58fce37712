#include "algorithms/fft/radices.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "base/integers.h"
#include "generated/registry.h"

namespace simdct::detail {
namespace {

template <int... kSizes>
constexpr std::array<std::size_t, sizeof...(kSizes)> ToArray(registry::Sizes<kSizes...> /*sizes*/) {
  return {kSizes...};
}

constexpr auto kOuterRadices = ToArray(registry::OuterRadices());
constexpr auto kSplitOuterRadices = ToArray(registry::SplitOuterRadices());
constexpr auto kMiddleRadices = ToArray(registry::MiddleRadices());
constexpr auto kLeafRadices = ToArray(registry::LeafRadices());

Span<const std::size_t> UpTo(int most, Span<const std::size_t> rising) {
  const std::size_t* end = std::upper_bound(rising.begin(), rising.end(), static_cast<std::size_t>(most));
  return {rising.begin(), static_cast<std::size_t>(end - rising.begin())};
}

bool PackedRadicesFinish(std::size_t slots) {
  const std::vector<std::size_t> radices = MiddleRadices(slots);
  return std::all_of(radices.begin(), radices.end(), [](std::size_t radix) {
    return registry::Has(registry::PackedRadices(), static_cast<int>(radix));
  });
}

constexpr double kLoadAndStore = 2, kTwiddles = 1;
// Beyond this prime the long sums of a matrix would lose digits.
constexpr std::size_t kLargestMatrixPrime = 127;

// The part of `size` that no codelet divides.
std::size_t RoughPart(std::size_t size) {
  for (const std::size_t radix : kMiddleRadices) {
    while (size % radix == 0) size /= radix;
  }
  return size;
}

// Rising.
std::vector<std::size_t> GenericFactors(std::size_t size) {
  std::vector<std::size_t> primes;
  size = RoughPart(size);
  for (std::size_t prime = kMiddleRadices.back() | 1; prime <= size / prime; prime += 2) {
    for (; size % prime == 0; size /= prime) primes.push_back(prime);
  }
  if (size > 1) primes.push_back(size);
  return primes;
}

double MatrixCoreCost(std::size_t prime) { return 0.62 * static_cast<double>(prime) + 4; }

ConvolutionSize RaderConvolution(std::size_t prime, const Target& target) {
  constexpr double kPermuteAndFilter = 16;
  return BestConvolution(prime / 2, 1, kPermuteAndFilter, target);
}

double RaderCoreCost(std::size_t prime, const Target& target) {
  return 2 * RaderConvolution(prime, target).cost / static_cast<double>(prime);
}

double GenericPassCost(std::size_t prime, const Target& target) {
  constexpr double kFold = 4, kCalls = 60;
  return kFold + kCalls / static_cast<double>(prime) +
         (RaderSlots(prime, target) == 0 ? MatrixCoreCost(prime) : RaderCoreCost(prime, target));
}

double MiddleCost(std::size_t size, const Target& target) {
  double cost = 0;
  for (const std::size_t radix : MiddleRadices(size))
    cost +=
        kTwiddles + (IsGenericRadix(radix) ? GenericPassCost(radix, target) + 4 : PassCost(radix, 2 * radix, target));
  return cost;
}

}  // namespace

bool IsGenericRadix(std::size_t radix) { return RoughPart(radix) != 1; }

// The odd radices come first, then the largest powers of two. 4 by 4 is quicker than 8 by 2.
std::vector<std::size_t> MiddleRadices(std::size_t size) {
  std::vector<std::size_t> radices = GenericFactors(size);
  for (const std::size_t prime : radices) size /= prime;
  for (const bool odd : {true, false}) {
    for (auto radix = kMiddleRadices.rbegin(); radix != kMiddleRadices.rend(); ++radix) {
      if (odd != (*radix % 2 == 1)) continue;
      for (; size % *radix == 0 && !(*radix == 8 && size == 16); size /= *radix) radices.push_back(*radix);
    }
  }
  SIMDCT_ASSERT(size == 1);
  return radices;
}

// A factor of 2 takes 1.4 operations per value. An odd prime p takes about p / 2, from 7 up.
double PassCost(std::size_t radix, std::size_t live, const Target& target) {
  constexpr double kSpill = 4;
  double arithmetic = 0;
  for (std::size_t prime = 2; radix > 1; ++prime) {
    for (; radix % prime == 0; radix /= prime)
      arithmetic +=
          prime == 2 ? 1.4 : std::max(1.4 * std::log2(static_cast<double>(prime)), 0.55 * static_cast<double>(prime));
  }
  const double spilled =
      live + 2 > target.registers ? static_cast<double>(live + 2 - target.registers) / static_cast<double>(live) : 0;
  return kLoadAndStore + arithmetic + kSpill * spilled;
}

ConvolutionSize BestConvolution(std::size_t least, std::size_t unit, double extra_cost, const Target& target) {
  const auto rated = [&](std::size_t units) {
    const std::size_t slots = units * unit;
    return ConvolutionSize{slots, static_cast<double>(slots) * (extra_cost + 4 * MiddleCost(slots, target))};
  };
  // A long convolution has sizes enough with the cheapest primes, and is spared the search for others.
  const auto next = [](std::size_t units) {
    while (units < 200 && RoughPart(units) != 1) ++units;
    return units < 200 ? units : NextFiveSmooth(units);
  };
  const std::size_t first = next(DivideUp(least, unit));
  ConvolutionSize best = rated(first);
  for (std::size_t units = next(first + 1); units <= first + first / (first < 200 ? 4 : 8); units = next(units + 1)) {
    if (const ConvolutionSize other = rated(units); other.cost < best.cost) best = other;
  }
  return best;
}

std::size_t RaderSlots(std::size_t prime, const Target& target) {
  constexpr std::size_t kSurelyMatrix = 50;
  if (prime < kSurelyMatrix || (prime <= kLargestMatrixPrime && MatrixCoreCost(prime) < RaderCoreCost(prime, target)))
    return 0;
  return RaderConvolution(prime, target).slots;
}

std::vector<RatedRadices> RealFftChoices(std::size_t size, Dft dft, bool for_split, const Target& target) {
  std::vector<RatedRadices> choices;
  const auto add_with = [&](std::size_t outer, double outer_cost) {
    // With an odd radix one real segment travels as a complex one, so the inner passes carry more than they must.
    const double surplus = static_cast<double>(RoundUp(outer, 2)) / static_cast<double>(outer);
    const std::size_t slots = size / outer;
    for (const std::size_t leaf : UpTo(registry::LargestLeafRadix(target.is_small()), kLeafRadices)) {
      if (slots % leaf != 0 || (for_split && leaf % 2 != 0)) continue;
      const double inner_cost = PassCost(leaf, 2 * leaf, target) + kTwiddles + MiddleCost(slots / leaf, target);
      choices.push_back({{outer, leaf}, outer_cost + surplus * inner_cost});
    }
    if (slots == 1 || !for_split) choices.push_back({{outer, 0}, outer_cost + surplus * MiddleCost(slots, target)});
  };
  // The outer pass is the only one on real values, so the largest prime goes there.
  if (const std::vector<std::size_t> primes = GenericFactors(size); !primes.empty()) {
    add_with(primes.back(), GenericPassCost(primes.back(), target));
    return choices;
  }
  using List = Span<const std::size_t>;
  const List outers = for_split && !target.is_scalar() ? List(kSplitOuterRadices) : List(kOuterRadices);
  for (const std::size_t outer : UpTo(registry::LargestOuterRadix(target.is_small()), outers)) {
    if (size % outer != 0 || (PacksRealSegments(dft, outer) && !PackedRadicesFinish(size / outer))) continue;
    add_with(outer, PassCost(outer, outer, target) - kTwiddles);
  }
  return choices;
}

std::optional<RatedRadices> Cheapest(const std::vector<RatedRadices>& choices) {
  if (choices.empty()) return std::nullopt;
  return *std::min_element(choices.begin(), choices.end(),
                           [](const auto& a, const auto& b) { return a.cost < b.cost; });
}

}  // namespace simdct::detail
