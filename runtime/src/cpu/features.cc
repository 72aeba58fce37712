#include "cpu/features.h"

#include <cstdint>
#include <initializer_list>

#if (defined(_M_X64) && !defined(_M_ARM64EC)) || defined(_M_IX86) || defined(__x86_64__) || defined(__i386__)
#define SIMDCT_IS_X86 1
#ifdef _MSC_VER
#include <intrin.h>
#else
#include <cpuid.h>
#endif
#endif

#if defined(__APPLE__) && defined(SIMDCT_IS_X86)
#include <sys/sysctl.h>
#include <sys/utsname.h>
#elif defined(__arm__) && defined(__linux__)
#include <sys/auxv.h>
#endif

namespace simdct::detail {
namespace {

bool HasBits(std::uint32_t word, std::initializer_list<int> bits) {
  for (const int bit : bits) {
    if ((word >> bit & 1) == 0) return false;
  }
  return true;
}

// Two words of CPUID, and XCR0, which tells the registers that the system saves. All are 0 on any other CPU.
struct X86Report {
  std::uint32_t leaf_1_ecx = 0, leaf_7_ebx = 0, saved_states = 0;
};

// The compilers' own tests of features know only some makers' CPUs.
X86Report AskX86() {
  X86Report report;
#ifdef SIMDCT_IS_X86
#ifdef _MSC_VER
  int words[4];
  __cpuid(words, 0);
  const int last_leaf = words[0];
  __cpuid(words, 1);
  report.leaf_1_ecx = static_cast<std::uint32_t>(words[2]);
  __cpuidex(words, 7, 0);
  if (last_leaf >= 7) report.leaf_7_ebx = static_cast<std::uint32_t>(words[1]);
#else
  unsigned eax = 0, ebx = 0, ecx = 0, edx = 0;
  if (__get_cpuid(1, &eax, &ebx, &ecx, &edx) != 0) report.leaf_1_ecx = ecx;
  if (__get_cpuid_count(7, 0, &eax, &ebx, &ecx, &edx) != 0) report.leaf_7_ebx = ebx;
#endif
  constexpr int kHasXgetbv = 27;
  if (HasBits(report.leaf_1_ecx, {kHasXgetbv})) {
#if defined(_MSC_VER) && !defined(__clang__)
    report.saved_states = static_cast<std::uint32_t>(_xgetbv(0));
#else
    __asm__ volatile("xgetbv" : "=a"(report.saved_states) : "c"(0) : "edx");
#endif
  }
#ifdef __APPLE__
  // macOS sets these bits for a thread only at its first use of AVX-512.
  int offered = 0;
  std::size_t size = sizeof(offered);
  utsname system{};
  const bool is_usable = sysctlbyname("hw.optional.avx512f", &offered, &size, nullptr, 0) == 0 && offered != 0 &&
                         uname(&system) == 0 && DarwinKeepsAvx512(system.release);
  report.saved_states = is_usable ? report.saved_states | 0xE0 : report.saved_states & ~0xE0U;
#endif
#endif
  return report;
}

// In a virtual machine each question to the CPU takes microseconds, so it is asked once.
const X86Report& X86() {
  static const X86Report kReport = AskX86();
  return kReport;
}

}  // namespace

// SSE3, SSSE3, SSE4.1, SSE4.2 and POPCNT.
bool HasSse4() { return HasBits(X86().leaf_1_ecx, {0, 9, 19, 20, 23}); }

// FMA and AVX; BMI, AVX2 and BMI2.
bool HasAvx2() {
  return HasSse4() && HasBits(X86().leaf_1_ecx, {12, 28}) && HasBits(X86().leaf_7_ebx, {3, 5, 8}) &&
         HasBits(X86().saved_states, {1, 2});
}

// F, DQ, CD, BW and VL.
bool HasAvx512() {
  return HasAvx2() && HasBits(X86().leaf_7_ebx, {16, 17, 28, 30, 31}) && HasBits(X86().saved_states, {5, 6, 7});
}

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
