// Long transforms against FFTW in long double, on every target.

#include <numeric>
#include <vector>

#include "support/catch.h"
#include "support/fftw_reference.h"
#include "support/sampling.h"
#include "support/signals.h"
#include "support/structured.h"

namespace simdct::test {
namespace {

// The input is exact in float, so that one reference serves both precisions.
void CheckOnEveryTarget(Kind kind, const std::vector<float>& x) {
  const Exact expected = FftwTransform(kind, Widen(x));
  const auto wide = As<double>(x);
  for (const std::string& target : TestedTargets()) {
    const Plan<float> single(kind, x.size(), {Norm::plain, 1, target});
    const Plan<double> twice(kind, x.size(), {Norm::plain, 1, target});
    CAPTURE(single.describe(), twice.describe());
    CHECK(Error(Apply(single, x), expected) <= ErrorBound(kind, x.size()));
    CHECK(Error(ApplyInPlace(twice, wide), expected) <= ErrorBound(kind, x.size()));
  }
}

TEST_CASE("The two references agree", "[long]") {
  for (const Kind kind : kAllKinds) {
    for (const std::size_t n : {2U, 9U, 64U}) {
      const Exact x = Widen(Noise<double>(n));
      CHECK(Distance(FftwTransform(kind, x), DefiningSum(kind, Norm::plain, x)) < 1e-16);
    }
  }
}

TEST_CASE("Powers of two to 2^16 keep the error bound", "[long]") {
  for (const Kind kind : kCommonKinds) {
    for (std::size_t half_period = 2048; half_period <= 1U << 16; half_period *= 2)
      CheckOnEveryTarget(kind, Noise<float>(LengthForHalfPeriod(kind, half_period)));
  }
}

TEST_CASE("Powers of two to 2^20 keep the error bound", "[long][slow]") {
  for (const Kind kind : kCommonKinds) {
    for (std::size_t half_period = 1U << 17; half_period <= 1U << 20; half_period *= 2)
      CheckOnEveryTarget(kind, Noise<float>(LengthForHalfPeriod(kind, half_period)));
  }
}

TEST_CASE("Doubles with every bit in use keep the error bound at 2^20", "[long][slow]") {
  for (const Kind kind : {Kind::dct1, Kind::dct2, Kind::dct3, Kind::dct4}) {
    const auto x = Noise<double>(LengthForHalfPeriod(kind, 1U << 20));
    const Exact expected = FftwTransform(kind, Widen(x));
    for (const std::string& target : TestedTargets())
      CHECK(Error(Apply(Plan<double>(kind, x.size(), {Norm::plain, 1, target}), x), expected) <= 2);
  }
}

TEST_CASE("A transform of 2^24 points is right", "[long][slow]") {
  CheckOnEveryTarget(Kind::dct4, Noise<float>(1U << 24));
}

TEST_CASE("Long smooth lengths keep the error bound", "[long]") {
  for (const Kind kind : kCommonKinds) {
    for (const std::size_t half_period : {3125U, 3840U, 6250U, 6561U, 10125U, 13122U, 48000U})
      CheckOnEveryTarget(kind, Noise<float>(LengthForHalfPeriod(kind, half_period)));
  }
}

// Radices 7, 11 and 13; one and two generic primes, by matrix and by Rader; and each packing of the chirp-z.
TEST_CASE("Long lengths with larger prime factors keep the error bound", "[long]") {
  for (const Kind kind : kCommonKinds) {
    for (const std::size_t half_period :
         {1001U, 1366U, 2040U, 2401U, 4004U, 5168U, 8128U, 10928U, 14641U, 19998U, 44100U, 160112U})
      CheckOnEveryTarget(kind, Noise<float>(LengthForHalfPeriod(kind, half_period)));
  }
}

TEST_CASE("Types V to VIII keep the error bound where their period has small factors", "[long]") {
  for (const Kind kind : kMirroredKinds) {
    for (const long double period : {243.0L, 1001.0L, 2025.0L, 4185.0L, 19845.0L}) {
      const long double n = period / 2 - DefinitionOf(kind).excess;
      if (n != std::floor(n)) continue;
      CHECK_THAT(Plan<float>(kind, static_cast<std::size_t>(n)).describe(), Mentions("padded"));
      CheckOnEveryTarget(kind, Noise<float>(static_cast<std::size_t>(n)));
    }
  }
}

TEST_CASE("Long periodic lengths keep the error bound", "[long][periodic]") {
  std::mt19937 random(static_cast<unsigned>(Sample::OfThisRun().seed));
  CAPTURE(Sample::OfThisRun().seed);
  std::vector<std::size_t> lengths = {2048, 4096, 32768, 65536, 1U << 19, 3000, 6561, 22050, 44100};
  while (lengths.size() < 30) lengths.push_back(301 + random() % (lengths.size() < 25 ? 5000 : 70000));
  for (const std::size_t n : lengths) {
    for (const Kind kind : kPeriodicKinds) CheckOnEveryTarget(kind, Noise<float>(n));
  }
}

TEST_CASE("Long columns of any length keep the error bound, and fill the lanes", "[long]") {
  constexpr std::size_t kCount = 16;
  for (const Kind kind : kAllKinds) {
    for (const std::size_t n : {323U, 683U, 1366U, 7387U, 8191U}) {
      auto x = Noise<float>(n);
      for (std::size_t j = 0; j < n && n == 8191; ++j) x[j] += 100.1F;  // a running sum would lose digits here
      const Exact expected = FftwTransform(kind, Widen(x));
      std::vector<double> wide;
      for (const float value : x) wide.insert(wide.end(), kCount, value);
      const auto last_column = [n](const auto& array) {
        std::decay_t<decltype(array)> column(n);
        for (std::size_t k = 0; k < n; ++k) column[k] = array[(k + 1) * kCount - 1];
        return column;
      };
      for (const std::string& target : TestedTargets()) {
        const Plan<float> single({{kind, n}, {Kind::none, kCount}}, {Norm::plain, 1, target});
        const Plan<double> twice({{kind, n}, {Kind::none, kCount}}, {Norm::plain, 1, target});
        CAPTURE(single.describe(), twice.describe());
        CHECK_THAT(single.describe(), Mentions("16 columns of"));
        CHECK(Error(last_column(Apply(single, As<float>(wide))), expected) <= ErrorBound(kind, n));
        CHECK(Error(last_column(Apply(twice, wide)), expected) <= ErrorBound(kind, n));
      }
    }
  }
}

TEST_CASE("Long odd and prime lengths keep the error bound", "[long]") {
  for (const Kind kind : kAllKinds) {
    for (const std::size_t n : {1009U, 4097U, 10007U}) CheckOnEveryTarget(kind, Noise<float>(n));
  }
}

TEST_CASE("Lengths near 10^5 and 10^6 keep the error bound", "[long][slow]") {
  for (const Kind kind : kAllKinds) CheckOnEveryTarget(kind, Noise<float>(100000));
  CheckOnEveryTarget(Kind::dct2, Noise<float>(1000000));
  CheckOnEveryTarget(Kind::dct3, Noise<float>(531441));
  CheckOnEveryTarget(Kind::dct4, Noise<float>(1000003));
  CheckOnEveryTarget(Kind::dst7, Noise<float>(1000000));
}

TEST_CASE("No digits are lost on impulses, a constant or a ramp", "[long]") {
  for (const auto& [kind, n] : {std::pair{Kind::dct1, 16385U},
                                {Kind::dct4, 16384U},
                                {Kind::dct2, 10007U},
                                {Kind::dct2, 16 * 1009U},
                                {Kind::dct3, 2 * 5003U},
                                {Kind::dct4, 16 * 61U}}) {
    CheckOnEveryTarget(kind, Noise<float>(n));
    for (const std::size_t position : {0U, 1U, n / 3, n - 1}) {
      std::vector<float> impulse(n);
      impulse[position] = 1;
      CheckOnEveryTarget(kind, impulse);
    }
    std::vector<float> shape(n, 1);
    CheckOnEveryTarget(kind, shape);
    std::iota(shape.begin(), shape.end(), 0.0F);
    CheckOnEveryTarget(kind, shape);
  }
}

// The last two have the largest errors that a search found: their convolutions are of powers of 5.
TEST_CASE("Long structured input keeps its bound", "[long][slow]") {
  for (const std::size_t half_period : {251U, 1024U, 2187U, 4096U, 5003U, 8128U, 44100U, 65536U, 22138U, 51869U}) {
    for (const Kind kind : {Kind::dct2, Kind::dct3, Kind::dct4, Kind::dst1}) {
      const std::size_t n = LengthForHalfPeriod(kind, half_period);
      const auto signals = StructuredSignals<float>(kind, n, 143);
      std::vector<Exact> expected;
      expected.reserve(signals.size());
      for (const auto& signal : signals) expected.push_back(FftwTransform(kind, Widen(signal.values)));
      for (const std::string& target : TestedTargets()) {
        const Plan<float> single(kind, n, {Norm::plain, 1, target});
        const Plan<double> twice(kind, n, {Norm::plain, 1, target});
        for (std::size_t i = 0; i < signals.size(); ++i) {
          CAPTURE(single.describe(), twice.describe(), signals[i].name);
          CHECK(Error(Apply(single, signals[i].values), expected[i]) <= StructuredErrorBound(single.describe()));
          CHECK(Error(Apply(twice, As<double>(signals[i].values)), expected[i]) <=
                StructuredErrorBound(twice.describe()));
        }
      }
    }
  }
}

}  // namespace
}  // namespace simdct::test
