#define CATCH_CONFIG_RUNNER
#include <algorithm>
#include <cstdio>
#include <sstream>
#include <string>
#include <vector>

#include "support/catch.h"
#include "support/sampling.h"

#ifdef SIMDCT_HAS_CATCH_3
#include <catch2/catch_session.hpp>
#endif

namespace {

// A pass says nothing about the targets that this CPU lacks.
void ReportTargets() {
  const std::vector<std::string> usable = simdct::test::TestedTargets();
  std::string tested;
  std::string untested;
  std::istringstream listed(SIMDCT_LISTED_TARGETS);
  for (std::string name; std::getline(listed, name, ',');)
    (std::find(usable.begin(), usable.end(), name) != usable.end() ? tested : untested) += " " + name;
  std::printf("Targets tested:%s. Not run here:%s.\n", tested.c_str(), untested.c_str());
}

}  // namespace

int main(int argc, char** argv) {
  // First, as a crash would lose it.
  if (const auto& sample = simdct::test::Sample::OfThisRun(); sample.every > 1) {
    std::printf("Sampled. To repeat: SIMDCT_TEST_EVERY=%lu SIMDCT_TEST_SEED=%lu\n", sample.every, sample.seed);
    std::fflush(stdout);
  }
  const int status = Catch::Session().run(argc, argv);
  ReportTargets();  // afterwards, so that the tests are the first to ask about the CPU
  return status;
}
