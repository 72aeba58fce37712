// The SIMD targets, and how their kernels are found.

#ifndef SIMDCT_CPU_TARGETS_H_
#define SIMDCT_CPU_TARGETS_H_

#include <cstddef>
#include <string>

#include "base/span.h"

namespace simdct::detail {

struct Target {
  const char* name = nullptr;
  std::size_t index = 0;         // in cpu/target_list.h
  std::size_t vector_bytes = 0;  // 0 for the scalar target
  std::size_t registers = 0;
  bool has_double = true;
  bool runs_here = true;  // if not, its plans can only be described

  bool is_scalar() const { return vector_bytes == 0; }

  template <class T>
  std::size_t Lanes() const {
    return is_scalar() ? 1 : vector_bytes / sizeof(T);
  }
};

// A plan's own target, then the lesser ones down to scalar. Work that is too small for the widest
// vectors borrows their kernels, so only the shortest transforms are compiled at more than one width per target.
using Targets = Span<const Target>;

// All that are built in, best first, whether or not they run on this CPU.
Targets BuiltTargets();

// Those of them that do.
Targets UsableTargets();

// The usable ones from `name` down, or all if it is empty. Throws std::invalid_argument.
Targets TargetsFrom(const std::string& name);

// Without the first, if it has no vectors of T.
template <class T>
Targets ForType(Targets targets) {
  return sizeof(T) == sizeof(float) || targets.front().has_double ? targets : targets.from(1);
}

// ARMv7's NEON flushes subnormal numbers to zero, and tables that hold so small a gain would have some.
inline Targets ForGain(Targets targets, [[maybe_unused]] double gain) {
#ifdef __arm__
  if (gain > -0x1p-90 && gain < 0x1p-90) return targets.from(targets.size() - 1);
#endif
  return targets;
}

// The first with at most `limit` lanes.
template <class T>
const Target& WidestWithin(Targets targets, std::size_t limit) {
  for (const Target& target : targets) {
    if (target.Lanes<T>() <= limit) return target;
  }
  return targets.back();
}

// One target's table of function pointers. A program links the kernels of just those tables that it can ask for, so
// a table holds one job in one precision. simd/kernel_table-inl.h defines both functions.
template <class Table>
const Table& KernelsFor(const Target& target);

// This one links no other target's kernels.
template <class Table>
const Table& ScalarKernels();

}  // namespace simdct::detail

#endif
