// Lengths at which a plan factors its twiddles and prefetches. These tests need no peer, so they also run
// under the sanitizers and emulators.

#include <algorithm>
#include <cmath>
#include <random>
#include <vector>

#include "simdct/simdct.hpp"
#include "support/catch.h"
#include "support/guarded_buffer.h"
#include "support/signals.h"

namespace simdct::test {
namespace {

constexpr std::size_t kBeyondCache = 1U << 18;

// A split has its edges, and the ends of its rows, at multiples of D / P, where P divides 32.
std::vector<std::size_t> RandomAndEdgePositions(std::size_t count, std::size_t n) {
  std::mt19937_64 random(count);
  std::vector<std::size_t> positions(count);
  for (std::size_t& position : positions) position = random() % n;
  for (std::size_t edge = 0; edge <= kBeyondCache; edge += kBeyondCache / 32) {
    for (const std::size_t position : {edge - 1, edge}) {
      if (position < n) positions.push_back(position);
    }
  }
  return positions;
}

// The plain defining sum, at some outputs, of a unit impulse at each of `inputs`.
Exact ResponseTo(const std::vector<std::size_t>& inputs, Kind kind, const std::vector<std::size_t>& outputs) {
  const Definition& definition = DefinitionOf(kind);
  Exact response;
  for (const std::size_t k : outputs) {
    ExactSum sum;
    for (const std::size_t j : inputs) {
      const long double position = static_cast<long double>(j) + definition.a;
      const long double product = position * (static_cast<long double>(k) + definition.b);
      const auto turn = static_cast<std::uint64_t>(4 * product) + (definition.sine ? 6 * kBeyondCache : 0);
      const long double weight = position == 0 || position == kBeyondCache ? 0.5L : 1;
      sum.Add(weight * Cosine(turn, 8 * kBeyondCache));
    }
    response.push_back(sum.value());
  }
  return response;
}

TEMPLATE_TEST_CASE("Transforms beyond the cache are right, and stay within their buffers", "[lengths]", float, double) {
  for (const Kind kind : {Kind::dct1, Kind::dst2, Kind::dct3, Kind::dct4}) {
    const std::size_t n = LengthForHalfPeriod(kind, kBeyondCache);
    const auto inputs = RandomAndEdgePositions(20, n);
    const auto outputs = RandomAndEdgePositions(300, n);
    const Exact expected = ResponseTo(inputs, kind, outputs);
    std::vector<TestType> x(n);
    for (const std::size_t j : inputs) x[j] += 1;
    for (const std::string& target : TestedTargets()) {
      const Plan<TestType> plan(kind, n, {Norm::plain, 1, target});
      CAPTURE(plan.describe());
      GuardedBuffer<TestType> in(x, Guard::after);
      GuardedBuffer<TestType> out(NotNumbers<TestType>(n), Guard::after);
      GuardedBuffer<TestType> scratch(NotNumbers<TestType>(plan.scratch_size()), Guard::after);
      plan.execute(in.ReadOnly(), out.data(), scratch.data());
      std::vector<TestType> sample(outputs.size());
      std::transform(outputs.begin(), outputs.end(), sample.begin(), [&](std::size_t k) { return out.data()[k]; });
      CHECK(Error(sample, expected) <= ErrorBound(kind, n));
    }
  }
}

TEST_CASE("Beyond the cache, the middle of an inverse MDCT is still the negated DCT-IV in reverse", "[mdct]") {
  const auto coefficients = Noise<float>(kBeyondCache);
  Exact expected = Widen(
      Apply(Plan<double>(Kind::dct4, kBeyondCache, {Norm::plain, -2.0 / kBeyondCache}), As<double>(coefficients)));
  std::reverse(expected.begin(), expected.end());
  for (const std::string& target : TestedTargets()) {
    const Mdct<float> mdct(kBeyondCache, MdctOptions{1, 1, 1, target});
    CAPTURE(mdct.describe());
    auto middle = NotNumbers<float>(kBeyondCache);
    mdct.inverse_half(coefficients.data(), middle.data());
    CHECK(Error(middle, expected) <= ErrorBound(Kind::dct4, kBeyondCache));
  }
}

}  // namespace
}  // namespace simdct::test
