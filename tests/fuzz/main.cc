#include <algorithm>
#include <random>
#include <vector>

#include "fuzz/fuzzer.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* bytes, std::size_t size) {
  using namespace simdct::test;
  FuzzedDataProvider data(bytes, size);
  data.PickValueInArray({&TryPlan, &TryPlan, &TryMdct, &TryStreams, &TryPixels})(data);

  // Only large, slow requests use threads. A hash picks them, so that they stay rare however the corpus grows.
  std::uint32_t hash = 0;
  for (std::size_t i = 0; i < size; ++i) hash = (hash + bytes[i] + 1) * 2654435761U;
  if ((hash >> 21) != 1) return 0;
  std::vector<std::uint8_t> request(128);
  std::mt19937 random(hash);
  std::generate(request.begin(), request.end(), [&] { return static_cast<std::uint8_t>(random() % 255); });
  FuzzedDataProvider large(request.data(), request.size());
  TryThreads(large);
  return 0;
}
