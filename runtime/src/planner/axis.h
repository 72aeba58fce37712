// Plans one transformed axis, at every turn of the loops around it.
//
// A solver may look at a loop's count only up to the lane count. Parts of a batch that each have that many turns then
// run the same arithmetic, which keeps a row's bits independent of its place.

#ifndef SIMDCT_PLANNER_AXIS_H_
#define SIMDCT_PLANNER_AXIS_H_

#include "base/step.h"
#include "cpu/targets.h"
#include "math/definition.h"
#include "planner/solver.h"

namespace simdct::detail {

struct AxisProblem {
  AxisProblem(const TransformedDimension& transformed, const Loops& around, Targets usable)
      : sum(transformed.sum), axis(transformed.dimension), loops(Merged(around)), targets(usable) {}

  Sum sum;
  Dimension axis;
  Loops loops;
  Targets targets;
};

template <class T>
using AxisSolver = Solver<AxisProblem, StepPtr<T>>;

template <class T>
Span<const AxisSolver<T>> AxisSolvers();

// Whether rows that are cut are better transformed whole, in tiles, and then copied.
template <class T>
bool WholeRowsPay(const AxisProblem& problem);

template <class T>
StepPtr<T> PlanAxis(const TransformedDimension& transformed, const Loops& loops, Targets targets) {
  return Solve(AxisSolvers<T>(), AxisProblem(transformed, loops, targets));
}

}  // namespace simdct::detail

#endif
