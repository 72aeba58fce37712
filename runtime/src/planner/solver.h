// A planner is an ordered list of solvers. Nothing is timed: it takes the first one that applies and pays.

#ifndef SIMDCT_PLANNER_SOLVER_H_
#define SIMDCT_PLANNER_SOLVER_H_

#include "base/assertions.h"
#include "base/span.h"

namespace simdct::detail {

// What a solver is, for the rules that weigh it against another way to do a job.
enum class Method {
  other,
  matrix,      // the defining sum as it stands
  one_kernel,  // straight-line code on whole vectors
  split,       // a split in separate passes
};

template <class Problem, class Product>
struct Solver {
  const char* name;  // for people
  // Whether it gives the right answer. The tests force every solver that does.
  bool (*applies)(const Problem&);
  // Where it applies: whether it is expected to beat those after it.
  bool (*pays)(const Problem&);
  Product (*make)(const Problem&);
  Method method = Method::other;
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
