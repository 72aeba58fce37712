#include "cpu/features.h"

#if defined(_MSC_VER) && (defined(_M_X64) || defined(_M_IX86))
#include <immintrin.h>
#include <intrin.h>

#include <initializer_list>
#elif defined(__arm__) && defined(__linux__)
#include <sys/auxv.h>
#endif

namespace simdct::detail {

#if defined(_MSC_VER) && (defined(_M_X64) || defined(_M_IX86))

namespace {

// Whether CPUID sets these bits of one register: 1 is EBX, and 2 is ECX.
bool Reports(int leaf, int register_index, std::initializer_list<int> bits) {
  int registers[4];
  __cpuid(registers, 0);
  if (registers[0] < leaf) return false;
  __cpuidex(registers, leaf, 0);
  for (const int bit : bits) {
    if ((static_cast<unsigned>(registers[register_index]) >> bit & 1) == 0) return false;
  }
  return true;
}

bool SystemSaves(unsigned states) { return Reports(1, 2, {27}) && (_xgetbv(0) & states) == states; }

}  // namespace

// SSE3, SSSE3, SSE4.1, SSE4.2 and POPCNT.
bool HasSse4() { return Reports(1, 2, {0, 9, 19, 20, 23}); }
// FMA and AVX; BMI, AVX2 and BMI2.
bool HasAvx2() { return HasSse4() && Reports(1, 2, {12, 28}) && Reports(7, 1, {3, 5, 8}) && SystemSaves(0x06); }
// F, DQ, CD, BW and VL.
bool HasAvx512() { return HasAvx2() && Reports(7, 1, {16, 17, 28, 30, 31}) && SystemSaves(0xE6); }

#elif defined(__x86_64__) || defined(__i386__)

// The compiler's answers for AVX and AVX-512 include the system's support.
bool HasSse4() {
  __builtin_cpu_init();  // a plan may be made by a static constructor that runs before the compiler's own
  return __builtin_cpu_supports("sse3") && __builtin_cpu_supports("ssse3") && __builtin_cpu_supports("sse4.1") &&
         __builtin_cpu_supports("sse4.2") && __builtin_cpu_supports("popcnt");
}

bool HasAvx2() {
  return HasSse4() && __builtin_cpu_supports("avx") && __builtin_cpu_supports("avx2") &&
         __builtin_cpu_supports("fma") && __builtin_cpu_supports("bmi") && __builtin_cpu_supports("bmi2");
}

bool HasAvx512() {
  return HasAvx2() && __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512cd") &&
         __builtin_cpu_supports("avx512vl") && __builtin_cpu_supports("avx512dq") && __builtin_cpu_supports("avx512bw");
}

#else

bool HasSse4() { return false; }
bool HasAvx2() { return false; }
bool HasAvx512() { return false; }

#endif

bool HasNeon() {
#if defined(__aarch64__) || defined(_M_ARM64) || (defined(__ARM_NEON) && defined(__ARM_FEATURE_FMA))
  return true;
#elif defined(__arm__) && defined(__linux__)
  constexpr unsigned long kNeonAndVfp4 = 1 << 12 | 1 << 16;
  return (getauxval(AT_HWCAP) & kNeonAndVfp4) == kNeonAndVfp4;
#else
  return false;
#endif
}

}  // namespace simdct::detail
