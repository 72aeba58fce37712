// PixelDct against its definition, on every target.

#include <cstdint>
#include <random>
#include <vector>

#include "simdct/simdct.h"
#include "simdct/simdct.hpp"
#include "support/catch.h"
#include "support/guarded_buffer.h"
#include "support/pixels.h"
#include "support/sampling.h"
#include "support/signals.h"
#include "support/strided.h"

namespace simdct::test {
namespace {

using Coefficients = std::vector<std::int16_t>;
constexpr std::size_t kPixelSides[] = {4, 8, 16, 32};

template <class Sample>
std::vector<int> DepthsOf() {
  return sizeof(Sample) == 1 ? std::vector{8} : std::vector{12, 9, 16};
}

template <class Integer>
std::vector<Integer> RandomIntegers(std::size_t count, std::int64_t low, std::int64_t high) {
  std::mt19937_64 random(count + static_cast<std::size_t>(high));
  std::vector<Integer> values(count);
  for (Integer& value : values)
    value =
        static_cast<Integer>(low + static_cast<std::int64_t>(random() % static_cast<std::uint64_t>(high - low + 1)));
  return values;
}

// The wrong neighbour is taken only where float's own rounding decides: within `doubt` of a half.
template <class Integer>
void CheckRounding(const std::vector<Integer>& actual, const Exact& expected, double doubt) {
  CHECK(Distance(actual, expected) <= 0.5 + doubt);
  std::size_t wrong = 0;
  for (std::size_t i = 0; i < actual.size(); ++i) wrong += std::abs(actual[i] - expected[i]) > 0.5 + 1e-9;
  CHECK(wrong <= actual.size() / 200);
}

template <class Sample>
Coefficients Forward(const PixelDct<Sample>& dct, const ExactBlocks& blocks, const std::vector<Sample>& pixels) {
  Coefficients coefficients(blocks.size());
  dct.forward(pixels.data(), static_cast<std::ptrdiff_t>(blocks.count * blocks.side), blocks.count,
              coefficients.data());
  return coefficients;
}

template <class Sample>
std::vector<Sample> Inverse(const PixelDct<Sample>& dct, const ExactBlocks& blocks, const Coefficients& coefficients) {
  std::vector<Sample> pixels(blocks.size());
  dct.inverse(coefficients.data(), blocks.count, pixels.data(),
              static_cast<std::ptrdiff_t>(blocks.count * blocks.side));
  return pixels;
}

TEMPLATE_TEST_CASE("Both directions round the definition", "[pixels]", std::uint8_t, std::uint16_t) {
  for (const std::size_t side : kPixelSides) {
    for (const int bits : DepthsOf<TestType>()) {
      for (const int largest_step : {40, 1}) {
        if (SkipsThisCase()) continue;
        const ExactBlocks blocks{side, 8192 / (side * side), bits,
                                 RandomIntegers<std::uint16_t>(side * side, 1, largest_step)};
        const auto pixels = RandomIntegers<TestType>(blocks.size(), 0, (1 << bits) - 1);
        const Exact forward = blocks.Forward(pixels);
        const Coefficients coefficients = As<std::int16_t>(forward);
        const Exact inverse = blocks.Inverse(coefficients);
        for (const std::string& target : TestedTargets()) {
          const PixelDct<TestType> dct(side, blocks.steps, {bits, target});
          CAPTURE(dct.describe(), largest_step);
          CheckRounding(Forward(dct, blocks, pixels), forward, std::ldexp(1e-6, bits));
          CheckRounding(Inverse(dct, blocks, coefficients), inverse, std::ldexp(1e-6, bits));
        }
      }
    }
  }
}

TEMPLATE_TEST_CASE("Any pitch and count touches only its blocks", "[pixels]", std::uint8_t, std::uint16_t) {
  for (const std::size_t side : kPixelSides) {
    for (const std::size_t count : {1U, 2U, 3U, 4U, 7U}) {
      const ExactBlocks blocks{side, count, 8 + 4 * (sizeof(TestType) - 1),
                               RandomIntegers<std::uint16_t>(side * side, 1, 9)};
      const auto pixels = RandomIntegers<TestType>(blocks.size(), 0, (1 << blocks.bits) - 1);
      const auto width = static_cast<std::ptrdiff_t>(count * side);
      for (const std::string& target : TestedTargets()) {
        const PixelDct<TestType> dct(side, blocks.steps, {0, target});
        const Coefficients expected = Forward(dct, blocks, pixels);
        CHECK(Distance(expected, blocks.Forward(pixels)) < 0.51);
        for (const std::ptrdiff_t pitch : {width, width + 3, -width, -width - 1}) {
          for (const Guard guard : {Guard::before, Guard::after}) {
            CAPTURE(dct.describe(), count, pitch);
            const Placement image({{Kind::none, side, pitch}, {Kind::none, count * side, 1}}, &Axis::in_stride);
            GuardedBuffer<TestType> in(image.Scatter(pixels, TestType{1}), guard);
            GuardedBuffer<std::int16_t> coefficients(Coefficients(blocks.size()), guard);
            GuardedBuffer<TestType> out(std::vector<TestType>(image.size, 77), guard);
            dct.forward(in.ReadOnly() + image.origin, pitch, count, coefficients.data());
            dct.inverse(coefficients.ReadOnly(), count, out.data() + image.origin, pitch);
            CHECK((coefficients.values() == expected));
            CHECK((out.values() == image.Scatter(Inverse(dct, blocks, expected), TestType{77})));
          }
        }
        dct.forward(nullptr, 0, 0, nullptr);
        dct.inverse(nullptr, 0, nullptr, 0);
      }
    }
  }
}

TEMPLATE_TEST_CASE("Extreme coefficients saturate and never wrap", "[pixels]", std::uint8_t, std::uint16_t) {
  for (const std::size_t side : kPixelSides) {
    const int bits = DepthsOf<TestType>().back();
    // Each block has one extreme coefficient, times the largest step, or in the last two nothing but those.
    const ExactBlocks blocks{side, 8, bits, std::vector<std::uint16_t>(side * side, 65535)};
    Coefficients coefficients(blocks.size());
    for (std::size_t block = 0; block < 8; ++block) {
      const auto extreme = static_cast<std::int16_t>(block % 2 == 0 ? 32767 : -32768);
      std::int16_t* first = coefficients.data() + block * side * side;
      std::fill_n(block < 6 ? first + block / 2 * (side + 1) : first, block < 6 ? 1 : side * side, extreme);
    }
    const Exact expected = blocks.Inverse(coefficients);
    const ExactBlocks flat{side, 2, bits, std::vector<std::uint16_t>(side * side, 1)};
    std::vector<TestType> black_and_white(flat.size());
    for (std::size_t i = side * side; i < flat.size(); ++i)
      black_and_white[flat.PixelOf(i)] = static_cast<TestType>((1 << bits) - 1);
    for (const std::string& target : TestedTargets()) {
      CAPTURE(side, target);
      // Terms of 2^31 leave a float's rounding of 2^8 on the rare 16-bit pixel that they do not saturate.
      CHECK(Distance(Inverse(PixelDct<TestType>(side, blocks.steps, {bits, target}), blocks, coefficients), expected) <=
            (bits == 16 ? 256 : 0.5));
      CHECK(Distance(Forward(PixelDct<TestType>(side, flat.steps, {bits, target}), flat, black_and_white),
                     flat.Forward(black_and_white)) <= 0.5);
    }
  }
}

TEST_CASE("Extreme coefficients saturate on both sides of the steps that could overflow", "[pixels]") {
  for (const int step : {255, 2047, 2048, 9400, 20000}) {
    const ExactBlocks blocks{8, 2, 8, std::vector<std::uint16_t>(64, static_cast<std::uint16_t>(step))};
    Coefficients coefficients(128, 32767);
    std::fill_n(coefficients.begin(), 64, -32768);
    for (const std::string& target : TestedTargets()) {
      const PixelDct<std::uint8_t> dct(8, blocks.steps, {0, target});
      CHECK(Distance(Inverse(dct, blocks, coefficients), blocks.Inverse(coefficients)) == 0);
    }
  }
}

// Blocks in a random order, each with only its lowest few rows and columns, and with one coefficient or many.
// Half of them are flat.
Coefficients SparseBlocks(std::size_t count, std::mt19937_64& random) {
  Coefficients coefficients(64 * count);
  for (std::size_t block = 0; block < count; ++block) {
    constexpr std::size_t kExtents[] = {1, 1, 2, 3, 4, 4, 5, 8};
    const bool is_flat = random() % 2 == 0;
    const std::size_t rows = is_flat ? 1 : kExtents[random() % 8];
    const std::size_t columns = is_flat ? 1 : kExtents[random() % 8];
    const std::uint64_t largest = std::uint64_t{2} << random() % 7;
    for (std::size_t left = random() % 2 == 0 ? 1 : rows * columns; left != 0; --left) {
      const std::size_t row = random() % rows;
      const std::size_t column = random() % columns;
      coefficients[64 * block + 8 * row + column] = static_cast<std::int16_t>(random() % (2 * largest + 1) - largest);
    }
  }
  return coefficients;
}

// Huge steps have a kernel of their own. Such steps are put where all blocks have zeros, and so change no pixel.
void CheckBothKernels(Coefficients coefficients, std::vector<std::uint16_t> steps, std::size_t first_huge_step) {
  const ExactBlocks blocks{8, coefficients.size() / 64, 8, steps};
  for (std::size_t i = first_huge_step; i < first_huge_step + 3; ++i) {
    steps[i] = 65535;
    for (std::size_t block = 0; block < blocks.count; ++block) coefficients[64 * block + i] = 0;
  }
  const Exact expected = blocks.Inverse(coefficients);
  for (const std::string& target : TestedTargets()) {
    CAPTURE(target, blocks.count, first_huge_step);
    const PixelDct<std::uint8_t> dct(8, blocks.steps, {0, target});
    const auto pixels = Inverse(dct, blocks, coefficients);
    CHECK(Distance(pixels, expected) <= 0.5 + 256e-6);
    CHECK((pixels == Inverse(PixelDct<std::uint8_t>(8, steps, {0, target}), blocks, coefficients)));
    std::vector<std::uint8_t> one_by_one(pixels.size());
    for (std::size_t block = 0; block < blocks.count; ++block)
      dct.inverse(&coefficients[64 * block], 1, &one_by_one[8 * block], static_cast<std::ptrdiff_t>(8 * blocks.count));
    CHECK((pixels == one_by_one));
  }
}

TEST_CASE("Sparse blocks get the same pixels from either kernel", "[pixels]") {
  std::mt19937_64 random(1);
  for (const std::size_t count : {1U, 2U, 3U, 4U, 5U, 7U, 63U, 64U, 65U, 130U, 1000U}) {
    // With steps of 4, many pixels are ties.
    CheckBothKernels(SparseBlocks(count, random), std::vector<std::uint16_t>(64, 4), 61);
    CheckBothKernels(SparseBlocks(count, random), RandomIntegers<std::uint16_t>(64, 1, 9), 45);
  }
}

TEST_CASE("No single coefficient is taken for a zero", "[pixels]") {
  for (const int value : {1, 256, -32768}) {
    // After each empty block, one with one coefficient.
    Coefficients coefficients(2 * 64 * 64);
    for (std::size_t i = 0; i < 64; ++i) coefficients[64 * (2 * i + 1) + i] = static_cast<std::int16_t>(value);
    for (const std::size_t first_huge_step : {0U, 61U})
      CheckBothKernels(coefficients, std::vector<std::uint16_t>(64, 20), first_huge_step);
  }
}

// Huge terms that cancel leave their rounding errors in whole pixels, so any other order of rounding would show.
TEST_CASE("Both kernels round every term alike", "[pixels]") {
  constexpr std::size_t kCount = 2048;
  const ExactBlocks blocks{8, kCount, 8, std::vector<std::uint16_t>(64, 2001)};
  std::vector<std::uint16_t> huge = blocks.steps;
  std::fill_n(huge.end() - 3, 3, 65535);
  std::mt19937_64 random(2);
  // A corner that is the negative of its transpose gives zero on the diagonal.
  Coefficients coefficients(blocks.size());
  for (std::size_t i = 0; i < coefficients.size(); ++i) {
    const std::size_t row = i % 64 / 8;
    const std::size_t column = i % 8;
    if (row >= column || column >= 4 || i / 64 % 3 != 0) continue;
    coefficients[i] = static_cast<std::int16_t>(static_cast<int>(random() % 60001) - 30000);
    coefficients[i + 7 * (column - row)] = static_cast<std::int16_t>(-coefficients[i]);
  }
  for (const std::string& target : TestedTargets()) {
    CAPTURE(target);
    CHECK((Inverse(PixelDct<std::uint8_t>(8, blocks.steps, {0, target}), blocks, coefficients) ==
           Inverse(PixelDct<std::uint8_t>(8, huge, {0, target}), blocks, coefficients)));
  }
}

TEST_CASE("Sparse blocks touch nothing else", "[pixels]") {
  std::mt19937_64 random(3);
  for (const std::size_t count : {1U, 6U, 67U, 515U}) {
    const ExactBlocks blocks{8, count, 8, RandomIntegers<std::uint16_t>(64, 1, 9)};
    const Coefficients sparse = SparseBlocks(count, random);
    const auto pitch = -static_cast<std::ptrdiff_t>(8 * count + 3);
    const Placement image({{Kind::none, 8, pitch}, {Kind::none, 8 * count, 1}}, &Axis::in_stride);
    for (const std::string& target : TestedTargets()) {
      const PixelDct<std::uint8_t> dct(8, blocks.steps, {0, target});
      for (const Guard guard : {Guard::before, Guard::after}) {
        CAPTURE(target, count);
        GuardedBuffer<std::int16_t> coefficients(sparse, guard);
        GuardedBuffer<std::uint8_t> out(std::vector<std::uint8_t>(image.size, 77), guard);
        dct.inverse(coefficients.ReadOnly(), count, out.data() + image.origin, pitch);
        CHECK((out.values() == image.Scatter(Inverse(dct, blocks, sparse), std::uint8_t{77})));
      }
    }
  }
}

TEST_CASE("A block gets the same coefficients wherever it lies in a row", "[pixels]") {
  const ExactBlocks blocks{8, 1023, 8, std::vector<std::uint16_t>(64, 1)};
  const auto pixels = RandomIntegers<std::uint8_t>(blocks.size(), 0, 255);
  for (const std::string& target : TestedTargets()) {
    CAPTURE(target);
    const PixelDct<std::uint8_t> dct(8, blocks.steps, {0, target});
    Coefficients one_by_one(blocks.size());
    for (std::size_t block = 0; block < blocks.count; ++block)
      dct.forward(&pixels[8 * block], static_cast<std::ptrdiff_t>(8 * blocks.count), 1, &one_by_one[64 * block]);
    CHECK((Forward(dct, blocks, pixels) == one_by_one));
  }
}

TEST_CASE("Bad blocks of pixels are refused by name", "[pixels]") {
  std::vector<std::uint16_t> steps(64, 1);
  CHECK_THAT(Refusal([&] { PixelDct<std::uint8_t>(6, steps); }), Mentions("side is 6") && Mentions("4, 8, 16, 32"));
  CHECK_THAT(Refusal([&] { PixelDct<std::uint8_t>(16, steps); }), Mentions("steps has 64") && Mentions("256"));
  CHECK_THAT(Refusal([&] { PixelDct<std::uint8_t>(8, steps, {12}); }), Mentions("options.bits is 12"));
  for (const int bits : {8, 17, -1})
    CHECK_THAT(Refusal([&] { PixelDct<std::uint16_t>(8, steps, {bits}); }), Mentions("9 to 16"));
  CHECK_THAT(Refusal([&] { PixelDct<std::uint8_t>(8, steps, {0, "MMX"}); }), Mentions("options.target"));
  CHECK((PixelDct<std::uint8_t>(8, steps).bits() == 8 && PixelDct<std::uint16_t>(8, steps).bits() == 12));
  steps[9] = 0;
  CHECK_THAT(Refusal([&] { PixelDct<std::uint8_t>(8, steps); }), Mentions("steps[9] is 0"));
}

TEST_CASE("C transforms blocks of pixels", "[pixels]") {
  const ExactBlocks bytes{8, 3, 8, RandomIntegers<std::uint16_t>(64, 1, 20)};
  const ExactBlocks words{8, 3, 10, bytes.steps};
  const simdct_pixel_options options = {10, nullptr};
  simdct_pixel_dct* narrow = nullptr;
  simdct_pixel_dct* wide = nullptr;
  REQUIRE(simdct_pixel_dct_create_u8(&narrow, 8, bytes.steps.data(), 64, nullptr) == SIMDCT_OK);
  REQUIRE(simdct_pixel_dct_create_u16(&wide, 8, bytes.steps.data(), 64, &options) == SIMDCT_OK);
  CHECK_THAT(simdct_pixel_dct_describe(wide), Mentions("10-bit"));
  auto narrow_pixels = RandomIntegers<std::uint8_t>(192, 0, 255);
  auto wide_pixels = RandomIntegers<std::uint16_t>(192, 0, 1023);
  Coefficients coefficients(192);
  CHECK(simdct_pixel_dct_forward_u8(narrow, narrow_pixels.data(), 24, 3, coefficients.data()) == SIMDCT_OK);
  CHECK(Distance(coefficients, bytes.Forward(narrow_pixels)) < 0.51);
  CHECK(simdct_pixel_dct_inverse_u8(narrow, coefficients.data(), 3, narrow_pixels.data(), 24) == SIMDCT_OK);
  CHECK(Distance(narrow_pixels, bytes.Inverse(coefficients)) < 0.51);
  CHECK(simdct_pixel_dct_forward_u16(wide, wide_pixels.data(), 24, 3, coefficients.data()) == SIMDCT_OK);
  CHECK(Distance(coefficients, words.Forward(wide_pixels)) < 0.51);
  CHECK(simdct_pixel_dct_inverse_u16(wide, coefficients.data(), 3, wide_pixels.data(), 24) == SIMDCT_OK);
  CHECK(Distance(wide_pixels, words.Inverse(coefficients)) < 0.51);

  CHECK(simdct_pixel_dct_forward_u8(wide, narrow_pixels.data(), 24, 3, coefficients.data()) == SIMDCT_WRONG_PRECISION);
  CHECK(simdct_pixel_dct_forward_u8(narrow, nullptr, 24, 3, coefficients.data()) == SIMDCT_INVALID_ARGUMENT);
  simdct_pixel_dct_destroy(wide);
  simdct_pixel_dct_destroy(narrow);
  CHECK(simdct_pixel_dct_create_u8(&narrow, 8, bytes.steps.data(), SIZE_MAX, nullptr) == SIMDCT_INVALID_ARGUMENT);
  CHECK(narrow == nullptr);
}

}  // namespace
}  // namespace simdct::test
