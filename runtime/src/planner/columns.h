// Plans independent transforms side by side, one in each lane.

#ifndef SIMDCT_PLANNER_COLUMNS_H_
#define SIMDCT_PLANNER_COLUMNS_H_

#include "base/columns.h"
#include "cpu/targets.h"
#include "math/definition.h"
#include "planner/solver.h"

namespace simdct::detail {

struct ColumnsProblem {
  Sum sum;
  const Target& target;
};

template <class T>
using ColumnsSolver = Solver<ColumnsProblem, ColumnsPtr<T>>;

template <class T>
Span<const ColumnsSolver<T>> ColumnsSolvers();

// False where the length is better served one line at a time.
template <class T>
bool HasColumns(const Sum& sum, const Target& target) {
  return Choose(ColumnsSolvers<T>(), ColumnsProblem{sum, target}) != nullptr;
}

// A rough count of the instructions for each of the n rows, where there are columns.
template <class T>
double ColumnsCost(const Sum& sum, const Target& target);

template <class T>
ColumnsPtr<T> PlanColumns(const Sum& sum, const Target& target) {
  return Solve(ColumnsSolvers<T>(), ColumnsProblem{sum, target});
}

}  // namespace simdct::detail

#endif
