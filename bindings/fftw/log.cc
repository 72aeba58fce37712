#include "log.h"

#include <atomic>
#include <cstdio>
#include <cstdlib>
#include <cstring>

namespace simdct::fftw {
namespace {

struct Counts {
  std::atomic<unsigned long> served{0}, forwarded{0};

  ~Counts() {
    if (IsSetTo("SIMDCT_FFTW_LOG", "1"))
      std::fprintf(stderr, "simdct_fftw: served %lu plans, forwarded %lu\n", served.load(), forwarded.load());
  }
} counts;

}  // namespace

void CountServed() { ++counts.served; }

void CountForwarded() { ++counts.forwarded; }

void Explain(const char* function, const char* reason) {
  std::fprintf(stderr, "simdct_fftw: %s failed: %s\n", function, reason);
}

void Abort(const char* function, const char* reason) {
  Explain(function, reason);
  std::abort();
}

bool IsSetTo(const char* variable, const char* value) {
  const char* setting = std::getenv(variable);
  return setting != nullptr && std::strcmp(setting, value) == 0;
}

}  // namespace simdct::fftw
