// Tells Highway which targets to compile, and how. It must precede every Highway header.

#ifndef SIMDCT_CPU_HIGHWAY_CONFIG_H_
#define SIMDCT_CPU_HIGHWAY_CONFIG_H_

// A parent project's own Highway settings do not apply here.
#undef HWY_BASELINE_TARGETS
#undef HWY_BROKEN_EMU128
#undef HWY_COMPILE_ALL_ATTAINABLE
#undef HWY_COMPILE_ONLY_EMU128
#undef HWY_COMPILE_ONLY_SCALAR
#undef HWY_COMPILE_ONLY_STATIC
#undef HWY_DISABLE_BMI2_FMA
#undef HWY_DISABLE_F16C
#undef HWY_DISABLE_PCLMUL_AES
#undef HWY_DISABLED_TARGETS
#undef HWY_IS_DEBUG_BUILD
#undef HWY_SKIP_NON_BEST_BASELINE
#undef HWY_WANT_WASM2

// The build makes SIMDCT_TARGET_MASK from the option SIMDCT_TARGETS and the bits in cpu/target_list.h.
#define HWY_DISABLED_TARGETS (~(SIMDCT_TARGET_MASK | HWY_SCALAR))
#define HWY_BROKEN_EMU128 1  // the fallback is SCALAR with every compiler
#define HWY_COMPILE_ALL_ATTAINABLE
// No kernel needs these instructions, so no CPU has to have them.
#define HWY_DISABLE_PCLMUL_AES
#define HWY_DISABLE_F16C
// Highway's own assertions would call into libhwy, which is not linked.
#define HWY_IS_DEBUG_BUILD 0

// Highway 1.0.3 has one NEON target, and later releases have several that differ in nothing that a kernel uses.
// detect_targets.h evaluates the mask, so it is the first to tell: an undefined name counts as 0 there.
#define SIMDCT_NEON_BIT (HWY_NEON_WITHOUT_AES != 0 ? HWY_NEON_WITHOUT_AES : HWY_NEON)
#include <hwy/detect_targets.h>
#ifndef HWY_NEON_WITHOUT_AES
#undef SIMDCT_NEON_BIT
#define SIMDCT_NEON_BIT HWY_NEON
#endif

// Whether the target being compiled is the NEON of 64-bit ARM, which has codelets of its own.
#define SIMDCT_TARGET_IS_ARM64 (HWY_ARCH_ARM_A64 && HWY_TARGET != HWY_SCALAR)

#endif
