#include "cpu/target_list.h"

#include <array>
#include <iterator>

#include "base/assertions.h"
#include "base/refuse.h"

namespace simdct::detail {
namespace {

class Built {
 public:
  Built() {
    for (std::size_t index = 0; index < std::size(kTargetList); ++index) {
      const ListedTarget& listed = kTargetList[index];
      if (!listed.is_built()) continue;
      const bool runs = listed.runs_here();
      targets_[count_++] = {listed.name, index, listed.vector_bytes, listed.registers, listed.has_double, runs};
      // A CPU that runs a target runs the lesser ones too.
      if (!runs) first_usable_ = count_;
    }
    SIMDCT_ASSERT(usable().back().is_scalar());
  }

  Targets all() const { return {targets_.data(), count_}; }
  Targets usable() const { return all().from(first_usable_); }

 private:
  std::array<Target, std::size(kTargetList)> targets_;
  std::size_t count_ = 0, first_usable_ = 0;
};

const Built& TheBuilt() {
  static const Built kBuilt;
  return kBuilt;
}

}  // namespace

Targets BuiltTargets() { return TheBuilt().all(); }

Targets UsableTargets() { return TheBuilt().usable(); }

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
