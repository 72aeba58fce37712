// Catch2, whichever of 2.13 and 3 the system has.

#ifndef SIMDCT_TESTS_SUPPORT_CATCH_H_
#define SIMDCT_TESTS_SUPPORT_CATCH_H_

#if __has_include(<catch2/catch_all.hpp>)
#include <catch2/catch_all.hpp>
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
#if __has_include(<catch2/catch_all.hpp>)
  return Catch::Matchers::ContainsSubstring(text);
#else
  return Catch::Matchers::Contains(text);
#endif
}

}  // namespace simdct::test

#endif
