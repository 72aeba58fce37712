// The outermost dimension is peeled off, so that all the inner axes are finished while their part of the
// array is still in cache. Only the first pass reads the input; the others work in place on the output.

#include <algorithm>
#include <utility>

#include "base/integers.h"
#include "loops/loops.h"
#include "planner/array.h"

namespace simdct::detail {
namespace {

using Axes = std::vector<TransformedDimension>;

// Small arrays of a batch go through each axis together, about this many values at a time.
constexpr std::size_t kChunkValues = 4096;

Dimension InPlace(Dimension dimension) { return {dimension.n, dimension.out, dimension.out}; }

template <class T>
StepPtr<T> OutermostAxisLast(Axes axes, const Loops& loops, Targets targets) {
  const TransformedDimension last = axes.back();
  axes.pop_back();
  Loops around_others = loops;
  around_others.push_back(last.dimension);
  Loops around_last;
  for (const Dimension& loop : loops) around_last.push_back(InPlace(loop));
  for (const TransformedDimension& axis : axes) around_last.push_back(InPlace(axis.dimension));
  StepPtr<T> others = PlanArray<T>(std::move(axes), around_others, targets);
  return MakeSequence<T>(std::move(others), PlanAxis<T>({last.sum, InPlace(last.dimension)}, around_last, targets));
}

template <class T>
StepPtr<T> InChunks(const Axes& axes, Loops loops, Targets targets) {
  const Dimension batch = loops.back();
  loops.pop_back();
  std::size_t values = 1;
  for (const Dimension& loop : loops) values *= loop.n;
  for (const TransformedDimension& axis : axes) values *= axis.sum.n;
  if (values >= kChunkValues / 4) return MakeLoops<T>({batch}, PlanArray<T>(axes, loops, targets));

  const auto plan_chunk = [&](std::size_t count) {
    Loops chunk_loops = loops;
    chunk_loops.push_back({count, batch.in, batch.out});
    return OutermostAxisLast<T>(axes, chunk_loops, targets);
  };
  const std::size_t chunk = RoundUp(kChunkValues / values, targets.front().Lanes<T>());
  if (batch.n < 2 * chunk) return plan_chunk(batch.n);
  StepPtr<T> head =
      MakeLoops<T>({{batch.n / chunk, Signed(chunk) * batch.in, Signed(chunk) * batch.out}}, plan_chunk(chunk));
  const std::size_t rest = batch.n % chunk;
  return rest == 0 ? std::move(head)
                   : MakeHeadAndTail<T>(std::move(head), {batch.n - rest, batch.in, batch.out}, plan_chunk(rest));
}

}  // namespace

template <class T>
StepPtr<T> PlanArray(Axes axes, const Loops& loops, Targets targets) {
  if (axes.size() == 1) return PlanAxis<T>(axes[0], loops, targets);
  std::sort(axes.begin(), axes.end(), [](const TransformedDimension& a, const TransformedDimension& b) {
    return Magnitude(a.dimension.out) < Magnitude(b.dimension.out);
  });
  const Loops merged = Merged(loops);
  if (axes.size() == 2) {
    if (auto blocks = MakeBlockStep<T>(axes[1], axes[0], merged.empty() ? Dimension{1, 0, 0} : merged[0], targets)) {
      return MakeLoops<T>(merged.empty() ? merged : Loops(merged.begin() + 1, merged.end()), std::move(blocks));
    }
  }
  if (!merged.empty() && Magnitude(merged.back().out) > Magnitude(axes.back().dimension.out))
    return InChunks<T>(axes, merged, targets);
  return OutermostAxisLast<T>(std::move(axes), merged, targets);
}

template StepPtr<float> PlanArray<float>(Axes, const Loops&, Targets);
template StepPtr<double> PlanArray<double>(Axes, const Loops&, Targets);

}  // namespace simdct::detail
