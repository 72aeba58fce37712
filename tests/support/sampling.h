// Under an emulator or a sanitizer the long sweeps would take too long. With SIMDCT_TEST_EVERY=k in the
// environment they check every k-th case; a prime k does not fall into step with their loops.

#ifndef SIMDCT_TESTS_SUPPORT_SAMPLING_H_
#define SIMDCT_TESTS_SUPPORT_SAMPLING_H_

#include <cstdlib>

namespace simdct::test {

inline bool SkipsThisCase() {
  static const char* const kEvery = std::getenv("SIMDCT_TEST_EVERY");
  static const long kPeriod = kEvery != nullptr ? std::strtol(kEvery, nullptr, 10) : 1;
  static long count = 0;
  return kPeriod > 1 && count++ % kPeriod != 0;
}

}  // namespace simdct::test

#endif
