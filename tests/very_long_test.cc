// Lengths at which no reference is affordable. Closed forms and identities stand in for one.
//
// The longest are run by hand. They are near 2^26, where they need 16 GiB, or near 2^SIMDCT_TEST_LOG2.
//   .build/main/tests/lengths_test '[very-long]'

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <limits>
#include <random>
#include <string>
#include <type_traits>
#include <vector>

#include "simdct/simdct.hpp"
#include "support/catch.h"
#include "support/signals.h"

namespace simdct::test {
namespace {

// The orthogonal matrix of a kind, entry by entry.
class OrthoMatrix {
 public:
  OrthoMatrix(Kind kind, std::size_t n) : definition_(DefinitionOf(kind)), period_(Twice(n, definition_.excess)) {}

  long double At(std::size_t k, std::size_t j) const {
    const std::uint64_t row = Twice(k, definition_.b);
    const std::uint64_t column = Twice(j, definition_.a);
    const auto weight = [&](std::uint64_t position) { return position == 0 || position == period_ ? 0.5L : 1; };
    return std::sqrt(4 * weight(row) * weight(column) / static_cast<long double>(period_)) *
           Cosine(row * column + (definition_.sine ? 3 * period_ : 0), 4 * period_);
  }

 private:
  static std::uint64_t Twice(std::size_t index, long double offset) {
    return static_cast<std::uint64_t>(2 * (static_cast<long double>(index) + offset));
  }

  const Definition& definition_;
  std::uint64_t period_;
};

// Both ends, and random places between them.
std::vector<std::size_t> SomePlaces(std::size_t count, std::size_t n) {
  std::mt19937_64 random(count);
  std::vector<std::size_t> places = {0, 1, n / 2, n - 2, n - 1};
  while (places.size() < count) places.push_back(random() % n);
  return places;
}

// In epsilons, at a sample of the outputs.
template <class T>
double ErrorOfImpulses(const Plan<T>& plan, Kind kind, std::size_t n) {
  const OrthoMatrix matrix(kind, n);
  const std::vector<std::size_t> inputs = SomePlaces(24, n);
  std::vector<T> impulses(n);
  for (const std::size_t j : inputs) impulses[j] += 1;
  const std::vector<T> response = Apply(plan, impulses);
  std::vector<T> actual;
  Exact expected;
  for (const std::size_t k : SomePlaces(4000, n)) {
    ExactSum sum;
    for (const std::size_t j : inputs) sum.Add(matrix.At(k, j));
    actual.push_back(response[k]);
    expected.push_back(sum.value());
  }
  return Error(actual, expected);
}

// The relative RMS error, as Error gives it, without an array of long double.
template <class T, class Expected>
double ErrorOfAll(const std::vector<T>& actual, Expected expected) {
  long double error = 0;
  long double energy = 0;
  for (std::size_t i = 0; i < actual.size(); ++i) {
    const long double value = expected(i);
    error += (actual[i] - value) * (actual[i] - value);
    energy += value * value;
  }
  return static_cast<double>(std::sqrt(error / energy) / std::numeric_limits<T>::epsilon());
}

// Without the last bits, so that the sum of two is exact.
template <class T>
std::vector<T> CoarseNoise(std::size_t n, std::size_t seed) {
  constexpr T kSteps = 1 / std::numeric_limits<T>::epsilon();
  std::vector<T> values = Noise<T>(n, seed);
  for (T& value : values) value = std::trunc(value * kSteps) / kSteps;
  return values;
}

template <class T>
double ErrorOfSum(const Plan<T>& plan, std::vector<T> first, const std::vector<T>& of_first) {
  const std::vector<T> second = CoarseNoise<T>(first.size(), 2);
  const std::vector<T> of_second = Apply(plan, second);
  for (std::size_t j = 0; j < first.size(); ++j) first[j] += second[j];
  plan.execute(first.data(), first.data());
  return ErrorOfAll(first, [&](std::size_t k) { return static_cast<long double>(of_first[k]) + of_second[k]; });
}

// The mean of a signal's two shifts by one sample has each coefficient times cos(pi (k + b) / D). A wrong frequency
// anywhere breaks that. The signal is 0 at its ends, so the symmetries of the kind play no part.
template <class T>
double ErrorOfShifts(const Plan<T>& plan, Kind kind, const std::vector<T>& signal, const std::vector<T>& spectrum) {
  const std::size_t n = signal.size();
  std::vector<T> shifted(n);
  for (std::size_t j = 1; j + 1 < n; ++j) shifted[j] = (signal[j - 1] + signal[j + 1]) / 2;
  plan.execute(shifted.data(), shifted.data());
  const Definition& definition = DefinitionOf(kind);
  const auto steps = static_cast<std::uint64_t>(4 * (static_cast<long double>(n) + definition.excess));
  const auto first = static_cast<std::uint64_t>(2 * definition.b);
  return ErrorOfAll(shifted, [&](std::size_t k) { return spectrum[k] * Cosine(2 * std::uint64_t{k} + first, steps); });
}

template <class T>
void CheckIdentities(Kind kind, std::size_t n, const std::string& target) {
  CAPTURE(DefinitionOf(kind).name, n, target);
  const Plan<T> plan(kind, n, {Norm::ortho, 1, target});
  const double impulses = ErrorOfImpulses(plan, kind, n);
  std::vector<T> signal = CoarseNoise<T>(n, 1);
  signal[0] = signal[1] = signal[n - 2] = signal[n - 1] = 0;
  std::vector<T> spectrum = Apply(plan, signal);
  const double sum = ErrorOfSum(plan, signal, spectrum);
  const double shifts = ErrorOfShifts(plan, kind, signal, spectrum);
  plan.inverse().execute(spectrum.data(), spectrum.data());
  const double round_trip = ErrorOfAll(spectrum, [&](std::size_t j) { return signal[j]; });
  std::printf("%s of %zu, %s, %s: impulses %.2f, sum %.2f, shifts %.2f, round trip %.2f epsilons\n",
              DefinitionOf(kind).name.c_str(), n, sizeof(T) == 4 ? "float" : "double", target.c_str(), impulses, sum,
              shifts, round_trip);
  std::fflush(stdout);
  // Each identity sets two transforms against each other, whose errors add in squares.
  const double bound = ErrorBound(kind, n);
  CHECK(impulses <= bound);
  CHECK(sum <= std::sqrt(2) * bound);
  CHECK(shifts <= std::sqrt(2) * bound);
  CHECK(round_trip <= std::sqrt(2) * bound);
  if constexpr (std::is_same_v<T, float>) {
    const std::vector<double> finer = ApplyInPlace(Plan<double>(kind, n, {Norm::ortho, 1, target}), As<double>(signal));
    const double error = ErrorOfAll(Apply(plan, signal), [&](std::size_t k) { return finer[k]; });
    std::printf("  against double %.2f\n", error);
    CHECK(error <= bound);
  }
}

// Powers of two, a length of small primes, one with a large prime factor, and a kind with an odd period.
template <class T>
void CheckLengthsNear(std::size_t power) {
  const std::string target = TestedTargets().front();
  for (const Kind kind : {Kind::dct1, Kind::dct2, Kind::dct4, Kind::dst1, Kind::dst3})
    CheckIdentities<T>(kind, LengthForHalfPeriod(kind, power), target);
  CheckIdentities<T>(Kind::dct3, power / 128 * 135, target);
  CheckIdentities<T>(Kind::dct2, power + 15, target);
  CheckIdentities<T>(Kind::dst7, power / 2 - 1, target);
}

TEMPLATE_TEST_CASE("Long transforms keep their identities", "[lengths][slow]", float, double) {
  CheckLengthsNear<TestType>(std::size_t{1} << 20);
}

TEMPLATE_TEST_CASE("Very long transforms keep their identities", "[.][very-long]", float, double) {
  const char* text = std::getenv("SIMDCT_TEST_LOG2");
  const long exponent = text != nullptr ? std::strtol(text, nullptr, 10) : 26;
  REQUIRE((exponent >= 20 && exponent <= 29));
  CheckLengthsNear<TestType>(std::size_t{1} << exponent);
}

}  // namespace
}  // namespace simdct::test
