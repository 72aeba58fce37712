// Planning and running from many threads at once gives the same bits as from one.

#include <atomic>
#include <complex>
#include <thread>
#include <vector>

#include "simdct/simdct.h"
#include "simdct/simdct.hpp"
#include "simdct/zcosft1.hpp"
#include "support/catch.h"
#include "support/requests.h"
#include "support/signals.h"

namespace simdct::test {
namespace {

using Results = std::vector<std::vector<float>>;

template <class Work>
std::vector<Results> OnEightThreads(Work work) {
  std::vector<Results> results(8);
  std::atomic<bool> go = false;
  std::vector<std::thread> threads;
  threads.reserve(results.size());
  for (Results& result : results) {
    threads.emplace_back([&go, &result, work] {
      while (!go) std::this_thread::yield();
      result = work();
    });
  }
  go = true;
  for (std::thread& thread : threads) thread.join();
  return results;
}

std::vector<float> Run(const Plan<float>& plan) {
  std::vector<float> data = Noise<float>(kLargestRequest);
  plan.execute(data.data(), data.data());
  return data;
}

// This comes first, so that the threads also race for the detection of the CPU.
TEST_CASE("Threads create, run and destroy their own plans", "[threads]") {
  const auto work = [] {
    Results results;
    for (const auto& axes : VariedRequests()) results.push_back(Run(Plan<float>(axes).inverse()));
    std::vector<std::complex<double>> field(66, {1, 2});
    zcosft1(field.data(), 64);
    simdct_plan* plan = nullptr;
    const simdct_status status = simdct_plan_create(&plan, SIMDCT_F32, nullptr, 0, nullptr);
    results.push_back(
        {static_cast<float>(field[1].imag()), static_cast<float>(status), static_cast<float>(simdct_last_error()[0])});
    return results;
  };
  for (const Results& results : OnEightThreads(work)) CHECK((results == work()));
}

TEST_CASE("Threads may end while others allocate, with the plans that zcosft1 keeps for them", "[threads]") {
  const auto work = [] {
    std::vector<std::complex<double>> field(6, {1, 2});
    zcosft1(field.data(), 4);
    return Results{{static_cast<float>(field[1].imag())}};
  };
  for (int round = 0; round < 100; ++round) {
    for (const Results& results : OnEightThreads(work)) REQUIRE(results[0][0] == 8);
  }
}

TEST_CASE("Threads share one plan", "[threads]") {
  std::vector<Plan<float>> plans;
  for (const auto& axes : VariedRequests()) plans.emplace_back(axes);
  const Mdct<float> mdct(960, vorbis_window<float>(1920));
  const auto work = [&] {
    Results results = {Noise<float>(1920)};
    mdct.forward(results[0].data(), results[0].data());
    mdct.inverse(results[0].data(), results[0].data());
    for (const Plan<float>& plan : plans) results.push_back(Run(Plan<float>(plan)));
    return results;
  };
  for (const Results& results : OnEightThreads(work)) CHECK((results == work()));
}

TEST_CASE("A plan outlives the one that it was copied from", "[threads]") {
  auto first = std::make_unique<Plan<float>>(Kind::dct4, 512);
  const auto expected = Run(*first);
  const Plan<float> second = *first;
  CHECK(second.describe() == Plan<float>(Kind::dct4, 512).describe());
  first.reset();
  CHECK((Run(second) == expected));
}

}  // namespace
}  // namespace simdct::test
