#include "planner/transposed.h"

#include <algorithm>
#include <utility>
#include <vector>

#include "base/integers.h"
#include "cpu/cache.h"
#include "loops/loops.h"
#include "planner/axis.h"

namespace simdct::detail {
namespace {

// A dimension, with the sum along it unless it is only looped over.
struct Side {
  Dimension dimension;
  const Sum* sum;
};

// The output's rows run `across`, and the input's run `down`. An array that is not transposed has 0 of either.
struct Plane {
  explicit Plane(const ArrayProblem& array) {
    const auto sort = [this](Dimension dimension, const Sum* sum) {
      const bool reads_on = Magnitude(dimension.in) == 1;
      const bool writes_on = Magnitude(dimension.out) == 1;
      if (reads_on != writes_on) (writes_on ? across : down) = {dimension, sum};
      values *= dimension.n;
    };
    for (const TransformedDimension& axis : array.axes) sort(axis.dimension, &axis.sum);
    for (const Dimension& loop : array.loops) sort(loop, nullptr);
  }

  // No two dimensions of more than one turn have the same output stride.
  bool Has(Dimension dimension) const {
    return dimension.n > 1 && (dimension.out == down.dimension.out || dimension.out == across.dimension.out);
  }

  std::size_t height() const { return down.dimension.n; }
  std::size_t width() const { return across.dimension.n; }
  std::size_t shorter() const { return std::min(height(), width()); }
  std::size_t area() const { return height() * width(); }

  Side down{}, across{};
  std::size_t values = 1;  // of the whole array
};

// Reading is what waits for memory, so the shortest input stride is innermost.
Loops LoopsAround(const Plane& plane, const ArrayProblem& array) {
  Loops loops;
  for (const TransformedDimension& axis : array.axes) {
    if (!plane.Has(axis.dimension)) loops.push_back(axis.dimension);
  }
  for (const Dimension& loop : array.loops) {
    if (!plane.Has(loop)) loops.push_back(loop);
  }
  loops = Merged(std::move(loops));
  std::sort(loops.begin(), loops.end(), [](const Dimension& a, const Dimension& b) {
    return std::pair(Magnitude(a.in), Magnitude(a.out)) < std::pair(Magnitude(b.in), Magnitude(b.out));
  });
  return loops;
}

// Whether the other solvers would stray from a plane before they have used up its cache lines. They go by the output's
// order, and start on any sum. A small array stays in the cache all the same.
template <class T>
bool OthersWouldStray(const Plane& plane, const ArrayProblem& array) {
  const auto is_outside = [&](const TransformedDimension& axis) { return !plane.Has(axis.dimension); };
  const auto is_between = [&](const Dimension& loop) {
    return !plane.Has(loop) && Magnitude(loop.out) < Magnitude(plane.down.dimension.out);
  };
  return plane.values * sizeof(T) > kL2WorkBytes / 2 &&
         (std::any_of(array.axes.begin(), array.axes.end(), is_outside) ||
          std::any_of(array.loops.begin(), array.loops.end(), is_between));
}

// Runs `first`, then the side's sum, if it has one, in place on the result.
template <class T>
StepPtr<T> ThenAlong(StepPtr<T> first, const Sum* sum, Dimension axis, Dimension batch, Targets targets) {
  if (sum == nullptr) return first;
  return MakeSequence(std::move(first), PlanAxis<T>({*sum, axis.InPlace()}, {batch.InPlace()}, targets));
}

// Runs `first`, then in place all the sums that it has not done.
template <class T>
StepPtr<T> ThenTheRest(StepPtr<T> first, const ArrayProblem& array, const Sum* done, const Sum* also_done) {
  std::vector<TransformedDimension> axes;
  Loops loops;
  for (const Dimension& loop : array.loops) loops.push_back(loop.InPlace());
  for (const TransformedDimension& axis : array.axes) {
    if (&axis.sum == done || &axis.sum == also_done) {
      loops.push_back(axis.dimension.InPlace());
    } else {
      axes.push_back({axis.sum, axis.dimension.InPlace()});
    }
  }
  if (axes.empty()) return first;
  return MakeSequence(std::move(first), PlanArray<T>({std::move(axes), loops, array.targets}));
}

// The same after a copy.
template <class T>
StepPtr<T> CopyThenAlong(const Sum* sum, Dimension axis, Dimension batch, Targets targets) {
  return ThenAlong(MakeCopy<T>({axis, batch}, targets), sum, axis, batch, targets);
}

}  // namespace

bool IsTransposed(const ArrayProblem& array) {
  const Plane plane(array);
  return plane.height() > 1 && plane.width() > 1 && array.is_whole();
}

template <class T>
bool PlanesPay(const ArrayProblem& array) {
  const Plane plane(array);
  return OthersWouldStray<T>(plane, array) && plane.shorter() >= 16 && plane.area() * sizeof(T) <= kL2WorkBytes / 2;
}

// Both sums run on aligned columns: the first before the plane is transposed, and the second after.
template <class T>
StepPtr<T> PlanesThroughScratch(const ArrayProblem& array) {
  const Plane plane(array);
  const Dimension down = plane.down.dimension;
  const Dimension across = plane.across.dimension;
  const std::size_t before = UncrowdedPitch<T>(AlignedCount<T>(down.n));
  const std::size_t after = UncrowdedPitch<T>(AlignedCount<T>(across.n));
  StepPtr<T> gather =
      CopyThenAlong<T>(plane.across.sum, {across.n, across.in, Signed(before)}, {down.n, down.in, 1}, array.targets);
  StepPtr<T> transpose =
      CopyThenAlong<T>(plane.down.sum, {down.n, 1, Signed(after)}, {across.n, Signed(before), 1}, array.targets);
  StepPtr<T> scatter = MakeCopy<T>({{down.n, Signed(after), down.out}, {across.n, 1, across.out}}, array.targets);
  StepPtr<T> one = MakeThroughScratch(std::move(gather), across.n * before, 0,
                                      MakeThroughScratch(std::move(transpose), down.n * after, 0, std::move(scatter)));
  return ThenTheRest(MakeLoops(LoopsAround(plane, array), std::move(one)), array, plane.down.sum, plane.across.sum);
}

template <class T>
bool TransposingFirstPays(const ArrayProblem& array) {
  const Plane plane(array);
  if (OthersWouldStray<T>(plane, array))
    return plane.area() >= 64 && plane.shorter() >= (array.axes.size() > 1 ? 3 : 8);
  // With one sum there is no gain, as panels and gathered lines transpose on their way.
  return plane.down.sum != nullptr && plane.across.sum != nullptr && plane.shorter() >= 64 &&
         plane.area() * sizeof(T) > kUncachedBytes;
}

template <class T>
StepPtr<T> TransposedIntoOutput(const ArrayProblem& array) {
  const Plane plane(array);
  const Dimension down = plane.down.dimension;
  const Dimension across = plane.across.dimension;
  StepPtr<T> one =
      ThenAlong(MakeTranspose<T>(down, across, array.targets), plane.across.sum, across, down, array.targets);
  return ThenTheRest(MakeLoops(LoopsAround(plane, array), std::move(one)), array, plane.across.sum, nullptr);
}

template bool PlanesPay<float>(const ArrayProblem&);
template bool PlanesPay<double>(const ArrayProblem&);
template StepPtr<float> PlanesThroughScratch<float>(const ArrayProblem&);
template StepPtr<double> PlanesThroughScratch<double>(const ArrayProblem&);
template bool TransposingFirstPays<float>(const ArrayProblem&);
template bool TransposingFirstPays<double>(const ArrayProblem&);
template StepPtr<float> TransposedIntoOutput<float>(const ArrayProblem&);
template StepPtr<double> TransposedIntoOutput<double>(const ArrayProblem&);

}  // namespace simdct::detail
