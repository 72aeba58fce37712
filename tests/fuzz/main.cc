#include "fuzz/fuzzer.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* bytes, std::size_t size) {
  using namespace simdct::test;
  FuzzedDataProvider data(bytes, size);
  data.PickValueInArray({&TryPlan, &TryPlan, &TryMdct, &TryStreams, &TryPixels})(data);
  return 0;
}
