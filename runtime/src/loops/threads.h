// The step that gives a plan its threads.

#ifndef SIMDCT_LOOPS_THREADS_H_
#define SIMDCT_LOOPS_THREADS_H_

#include <cstddef>

#include "base/step.h"
#include "simdct/plan.hpp"

namespace simdct::detail {

// Runs `step`, which transforms this many values and outlives the result. Null if one thread does as well.
template <class T>
StepPtr<T> MakeThreaded(const Step<T>& step, std::size_t values, std::size_t threads, const ParallelFor& parallel_for);

}  // namespace simdct::detail

#endif
