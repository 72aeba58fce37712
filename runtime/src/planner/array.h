// Turns the axes of an array into a tree of steps.

#ifndef SIMDCT_PLANNER_ARRAY_H_
#define SIMDCT_PLANNER_ARRAY_H_

#include <vector>

#include "base/dimension.h"
#include "base/step.h"
#include "cpu/targets.h"

namespace simdct::detail {

// One transformed axis, at every turn of the loops.
template <class T>
StepPtr<T> PlanAxis(const TransformedDimension& axis, const Loops& loops, Targets targets);

// One or more transformed axes, at every turn of the loops.
template <class T>
StepPtr<T> PlanArray(std::vector<TransformedDimension> axes, const Loops& loops, Targets targets);

}  // namespace simdct::detail

#endif
