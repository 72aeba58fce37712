// Plans one or more transformed axes, at every turn of the loops around them.

#ifndef SIMDCT_PLANNER_ARRAY_H_
#define SIMDCT_PLANNER_ARRAY_H_

#include <vector>

#include "base/step.h"
#include "cpu/targets.h"
#include "math/definition.h"
#include "planner/solver.h"

namespace simdct::detail {

struct ArrayProblem {
  ArrayProblem(std::vector<TransformedDimension> transformed, const Loops& around, Targets usable);

  // Whether no axis is cut: each has all of its inputs and outputs.
  bool is_whole() const;
  ArrayProblem Whole() const;
  Loops Dimensions() const;  // the axes, and then the loops
  std::size_t values() const;
  // Whether an axis has longer strides than this loop, on both sides.
  bool Surrounds(Dimension loop) const;

  std::vector<TransformedDimension> axes;  // the shortest output stride first
  Loops loops;
  Targets targets;
  bool is_copied = false;  // to the output already, so that a second copy would only pose the same problem
};

template <class T>
using ArraySolver = Solver<ArrayProblem, StepPtr<T>>;

template <class T>
Span<const ArraySolver<T>> ArraySolvers();

template <class T>
StepPtr<T> PlanArray(const ArrayProblem& array) {
  return Solve(ArraySolvers<T>(), array);
}

}  // namespace simdct::detail

#endif
