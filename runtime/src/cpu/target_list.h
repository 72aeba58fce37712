// The one list of SIMD targets. The build, the dispatch and the benchmarks all follow it.
//
// Kernels hold vectors in arrays and need their lane count when compiled, which rules out SVE and RVV. Other x86
// targets would add code and no speed.

#ifndef SIMDCT_CPU_TARGET_LIST_H_
#define SIMDCT_CPU_TARGET_LIST_H_

#include "cpu/highway_config.h"

#include <hwy/base.h>

#include <cstdint>

#include "cpu/features.h"
#include "cpu/targets.h"

namespace simdct::detail {

struct ListedTarget {
  const char* name;
  std::int64_t highway_bit;
  std::size_t vector_bytes;  // 0 for the scalar target
  std::size_t registers;
  bool has_double;
  bool (*runs_here)();

  constexpr bool is_built() const { return (HWY_TARGETS & highway_bit) != 0; }
};

inline constexpr bool kIs64Bit = sizeof(void*) == 8;
// Highway 1.0.3 has no vectors of double for WebAssembly, and no version in base.h.
#if defined(HWY_MAJOR) && HWY_MAJOR * 100 + HWY_MINOR >= 104
inline constexpr bool kWasmHasDouble = true;
#else
inline constexpr bool kWasmHasDouble = false;
#endif

// Best first. CMake reads the name and the bit of each row.
inline constexpr ListedTarget kTargetList[] = {
    {"AVX3", HWY_AVX3, 64, 32, true, &HasAvx512},                           // AVX-512
    {"AVX2", HWY_AVX2, 32, 16, true, &HasAvx2},                             // with FMA
    {"SSE4", HWY_SSE4, 16, 16, true, &HasSse4},                             // SSE4.2
    {"NEON", SIMDCT_NEON_BIT, 16, kIs64Bit ? 32 : 16, kIs64Bit, &HasNeon},  // also on a CPU with SVE
    {"WASM", HWY_WASM, 16, 16, kWasmHasDouble, &RunsIfBuilt},  // SIMD128, without which the module does not load
    {"SCALAR", HWY_SCALAR, 0, 16, true, &RunsIfBuilt},         // always built
};

constexpr const ListedTarget& ListedWith(std::int64_t highway_bit) {
  const ListedTarget* listed = kTargetList;
  while (listed->highway_bit != highway_bit) ++listed;
  return *listed;
}

}  // namespace simdct::detail

#endif
