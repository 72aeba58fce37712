#include "planner/lapped.h"

#include <optional>

#include "algorithms/split/lapped.h"
#include "cpu/cache.h"
#include "planner/line.h"

namespace simdct::detail {
namespace {

template <class Kernel>
bool HasRadix(Span<const Kernel> kernels, std::size_t radix) {
  return FindIn(kernels, [radix](const Kernel& kernel) { return kernel.radix == radix; }) != nullptr;
}

}  // namespace

template <class T>
StepPtr<T> PlanLapped(const Sum& sum, Lapping lapping, const T* window, Targets targets) {
  SIMDCT_ASSERT(sum.kind == Kind::dct4);
  const Target& target = targets.front();
  const bool folds = lapping == Lapping::folds;
  LappedKernelSet<T> lapped = KernelsFor<LappedKernels<T, false>>(target);
  if (window != nullptr) lapped = KernelsFor<LappedKernels<T, true>>(target);
  const auto* unrolled = FindIn(folds ? lapped.folding_unrolled : lapped.unfolding_unrolled,
                                [&](const UnrolledKernel<T>& kernel) { return kernel.half_period == sum.n; });
  if (unrolled != nullptr) return MakeUnrolled(sum, target, *unrolled, window);

  // Beyond the first-level cache, twice as many rows at once cost more than the pass that they save.
  const LineProblem line{sum, targets};
  Choose(LineSolvers<T, 4>(), line);  // which finds the best split, unless one kernel has the length
  if (!line.best_split || line.best_split->target != &target || sum.n * sizeof(T) > kL1Bytes / 4) return nullptr;
  SplitKernels<T> kernels = SplitKernelsFor<T, 4>(target);
  if (folds) kernels.fft.outer = lapped.folding_outer;
  if (!folds) kernels.cross = lapped.unfolding_cross;
  kernels.window = window;
  constexpr double kMostExtraCost = 1.1;
  std::optional<SplitShape> best;
  for (const SplitShape& shape : SplitShapes(sum, target, kernels)) {
    if (folds && !HasRadix(lapped.folding_outer, shape.radices.outer)) continue;
    if (shape.cost < (best ? best->cost : kMostExtraCost * line.best_split->cost)) best = shape;
  }
  return best ? MakeSplit<T>(sum, *best, kernels, nullptr) : nullptr;
}

template StepPtr<float> PlanLapped(const Sum&, Lapping, const float*, Targets);
template StepPtr<double> PlanLapped(const Sum&, Lapping, const double*, Targets);

}  // namespace simdct::detail
