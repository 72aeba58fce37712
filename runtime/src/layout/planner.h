// Turns the axes of an array into a tree of steps.

#ifndef SIMDCT_LAYOUT_PLANNER_H_
#define SIMDCT_LAYOUT_PLANNER_H_

#include <vector>

#include "kernels/target.h"
#include "layout/dimension.h"
#include "step.h"

namespace simdct::detail {

// One transformed axis, at every turn of the loops.
template <class T>
StepPtr<T> PlanAxis(const TransformedDimension& axis, const Loops& loops, Targets targets);

// One or more transformed axes, at every turn of the loops.
template <class T>
StepPtr<T> PlanArray(std::vector<TransformedDimension> axes, const Loops& loops, Targets targets);

}  // namespace simdct::detail

#endif
