// A program that uses Highway itself, and has restricted its own targets. simdct must leave that choice alone.

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "highway_host.cc"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#include <cstdint>
#include <cstdio>
#include <simdct/simdct.hpp>
#include <vector>

HWY_BEFORE_NAMESPACE();
namespace host::HWY_NAMESPACE {
std::int64_t Target() { return HWY_TARGET; }
}  // namespace host::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace host {
HWY_EXPORT(Target);
std::int64_t ChosenTarget() { return HWY_DYNAMIC_DISPATCH(Target)(); }
}  // namespace host

int main() {
  hwy::GetChosenTarget().Update(HWY_STATIC_TARGET);
  std::vector<float> data(1024, 1);
  simdct::Plan<float>(simdct::Kind::dct2, data.size()).execute(data.data(), data.data());
  std::printf("%.0f %s\n", data[0], host::ChosenTarget() == HWY_STATIC_TARGET ? "kept" : "changed");
}
#endif
