// The accuracy procedure of IEEE Std 1180-1990 for an 8x8 inverse DCT.

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <numeric>
#include <vector>

#include "simdct/pixel_dct.hpp"
#include "support/catch.h"
#include "support/signals.h"

namespace simdct::test {
namespace {

constexpr std::size_t kBlocks = 10000;

// The standard's generator, for integers from -low to high.
std::vector<double> Pixels(int low, int high, int sign) {
  std::uint32_t state = 1;
  std::vector<double> pixels(64 * kBlocks);
  for (double& pixel : pixels) {
    state = state * 1103515245U + 12345U;
    pixel = sign * (std::floor((state & 0x7ffffffeU) / double{0x7fffffff} * (low + high + 1)) - low);
  }
  return pixels;
}

template <class T>
std::vector<double> RoundedInto(const std::vector<T>& values, double limit) {
  std::vector<double> rounded;
  rounded.reserve(values.size());
  for (const T value : values)
    rounded.push_back(std::clamp(std::floor(static_cast<double>(value) + 0.5), -limit, limit - 1));
  return rounded;
}

std::vector<Axis> Blocks(Kind kind) { return {{Kind::none, kBlocks}, {kind, 8}, {kind, 8}}; }

void CheckErrors(const std::vector<double>& actual, const std::vector<double>& expected) {
  double peak = 0;
  std::vector<double> means(64);
  std::vector<double> squares(64);
  for (std::size_t i = 0; i < actual.size(); ++i) {
    const double error = actual[i] - expected[i];
    peak = std::max(peak, std::abs(error));
    means[i % 64] += error / kBlocks;
    squares[i % 64] += error * error / kBlocks;
  }
  CHECK(peak <= 1);
  CHECK(Distance(squares, Exact(64)) <= 0.06);
  CHECK(std::accumulate(squares.begin(), squares.end(), 0.0) / 64 <= 0.02);
  CHECK(Distance(means, Exact(64)) <= 0.015);
  CHECK(std::abs(std::accumulate(means.begin(), means.end(), 0.0)) / 64 <= 0.0015);
}

// Nine bits hold the standard's whole range, and eight the half of it that JPEG has.
template <class Sample>
void CheckPixelInverse(int bits, const std::string& target, const std::vector<double>& coefficients,
                       const std::vector<double>& expected) {
  const PixelDct<Sample> dct(8, std::vector<std::uint16_t>(64, 1), {bits, target});
  const auto integers = As<std::int16_t>(coefficients);
  std::vector<Sample> pixels(integers.size());
  for (std::size_t first = 0; first < pixels.size(); first += 64) dct.inverse(&integers[first], 1, &pixels[first], 8);
  const double middle = 1 << (bits - 1);
  std::vector<double> shifted = As<double>(pixels);
  for (double& pixel : shifted) pixel -= middle;
  CheckErrors(shifted, RoundedInto(expected, middle));
}

TEST_CASE("The 8x8 inverses, of floats and to pixels, meet IEEE 1180", "[slow]") {
  for (const auto& [low, high] : {std::pair{256, 255}, {5, 5}, {300, 300}}) {
    for (const int sign : {1, -1}) {
      const auto coefficients =
          RoundedInto(DefiningSums(Blocks(Kind::dct2), Norm::ortho, Widen(Pixels(low, high, sign))), 2048);
      const auto expected = RoundedInto(DefiningSums(Blocks(Kind::dct3), Norm::ortho, Widen(coefficients)), 256);
      for (const std::string& target : TestedTargets()) {
        CAPTURE(low, sign, target);
        CheckErrors(
            RoundedInto(Apply(Plan<float>(Blocks(Kind::dct3), {Norm::ortho, 1, target}), As<float>(coefficients)), 256),
            expected);
        CheckPixelInverse<std::uint16_t>(9, target, coefficients, expected);
        CheckPixelInverse<std::uint8_t>(8, target, coefficients, expected);
      }
    }
  }
}

TEST_CASE("The inverse of a zero block is zero") {
  for (const std::string& target : TestedTargets()) {
    CHECK(Apply(Plan<float>({{Kind::dct3, 8}, {Kind::dct3, 8}}, {Norm::ortho, 1, target}), std::vector<float>(64)) ==
          std::vector<float>(64));
  }
}

}  // namespace
}  // namespace simdct::test
