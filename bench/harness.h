// What the benchmarks share. Each is named suite/case/precision/size/contender, and tables.py compares
// the contenders of one run. Every result is checked before it is timed.

#ifndef SIMDCT_BENCH_HARNESS_H_
#define SIMDCT_BENCH_HARNESS_H_

#include <benchmark/benchmark.h>

#include <memory>
#include <string>
#include <type_traits>
#include <utility>

#include "buffers.h"
#include "simdct/simdct.hpp"

namespace simdct::bench {

template <class T>
inline const std::string kPrecision = std::is_same_v<T, float> ? "float" : "double";

// `prepare` returns the callable to time. It is called once, and only if the benchmark is selected.
template <class Prepare>
void Register(const std::string& name, Prepare prepare) {
  using Work = decltype(prepare());
  auto work = std::make_shared<std::unique_ptr<Work>>();
  benchmark::RegisterBenchmark(name.c_str(), [work, prepare](benchmark::State& state) {
    if (!*work) *work = std::make_unique<Work>(prepare());
    Work& run = **work;
    run();
    for (auto _ : state) {
      run();
      benchmark::ClobberMemory();
    }
  });
}

inline std::string Name(const std::string& suite, const std::string& label, const std::string& precision,
                        const std::string& size) {
  return suite + "/" + label + "/" + precision + "/" + size + "/";
}

void RegisterTransforms();
void RegisterArrays();
void RegisterEmitted();
void RegisterImages();
void RegisterMdcts();
void RegisterShim();

}  // namespace simdct::bench

#endif
