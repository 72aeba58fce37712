// The SIMD targets. Each family of kernels has a table per target and precision, which its `Of` returns.

#ifndef SIMDCT_CPU_TARGETS_H_
#define SIMDCT_CPU_TARGETS_H_

#include <cstddef>
#include <string>

#include "base/span.h"

namespace simdct::detail {

inline constexpr std::size_t kTargetSlots = 6;
inline constexpr std::size_t kAlignment = 64;  // of tables and scratch: a cache line, and the widest vector

struct Target {
  const char* name = nullptr;
  std::size_t slot = 0;
  std::size_t vector_bytes = 0;  // 0 for the scalar target
  std::size_t registers = 0;

  template <class T>
  std::size_t Lanes() const {
    return vector_bytes == 0 ? 1 : vector_bytes / sizeof(T);
  }
};

// A plan's own target, then the lesser ones down to scalar. Work that is too small for the widest
// vectors borrows their kernels, so only the shortest transforms are compiled at more than one width per target.
using Targets = Span<const Target>;

// All that are built in and run on this CPU, best first.
Targets UsableTargets();

// Those from `name` down, or all of them if it is empty. Throws std::invalid_argument.
Targets TargetsFrom(const std::string& name);

// The first with at most `limit` lanes.
template <class T>
const Target& WidestWithin(Targets targets, std::size_t limit) {
  for (const Target& target : targets) {
    if (target.Lanes<T>() <= limit) return target;
  }
  return targets.back();
}

}  // namespace simdct::detail

#endif
