// Chooses the SIMD targets to compile, and how their kernel tables are found.
// It must precede every Highway header.

#ifndef SIMDCT_CPU_HIGHWAY_CONFIG_H_
#define SIMDCT_CPU_HIGHWAY_CONFIG_H_

// Kernels hold vectors in arrays and need their lane count when compiled, which rules out SVE and RVV.
// Other x86 targets would add code and no speed. The build defines SIMDCT_TARGET_MASK from the rest.

// A parent project's own Highway settings do not apply here.
#undef HWY_DISABLED_TARGETS
#undef HWY_BROKEN_EMU128
#undef HWY_COMPILE_ALL_ATTAINABLE
#undef HWY_COMPILE_ONLY_EMU128
#undef HWY_COMPILE_ONLY_SCALAR
#undef HWY_COMPILE_ONLY_STATIC
#define HWY_DISABLED_TARGETS (~(SIMDCT_TARGET_MASK | HWY_SCALAR))
#define HWY_BROKEN_EMU128 1  // the fallback is SCALAR with every compiler
#define HWY_COMPILE_ALL_ATTAINABLE

#include <hwy/detect_targets.h>

// Highway 1.0.3 has one NEON target. Later releases tell CPUs without AES apart.
#ifdef HWY_NEON_WITHOUT_AES
#define SIMDCT_PLAIN_NEON_BIT HWY_NEON_WITHOUT_AES
#define SIMDCT_CHOOSE_PLAIN_NEON HWY_CHOOSE_NEON_WITHOUT_AES
#else
#define SIMDCT_PLAIN_NEON_BIT 0
#define SIMDCT_CHOOSE_PLAIN_NEON(function) nullptr
#endif

#include "cpu/targets.h"

// NOLINTBEGIN(bugprone-macro-parentheses): the argument names a template

// In a target's namespace, after a constexpr `Make<Family><T>()`.
#define SIMDCT_DEFINE_TABLE(Family)                        \
  template <class T>                                       \
  const Family<T>& Family##Table() {                       \
    static constexpr Family<T> kTable = Make##Family<T>(); \
    return kTable;                                         \
  }

// Once per family. Highway's own dispatch is left alone: it is global, and the host may use it.
#define SIMDCT_DEFINE_LOOKUP(Family)                                                                                   \
  namespace simdct::detail {                                                                                           \
  template <class T>                                                                                                   \
  const Family<T>& Family<T>::Of(const Target& target) {                                                               \
    using Table = const Family& (*)();                                                                                 \
    const Table tables[kTargetSlots] = {HWY_CHOOSE_AVX3(Family##Table<T>),          HWY_CHOOSE_AVX2(Family##Table<T>), \
                                        HWY_CHOOSE_SSE4(Family##Table<T>),          HWY_CHOOSE_NEON(Family##Table<T>), \
                                        SIMDCT_CHOOSE_PLAIN_NEON(Family##Table<T>), &N_SCALAR::Family##Table<T>};      \
    return tables[target.slot]();                                                                                      \
  }                                                                                                                    \
  template struct Family<float>;                                                                                       \
  template struct Family<double>;                                                                                      \
  }

// NOLINTEND(bugprone-macro-parentheses)

#endif
