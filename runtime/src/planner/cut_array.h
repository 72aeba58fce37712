// Plans axes of which some are cut: they keep only their first outputs, or else have only their first inputs.

#ifndef SIMDCT_PLANNER_CUT_ARRAY_H_
#define SIMDCT_PLANNER_CUT_ARRAY_H_

#include "planner/array.h"

namespace simdct::detail {

// The whole transform, with the side that is cut in packed scratch. A batch goes a few transforms at a time.
template <class T>
StepPtr<T> WholeThroughScratch(const ArrayProblem& array);

// Each axis meets the others as small as it can: outputs are cut first, and inputs are filled up last.
template <class T>
StepPtr<T> CutAxisByAxis(const ArrayProblem& array);

}  // namespace simdct::detail

#endif
