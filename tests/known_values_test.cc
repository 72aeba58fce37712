// Values worked out from the definitions, which pin down both the library and the tests' own reference.

#include <cmath>
#include <vector>

#include "support/catch.h"
#include "support/signals.h"

namespace simdct::test {
namespace {

constexpr double kPrinted = 2e-6;  // the values have six decimals

struct Known {
  Kind kind;
  Norm norm;
  Exact in, out;
};

TEMPLATE_TEST_CASE("Known values", "[known]", float, double) {
  const std::vector<Known> cases = {
      {Kind::dct2, Norm::plain, {1, 2, 3}, {6, -1.732051, 0}},
      {Kind::dst2, Norm::ortho, {1, 0, 0, 0}, {0.270598, 0.5, 0.653281, 0.5}},
      {Kind::dct1, Norm::plain, {1, 1, 1, 1, 1}, {4, 0, 0, 0, 0}},
      {Kind::dct1, Norm::symmetric, {1, 1, 1, 1, 1}, {2.828427, 0, 0, 0, 0}},
      {Kind::dct1, Norm::ortho, {1, 1, 1, 1, 1}, {2.207107, 0, 0.292893, 0, 0.207107}},
      {Kind::dct4, Norm::plain, {1, 0}, {0.923880, 0.382683}},
      {Kind::dst1, Norm::plain, {5}, {5}},
      {Kind::dct5, Norm::plain, {5}, {2.5}},
      {Kind::dct2, Norm::plain, {1, 2, 3, 4, 5}, {15, -4.979797, 0, -0.449028, 0}},
      {Kind::dct8, Norm::plain, {1, 2, 3, 4}, {6.013302, -5.196152, 1.823907, -1.006758}},
      {Kind::dst7, Norm::plain, {1, 2, 3, 4}, {8.164903, -0.866025, 0.273842, -0.096832}},
  };
  for (const Known& known : cases) {
    CHECK(Distance(DefiningSum(known.kind, known.norm, known.in), known.out) < kPrinted);
    for (const std::string& target : TestedTargets()) {
      const Plan<TestType> plan(known.kind, known.in.size(), {known.norm, 1, target});
      CAPTURE(plan.describe());
      CHECK(Distance(Apply(plan, As<TestType>(known.in)), known.out) < kPrinted);
    }
  }
}

TEST_CASE("The inverse leaves no factor under any norm or scale", "[known]") {
  for (const Norm norm : kAllNorms) {
    for (const double scale : {1.0, -2.5, 1e-3}) {
      const Plan<double> plan(Kind::dct2, 3, {norm, scale});
      const auto y = Apply(plan, {1, 2, 3});
      CHECK(Distance(Apply(plan.inverse(), y), {1, 2, 3}) < 2e-15);
      CHECK(Apply(plan.inverse().inverse(), {1, 2, 3}) == y);
    }
  }
}

TEST_CASE("One NaN among the outputs fails the error measures", "[known]") {
  std::vector<float> values = {1, 2, 3};
  CHECK(Error(values, {1, 2, 3}) == 0);
  values[1] = std::nanf("");
  CHECK(std::isinf(Error(values, {1, 2, 3})));
  CHECK(std::isinf(Distance(values, {1, 2, 3})));
}

TEST_CASE("A row pitch is read as given, and the padding is left alone", "[known]") {
  std::vector<double> image(std::size_t{3} * 7, -77);
  Exact expected(image.size(), -77);
  for (std::size_t i = 0; i < 3; ++i) {
    for (std::size_t j = 0; j < 4; ++j) {
      image[7 * i + j] = static_cast<double>(std::cos((i + 0.5L) * 2 * kPi / 3) * std::cos((j + 0.5L) * 3 * kPi / 4));
      expected[7 * i + j] = i == 2 && j == 3 ? 3 : 0;
    }
  }
  for (const std::string& target : TestedTargets()) {
    const Plan<double> plan({{Kind::dct2, 3, 7, 7}, {Kind::dct2, 4}}, {Norm::plain, 1, target});
    CHECK(Distance(ApplyInPlace(plan, image), expected) < 2e-15);
  }
}

TEST_CASE("Each axis has its own kind", "[known]") {
  const auto x = Noise<double>(32);
  const auto rows = Apply(Plan<double>({{Kind::none, 4}, {Kind::dct8, 8}}), x);
  const auto both = Apply(Plan<double>({{Kind::dst7, 4}, {Kind::none, 8}}), rows);
  CHECK(Error(Apply(Plan<double>({{Kind::dst7, 4}, {Kind::dct8, 8}}), x), Widen(both)) <= 2);
  CHECK(Error(both, DefiningSums({{Kind::dst7, 4}, {Kind::dct8, 8}}, Norm::plain, Widen(x))) <= 4);
}

}  // namespace
}  // namespace simdct::test
