// The targets that the tests sweep: all that run here, or the one that SIMDCT_TEST_TARGET names.

#ifndef SIMDCT_TESTS_SUPPORT_TARGETS_H_
#define SIMDCT_TESTS_SUPPORT_TARGETS_H_

#include <cstdlib>
#include <string>
#include <vector>

#include "simdct/plan.hpp"

namespace simdct::test {

inline std::vector<std::string> TestedTargets() {
  const char* only = std::getenv("SIMDCT_TEST_TARGET");
  return only != nullptr ? std::vector<std::string>{only} : targets();
}

}  // namespace simdct::test

#endif
