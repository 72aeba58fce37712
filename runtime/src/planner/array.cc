// The outermost dimension is peeled off, so that all the inner axes are finished while their part of the
// array is still in cache. Only the first pass reads the input; the others work in place on the output.

#include "planner/array.h"

#include <algorithm>
#include <array>
#include <utility>

#include "algorithms/blocks/blocks.h"
#include "base/integers.h"
#include "cpu/cache.h"
#include "loops/loops.h"
#include "planner/axis.h"

namespace simdct::detail {
namespace {

bool HasSeveralAxes(const ArrayProblem& array) { return array.axes.size() > 1; }

template <class T>
constexpr ArraySolver<T> ByOneAxis() {
  return {"one axis", [](const ArrayProblem& array) { return !HasSeveralAxes(array); }, &Always,
          [](const ArrayProblem& array) { return PlanAxis<T>(array.axes[0], array.loops, array.targets); }};
}

template <class T, bool kPairs>
const Target& BlockTarget(const ArrayProblem& array) {
  return kPairs ? array.targets.front()
                : WidestWithin<T>(array.targets, std::min(array.axes[0].sum.n, array.axes[1].sum.n));
}

template <class T, bool kPairs>
const BlockKernel<T>* BlockKernelFor(const ArrayProblem& array) {
  if (array.axes.size() != 2) return nullptr;
  const TransformedDimension& across = array.axes[0];
  const TransformedDimension& down = array.axes[1];
  if (across.sum.kind != down.sum.kind || !across.dimension.is_contiguous()) return nullptr;
  const BlockKernelSet<T> kernels = BlockKernelsFor<T>(across.sum.kind, BlockTarget<T, kPairs>(array));
  return FindShape(kPairs ? kernels.pairs : kernels.blocks, down.sum.n, across.sum.n);
}

template <class T, bool kPairs>
constexpr ArraySolver<T> ByBlocks() {
  return {kPairs ? "pairs of blocks" : "blocks",
          [](const ArrayProblem& array) { return BlockKernelFor<T, kPairs>(array) != nullptr; },
          [](const ArrayProblem& array) { return !kPairs || !array.loops.empty(); },
          [](const ArrayProblem& array) {
            Loops loops = array.loops;
            const Dimension batch = Take(loops, 0);
            return MakeLoops(loops, MakeBlocks(array.axes[1], array.axes[0], batch, BlockTarget<T, kPairs>(array),
                                               *BlockKernelFor<T, kPairs>(array)));
          }};
}

Dimension InPlace(Dimension dimension) { return {dimension.n, dimension.out, dimension.out}; }

template <class T>
StepPtr<T> OutermostAxisLast(const ArrayProblem& array) {
  std::vector<TransformedDimension> others = array.axes;
  const TransformedDimension last = others.back();
  others.pop_back();
  Loops around_others = array.loops;
  around_others.push_back(last.dimension);
  Loops around_last;
  for (const Dimension& loop : array.loops) around_last.push_back(InPlace(loop));
  for (const TransformedDimension& axis : others) around_last.push_back(InPlace(axis.dimension));
  StepPtr<T> first = PlanArray<T>({std::move(others), around_others, array.targets});
  return MakeSequence(std::move(first), PlanAxis<T>({last.sum, InPlace(last.dimension)}, around_last, array.targets));
}

// Small arrays of a batch go through each axis together, a part of the batch at a time.
template <class T>
StepPtr<T> BatchInParts(const ArrayProblem& array) {
  constexpr std::size_t kPartValues = kL1Bytes / sizeof(double);
  Loops loops = array.loops;
  const Dimension batch = Take(loops, loops.size() - 1);
  std::size_t values = 1;
  for (const Dimension& loop : loops) values *= loop.n;
  for (const TransformedDimension& axis : array.axes) values *= axis.sum.n;
  if (values >= kPartValues / 4) return MakeLoops({batch}, PlanArray<T>({array.axes, loops, array.targets}));

  const auto plan_part = [&](std::size_t count) {
    Loops part_loops = loops;
    part_loops.push_back({count, batch.in, batch.out});
    return OutermostAxisLast<T>({array.axes, part_loops, array.targets});
  };
  const std::size_t part = RoundUp(kPartValues / values, array.targets.front().Lanes<T>());
  if (batch.n < 2 * part) return plan_part(batch.n);
  // The last part takes the rest as well. Alone that might not fill the lanes, and would get other bits.
  const Dimension head{batch.n % part == 0 ? batch.n : (batch.n / part - 1) * part, batch.in, batch.out};
  StepPtr<T> parts = MakeLoops({head.InSteps(part)}, plan_part(part));
  return head.n == batch.n ? std::move(parts) : MakeHeadAndTail(std::move(parts), head, plan_part(batch.n - head.n));
}

template <class T>
constexpr ArraySolver<T> ByBatch() {
  return {"batch in parts", [](const ArrayProblem& array) { return HasSeveralAxes(array) && !array.loops.empty(); },
          [](const ArrayProblem& array) {
            return Magnitude(array.loops.back().out) > Magnitude(array.axes.back().dimension.out);
          },
          &BatchInParts<T>};
}

}  // namespace

ArrayProblem::ArrayProblem(std::vector<TransformedDimension> transformed, const Loops& around, Targets usable)
    : axes(std::move(transformed)), loops(Merged(around)), targets(usable) {
  std::sort(axes.begin(), axes.end(), [](const TransformedDimension& a, const TransformedDimension& b) {
    return Magnitude(a.dimension.out) < Magnitude(b.dimension.out);
  });
}

template <class T>
Span<const ArraySolver<T>> ArraySolvers() {
  static constexpr std::array kSolvers = {
      ByOneAxis<T>(), ByBlocks<T, true>(), ByBlocks<T, false>(), ByBatch<T>(),
      ArraySolver<T>{"outermost axis last", &HasSeveralAxes, &Always, &OutermostAxisLast<T>}};
  return kSolvers;
}

template Span<const ArraySolver<float>> ArraySolvers<float>();
template Span<const ArraySolver<double>> ArraySolvers<double>();

}  // namespace simdct::detail
