// Plans an array in two stages. What lies between them is in the output if it fits there, or else in scratch.

#ifndef SIMDCT_PLANNER_STAGES_H_
#define SIMDCT_PLANNER_STAGES_H_

#include "planner/array.h"

namespace simdct::detail {

// A copy to the output, and the transform in place. No axis is cut.
template <class T>
StepPtr<T> CopyThenInPlace(const ArrayProblem& array);

// The whole transform into scratch, and a copy of the outputs that are wanted. That copy does any transposing.
// If inputs are cut, the copy comes first.
template <class T>
StepPtr<T> WholeThroughScratch(const ArrayProblem& array);

// One axis in one stage, and the others in the other.
template <class T>
StepPtr<T> OneAxisApart(const ArrayProblem& array);

}  // namespace simdct::detail

#endif
