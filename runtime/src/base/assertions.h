// Checks of the library's own invariants, in debug and sanitizer builds. No request, however bad, can fail one.

#ifndef SIMDCT_BASE_ASSERTIONS_H_
#define SIMDCT_BASE_ASSERTIONS_H_

#include <cstdio>
#include <cstdlib>

#include "base/compiler.h"

namespace simdct::detail {

[[noreturn]] SIMDCT_NOINLINE inline void FailAssertion(const char* condition, const char* file, int line) {
  std::fprintf(stderr, "simdct has a bug: %s does not hold at %s:%d\n", condition, file, line);
  std::abort();
}

}  // namespace simdct::detail

#if !defined(NDEBUG) || defined(SIMDCT_IS_SANITIZED)
#define SIMDCT_ASSERT(condition) ((condition) ? void() : simdct::detail::FailAssertion(#condition, __FILE__, __LINE__))
#else
#define SIMDCT_ASSERT(condition) static_cast<void>(sizeof(!(condition)))
#endif

#endif
