// What the benchmarks share. Each is named suite/case/precision/size/contender, and tables.py compares
// the contenders of one run. Every result is checked before it is timed.

#ifndef SIMDCT_BENCH_HARNESS_H_
#define SIMDCT_BENCH_HARNESS_H_

#include <benchmark/benchmark.h>

#include <chrono>
#include <memory>
#include <string>
#include <type_traits>
#include <utility>

#include "buffers.h"
#include "simdct/simdct.hpp"

namespace simdct::bench {

template <class T>
inline const std::string kPrecision = std::is_same_v<T, float> ? "float" : "double";

// Reads and writes more memory than any cache holds.
inline void EvictCaches() {
  static Buffer<char> memory(128 << 20);
  for (std::size_t i = 0; i < memory.size(); i += 64) ++memory.data()[i];
  benchmark::DoNotOptimize(memory.data());
}

// `prepare` returns the callable to time. It is called once, and only if the benchmark is selected.
// In the suite "cold", each call finds neither its code, nor its tables, nor its data in a cache.
template <class Prepare>
void Register(const std::string& name, Prepare prepare) {
  using Work = decltype(prepare());
  using Clock = std::chrono::steady_clock;
  auto work = std::make_shared<std::unique_ptr<Work>>();
  const bool is_cold = name.rfind("cold/", 0) == 0;
  auto* registered = benchmark::RegisterBenchmark(name.c_str(), [=](benchmark::State& state) {
    if (!*work) *work = std::make_unique<Work>(prepare());
    Work& run = **work;
    run();
    while (is_cold && state.KeepRunning()) {
      EvictCaches();
      benchmark::DoNotOptimize(Clock::now());  // the clock itself is not to be cold
      const auto start = Clock::now();
      run();
      state.SetIterationTime(std::chrono::duration<double>(Clock::now() - start).count());
    }
    if (is_cold) return;
    for (auto _ : state) {
      run();
      benchmark::ClobberMemory();
    }
  });
  if (is_cold) registered->Iterations(3)->UseManualTime();
}

inline std::string Name(const std::string& suite, const std::string& label, const std::string& precision,
                        const std::string& size) {
  return suite + "/" + label + "/" + precision + "/" + size + "/";
}

void RegisterTransforms();
void RegisterArrays();
void RegisterBanks();
void RegisterDetours();
void RegisterEmitted();
void RegisterImages();
void RegisterMatrices();
void RegisterMdcts();
void RegisterPeriodic();
void RegisterShim();

}  // namespace simdct::bench

#endif
