// The ways to run one contiguous transform, and the rules that choose among them.

#ifndef SIMDCT_PLANNER_LINE_H_
#define SIMDCT_PLANNER_LINE_H_

#include <cstddef>
#include <vector>

#include "algorithms/fft/radices.h"
#include "base/step.h"
#include "cpu/targets.h"
#include "math/definition.h"

namespace simdct::detail {

// Any kind at any length.
template <class T>
StepPtr<T> PlanLine(const Sum& sum, Targets targets);

// Any kind up to kLongestMatrix, in O(n^2). The target has at most n lanes.
template <class T>
StepPtr<T> MakeMatrixLine(const Sum& sum, const Target& target);

// Types I to IV at the few powers of two that fit in registers; otherwise null.
template <class T>
StepPtr<T> MakeRegisterLine(const Sum& sum, const Target& target);

// Types II to IV at the square of a lane count, and at 128 points on 16 lanes; otherwise null.
template <class T>
StepPtr<T> MakeFullWidthLine(const Sum& sum, const Target& target);

struct SplitShape {
  const Target* target;
  std::size_t cross_radix;
  Radices radices;
  double cost;  // an estimate of the instructions per transform
};

// Every way to split a transform of type I to IV on this target, which may be none.
template <class T>
std::vector<SplitShape> SplitShapes(const Sum& sum, const Target& target);

// Types I to IV with smooth D: a real FFT on whole vectors, and a cross pass.
template <class T>
StepPtr<T> MakeSplitLine(const Sum& sum, const SplitShape& shape, Targets targets);

// Any kind, in O(n log n). The target has fewer than n lanes.
template <class T>
StepPtr<T> MakeChirpLine(const Sum& sum, const Target& target);

}  // namespace simdct::detail

#endif
