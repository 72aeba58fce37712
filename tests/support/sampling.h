// Under an emulator or a sanitizer the long sweeps would take too long. With SIMDCT_TEST_EVERY=k in the environment
// each test checks its first case, and every k-th of the others; a prime k does not fall into step with its loops.
// SIMDCT_TEST_SEED says which those are. The scripts take it from the commit, so that in time every case has its turn.

#ifndef SIMDCT_TESTS_SUPPORT_SAMPLING_H_
#define SIMDCT_TESTS_SUPPORT_SAMPLING_H_

#include <algorithm>
#include <cstdlib>
#include <map>
#include <string>

#include "support/catch.h"

namespace simdct::test {

struct Sample {
  unsigned long every, seed;

  static const Sample& OfThisRun() {
    const auto number = [](const char* variable) {
      const char* text = std::getenv(variable);
      return text != nullptr ? std::strtoul(text, nullptr, 10) : 0;
    };
    static const Sample kSample{std::max(number("SIMDCT_TEST_EVERY"), 1UL), number("SIMDCT_TEST_SEED")};
    return kSample;
  }

  bool Has(unsigned long index) const { return index == 0 || index % every == seed % every; }
};

inline bool SkipsThisCase() {
  static std::map<std::string, unsigned long> counts;
  return !Sample::OfThisRun().Has(counts[Catch::getResultCapture().getCurrentTestName()]++);
}

}  // namespace simdct::test

#endif
