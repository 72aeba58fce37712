#include <algorithm>
#include <utility>

#include "base/integers.h"
#include "loops/loops.h"
#include "planner/array.h"
#include "planner/line.h"

namespace simdct::detail {
namespace {

// A longer line fills the vectors by itself.
constexpr std::size_t kLongestPanelRow = 65;

// Takes the loop at `index` out of the list; beyond the list there is a loop of one turn.
Dimension Take(Loops& loops, std::size_t index) {
  if (index >= loops.size()) return {1, 1, 1};
  const Dimension taken = loops[index];
  loops.erase(loops.begin() + Signed(index));
  return taken;
}

// The innermost of the loops that fill the most lanes.
std::size_t FullestLoop(const Loops& loops, std::size_t lanes) {
  const auto less_full = [lanes](const Dimension& a, const Dimension& b) {
    return std::min(a.n, lanes) < std::min(b.n, lanes);
  };
  return static_cast<std::size_t>(std::max_element(loops.begin(), loops.end(), less_full) - loops.begin());
}

// A short axis whose neighbours in memory cannot fill the lanes: another loop is transposed into them.
template <class T>
StepPtr<T> TryPanels(const TransformedDimension& axis, Loops loops, Targets targets) {
  const std::size_t lanes = targets.front().Lanes<T>();
  std::size_t channels = 1;
  if (!loops.empty() && loops[0].is_contiguous() && axis.dimension.in == Signed(loops[0].n) &&
      axis.dimension.out == axis.dimension.in) {
    channels = Take(loops, 0).n;
  }
  const Dimension batch = Take(loops, FullestLoop(loops, lanes));
  if (batch.n < std::max<std::size_t>(lanes / 2, 2) || batch.n < channels) return nullptr;
  const Target& row_target = WidestWithin<T>(targets, std::min(batch.n, axis.sum.n));
  if (StepPtr<T> rows = channels == 1 ? MakeRowStep<T>(axis, batch, row_target) : nullptr) {
    const std::size_t rest = batch.n % row_target.Lanes<T>();
    if (rest != 0)
      rows = MakeHeadAndTail<T>(std::move(rows), {batch.n - rest, batch.in, batch.out},
                                PlanAxis<T>(axis, {{rest, batch.in, batch.out}}, targets));
    return MakeLoops<T>(loops, std::move(rows));
  }
  const Target& target = WidestWithin<T>(targets, batch.n);
  ColumnsPtr<T> columns = target.vector_bytes == 0 ? nullptr : PlanColumns<T>(axis.sum, target);
  if (!columns) return nullptr;
  return MakeLoops<T>(loops, MakePanelStep<T>(std::move(columns), axis.dimension, channels, batch, target, targets));
}

template <class T>
StepPtr<T> TryColumns(const TransformedDimension& axis, Loops loops, Targets targets) {
  const std::size_t count = Take(loops, 0).n;
  const Target& target = WidestWithin<T>(targets, count);
  ColumnsPtr<T> columns = target.vector_bytes == 0 && targets.size() > 1 ? nullptr : PlanColumns<T>(axis.sum, target);
  if (!columns) return nullptr;
  return MakeLoops<T>(loops, MakeColumnStep<T>(std::move(columns), axis.dimension, count, target));
}

}  // namespace

template <class T>
StepPtr<T> PlanAxis(const TransformedDimension& axis, const Loops& loops, Targets targets) {
  Loops merged = Merged(loops);
  const std::size_t lanes = targets.front().Lanes<T>();
  const std::size_t adjacent = !merged.empty() && merged[0].is_contiguous() ? merged[0].n : 0;
  const bool is_short = axis.sum.n <= kLongestPanelRow;

  if (adjacent >= lanes || (adjacent > lanes / 2 && adjacent > 4)) {
    if (auto step = TryColumns<T>(axis, merged, targets)) return step;
  }
  if (is_short) {
    if (auto step = TryPanels<T>(axis, merged, targets)) return step;
    if (adjacent != 0) {
      if (auto step = TryColumns<T>(axis, merged, targets)) return step;
    }
  }
  StepPtr<T> line = PlanLine<T>(axis.sum, targets);
  if (!axis.dimension.is_contiguous()) {
    const Dimension batch = Take(merged, 0);
    line = MakeGatheredLineStep<T>(std::move(line), axis.dimension, batch, targets);
  }
  return MakeLoops<T>(merged, std::move(line));
}

template StepPtr<float> PlanAxis<float>(const TransformedDimension&, const Loops&, Targets);
template StepPtr<double> PlanAxis<double>(const TransformedDimension&, const Loops&, Targets);

}  // namespace simdct::detail
