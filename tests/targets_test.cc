// Which targets a build offers on the CPU at hand, told here without Highway.

#include <cstdlib>
#include <sstream>
#include <string>
#include <vector>

#include "support/catch.h"
#include "support/sampling.h"
#include "support/signals.h"

#ifdef _MSC_VER
// All of <windows.h> would bring its macros into the other tests of this unit.
extern "C" __declspec(dllimport) int __stdcall IsProcessorFeaturePresent(unsigned long feature);
#endif

namespace simdct::test {
namespace {

std::vector<std::string> TargetsOfThisCpu() {
  std::vector<std::string> names;
  // Whoever emulates a CPU knows best what it has.
  if (const char* expected = std::getenv("SIMDCT_EXPECTED_TARGETS")) {
    std::istringstream words(expected);
    for (std::string name; words >> name;) names.push_back(name);
    return names;
  }
#if defined(_MSC_VER) && defined(_M_X64)
  enum : unsigned long { kSse42 = 38, kAvx2 = 40, kAvx512 = 41 };
#ifdef __clang__  // Highway gives cl.exe no AVX-512
  if (IsProcessorFeaturePresent(kAvx512) != 0) names.emplace_back("AVX3");
#endif
  if (IsProcessorFeaturePresent(kAvx2) != 0) names.emplace_back("AVX2");
  if (IsProcessorFeaturePresent(kSse42) != 0) names.emplace_back("SSE4");
#elif defined(__x86_64__)
  if (__builtin_cpu_supports("avx512bw") && __builtin_cpu_supports("avx512vl")) names.emplace_back("AVX3");
  if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma")) names.emplace_back("AVX2");
  if (__builtin_cpu_supports("sse4.2")) names.emplace_back("SSE4");
#elif defined(__aarch64__) || defined(__arm__)
  names.emplace_back("NEON");
#elif defined(__wasm__)
  names.emplace_back("WASM");
#endif
  return names;
}

TEST_CASE("Every built target that the CPU runs is offered, best first", "[targets]") {
  std::vector<std::string> expected;
  for (const std::string& name : TargetsOfThisCpu()) {
    if (std::string(SIMDCT_BUILT_TARGETS).find(name) != std::string::npos) expected.push_back(name);
  }
  expected.emplace_back("SCALAR");
  CHECK(targets() == expected);
  CHECK_THAT(Plan<float>(Kind::dct4, 1024).describe(),
             Mentions(expected.front() + ": dct4 of 1024 [" + expected.front()));
#ifdef __arm__
  CHECK_THAT(Plan<double>(Kind::dct4, 1024).describe(), Mentions("SCALAR: ") && !Mentions("NEON"));
#endif
}

TEST_CASE("A vector target leaves no transform from 4 points up to scalar code", "[targets]") {
  for (const std::string& target : TestedTargets()) {
    if (target == "SCALAR") continue;
    if (!TargetsOfThisCpu().empty() && targets()[targets().size() - 2] != TargetsOfThisCpu().back()) {
      WARN("Not checked: this build lacks the narrowest vectors, which " << target << " would borrow.");
      continue;
    }
    for (const Kind kind : {Kind::dct2, Kind::dct3, Kind::dst4, Kind::dct8}) {
      for (std::size_t n = 4; n <= 300; ++n)
        CHECK_THAT(Plan<float>(kind, n, {Norm::plain, 1, target}).describe(), !Mentions("SCALAR"));
    }
  }
}

TEST_CASE("The samples of consecutive seeds share only the first case, and leave none out", "[sampling]") {
  for (unsigned long index = 0; index < 100; ++index) {
    int samples = 0;
    for (unsigned long seed = 1000; seed < 1013; ++seed) samples += Sample{13, seed}.Has(index) ? 1 : 0;
    CHECK(samples == (index == 0 ? 13 : 1));
  }
}

}  // namespace
}  // namespace simdct::test
