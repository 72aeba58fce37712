// Under an emulator or a sanitizer the long sweeps would take too long. With SIMDCT_TEST_EVERY=k in the environment
// each test checks its first case, and then every k-th; a prime k does not fall into step with its loops.

#ifndef SIMDCT_TESTS_SUPPORT_SAMPLING_H_
#define SIMDCT_TESTS_SUPPORT_SAMPLING_H_

#include <cstdlib>
#include <map>
#include <string>

#include "support/catch.h"

namespace simdct::test {

inline bool SkipsThisCase() {
  static const char* const kEvery = std::getenv("SIMDCT_TEST_EVERY");
  static const long kPeriod = kEvery != nullptr ? std::strtol(kEvery, nullptr, 10) : 1;
  static std::map<std::string, long> counts;
  return kPeriod > 1 && counts[Catch::getResultCapture().getCurrentTestName()]++ % kPeriod != 0;
}

}  // namespace simdct::test

#endif
