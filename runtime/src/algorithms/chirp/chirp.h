// The chirp-z transform (Bluestein, 1970). The identity J K = (J^2 + K^2 - (K - J)^2) / 2 turns any of the sums into
// a convolution between two chirps. The spectrum is multiplied in the order in which the passes leave it, so nothing
// is reordered.

#ifndef SIMDCT_ALGORITHMS_CHIRP_CHIRP_H_
#define SIMDCT_ALGORITHMS_CHIRP_CHIRP_H_

#include "base/step.h"
#include "cpu/targets.h"
#include "math/definition.h"

namespace simdct::detail {

// Any kind, in O(n log n). The target has fewer than n lanes.
template <class T>
StepPtr<T> MakeChirp(const Sum& sum, const Target& target);

}  // namespace simdct::detail

#endif
