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
  // Whether all n rows exist on both sides, with zeros for the inputs that the sum leaves out.
  bool has_room = false;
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

template <class T>
ColumnsPtr<T> PlanColumns(const Sum& sum, const Target& target, bool has_room = false) {
  return Solve(ColumnsSolvers<T>(), ColumnsProblem{sum, target, has_room});
}

}  // namespace simdct::detail

#endif
