// Plans a DCT-IV with an MDCT's fold in its first pass, or the unfold in its last.

#ifndef SIMDCT_PLANNER_LAPPED_H_
#define SIMDCT_PLANNER_LAPPED_H_

#include "base/step.h"
#include "cpu/targets.h"
#include "math/definition.h"

namespace simdct::detail {

enum class Lapping { folds, unfolds };

// The result is null where there are no such kernels, or a pass of its own does better.
template <class T>
StepPtr<T> PlanLapped(const Sum& sum, Lapping lapping, bool is_windowed, Targets targets);

}  // namespace simdct::detail

#endif
