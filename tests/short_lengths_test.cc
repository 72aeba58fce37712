// One transform at a time, against the defining sum, on every target.

#include <cstdint>
#include <numeric>
#include <vector>

#include "simdct/mdct.hpp"
#include "support/catch.h"
#include "support/sampling.h"
#include "support/signals.h"

namespace simdct::test {
namespace {

// With every buffer one element past an allocator's alignment.
template <class T>
std::vector<T> ApplyOffByOne(const Plan<T>& plan, std::vector<T> in) {
  in.insert(in.begin(), 0);
  auto out = NotNumbers<T>(in.size());
  auto scratch = NotNumbers<T>(plan.scratch_size() + 1);
  plan.execute(in.data() + 1, out.data() + 1, scratch.data() + 1);
  return {out.begin() + 1, out.end()};
}

template <class T>
void CheckOnEveryTarget(Kind kind, std::size_t n, Norm norm, double scale) {
  if (SkipsThisCase()) return;
  const auto x = Noise<T>(n);
  const Exact expected = Scaled(DefiningSum(kind, norm, Widen(x)), scale);
  for (const std::string& target : TestedTargets()) {
    const Plan<T> plan(kind, n, {norm, scale, target});
    CAPTURE(plan.describe(), norm, scale);
    const auto y = Apply(plan, x);
    CHECK(Error(y, expected) <= ErrorBound(kind, n));
    CHECK(ApplyInPlace(plan, x) == y);
    CHECK(ApplyOffByOne(plan, x) == y);
    CHECK(Error(Apply(plan.inverse(), y), Widen(x)) <= 2 * ErrorBound(kind, n));
  }
}

bool IsSmooth(std::size_t n) {
  for (const std::size_t prime : {2U, 3U, 5U}) {
    while (n % prime == 0) n /= prime;
  }
  return n == 1;
}

TEMPLATE_TEST_CASE("Every kind is right at every length to 130", "[lengths]", float, double) {
  for (const Kind kind : kAllKinds) {
    for (std::size_t n = ShortestLength(kind); n <= 130; ++n) {
      CheckOnEveryTarget<TestType>(kind, n, Norm::plain, 1);
      CheckOnEveryTarget<TestType>(kind, n, kAllNorms[1 + n % 3], n % 2 == 0 ? -0.3 : 7);
    }
  }
}

TEMPLATE_TEST_CASE("The periodic kinds are right at every length to 300, in every norm", "[periodic]", float, double) {
  for (const Kind kind : kPeriodicKinds) {
    for (std::size_t n = 1; n <= 300; ++n) {
      for (const Norm norm : kAllNorms) CheckOnEveryTarget<TestType>(kind, n, norm, n % 3 == 0 ? -0.3 : 1);
    }
  }
}

TEST_CASE("The halfcomplex order has the real parts, and then the imaginary parts backwards", "[periodic]") {
  CHECK(Distance(Apply(Plan<double>(Kind::r2hc, 4), {1, 2, 4, 8}), {15, -3, -5, 6}) < 1e-14);
  CHECK(Distance(Apply(Plan<double>(Kind::hc2r, 4), {15, -3, -5, 6}), {4, 8, 16, 32}) < 1e-14);
  CHECK(Plan<double>(Kind::r2hc, 4).inverse().axes()[0].kind == Kind::hc2r);
  CHECK(Plan<double>(Kind::hc2r, 4).inverse().axes()[0].kind == Kind::r2hc);
}

TEST_CASE("logical_size is the factor of a round trip in FFTW's norm", "[lengths]") {
  for (const Kind kind : kAllKinds) {
    const auto x = Noise<double>(11);
    const Plan<double> there(kind, 11, {Norm::fftw});
    const Plan<double> back(there.inverse().axes(), {Norm::fftw});
    CHECK(Error(Apply(back, Apply(there, x)), Scaled(Widen(x), logical_size(kind, 11))) <= 8);
    CHECK_THAT(Refusal([&] { logical_size(kind, ShortestLength(kind) - 1); }), Mentions(DefinitionOf(kind).name));
    CHECK_THAT(Refusal([&] { logical_size(kind, kLongest + 1); }), Mentions(kLongestText));
  }
  CHECK(logical_size(Kind::none, 11) == 1);
}

TEMPLATE_TEST_CASE("Powers of two are right in every norm", "[lengths]", float, double) {
  for (const Kind kind : kCommonKinds) {
    for (std::size_t half_period = kind == Kind::dst1 ? 2 : 1; half_period <= 1024; half_period *= 2) {
      for (const Norm norm : kAllNorms)
        CheckOnEveryTarget<TestType>(kind, LengthForHalfPeriod(kind, half_period), norm, -1.25);
    }
  }
}

TEMPLATE_TEST_CASE("Every smooth length to 2200 is right", "[lengths][slow]", float, double) {
  for (std::size_t half_period = 131; half_period <= 2200; ++half_period) {
    if (!IsSmooth(half_period)) continue;
    for (const Kind kind : kCommonKinds)
      CheckOnEveryTarget<TestType>(kind, LengthForHalfPeriod(kind, half_period), Norm::ortho, 1);
  }
}

TEMPLATE_TEST_CASE("Every length to 1100 is right in one of the kinds", "[lengths][slow]", float, double) {
  for (std::size_t n = 131; n <= 1100; ++n)
    CheckOnEveryTarget<TestType>(kMirroredKinds[(n + n / 16) % 16], n, Norm::ortho, 1);
}

TEST_CASE("Ordinary lengths need no convolution", "[lengths]") {
  for (const std::string& target : TestedTargets()) {
    for (const std::size_t n : {77U, 224U, 299U, 441U, 882U, 1001U, 1764U, 2040U, 22050U}) {
      for (const Kind kind : kCommonKinds) {
        const std::string plan = Plan<double>(kind, LengthForHalfPeriod(kind, n), {Norm::plain, 1, target}).describe();
        CHECK_THAT(plan.substr(0, plan.find("spine")), Mentions("split") && !Mentions("Rader"));
      }
    }
    CHECK_THAT(Mdct<float>(896, MdctOptions{1, 1, 1, target}).describe(), !Mentions("chirp"));
  }
}

TEMPLATE_TEST_CASE("Lengths beside the convolution's and the lanes' limits are right", "[lengths]", float, double) {
  for (const std::size_t n : {143U, 191U, 193U, 255U, 257U, 383U, 385U, 511U, 513U}) {
    for (const Kind kind : kAllKinds) CheckOnEveryTarget<TestType>(kind, n, Norm::ortho, 1);
  }
}

TEST_CASE("Every ortho matrix is orthogonal", "[lengths]") {
  for (const Kind kind : kAllKinds) {
    for (const std::size_t n : {2U, 3U, 4U, 7U, 16U, 31U, 64U, 65U, 67U, 75U, 128U}) {
      const Plan<double> plan(kind, n, {Norm::ortho});
      std::vector<std::vector<double>> columns;
      Exact identity(n * n);
      for (std::size_t j = 0; j < n; ++j) {
        std::vector<double> impulse(n);
        impulse[j] = 1;
        identity[j * n + j] = 1;
        columns.push_back(Apply(plan, impulse));
      }
      std::vector<double> products;
      for (const auto& a : columns) {
        for (const auto& b : columns) products.push_back(std::inner_product(a.begin(), a.end(), b.begin(), 0.0));
      }
      CAPTURE(plan.describe());
      CHECK(Distance(products, identity) < 4e-15);
    }
  }
}

TEST_CASE("next_fast_size gives the next length that needs no convolution", "[lengths]") {
  CHECK(next_fast_size(Kind::dct2, 1000) == 1000);
  CHECK(next_fast_size(Kind::dct4, 1009) == 1024);
  CHECK(next_fast_size(Kind::dct1, 1024) == 1025);
  CHECK(next_fast_size(Kind::dst1, 1020) == 1023);
  CHECK(next_fast_size(Kind::dst1, 1023) == 1023);
  CHECK(next_fast_size(Kind::dct1, 0) == 2);
  CHECK(next_fast_size(Kind::dct3, 0) == 1);
  CHECK(next_fast_size(Kind::dst7, 1009) == 1009);
  CHECK(next_fast_size(Kind::r2hc, 1009) == 1024);
  CHECK(next_fast_size(Kind::hc2r, 131) == 135);
  CHECK(next_fast_size(Kind::none, 1009) == 1009);
  CHECK(next_fast_size(Kind::dct2, kLongest - 5) == kLongest);
  CHECK_THAT(Refusal([] { next_fast_size(Kind::dct2, kLongest + 1); }), Mentions(kLongestText));
  CHECK_THAT(Refusal([] { next_fast_size(Kind::dct1, kLongest); }), Mentions(kLongestText));
  CHECK_THAT(Refusal([] { next_fast_size(Kind::dst1, SIZE_MAX); }), Mentions(kLongestText));
  for (const Kind kind : kCommonKinds) {
    for (std::size_t n = 2; n < 3000; n = next_fast_size(kind, n) + 1) {
      const std::size_t fast = next_fast_size(kind, n);
      CAPTURE(DefinitionOf(kind).name, n, fast);
      REQUIRE(fast >= n);
      for (std::size_t half_period = n + 1 - LengthForHalfPeriod(kind, 1);
           LengthForHalfPeriod(kind, half_period) <= fast; ++half_period) {
        CHECK(IsSmooth(half_period) == (LengthForHalfPeriod(kind, half_period) == fast));
      }
      for (const std::string& target : TestedTargets())
        CHECK_THAT(Plan<float>(kind, fast, {Norm::plain, 1, target}).describe(), !Mentions("chirp"));
    }
  }
}

}  // namespace
}  // namespace simdct::test
