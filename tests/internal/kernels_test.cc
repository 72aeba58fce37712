// Every radix that has a kernel runs in a split against the definition, whether or not the planner would choose it.

#include <algorithm>
#include <set>

#include "algorithms/split/spine.h"
#include "internal/steps.h"
#include "planner/line.h"

namespace simdct::test {
namespace {

// The radices of a list of kernels that have not run yet.
class Untested {
 public:
  template <class Kernel>
  explicit Untested(detail::Span<const Kernel> kernels) {
    for (const Kernel& kernel : kernels) radices_.insert(kernel.radix);
  }

  bool Tick(std::size_t radix) {
    return radices_.erase(detail::IsGenericRadix(radix) ? detail::kAnyPrime : radix) != 0;
  }
  const std::set<std::size_t>& radices() const { return radices_; }

 private:
  std::set<std::size_t> radices_;
};

template <class T, int kType>
void CheckEveryRadix(Kind kind, detail::Targets targets) {
  const detail::SplitKernels<T> kernels = detail::SplitKernelsFor<T, kType>(targets.front());
  Untested cross(kernels.cross.plain);
  Untested outer(kernels.fft.outer);
  Untested middle(kernels.fft.middle);
  Untested leaf(kernels.fft.leaf);
  for (const auto& kernel : kernels.fft.leaf) {
    if (kernel.radix % 2 == 1) leaf.Tick(kernel.radix);  // only columns use those
  }
  const auto left = [&] {
    return cross.radices().size() + outer.radices().size() + middle.radices().size() + leaf.radices().size();
  };
  for (std::size_t half_period = 4; half_period < 8000 && left() != 0; ++half_period) {
    const detail::Sum sum = OrthoSum(kind, LengthForHalfPeriod(kind, half_period));
    for (const detail::SplitShape& shape : detail::SplitShapes(sum, targets.front(), kernels)) {
      const std::size_t before = left();
      const std::size_t slots = 2 * half_period / shape.cross_radix / shape.radices.outer;
      cross.Tick(shape.cross_radix);
      outer.Tick(shape.radices.outer);
      if (shape.radices.leaf != 0) leaf.Tick(shape.radices.leaf);
      for (const std::size_t radix : detail::MiddleRadices(slots / std::max<std::size_t>(shape.radices.leaf, 1)))
        middle.Tick(radix);
      if (left() == before) continue;
      auto spine = kType == 1 ? detail::PlanLine<T>(detail::SpineSum(sum, shape.cross_radix), targets) : nullptr;
      Example<T>({{kind, sum.n}}).Check(*detail::MakeSplit(sum, shape, kernels, std::move(spine)));
    }
  }
  CAPTURE(targets.front().name, cross.radices(), outer.radices(), middle.radices(), leaf.radices());
  CHECK(left() == 0);
}

TEMPLATE_TEST_CASE("Every radix of a split is right", "[kernels]", float, double) {
  for (const detail::Targets targets : EachTarget()) {
    CheckEveryRadix<TestType, 1>(Kind::dst1, targets);
    CheckEveryRadix<TestType, 2>(Kind::dct2, targets);
    CheckEveryRadix<TestType, 3>(Kind::dst3, targets);
    CheckEveryRadix<TestType, 4>(Kind::dct4, targets);
  }
}

}  // namespace
}  // namespace simdct::test
