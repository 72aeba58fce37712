// Catch2, whichever of 2.13 and 3 the system has.

#ifndef SIMDCT_TESTS_SUPPORT_CATCH_H_
#define SIMDCT_TESTS_SUPPORT_CATCH_H_

#ifdef SIMDCT_HAS_CATCH_3
#include <catch2/catch_template_test_macros.hpp>
#include <catch2/catch_test_macros.hpp>
#include <catch2/interfaces/catch_interfaces_capture.hpp>
#include <catch2/matchers/catch_matchers_string.hpp>
#else
#include <catch2/catch.hpp>
#endif

#include <stdexcept>
#include <string>

#include "support/targets.h"

namespace simdct::test {

// The message of the std::invalid_argument that `action` must throw.
template <class Action>
std::string Refusal(Action action) {
  try {
    action();
  } catch (const std::invalid_argument& error) {
    return error.what();
  }
  return "(accepted)";
}

inline auto Mentions(const std::string& text) {
#ifdef SIMDCT_HAS_CATCH_3
  return Catch::Matchers::ContainsSubstring(text);
#else
  return Catch::Matchers::Contains(text);
#endif
}

}  // namespace simdct::test

#endif
