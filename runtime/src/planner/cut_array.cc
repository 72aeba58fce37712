#include "planner/cut_array.h"

#include <algorithm>
#include <utility>

#include "cpu/cache.h"
#include "loops/loops.h"
#include "planner/axis.h"
#include "planner/parts.h"

namespace simdct::detail {
namespace {

// The transformed axes, and then the loops, each with its present extent.
Loops InputDimensions(const ArrayProblem& array) {
  Loops dimensions;
  for (const TransformedDimension& axis : array.axes)
    dimensions.push_back({axis.sum.inputs(), axis.dimension.in, axis.dimension.out});
  dimensions.insert(dimensions.end(), array.loops.begin(), array.loops.end());
  return dimensions;
}

struct Packed {
  std::vector<std::ptrdiff_t> strides;
  std::size_t size = 1;
};

// For scratch with these extents, nested as the output is.
Packed Pack(const Loops& dimensions) {
  std::vector<std::size_t> order(dimensions.size());
  for (std::size_t i = 0; i < order.size(); ++i) order[i] = i;
  std::sort(order.begin(), order.end(), [&](std::size_t a, std::size_t b) {
    return std::pair(Magnitude(dimensions[a].out), a) < std::pair(Magnitude(dimensions[b].out), b);
  });
  Packed packed{std::vector<std::ptrdiff_t>(dimensions.size())};
  for (const std::size_t i : order) {
    packed.strides[i] = Signed(packed.size);
    packed.size *= dimensions[i].n;
  }
  return packed;
}

Loops WithStrides(Loops dimensions, std::ptrdiff_t Dimension::*side, const std::vector<std::ptrdiff_t>& strides) {
  for (std::size_t i = 0; i < dimensions.size(); ++i) dimensions[i].*side = strides[i];
  return dimensions;
}

Loops InPlace(Loops dimensions) {
  for (Dimension& dimension : dimensions) dimension = dimension.InPlace();
  return dimensions;
}

// Transforms the axes at these indices in turn: the first by the strides of `dimensions`, and the others in place.
// Leaves the new extents in `dimensions`.
template <class T>
StepPtr<T> InTurn(const ArrayProblem& array, Span<const std::size_t> indices, Loops& dimensions) {
  StepPtr<T> steps;
  for (const std::size_t index : indices) {
    const Sum& sum = array.axes[index].sum;
    Loops around = steps ? InPlace(dimensions) : dimensions;
    const Dimension along = Take(around, index);
    StepPtr<T> step = PlanAxis<T>({sum, {sum.n, along.in, along.out}}, around, array.targets);
    steps = steps ? MakeSequence(std::move(steps), std::move(step)) : std::move(step);
    dimensions[index].n = sum.outputs();
  }
  return steps;
}

template <class T>
StepPtr<T> AllThroughScratch(const ArrayProblem& array) {
  const bool cuts_inputs = std::any_of(array.axes.begin(), array.axes.end(),
                                       [](const auto& axis) { return axis.sum.inputs() < axis.sum.n; });
  const Loops whole = InputDimensions(array.Whole());
  const Packed packed = Pack(whole);
  Loops kept = WithStrides(whole, cuts_inputs ? &Dimension::out : &Dimension::in, packed.strides);
  Loops loops = WithStrides(whole, cuts_inputs ? &Dimension::in : &Dimension::out, packed.strides);
  std::vector<TransformedDimension> axes;
  std::size_t first_zero = packed.size;
  for (const TransformedDimension& axis : array.axes) {
    if (axis.sum.inputs() < axis.sum.n)
      first_zero = std::min(first_zero, axis.sum.inputs() * Magnitude(packed.strides[axes.size()]));
    kept[axes.size()].n = std::min(axis.sum.inputs(), axis.sum.outputs());
    axes.push_back({axis.sum.Whole(), Take(loops, 0)});
  }
  StepPtr<T> transform = PlanArray<T>({std::move(axes), loops, array.targets});
  StepPtr<T> copy = MakeCopy<T>(kept, array.targets);
  if (!cuts_inputs) return MakeThroughScratch(std::move(transform), packed.size, 0, std::move(copy));
  return MakeThroughScratch(std::move(copy), packed.size, packed.size - first_zero, std::move(transform));
}

}  // namespace

template <class T>
StepPtr<T> WholeThroughScratch(const ArrayProblem& array) {
  if (array.loops.empty()) return AllThroughScratch<T>(array);
  return BatchInParts<T>(array, kL1Bytes / 8 / sizeof(T), &AllThroughScratch<T>, &WholeThroughScratch<T>);
}

template <class T>
StepPtr<T> CutAxisByAxis(const ArrayProblem& array) {
  // Outer axes are columns where they lie, and cheaper than rows. So they do the work on the larger array.
  std::vector<std::size_t> order;
  for (std::size_t i = array.axes.size(); i-- > 0;) {
    if (array.axes[i].sum.outputs() < array.axes[i].sum.n) order.push_back(i);
  }
  const std::size_t shrinking = order.size();
  for (const bool grows : {false, true}) {
    for (std::size_t i = 0; i < array.axes.size(); ++i) {
      const Sum& sum = array.axes[i].sum;
      if (sum.outputs() == sum.n && (sum.inputs() < sum.n) == grows) order.push_back(i);
    }
  }
  const Span<const std::size_t> indices(order.data(), order.size());
  Loops dimensions = InputDimensions(array);
  if (shrinking < 2) return InTurn<T>(array, indices, dimensions);

  // Until the last of those axes has shrunk, the array is too large for the output.
  Loops after_first = dimensions;
  after_first[order[0]].n = array.axes[order[0]].sum.outputs();
  const Packed packed = Pack(after_first);
  Loops into_scratch = WithStrides(dimensions, &Dimension::out, packed.strides);
  StepPtr<T> first = InTurn<T>(array, {order.data(), shrinking - 1}, into_scratch);
  for (std::size_t i = 0; i < dimensions.size(); ++i)
    dimensions[i] = {into_scratch[i].n, packed.strides[i], dimensions[i].out};
  return MakeThroughScratch(std::move(first), packed.size, 0,
                            InTurn<T>(array, indices.from(shrinking - 1), dimensions));
}

template StepPtr<float> WholeThroughScratch<float>(const ArrayProblem&);
template StepPtr<double> WholeThroughScratch<double>(const ArrayProblem&);
template StepPtr<float> CutAxisByAxis<float>(const ArrayProblem&);
template StepPtr<double> CutAxisByAxis<double>(const ArrayProblem&);

}  // namespace simdct::detail
