// Plans an array whose input is contiguous along one dimension, and whose output is along another. Those two make a
// plane. It is transposed in tiles, so that both sides use whole cache lines, whatever lies between them.

#ifndef SIMDCT_PLANNER_TRANSPOSED_H_
#define SIMDCT_PLANNER_TRANSPOSED_H_

#include "planner/array.h"

namespace simdct::detail {

// False for an array with a cut axis.
bool IsTransposed(const ArrayProblem& array);

// Each plane is copied to scratch, gets its sums there, and is copied out. On a Zen 3 that makes a Fortran-ordered 96^3
// 1.6 to 1.9 times as fast, 128^3 2 to 3 times, and the last axis of 48 x 48 x 30 x 100 over 4 times. At 96^3 and 128^3
// it gains 10 to 20% over the next.
template <class T>
bool PlanesPay(const ArrayProblem& array);
template <class T>
StepPtr<T> PlanesThroughScratch(const ArrayProblem& array);

// Each plane is transposed into the output, and transformed there. On a Zen 3 that makes 5000 blocks of 8x8 in Fortran
// order twice as fast, 200 x 10 x 200 1.3 times, and 700 x 900 up to 1.15 times.
template <class T>
bool TransposingFirstPays(const ArrayProblem& array);
template <class T>
StepPtr<T> TransposedIntoOutput(const ArrayProblem& array);

}  // namespace simdct::detail

#endif
