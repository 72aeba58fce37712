// The one list of SIMD targets. The build, the dispatch and the benchmarks all follow it.
//
// Kernels hold vectors in arrays and need their lane count when compiled, which rules out SVE and RVV. Other x86
// targets would add code and no speed.

#ifndef SIMDCT_CPU_TARGET_LIST_H_
#define SIMDCT_CPU_TARGET_LIST_H_

#include "cpu/highway_config.h"

#include <cstdint>

#include "cpu/features.h"
#include "cpu/targets.h"

namespace simdct::detail {

struct ListedTarget {
  const char* name;
  std::int64_t highway_bit;
  std::size_t vector_bytes;  // 0 for the scalar target
  std::size_t registers;
  bool (*runs_here)();

  constexpr bool is_built() const { return (HWY_TARGETS & highway_bit) != 0; }
};

// Best first. CMake reads the name and the bit of each row.
inline constexpr ListedTarget kTargetList[] = {
    {"AVX3", HWY_AVX3, 64, 32, &HasAvx512},       // AVX-512
    {"AVX2", HWY_AVX2, 32, 16, &HasAvx2},         // with FMA
    {"SSE4", HWY_SSE4, 16, 16, &HasSse4},         // SSE4.2
    {"NEON", SIMDCT_NEON_BIT, 16, 32, &HasNeon},  // also on a CPU with SVE
    {"SCALAR", HWY_SCALAR, 0, 16, &HasScalar},    // always built
};

}  // namespace simdct::detail

#endif
