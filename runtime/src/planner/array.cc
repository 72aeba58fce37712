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
#include "planner/cut_array.h"
#include "planner/parts.h"
#include "planner/transposed.h"

namespace simdct::detail {
namespace {

bool HasSeveralAxes(const ArrayProblem& array) { return array.axes.size() > 1; }
bool HasCutAxes(const ArrayProblem& array) { return HasSeveralAxes(array) && !array.is_whole(); }
bool HasSeveralWholeAxes(const ArrayProblem& array) { return HasSeveralAxes(array) && array.is_whole(); }

template <class T>
constexpr ArraySolver<T> ByOneAxis() {
  return {"one axis", [](const ArrayProblem& array) { return !HasSeveralAxes(array); }, &Always,
          [](const ArrayProblem& array) { return PlanAxis<T>(array.axes[0], array.loops, array.targets); }};
}

template <class T>
struct BlockChoice {
  const Target* target = nullptr;
  const BlockKernel<T>* kernel = nullptr;
};

// On the widest vectors that the block fills, or that two or four of a batch do.
template <class T, bool kBatched>
BlockChoice<T> ChooseBlock(const ArrayProblem& array) {
  if (array.axes.size() != 2 || !array.is_whole()) return {};
  const Sum& across = array.axes[0].sum;
  const Sum& down = array.axes[1].sum;
  if (across.kind != down.kind || !array.axes[0].dimension.is_contiguous()) return {};
  for (const Target& target : array.targets) {
    const BlockKernelSet<T> kernels = BlockKernelsFor<T>(across.kind, target);
    if (const auto* kernel = FindShape(kBatched ? kernels.batches : kernels.blocks, down.n, across.n))
      return {&target, kernel};
    if (target.Lanes<T>() <= std::min(down.n, across.n)) break;
  }
  return {};
}

// On a Zen 3 a block kernel is 1.1 (32x32) to 1.9 (8x8) times as fast as one axis after the other. The kernel for a
// batch gains another 10 to 22% at 4x4 and 8x8.
template <class T, bool kBatched>
constexpr ArraySolver<T> ByBlocks() {
  return {kBatched ? "a batch of small blocks" : "blocks",
          [](const ArrayProblem& array) { return ChooseBlock<T, kBatched>(array).kernel != nullptr; },
          [](const ArrayProblem& array) { return !kBatched || !array.loops.empty(); },
          [](const ArrayProblem& array) {
            Loops loops = array.loops;
            const Dimension batch = Take(loops, 0);
            const BlockChoice<T> block = ChooseBlock<T, kBatched>(array);
            return MakeLoops(loops,
                             MakeBlocks(array.axes[1], array.axes[0], batch, *block.target, *block.kernel, kBatched));
          }};
}

template <class T>
StepPtr<T> OutermostAxisLast(const ArrayProblem& array) {
  std::vector<TransformedDimension> others = array.axes;
  const TransformedDimension last = others.back();
  others.pop_back();
  Loops around_others = array.loops;
  around_others.push_back(last.dimension);
  Loops around_last;
  for (const Dimension& loop : array.loops) around_last.push_back(loop.InPlace());
  for (const TransformedDimension& axis : others) around_last.push_back(axis.dimension.InPlace());
  StepPtr<T> first = PlanArray<T>({std::move(others), around_others, array.targets});
  return MakeSequence(std::move(first), PlanAxis<T>({last.sum, last.dimension.InPlace()}, around_last, array.targets));
}

// A block kernel saves more than cutting does, unless the block is large and half of it is left out. For 4x4 of 8x8 it
// is 1.5 to 2.2 times as fast as one axis after the other.
template <class T>
bool WholeBlocksPay(const ArrayProblem& array) {
  if (ChooseBlock<T, false>(array.Whole()).kernel == nullptr) return false;
  const Sum& across = array.axes[0].sum;
  const Sum& down = array.axes[1].sum;
  const std::size_t kept = std::min(across.inputs() * down.inputs(), across.outputs() * down.outputs());
  return across.n * down.n <= 256 || 2 * kept > across.n * down.n;
}

// Small arrays of a batch go through each axis together.
template <class T>
constexpr ArraySolver<T> ByBatch() {
  return {"batch in parts", [](const ArrayProblem& array) { return HasSeveralAxes(array) && !array.loops.empty(); },
          [](const ArrayProblem& array) {
            return Magnitude(array.loops.back().out) > Magnitude(array.axes.back().dimension.out);
          },
          [](const ArrayProblem& array) {
            return BatchInParts<T>(array, kL1Bytes / sizeof(double),
                                   array.is_whole() ? &OutermostAxisLast<T> : &CutAxisByAxis<T>, &PlanArray<T>);
          }};
}

}  // namespace

ArrayProblem::ArrayProblem(std::vector<TransformedDimension> transformed, const Loops& around, Targets usable)
    : axes(std::move(transformed)), loops(Merged(around)), targets(usable) {
  std::sort(axes.begin(), axes.end(), [](const TransformedDimension& a, const TransformedDimension& b) {
    return Magnitude(a.dimension.out) < Magnitude(b.dimension.out);
  });
}

bool ArrayProblem::is_whole() const {
  return std::all_of(axes.begin(), axes.end(), [](const TransformedDimension& axis) { return axis.sum.is_whole(); });
}

ArrayProblem ArrayProblem::Whole() const {
  ArrayProblem whole = *this;
  for (TransformedDimension& axis : whole.axes) axis.sum = axis.sum.Whole();
  return whole;
}

template <class T>
Span<const ArraySolver<T>> ArraySolvers() {
  static constexpr std::array kSolvers = {
      ArraySolver<T>{"transposed planes through scratch", &IsTransposed, &PlanesPay<T>, &PlanesThroughScratch<T>},
      ArraySolver<T>{"transposed into the output", &IsTransposed, &TransposingFirstPays<T>, &TransposedIntoOutput<T>},
      ByOneAxis<T>(),
      ByBlocks<T, true>(),
      ByBlocks<T, false>(),
      ArraySolver<T>{"whole array through scratch", &HasCutAxes, &WholeBlocksPay<T>, &WholeThroughScratch<T>},
      ByBatch<T>(),
      ArraySolver<T>{"outermost axis last", &HasSeveralWholeAxes, &Always, &OutermostAxisLast<T>},
      ArraySolver<T>{"cut axis by axis", &HasCutAxes, &Always, &CutAxisByAxis<T>}};
  return kSolvers;
}

template Span<const ArraySolver<float>> ArraySolvers<float>();
template Span<const ArraySolver<double>> ArraySolvers<double>();

}  // namespace simdct::detail
