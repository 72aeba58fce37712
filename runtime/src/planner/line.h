// Plans one contiguous transform.

#ifndef SIMDCT_PLANNER_LINE_H_
#define SIMDCT_PLANNER_LINE_H_

#include <optional>

#include "base/step.h"
#include "cpu/targets.h"
#include "math/definition.h"
#include "planner/best_split.h"
#include "planner/solver.h"

namespace simdct::detail {

class LineProblem {
 public:
  LineProblem(const Sum& line, Targets usable) : sum(line), targets(usable) {}

  // For the sum's own type. The search is the costly part of choosing, so it runs at most once.
  template <class T, int kType>
  const std::optional<SplitShape>& BestSplit() const {
    if (!best_split_) best_split_.emplace(SearchSplits<T, kType>(sum, targets));
    return *best_split_;
  }

  Sum sum;
  Targets targets;

 private:
  mutable std::optional<std::optional<SplitShape>> best_split_;
};

template <class T>
using LineSolver = Solver<LineProblem, StepPtr<T>>;

// Each type has its own list, so that a program which needs one type links the kernels of no other.
// Types V to VIII share the list of type V.
template <class T, int kType>
Span<const LineSolver<T>> LineSolvers();

template <class T>
Span<const LineSolver<T>> LineSolversFor(const Sum& sum);

// Whether a line makes as good use of the widest vectors as a batch of them in columns would.
template <class T>
bool LineFillsVectors(const Sum& sum, Targets targets);

// Any kind at any length. The sum is whole.
template <class T>
StepPtr<T> PlanLine(const Sum& sum, Targets targets) {
  return Solve(LineSolversFor<T>(sum), LineProblem{sum, targets});
}

}  // namespace simdct::detail

#endif
