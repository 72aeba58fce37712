// Kernels that only save work give the same results as those without. These tests see that the work is saved.

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <vector>

#include "internal/steps.h"
#include "pixels/kernels.h"
#include "simdct/mdct.hpp"
#include "simdct/pixel_dct.hpp"

namespace simdct::test {
namespace {

TEST_CASE("An MDCT that says it folds in its passes leaves no folded frame in scratch", "[fused]") {
  std::size_t fused = 0;
  for (const std::string& target : TestedTargets()) {
    for (const std::size_t n : {128U, 256U, 960U, 1024U}) {
      const Mdct<float> mdct(n, Noise<float>(2 * n), MdctOptions{1, 1, 1, target});
      const std::string description = mdct.describe();
      CAPTURE(description);
      const auto x = Noise<float>(2 * n);
      std::vector<float> y(2 * n);
      for (const bool is_forward : {true, false}) {
        auto scratch = NotNumbers<float>(mdct.scratch_size());
        is_forward ? mdct.forward(x.data(), y.data(), scratch.data())
                   : mdct.inverse(x.data(), y.data(), scratch.data());
        const bool says_so = description.find(is_forward ? ": folding" : "unfolding") != std::string::npos;
        CHECK(std::isnan(scratch[n / 2]) == says_so);
        fused += says_so ? 1 : 0;
      }
    }
  }
  CHECK((fused > 0 || TestedTargets().front() == "SCALAR"));
}

TEST_CASE("Small quantizer steps get their own inverse", "[fused]") {
  for (const std::string& target : TestedTargets()) {
    const auto description = [&](std::uint16_t step) {
      return PixelDct<std::uint8_t>(8, std::vector<std::uint16_t>(64, step), {8, target}).describe();
    };
    CHECK_THAT(description(255), Mentions("small steps"));
    CHECK_THAT(description(5000), !Mentions("small steps"));
  }
}

// A product of zero and NaN would show in the pixels.
TEST_CASE("The inverse of flat blocks of bytes multiplies no zeros", "[fused]") {
  constexpr std::size_t kCount = 64;
  detail::AlignedArray<float> weights(1024);
  std::fill_n(weights.data(), 1024, std::nanf(""));
  weights[0] = 1;
  const detail::PixelTables tables{weights.data(), weights.data(), weights.data(), 128, 255};
  std::vector<std::int16_t> coefficients(64 * kCount);
  for (std::size_t block = 0; block < kCount; ++block) coefficients[64 * block] = 5;
  for (const detail::Targets targets : EachTarget<float>()) {
    CAPTURE(targets.front().name);
    const auto* kernel = detail::FindIn(detail::KernelsFor<detail::PixelKernels<std::uint8_t>>(targets.front()),
                                        [](const auto& found) { return found.side == 8; });
    std::vector<std::uint8_t> pixels(64 * kCount);
    kernel->inverse_for_small_steps(tables, coefficients.data(), kCount, pixels.data(), 8 * kCount);
    CHECK(std::count(pixels.begin(), pixels.end(), 133) == 64 * kCount);
  }
}

}  // namespace
}  // namespace simdct::test
