#include "algorithms/fft/radices.h"

#include <algorithm>
#include <array>
#include <limits>

#include "base/integers.h"

namespace simdct::detail {
namespace {

constexpr double kLoadAndStore = 2, kTwiddles = 1;
// Beyond this prime the long sums of a matrix would lose digits.
constexpr std::size_t kLargestMatrixPrime = 127;

// A factor of 2 takes 1.4 operations per value, and a small odd prime 1.4 for each of its bits. From 11 up, a prime p
// takes about p / 2.
constexpr double OperationsFor(std::size_t prime) {
  return prime == 2   ? 1.4
         : prime == 3 ? 2.219
         : prime == 5 ? 3.251
         : prime == 7 ? 3.93
                      : 0.55 * static_cast<double>(prime);
}

struct RadixFacts {
  double operations;
  std::uint64_t reciprocal;  // 2^64 / radix, rounded up
};

constexpr auto kRadixFacts = [] {
  std::array<RadixFacts, kRadixLimit> facts{};
  for (std::size_t radix = 2; radix < kRadixLimit; ++radix) {
    facts[radix].reciprocal = UINT64_MAX / radix + 1;
    for (std::size_t prime = 2, rest = radix; rest > 1; ++prime) {
      for (; rest % prime == 0; rest /= prime) facts[radix].operations += OperationsFor(prime);
    }
  }
  return facts;
}();

// The search is mostly these tests, so they do without a division (Lemire, Kaser and Kurz, 2019).
bool Divides(std::size_t radix, std::uint32_t size) {
  return size * kRadixFacts[radix].reciprocal < kRadixFacts[radix].reciprocal;
}

// The prime factors of an odd number, rising.
void AppendPrimes(std::uint32_t odd, RadixList& primes) {
  for (std::uint32_t prime = 3; prime <= odd / prime; prime += 2) {
    for (; odd % prime == 0; odd /= prime) primes.push_back(prime);
  }
  if (odd > 1) primes.push_back(odd);
}

// A size as the middle passes take it: its power of two, the odd codelets from the largest down, and the rest.
struct FactoredSize {
  FactoredSize(std::size_t size, const MiddleMenu& menu) : twos(static_cast<std::uint32_t>(size & (0 - size))) {
    rough = static_cast<std::uint32_t>(size) / twos;
    const RadixList& codelets = menu.radices.codelets();
    for (std::size_t i = codelets.size(); rough > 1 && i-- > 0;) {
      for (const auto radix = static_cast<std::uint32_t>(codelets[i]); Divides(radix, rough); rough /= radix)
        odd.push_back(radix);
    }
  }

  std::uint32_t twos, rough;
  RadixList odd;
};

// A power of two in radices from `most` down to `least`, the largest that leave a way to finish.
bool AppendTwos(std::size_t twos, std::size_t most, std::size_t least, const RadixSet& set, RadixList& radices) {
  if (twos == 1) return true;
  for (std::size_t radix = std::min(most, twos); radix >= least; radix /= 2) {
    if (!set.Has(radix)) continue;
    radices.push_back(radix);
    if (AppendTwos(twos / radix, radix, least, set, radices)) return true;
    radices.pop_back();
  }
  return false;
}

// A radix of 2 is the last resort: 4 by 4 is quicker than 8 by 2.
bool AppendTwos(std::size_t twos, const RadixSet& set, RadixList& radices) {
  return AppendTwos(twos, kRadixLimit / 2, 4, set, radices) || AppendTwos(twos, kRadixLimit / 2, 2, set, radices);
}

struct PrimeCore {
  std::size_t slots;  // of Rader's convolutions, or 0 for the matrix
  double cost;
};

PrimeCore BestPrimeCore(std::size_t prime, const MiddleMenu& menu) {
  constexpr std::size_t kSurelyMatrix = 50;
  constexpr double kPermuteAndFilter = 16;
  const PrimeCore matrix{0, 0.62 * static_cast<double>(prime) + 4};
  if (prime < kSurelyMatrix) return matrix;
  const ConvolutionSize convolution = BestConvolution(prime / 2, 1, kPermuteAndFilter, menu);
  const PrimeCore rader{convolution.slots, 2 * convolution.cost / static_cast<double>(prime)};
  return prime <= kLargestMatrixPrime && matrix.cost < rader.cost ? matrix : rader;
}

double GenericPassCost(std::size_t prime, const MiddleMenu& menu) {
  constexpr double kFold = 4, kCalls = 60;
  return kFold + kCalls / static_cast<double>(prime) + BestPrimeCore(prime, menu).cost;
}

double MiddleCost(const RadixList& radices, const MiddleMenu& menu) {
  double cost = 0;
  for (const std::size_t radix : radices) {
    cost += kTwiddles +
            (menu.radices.Has(radix) ? PassCost(radix, 2 * radix, menu.registers) : GenericPassCost(radix, menu) + 4);
  }
  return cost;
}

}  // namespace

// The generic primes come first, then the odd codelets, then the powers of two.
std::optional<RadixList> MiddleRadices(std::size_t size, const MiddleMenu& menu) {
  const FactoredSize factors(size, menu);
  std::optional<RadixList> radices(std::in_place);
  AppendPrimes(factors.rough, *radices);
  for (const std::size_t radix : factors.odd) radices->push_back(radix);
  if (!AppendTwos(factors.twos, menu.radices, *radices)) radices.reset();
  return radices;
}

double PassCost(std::size_t radix, std::size_t live, std::size_t registers) {
  constexpr double kSpill = 4;
  const double spilled =
      live + 2 > registers ? static_cast<double>(live + 2 - registers) / static_cast<double>(live) : 0;
  return kLoadAndStore + kRadixFacts[radix].operations + kSpill * spilled;
}

ConvolutionSize BestConvolution(std::size_t least, std::size_t unit, double extra_cost, const MiddleMenu& menu) {
  std::optional<ConvolutionSize> best;
  // A long convolution has sizes enough with the cheapest primes, and is spared the search for others.
  const auto next = [](std::size_t units) { return units < 200 ? units : NextFiveSmooth(units); };
  for (std::size_t units = next(DivideUp(least, unit)), last = 0; !best || units <= last; units = next(units + 1)) {
    const std::size_t slots = units * unit;
    if (FactoredSize(slots, menu).rough != 1) continue;
    const std::optional<RadixList> radices = MiddleRadices(slots, menu);
    if (!radices) continue;
    const double cost = static_cast<double>(slots) * (extra_cost + 4 * MiddleCost(*radices, menu));
    if (!best) last = units + units / (units < 200 ? 4 : 8);
    if (!best || cost < best->cost) best = {slots, cost};
  }
  return *best;
}

std::size_t RaderSlots(std::size_t prime, const MiddleMenu& menu) { return BestPrimeCore(prime, menu).slots; }

void ForEachRealFft(std::size_t size, const FftMenu& menu, bool for_split, const double& limit,
                    const std::function<void(const RatedRadices&)>& visit) {
  const std::size_t registers = menu.middle.registers;
  // Whatever the radices, the passes share at least these operations.
  const FactoredSize factors(size, menu.middle);
  double operations = 0;
  for (const std::size_t radix : factors.odd) operations += kRadixFacts[radix].operations;
  for (std::size_t twos = factors.twos; twos > 1; twos /= 2) operations += OperationsFor(2);
  const auto visit_with = [&](std::uint32_t outer, double outer_cost) {
    // With an odd radix one real segment travels as a complex one, so the inner passes carry more than they must.
    const double surplus = static_cast<double>(RoundUp(outer, 2)) / static_cast<double>(outer);
    const std::uint32_t slots = static_cast<std::uint32_t>(size) / outer;
    const auto lacks_packed = [&](std::size_t radix) {
      return PacksRealSegments(menu.dft, outer) && !menu.packed.Has(radix);
    };
    const double inner_operations = operations - (factors.rough == 1 ? kRadixFacts[outer].operations : 0);
    const auto is_hopeless = [&](double inner_cost) { return (outer_cost + surplus * inner_cost) * 0.999 > limit; };
    if (is_hopeless(inner_operations + (slots > 1 ? kLoadAndStore + kTwiddles : 0))) return;
    const auto visit_leaf = [&](std::uint32_t leaf, double leaf_cost) {
      const double middle_passes = slots > std::max(leaf, 1U) ? kLoadAndStore + kTwiddles : 0;
      if (is_hopeless(leaf_cost + inner_operations - kRadixFacts[leaf].operations + middle_passes)) return;
      const std::optional<RadixList> middle = MiddleRadices(slots / std::max(leaf, 1U), menu.middle);
      if (!middle || std::any_of(middle->begin(), middle->end(), lacks_packed)) return;
      visit({{outer, leaf}, outer_cost + surplus * (leaf_cost + MiddleCost(*middle, menu.middle))});
    };
    if (slots == 1 || !for_split) visit_leaf(0, 0);
    for (std::size_t i = menu.leaf.codelets().size(); i-- > 0;) {
      const auto leaf = static_cast<std::uint32_t>(menu.leaf.codelets()[i]);
      if (Divides(leaf, slots) && !(for_split && leaf % 2 != 0) && !lacks_packed(leaf))
        visit_leaf(leaf, PassCost(leaf, 2 * std::size_t{leaf}, registers) + kTwiddles);
    }
  };
  const auto codelet_cost = [&](std::size_t outer) { return PassCost(outer, outer, registers) - kTwiddles; };
  // The outer pass is the only one on real values, so the largest prime goes there.
  RadixList primes;
  AppendPrimes(factors.rough, primes);
  if (primes.size() != 0) {
    const std::uint32_t prime = primes.end()[-1];
    if (menu.outer.Has(prime)) return visit_with(prime, codelet_cost(prime));
    if (menu.outer.Has(kAnyPrime)) visit_with(prime, GenericPassCost(prime, menu.middle));
    return;
  }
  for (std::size_t i = menu.outer.codelets().size(); i-- > 0;) {
    const auto outer = static_cast<std::uint32_t>(menu.outer.codelets()[i]);
    if (Divides(outer, static_cast<std::uint32_t>(size))) visit_with(outer, codelet_cost(outer));
  }
}

std::optional<RatedRadices> BestRealFft(std::size_t size, const FftMenu& menu) {
  std::optional<RatedRadices> best;
  double limit = std::numeric_limits<double>::infinity();
  ForEachRealFft(size, menu, /*for_split=*/false, limit, [&](const RatedRadices& choice) {
    if (choice.cost <= limit) limit = best.emplace(choice).cost;
  });
  return best;
}

}  // namespace simdct::detail
