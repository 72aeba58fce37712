// Whether this CPU has all the instructions that a target is compiled with, and the system saves its registers.

#ifndef SIMDCT_CPU_FEATURES_H_
#define SIMDCT_CPU_FEATURES_H_

#include <cstdlib>

namespace simdct::detail {

bool HasSse4();
bool HasAvx2();
bool HasAvx512();
bool HasNeon();
inline bool RunsIfBuilt() { return true; }

// Before Darwin 21.3, which is macOS 12.2, a signal corrupts AVX-512's mask registers. `release` is as in "21.3.0".
inline bool DarwinKeepsAvx512(const char* release) {
  char* rest = nullptr;
  const long major = std::strtol(release, &rest, 10);
  return major > 21 || (major == 21 && *rest == '.' && std::strtol(rest + 1, nullptr, 10) >= 3);
}

}  // namespace simdct::detail

#endif
