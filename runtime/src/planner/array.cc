#include "planner/array.h"

#include <algorithm>
#include <array>
#include <utility>

#include "algorithms/blocks/blocks.h"
#include "base/integers.h"
#include "cpu/cache.h"
#include "loops/loops.h"
#include "planner/axis.h"
#include "planner/parts.h"
#include "planner/stages.h"

namespace simdct::detail {
namespace {

bool HasSeveralAxes(const ArrayProblem& array) { return array.axes.size() > 1; }

// Whether the input is contiguous along one dimension, and the output along another.
bool IsTransposed(const ArrayProblem& array) {
  bool has_down = false;
  bool has_across = false;
  for (const Dimension& dimension : array.Dimensions()) {
    has_down |= Magnitude(dimension.in) == 1 && Magnitude(dimension.out) != 1;
    has_across |= Magnitude(dimension.in) != 1 && Magnitude(dimension.out) == 1;
  }
  return has_down && has_across;
}

// The least that uses up its cache lines, of what InParts can cut out.
template <class T>
std::size_t SmallestPartBytes(const ArrayProblem& array) {
  std::size_t values = array.values();
  for (const Dimension& loop : array.loops) {
    if (!array.Surrounds(loop)) values = values / loop.n * std::min(loop.n, DivideUp(kPerCacheLine<T>, loop.reach()));
  }
  return values * sizeof(T);
}

// Beyond the caches, a copy streams where the scattered loads and stores of a transform would each wait for memory.
// On a Zen 5 that gains 1.2 to 3.4 times.
template <class T>
bool CopyingPays(const ArrayProblem& array) {
  if (array.values() * sizeof(T) <= 4 * kUncachedBytes || IsTransposed(array)) return false;
  const std::size_t part = SmallestPartBytes<T>(array);
  if (HasSeveralAxes(array)) return part >= 1024 && part <= 2 * kL2Bytes;
  // Even a copy of the whole pays for more rows than a CPU can prefetch, until their arithmetic takes over.
  const Dimension axis = array.axes[0].dimension;
  if (part > (axis.reach() < kPerCacheLine<T> ? kL1Bytes : 2 * kL2Bytes)) return axis.n > 20 && axis.n <= 384;
  return part >= 96 && part != 512;  // tiny rows, and rows of 512 bytes, stream well by themselves
}

template <class T>
constexpr ArraySolver<T> ByCopying() {
  return {"copy, then in place", [](const ArrayProblem& array) { return array.is_whole() && !array.is_copied; },
          &CopyingPays<T>, &InParts<T, kL1Bytes / 2, &CopyThenInPlace<T>>};
}

// The other solvers go by the output's order, and would stray from the input's cache lines before they are used up.
template <class T>
constexpr ArraySolver<T> ByTransposing() {
  return {"transposed through scratch", &IsTransposed,
          [](const ArrayProblem& array) {
            return array.values() * sizeof(T) > kL2WorkBytes / 2 && SmallestPartBytes<T>(array) <= kL2WorkBytes;
          },
          &InParts<T, 2 * kL1Bytes, &WholeThroughScratch<T>>};
}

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
  const bool transposes = kBatched && array.axes[1].dimension.in == 1 && array.axes[0].dimension.out == 1;
  if (across.kind != down.kind || !(transposes || array.axes[0].dimension.is_contiguous())) return {};
  for (const Target& target : array.targets) {
    const BlockKernelSet<T> kernels = BlockKernelsFor<T>(across.kind, target);
    const auto shapes = transposes ? kernels.transposing : kBatched ? kernels.batches : kernels.blocks;
    if (const auto* kernel = FindShape(shapes, down.n, across.n)) return {&target, kernel};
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
          [](const ArrayProblem& array) { return !kBatched || !array.loops.empty() || IsTransposed(array); },
          [](const ArrayProblem& array) {
            Loops loops = array.loops;
            const Dimension batch = Take(loops, 0);
            const BlockChoice<T> block = ChooseBlock<T, kBatched>(array);
            return MakeLoops(loops,
                             MakeBlocks(array.axes[1], array.axes[0], batch, *block.target, *block.kernel, kBatched));
          }};
}

// A kernel for whole blocks or rows saves more than cutting does, unless the block is large and half of it is left out.
// For 4x4 of 8x8 it is 1.5 to 2.2 times as fast as one axis after the other.
template <class T>
bool WholePays(const ArrayProblem& array) {
  const Sum& across = array.axes.front().sum;
  const Sum& down = array.axes.back().sum;
  if (!HasSeveralAxes(array)) return WholeRowsPay<T>({array.axes[0], array.loops, array.targets});
  const std::size_t kept = std::min(across.inputs() * down.inputs(), across.outputs() * down.outputs());
  return ChooseBlock<T, false>(array.Whole()).kernel != nullptr &&
         (across.n * down.n <= 256 || 2 * kept > across.n * down.n);
}

template <class T>
constexpr ArraySolver<T> ByWhole() {
  return {"whole through scratch", [](const ArrayProblem& array) { return !array.is_whole(); }, &WholePays<T>,
          &InParts<T, kL1Bytes / 8, &WholeThroughScratch<T>>};
}

// Small arrays of a batch go through each axis together.
template <class T>
constexpr ArraySolver<T> ByAxisApart() {
  return {"one axis apart", &HasSeveralAxes, &Always,
          &InParts<T, kL1Bytes / sizeof(double) * sizeof(T), &OneAxisApart<T>>};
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

Loops ArrayProblem::Dimensions() const {
  Loops dimensions;
  dimensions.reserve(axes.size() + loops.size());
  for (const TransformedDimension& axis : axes) dimensions.push_back(axis.dimension);
  dimensions.insert(dimensions.end(), loops.begin(), loops.end());
  return dimensions;
}

std::size_t ArrayProblem::values() const {
  std::size_t count = 1;
  for (const TransformedDimension& axis : axes) count *= axis.sum.n;
  for (const Dimension& loop : loops) count *= loop.n;
  return count;
}

bool ArrayProblem::Surrounds(Dimension loop) const {
  return std::any_of(axes.begin(), axes.end(), [&](const TransformedDimension& axis) {
    return Magnitude(axis.dimension.in) >= Magnitude(loop.in) && Magnitude(axis.dimension.out) > Magnitude(loop.out);
  });
}

template <class T>
Span<const ArraySolver<T>> ArraySolvers() {
  static constexpr std::array kSolvers = {ByCopying<T>(), ByBlocks<T, true>(), ByBlocks<T, false>(), ByTransposing<T>(),
                                          ByWhole<T>(),   ByOneAxis<T>(),      ByAxisApart<T>()};
  return kSolvers;
}

template Span<const ArraySolver<float>> ArraySolvers<float>();
template Span<const ArraySolver<double>> ArraySolvers<double>();

}  // namespace simdct::detail
