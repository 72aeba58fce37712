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
    // Where rounding saturates by itself, no kernel has a limit to leave out.
    CHECK((description(255).find("small steps") == std::string::npos) == (target == "NEON" || target == "WASM"));
    CHECK_THAT(description(5000), !Mentions("small steps"));
  }
}

}  // namespace
}  // namespace simdct::test
