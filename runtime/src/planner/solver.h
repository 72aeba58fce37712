// A planner is an ordered list of solvers. Nothing is timed: it takes the first one that applies and pays.

#ifndef SIMDCT_PLANNER_SOLVER_H_
#define SIMDCT_PLANNER_SOLVER_H_

#include "base/assertions.h"
#include "base/span.h"

namespace simdct::detail {

template <class Problem, class Product>
struct Solver {
  const char* name;
  // Whether it gives the right answer. The tests force every solver that does.
  bool (*applies)(const Problem&);
  // Where it applies: whether it is expected to beat those after it.
  bool (*pays)(const Problem&);
  Product (*make)(const Problem&);
};

template <class Problem>
bool Always(const Problem& /*problem*/) {
  return true;
}

// Null if there is none.
template <class Problem, class Product>
const Solver<Problem, Product>* Choose(Span<const Solver<Problem, Product>> solvers, const Problem& problem) {
  return FindIn(solvers, [&](const auto& solver) { return solver.applies(problem) && solver.pays(problem); });
}

template <class Problem, class Product>
Product Solve(Span<const Solver<Problem, Product>> solvers, const Problem& problem) {
  const auto* solver = Choose(solvers, problem);
  SIMDCT_ASSERT(solver != nullptr);
  return solver->make(problem);
}

}  // namespace simdct::detail

#endif
