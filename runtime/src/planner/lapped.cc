#include "planner/lapped.h"

#include <optional>

#include "algorithms/split/lapped.h"
#include "cpu/cache.h"
#include "planner/line.h"

namespace simdct::detail {

template <class T>
StepPtr<T> PlanLapped(const Sum& sum, Lapping lapping, bool is_windowed, Targets targets) {
  SIMDCT_ASSERT(sum.kind == Kind::dct4);
  const bool folds = lapping == Lapping::folds;
  const auto lapped_of = [is_windowed](const Target& target) -> LappedKernelSet<T> {
    if (is_windowed) return KernelsFor<LappedKernels<T, true>>(target);
    return KernelsFor<LappedKernels<T, false>>(target);
  };
  // AVX-512 borrows the lengths of the codecs from AVX2, to keep a program small.
  for (const Target& target : targets) {
    const LappedKernelSet<T> lapped = lapped_of(target);
    const auto* unrolled = FindIn(folds ? lapped.folding_unrolled : lapped.unfolding_unrolled,
                                  [&](const UnrolledKernel<T>& kernel) { return kernel.half_period == sum.n; });
    if (unrolled != nullptr) return MakeUnrolled(sum, target, *unrolled);
  }

  // Beyond the first-level cache, twice as many rows at once cost more than the pass that they save.
  if (sum.n * sizeof(T) > kL1Bytes / 4) return nullptr;
  const LineProblem line{sum, targets};
  if (Choose(LineSolvers<T, 4>(), line)->method != Method::split) return nullptr;
  const SplitShape& plain = *line.BestSplit<T, 4>();
  const Target& target = *plain.target;
  // A split that is borrowed from 128-bit vectors would fold more slowly than a pass on the plan's own.
  if (target.vector_bytes == 16 && &target != targets.begin()) return nullptr;
  const LappedKernelSet<T> lapped = lapped_of(target);
  SplitKernels<T> kernels = SplitKernelsFor<T, 4>(target);
  if (folds) kernels.fft.outer = lapped.folding_outer;
  if (!folds) kernels.cross = lapped.unfolding_cross;
  constexpr double kMostExtraCost = 1.1;
  const std::optional<SplitShape> best = BestSplitWith(sum, target, kernels);
  return best && best->cost < kMostExtraCost * plain.cost ? MakeSplit<T>(sum, *best, kernels, nullptr) : nullptr;
}

template StepPtr<float> PlanLapped(const Sum&, Lapping, bool, Targets);
template StepPtr<double> PlanLapped(const Sum&, Lapping, bool, Targets);

}  // namespace simdct::detail
