// Runs the planner's own products, and compares them with the defining sums.

#ifndef SIMDCT_TESTS_INTERNAL_STEPS_H_
#define SIMDCT_TESTS_INTERNAL_STEPS_H_

#include <cmath>
#include <vector>

#include "base/aligned_array.h"
#include "math/wide.h"
#include "planner/array.h"
#include "support/arrays.h"
#include "support/catch.h"
#include "support/guarded_buffer.h"
#include "support/kept.h"
#include "support/signals.h"
#include "support/strided.h"

namespace simdct::test {

// Which side an axis's `keep` counts.
enum class Cut { outputs, inputs };

inline detail::Sum OrthoSum(Kind kind, std::size_t n, std::size_t keep = 0, Cut cut = Cut::outputs) {
  detail::Sum sum{kind, n, 1, true};
  sum.gain = (detail::Wide(IsPeriodic(kind) ? 2 : 4) / static_cast<double>(sum.period())).SquareRoot().ToHeadTail();
  (cut == Cut::inputs ? sum.kept_inputs : sum.kept_outputs) = keep < n ? keep : 0;
  return sum;
}

// The strides are explicit, or all packed.
inline detail::ArrayProblem ProblemOf(const Axes& axes, detail::Targets targets, Cut cut = Cut::outputs) {
  std::vector<detail::TransformedDimension> transformed;
  detail::Loops loops;
  std::ptrdiff_t packed_in = 1;
  std::ptrdiff_t packed_out = 1;
  for (auto axis = axes.rbegin(); axis != axes.rend(); ++axis) {
    const detail::Dimension dimension{axis->n, axis->in_stride != 0 ? axis->in_stride : packed_in,
                                      axis->out_stride != 0 ? axis->out_stride : packed_out};
    detail::Counts counts{axis->n, axis->n, axis->n};
    if (axis->kind == Kind::none) {
      loops.push_back(dimension);
    } else {
      transformed.push_back({OrthoSum(axis->kind, axis->n, axis->keep, cut), dimension});
      counts = transformed.back().sum.counts();
    }
    packed_in *= detail::Signed(counts.inputs);
    packed_out *= detail::Signed(counts.outputs);
  }
  return {transformed, loops, targets};
}

// An input and its `ortho` transform, with which any number of steps can be checked.
template <class T>
class Example {
 public:
  // `alternating` is that of a Sum.
  explicit Example(const Axes& axes, bool alternating = false, Cut cut = Cut::outputs)
      : axes_(axes),
        from_(cut == Cut::inputs ? KeptAxes(axes) : axes, &Axis::in_stride),
        to_(cut == Cut::outputs ? KeptAxes(axes) : axes, &Axis::out_stride),
        x_(Noise<T>(from_.indices.size())) {
    Exact signed_x = Widen(x_);
    for (std::size_t j = 1; alternating && j < signed_x.size(); j += 2) signed_x[j] = -signed_x[j];
    whole_ = cut == Cut::inputs ? SumsOfKept(axes, Norm::ortho, signed_x) : DefiningSums(axes, Norm::ortho, signed_x);
    expected_ = cut == Cut::inputs ? whole_ : KeptCorner(axes).Gather(whole_);
  }

  void Check(const detail::Step<T>& step) const {
    CAPTURE(Print(axes_), step.Describe());
    GuardedBuffer<T> in(from_.Scatter(x_, std::numeric_limits<T>::quiet_NaN()), Guard::after);
    GuardedBuffer<T> out(NotNumbers<T>(to_.size), Guard::after);
    GuardedBuffer<T> scratch(NotNumbers<T>(detail::AlignedCount<T>(step.scratch_size())), Guard::after);
    step.Run(in.ReadOnly() + from_.origin, out.data() + to_.origin, scratch.data());
    const std::vector<T> result = to_.Gather(out.values());
    // The tighter bound for powers of two is for the solvers that they really get.
    CHECK(ErrorOfPart(result, expected_, whole_) <= std::max(4.0, BoundFor(axes_)));
    if (from_.indices != to_.indices) return;
    GuardedBuffer<T> data(from_.Scatter(x_, T{0}), Guard::before);
    step.Run(data.data() + from_.origin, data.data() + from_.origin, scratch.data());
    CHECK((to_.Gather(data.values()) == result));
  }

 private:
  Axes axes_;
  Placement from_, to_;
  std::vector<T> x_;
  Exact whole_, expected_;
};

// Each tested target that has vectors of T, with the lesser ones.
template <class T>
std::vector<detail::Targets> EachTarget() {
  std::vector<detail::Targets> all;
  for (const std::string& name : TestedTargets()) all.push_back(detail::ForType<T>(detail::TargetsFrom(name)));
  return all;
}

}  // namespace simdct::test

#endif
