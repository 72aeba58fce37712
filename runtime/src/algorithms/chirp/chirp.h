// The chirp-z transform (Bluestein, 1970). The identity J K = (J^2 + K^2 - (K - J)^2) / 2 turns any of the sums into
// a convolution between two chirps, of as many complex points as there are inputs and outputs together.

#ifndef SIMDCT_ALGORITHMS_CHIRP_CHIRP_H_
#define SIMDCT_ALGORITHMS_CHIRP_CHIRP_H_

#include "base/step.h"
#include "cpu/targets.h"
#include "math/definition.h"

namespace simdct::detail {

// Any kind, on 2n points. The target has fewer than n lanes.
template <class T>
StepPtr<T> MakeChirp(const Sum& sum, const Target& target);

// Types I to IV, with two inputs in each complex value: on 1.5n points, and for types II to IV of even n on n points.
template <class T>
StepPtr<T> MakePackedChirp(const Sum& sum, const Target& target);

// Estimates of the instructions, to compare with a SplitShape's.
template <class T>
double ChirpCost(const Sum& sum, const Target& target);
template <class T>
double PackedChirpCost(const Sum& sum, const Target& target);

}  // namespace simdct::detail

#endif
