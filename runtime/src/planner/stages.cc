#include "planner/stages.h"

#include <algorithm>
#include <numeric>
#include <tuple>
#include <utility>

#include "cpu/cache.h"
#include "loops/loops.h"

namespace simdct::detail {
namespace {

bool Shrinks(const TransformedDimension& axis) { return axis.sum.outputs() < axis.sum.n; }
bool Grows(const TransformedDimension& axis) { return axis.sum.inputs() < axis.sum.n; }

// The strides of each dimension in the two stages.
struct Stages {
  // By way of the output.
  explicit Stages(const Loops& dimensions) : first(dimensions), second(dimensions) {
    for (Dimension& dimension : second) dimension = dimension.InPlace();
  }

  // By way of scratch, which is nested as the output is. With `follows_input`, its rows run as the input's do.
  template <class T>
  static Stages InScratch(const Loops& dimensions, bool follows_input) {
    const auto rank = [&](std::size_t i) {
      return std::tuple(!follows_input || Magnitude(dimensions[i].in) != 1, Magnitude(dimensions[i].out), i);
    };
    std::vector<std::size_t> order(dimensions.size());
    std::iota(order.begin(), order.end(), 0);
    std::sort(order.begin(), order.end(), [&](std::size_t a, std::size_t b) { return rank(a) < rank(b); });
    Stages stages(dimensions);
    for (const std::size_t i : order) {
      stages.first[i].out = stages.second[i].in = Signed(stages.size);
      stages.size *= dimensions[i].n;
      // A transposing copy goes down the rows.
      if (i == order[0] && Magnitude(dimensions[i].out) != 1 && stages.size > kPerCacheLine<T>)
        stages.size = UncrowdedPitch<T>(AlignedCount<T>(stages.size));
    }
    return stages;
  }

  Loops first, second;
  std::size_t size = 1;  // of the scratch
};

// Transforms the array's axes whose index `is_chosen`, by other strides, and loops over the rest.
template <class IsChosen>
ArrayProblem StageOf(const ArrayProblem& array, const Loops& dimensions, IsChosen is_chosen) {
  std::vector<TransformedDimension> axes;
  Loops loops;
  for (std::size_t i = 0; i < dimensions.size(); ++i) {
    if (i < array.axes.size() && is_chosen(i)) {
      axes.push_back({array.axes[i].sum, {array.axes[i].sum.n, dimensions[i].in, dimensions[i].out}});
    } else {
      loops.push_back(dimensions[i]);
    }
  }
  return {std::move(axes), loops, array.targets};
}

}  // namespace

template <class T>
StepPtr<T> CopyThenInPlace(const ArrayProblem& array) {
  const Stages stages(array.Dimensions());
  ArrayProblem in_place = StageOf(array, stages.second, &Always<std::size_t>);
  in_place.is_copied = true;
  // A large copy keeps its outermost loop, whose turns threads can share.
  Loops inner = stages.first;
  Loops outer;
  if (array.values() * sizeof(T) > 4 * kUncachedBytes)
    outer.push_back(
        TakeGreatest(inner, [](Dimension dimension) { return std::pair(dimension.n > 1, dimension.reach()); }));
  return MakeSequence(MakeLoops(outer, MakeCopy<T>(inner, array.targets)), PlanArray<T>(in_place));
}

template <class T>
StepPtr<T> WholeThroughScratch(const ArrayProblem& array) {
  const bool grows = std::any_of(array.axes.begin(), array.axes.end(), Grows);
  const Stages stages = Stages::InScratch<T>(array.Dimensions(), !grows);
  Loops kept = grows ? stages.first : stages.second;
  std::size_t first_zero = stages.size;
  for (std::size_t i = 0; i < array.axes.size(); ++i) {
    kept[i].n = std::min(array.axes[i].sum.inputs(), array.axes[i].sum.outputs());
    if (Grows(array.axes[i])) first_zero = std::min(first_zero, kept[i].n * Magnitude(kept[i].out));
  }
  StepPtr<T> first = PlanArray<T>(StageOf(array.Whole(), grows ? stages.second : stages.first, &Always<std::size_t>));
  StepPtr<T> second = MakeCopy<T>(kept, array.targets);
  if (grows) std::swap(first, second);
  return MakeThroughScratch(std::move(first), stages.size, stages.size - first_zero, std::move(second));
}

// Each axis meets the others as small as it can: outputs are cut first, and inputs are filled up last. Otherwise the
// outermost axis comes last, so that the others are finished while their part of the array is still in the cache.
template <class T>
StepPtr<T> OneAxisApart(const ArrayProblem& array) {
  const auto rank = [&](std::size_t i) {
    return std::tuple(Shrinks(array.axes[i]), Grows(array.axes[i]), array.axes[i].dimension.reach());
  };
  std::size_t apart = 0;
  for (std::size_t i = 1; i < array.axes.size(); ++i) {
    if (rank(i) >= rank(apart)) apart = i;
  }
  const auto is_first = [&](std::size_t i) { return (i == apart) == Shrinks(array.axes[apart]); };
  Loops between = array.Dimensions();
  for (std::size_t i = 0; i < array.axes.size(); ++i)
    between[i].n = is_first(i) ? array.axes[i].sum.outputs() : array.axes[i].sum.inputs();
  const bool fits_output = std::count_if(array.axes.begin(), array.axes.end(), Shrinks) < 2;
  const Stages stages = fits_output ? Stages(between) : Stages::InScratch<T>(between, false);
  StepPtr<T> first = PlanArray<T>(StageOf(array, stages.first, is_first));
  StepPtr<T> second = PlanArray<T>(StageOf(array, stages.second, [&](std::size_t i) { return !is_first(i); }));
  return fits_output ? MakeSequence(std::move(first), std::move(second))
                     : MakeThroughScratch(std::move(first), stages.size, 0, std::move(second));
}

template StepPtr<float> CopyThenInPlace<float>(const ArrayProblem&);
template StepPtr<double> CopyThenInPlace<double>(const ArrayProblem&);
template StepPtr<float> WholeThroughScratch<float>(const ArrayProblem&);
template StepPtr<double> WholeThroughScratch<double>(const ArrayProblem&);
template StepPtr<float> OneAxisApart<float>(const ArrayProblem&);
template StepPtr<double> OneAxisApart<double>(const ArrayProblem&);

}  // namespace simdct::detail
