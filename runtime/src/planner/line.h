// Plans one contiguous transform.

#ifndef SIMDCT_PLANNER_LINE_H_
#define SIMDCT_PLANNER_LINE_H_

#include <optional>

#include "algorithms/split/split.h"
#include "base/step.h"
#include "cpu/targets.h"
#include "math/definition.h"
#include "planner/solver.h"

namespace simdct::detail {

struct LineProblem {
  Sum sum;
  Targets targets;
  // The search for the best split is the costly part of choosing, so its outcome is kept.
  mutable bool has_searched = false;
  mutable std::optional<SplitShape> best_split{};
};

template <class T>
using LineSolver = Solver<LineProblem, StepPtr<T>>;

// Each type has its own list, so that a program which needs one type links the kernels of no other.
// Types V to VIII share the list of type V. These lists are for whole sums.
template <class T, int kType>
Span<const LineSolver<T>> LineSolvers();

template <class T>
Span<const LineSolver<T>> LineSolversFor(const Sum& sum);

// Whether a line makes as good use of the widest vectors as a batch of them in columns would.
template <class T>
bool LineFillsVectors(const Sum& sum, Targets targets);

// Any kind at any length.
template <class T>
StepPtr<T> PlanLine(const Sum& sum, Targets targets) {
  return Solve(LineSolversFor<T>(sum), LineProblem{sum, targets});
}

}  // namespace simdct::detail

#endif
