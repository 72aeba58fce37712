#include "cpu/highway_config.h"

#include <hwy/targets.h>

#include <array>
#include <atomic>
#include <cstdint>
#include <type_traits>

#include "base/refuse.h"

namespace simdct::detail {
namespace {

struct Candidate {
  std::int64_t bit;
  std::size_t vector_bytes;
  std::size_t registers;
};

// In the order of the slots in SIMDCT_DEFINE_LOOKUP.
constexpr std::array<Candidate, kTargetSlots> kCandidates = {{{HWY_AVX3, 64, 32},
                                                              {HWY_AVX2, 32, 16},
                                                              {HWY_SSE4, 16, 16},
                                                              {HWY_NEON, 16, 32},
                                                              {SIMDCT_PLAIN_NEON_BIT, 16, 32},
                                                              {HWY_SCALAR, 0, 16}}};

// Newer releases of Highway reset their global choice of target whenever they are asked this. The host may
// have made that choice, so it is put back. Its only member is reachable, as the class has standard layout.
std::int64_t SupportedTargets() {
  using Mask = std::atomic<std::int64_t>;
  static_assert(std::is_standard_layout_v<hwy::ChosenTarget> && sizeof(hwy::ChosenTarget) == sizeof(Mask));
  auto& choice = reinterpret_cast<Mask&>(hwy::GetChosenTarget());
  const std::int64_t before = choice.load();
  const std::int64_t supported = hwy::SupportedTargets();
  if (choice.load() != before) choice.store(before);
  return supported;
}

class Detected {
 public:
  Detected() {
    const std::int64_t usable = (SupportedTargets() & HWY_TARGETS) | HWY_SCALAR;
    for (std::size_t slot = 0; slot < kTargetSlots; ++slot) {
      const Candidate& candidate = kCandidates[slot];
      if ((usable & candidate.bit) == 0) continue;
      targets_[count_++] = {hwy::TargetName(candidate.bit), slot, candidate.vector_bytes, candidate.registers};
    }
  }

  Targets targets() const { return {targets_.data(), count_}; }

 private:
  std::array<Target, kTargetSlots> targets_;
  std::size_t count_ = 0;
};

}  // namespace

Targets UsableTargets() {
  static const Detected kDetected;  // asking the CPU takes microseconds, so it is asked once
  return kDetected.targets();
}

Targets TargetsFrom(const std::string& name) {
  const Targets usable = UsableTargets();
  for (std::size_t i = 0; i < usable.size(); ++i) {
    if (name.empty() || name == usable[i].name) return usable.from(i);
  }
  std::string message = "options.target is \"" + name + "\", but this build on this CPU has only";
  for (const Target& target : usable) {
    message += std::string(&target == usable.begin() ? " " : ", ") + target.name;
  }
  Refuse(message);
}

}  // namespace simdct::detail
